namespace Galley.Engine.Elements;

/// <summary>
/// Joins the chapters of a book, or the parts of a message, into one text. Each is styled by its own sheets alone.
/// </summary>
internal static class CompoundText
{
    public static AttributedString OfBook(
        EpubBook book, DocumentInfo info, HtmlOptions? options, CancellationToken cancellationToken)
    {
        var chapters = Enumerable.Range(0, book.Count).Select(index =>
        {
            var chapter = AttributedString.FromNode(book.GetChapter(index, cancellationToken), options, cancellationToken);
            return Relink(chapter, book, book.AnchorOf(index));
        });
        var text = Join([.. chapters], info, startsPages: true);

        // A link or an entry whose id is missing leads to the start of its chapter.
        var known = text.Anchors.DistinctBy(anchor => anchor.Name).ToDictionary(anchor => anchor.Name, anchor => anchor.Position);
        var wanted = info.Outline.Select(entry => entry.Anchor)
            .Concat(text.FindLinks().Select(link => link.Link.Url).Where(url => url.StartsWith('#')).Select(url => url[1..]));
        var missing = wanted.Distinct().Where(name => !known.ContainsKey(name))
            .Select(name => new TextAnchor(name, known.GetValueOrDefault(name.Split('#')[0])));
        return new(text.Text, text.Runs, text.Paragraphs)
        {
            Anchors = [.. text.Anchors.Concat(missing).OrderBy(anchor => anchor.Position)],
            Info = text.Info,
        };
    }

    public static AttributedString OfMessage(
        IReadOnlyList<MarkupDocument> parts, DocumentInfo info, HtmlOptions? options, CancellationToken cancellationToken) =>
        Join([.. parts.Select(part => AttributedString.FromNode(part, options, cancellationToken))], info, startsPages: false);

    /// <summary>Chapters may use the same ids, so each anchor gets its chapter's name, and links are made to follow.</summary>
    private static AttributedString Relink(AttributedString chapter, EpubBook book, string name)
    {
        Dictionary<TextLink, TextLink> links = [];
        foreach (var link in chapter.Runs.Select(run => run.Link).OfType<TextLink>().Distinct())
        {
            var anchor = link.Url is ['#', .. var id] ? $"{name}#{Uri.UnescapeDataString(id)}" : book.AnchorOf(link.Url);
            links[link] = anchor is null ? link : new("#" + anchor, link.Title);
        }

        var runs = chapter.Runs.Select(run => run.Link is null ? run : run with { Link = links[run.Link] });
        return new(chapter.Text, [.. runs], chapter.Paragraphs)
        {
            Anchors = [new(name, 0), .. chapter.Anchors.Select(anchor => anchor with { Name = $"{name}#{anchor.Name}" })],
            Info = chapter.Info,
        };
    }

    private static AttributedString Join(List<AttributedString> parts, DocumentInfo own, bool startsPages)
    {
        // The paper is that of the longest part, which is neither a cover nor the heading of a message.
        var main = parts.MaxBy(part => part.Length)!.Info;
        var sharesBackground = parts.TrueForAll(part => part.Info.Background == main.Background);
        var builder = new AttributedStringBuilder
        {
            Info = main with
            {
                Title = own.Title ?? main.Title,
                Author = own.Author ?? main.Author,
                Language = own.Language ?? main.Language,
                Description = own.Description ?? main.Description,
                Outline = own.Outline,
                Background = sharesBackground ? main.Background : Background.None,
            },
        };
        foreach (var (index, part) in parts.Index())
        {
            builder.BeginBlock(new()
            {
                Display = Display.FlowRoot,
                Background = sharesBackground ? Background.None : part.Info.Background,
                Position = HasAbsoluteBoxes(part) ? Positioning.Relative : Positioning.Static,
                Fragmentation = startsPages && index > 0 ? new() { BreakBefore = BreakBetween.Page } : FragmentationStyle.Default,
            });
            builder.Append(part).EndBlock();
        }

        return builder.Build();
    }

    /// <summary>Such boxes are placed from the top of their own part, not of the whole.</summary>
    private static bool HasAbsoluteBoxes(AttributedString part) =>
        part.Runs.Any(run => run.Attachment is { Style.IsAbsolute: true });
}
