namespace Galley.Engine.Elements;

/// <summary>Appends what style sheets add inside an element's box.</summary>
internal static class PseudoElements
{
    /// <summary>A picture takes about the memory of so many characters.</summary>
    private const int PictureCost = 100;

    /// <summary>How much of a pseudo-element's text is kept for running headers and cross-references.</summary>
    private const int MostQuoted = 1_000;

    /// <summary>The marker and <c>::before</c>. A <c>::first-letter</c> waits in the builder for its text.</summary>
    public static void AppendOpening(ParagraphBuilder builder, HtmlElement element)
    {
        var display = element.Style.Box.Display;
        if (display == Display.ListItem)
            ListMarker.Append(builder, element);
        if (HasFirstLine(display) && StyleOf(element, PseudoElement.FirstLetter) is not null)
            builder.FirstLetterOwner = element.DomElement;
        if (HasFirstLine(display) && StyleOf(element, PseudoElement.FirstLine) is { } line)
            builder.ParagraphStyle = builder.ParagraphStyle with { FirstLine = FirstLineOf(element.Style, line) };
        Append(builder, element, PseudoElement.Before);
    }

    public static void AppendClosing(ParagraphBuilder builder, HtmlElement element) =>
        Append(builder, element, PseudoElement.After);

    public static ComputedStyle? StyleOf(HtmlElement element, PseudoElement pseudo) =>
        element.MayHave(pseudo) ? element.Document.Resolver.ResolvePseudo(element.DomElement!, element.Style, pseudo) : null;

    /// <summary>The text of one part of a <c>content</c> value. A quotation mark changes the builder's depth of quotes.</summary>
    public static string TextOf(ContentItem item, ParagraphBuilder builder, HtmlElement owner, ComputedStyle style) =>
        builder.Budget.Spend(item switch
        {
            TextContent text => text.Text,
            AttributeContent attribute => owner.GetAttribute(attribute.Name) ?? "",
            QuoteContent quote => QuoteMarks.Next(builder, quote, style),
            CounterContent counter => TextOf(counter, builder, owner.Depth + 1),
            _ => "",
        });

    /// <summary>Appends the parts of a <c>content</c> value, and gives those of its characters that are known yet.</summary>
    public static string AppendContent(
        ParagraphBuilder builder, HtmlElement owner, ComputedStyle style, ValueList<ContentItem> content)
    {
        var all = "";
        foreach (var item in content.AsSpan())
        {
            if (item is ImageContent image)
            {
                builder.Budget.Spend(PictureCost);
                builder.AppendAttachment(new ImageAttachment(image.Source) { AltText = "" }, style.Text);
            }
            else if (item is LeaderContent leader)
            {
                AppendLeader(builder, leader, style);
            }
            else if (FieldOf(item, builder, owner) is { } field)
            {
                AppendField(builder, field, style);
            }
            else
            {
                var text = TextOf(item, builder, owner, style);
                builder.AppendText(text, style, RunKind.Generated);
                all = all.Length < MostQuoted ? all + text : all;
            }
        }
        return all;
    }

    private static TextField? FieldOf(ContentItem item, ParagraphBuilder builder, HtmlElement owner)
    {
        if (item is NamedContent named)
            return named.IsElement || builder.Area == PageArea.Flow ? null : new StringField(named.Source);
        if (item is not CounterContent counter)
            return item is PagedContent reference ? owner.Document.Paged?.FieldOf(reference, builder, owner) : null;
        var step = counter.Name == CounterEvent.Footnote ? owner.Document.Paged?.FootnoteStep : null;
        var isOfPage = builder.Area == PageArea.MarginBox
            || (builder.Area == PageArea.Running && counter.Name is CounterEvent.Page or CounterEvent.Pages);
        return isOfPage || step is not null
            ? new CounterField(counter.Name, FormatOf(counter, builder.CounterStyles)) { After = step }
            : null;

        static Func<int, string> FormatOf(CounterContent counter, CounterStyles styles) =>
            number => styles.Format(number, counter.Style.Name);
    }

    private static void AppendField(ParagraphBuilder builder, TextField field, ComputedStyle style)
    {
        builder.Budget.Spend(PictureCost);
        builder.FirstLetterOwner = null;
        field = field with { Transform = value => TextCasing.Transform(value, style, before: []).ToString() };
        builder.BeginInline(BoxStyle.Inline.WrittenAs(style.Box) with { Paged = new() { Field = field } }, style.Text);
        builder.AppendText("0", style, RunKind.Generated);
        builder.EndBox();
    }

    private static void AppendLeader(ParagraphBuilder builder, LeaderContent leader, ComputedStyle style)
    {
        var box = BoxStyle.Block.WrittenAs(style.Box) with
        {
            Display = Display.InlineBlock,
            Width = style.Text.Font.Size,
            Paged = new() { Leader = leader.Pattern },
        };
        builder.Budget.Spend(PictureCost);
        builder.BeginInline(BoxStyle.Inline.WrittenAs(style.Box), style.Text);
        builder.BeginBlock(box, ParagraphBuilder.ParagraphStyleOf(style));
        builder.EndBox();
        builder.EndBox();
    }

    private static string TextOf(CounterContent counter, ParagraphBuilder builder, int depth)
    {
        if (counter.Separator is null)
            return builder.CounterStyles.Format(builder.Counters.Get(counter.Name, depth).Value, counter.Style.Name);

        var values = builder.Counters.Nested(counter.Name, depth);
        builder.Budget.Spend((long)values.Count * counter.Separator.Length);
        return string.Join(counter.Separator, values.Select(value => builder.CounterStyles.Format(value, counter.Style.Name)));
    }

    private static FirstLineStyle FirstLineOf(ComputedStyle block, ComputedStyle line) => new(
        block.Text,
        line.Text with { WhiteSpace = block.Text.WhiteSpace },
        line.TextTransform == block.TextTransform ? null : line.TextTransform switch
        {
            TextTransform.Uppercase => true,
            TextTransform.Lowercase => false,
            _ => null,
        });

    private static bool HasFirstLine(Display display) => display
        is Display.Block or Display.ListItem or Display.FlowRoot or Display.InlineBlock
        or Display.TableCell or Display.TableCaption;

    private static void Append(ParagraphBuilder builder, HtmlElement element, PseudoElement pseudo)
    {
        if (StyleOf(element, pseudo) is not { Content: { } content, Box.Display: not Display.None } style)
            return;

        builder.Counters.Apply(style, element.Depth + 1);
        builder.BeginBox(style);
        element.Document.Paged?.NoteCounters(builder, style, element.Depth + 1);
        var text = AppendContent(builder, element, style, content);
        element.Document.Paged?.NoteGenerated(element, pseudo, text);
        builder.EndBox();
        builder.Counters.Leave(element.Depth + 1);
    }
}
