namespace Galley.Engine.Elements;

/// <summary>Appends what style sheets add inside an element's box.</summary>
internal static class PseudoElements
{
    /// <summary>A picture takes about the memory of so many characters.</summary>
    private const int PictureCost = 100;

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
        foreach (var item in content.AsSpan())
        {
            builder.AppendText(TextOf(item, builder, element, style), style, RunKind.Generated);
            if (item is ImageContent image)
            {
                builder.Budget.Spend(PictureCost);
                builder.AppendAttachment(new ImageAttachment(image.Source) { AltText = "" }, style.Text);
            }
        }
        builder.EndBox();
        builder.Counters.Leave(element.Depth + 1);
    }
}
