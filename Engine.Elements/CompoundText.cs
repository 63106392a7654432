namespace Galley.Engine.Elements;

/// <summary>
/// Joins the chapters of a book, or the parts of a message, into one text. Each is styled by its own sheets alone.
/// </summary>
internal static class CompoundText
{
    public static AttributedString Of(MarkupDocument document, HtmlOptions? options, CancellationToken cancellationToken)
    {
        var parts = Enumerable.Range(0, CountParts(document)).Select(index => AsPart(
            document, index, AttributedString.FromNode(PartOf(document, index, cancellationToken), options, cancellationToken)));
        return Join(document, [.. parts]);
    }

    /// <summary>A document that is neither a book nor a message is its own one part.</summary>
    public static int CountParts(MarkupDocument document) => document.Book?.Count ?? document.Parts?.Count ?? 1;

    public static MarkupDocument PartOf(MarkupDocument document, int index, CancellationToken cancellationToken) =>
        document.Book?.GetChapter(index, cancellationToken) ?? document.Parts?[index] ?? document;

    /// <summary>Makes the text of a part ready for <see cref="Join(MarkupDocument, List{AttributedString})"/>.</summary>
    public static AttributedString AsPart(MarkupDocument document, int index, AttributedString text) =>
        document.Book is { } book ? Relink(text, book, book.AnchorOf(index)) : text;

    public static AttributedString Join(MarkupDocument document, List<AttributedString> parts) => document switch
    {
        { Book: not null, Info: { } info } => JoinChapters(parts, info),
        { Parts: not null, Info: { } info } => Join(parts, info, startsPages: false),
        _ => parts.Single(),
    };

    private static AttributedString JoinChapters(List<AttributedString> chapters, DocumentInfo info)
    {
        var text = Join(chapters, info, startsPages: true);

        // A link or an entry whose id is missing leads to the start of its chapter.
        var wanted = info.Outline.Select(entry => entry.Anchor)
            .Concat(text.FindLinks().Select(link => link.Link.Url).Where(url => url.StartsWith('#')).Select(url => url[1..]));
        var missing = wanted.Distinct().Where(name => text.PlaceOfAnchor(name) is null)
            .Select(name => new TextAnchor(name, text.PlaceOfAnchor(name.Split('#')[0])?.Position ?? 0));
        return new(text.Text, text.Runs, text.Paragraphs)
        {
            Anchors = [.. text.Anchors.Concat(missing).OrderBy(anchor => anchor.Position)],
            Hotspots = text.Hotspots,
            Info = text.Info,
        };
    }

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
            Hotspots = chapter.Hotspots,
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
        List<Hotspot> hotspots = [];
        foreach (var (index, part) in parts.Index())
        {
            builder.BeginBlock(new()
            {
                Display = Display.FlowRoot,
                Background = sharesBackground ? Background.None : part.Info.Background,
                Position = HasAbsoluteBoxes(part) ? Positioning.Relative : Positioning.Static,
                Fragmentation = startsPages && index > 0 ? new() { BreakBefore = BreakBetween.Page } : FragmentationStyle.Default,
            });
            foreach (var spot in part.Hotspots)
                hotspots.Add(spot with { Range = new(builder.Length + spot.Range.Start, spot.Range.Length) });
            builder.Append(part).EndBlock();
        }

        var text = builder.Build();
        text.Hotspots = [.. hotspots];
        return text;
    }

    /// <summary>Such boxes are placed from the top of their own part, not of the whole.</summary>
    private static bool HasAbsoluteBoxes(AttributedString part) =>
        part.Runs.Any(run => run.Attachment is { Style.IsAbsolute: true });
}
