namespace Galley.Engine.Elements;

/// <summary>Appends what style sheets add inside an element's box.</summary>
internal static class PseudoElements
{
    /// <summary>The marker and <c>::before</c>. A <c>::first-letter</c> waits in the builder for its text.</summary>
    public static void AppendOpening(ParagraphBuilder builder, HtmlElement element)
    {
        var display = element.Style.Box.Display;
        if (display == Display.ListItem)
            ListMarker.Append(builder, element);
        if (HasFirstLine(display) && StyleOf(element, PseudoElement.FirstLetter) is not null)
            builder.FirstLetterOwner = element;
        Append(builder, element, PseudoElement.Before);
    }

    public static void AppendClosing(ParagraphBuilder builder, HtmlElement element) =>
        Append(builder, element, PseudoElement.After);

    public static ComputedStyle? StyleOf(HtmlElement element, PseudoElement pseudo) =>
        element.Document.Resolver.ResolvePseudo(element.DomElement!, element.Style, pseudo);

    /// <summary>The text of one part of a <c>content</c> value. A quotation mark changes the builder's depth of quotes.</summary>
    public static string TextOf(ContentItem item, ParagraphBuilder builder, HtmlElement owner, ComputedStyle style) => item switch
    {
        TextContent text => text.Text,
        AttributeContent attribute => owner.GetAttribute(attribute.Name) ?? "",
        QuoteContent quote => QuoteMarks.Next(builder, quote, style),
        CounterContent { Separator: null } counter =>
            CounterStyles.Format(builder.Counters.Get(counter.Name, owner.Depth + 1).Value, counter.Style.Name),
        CounterContent counter => string.Join(
            counter.Separator,
            builder.Counters.Nested(counter.Name, owner.Depth + 1)
                .Select(value => CounterStyles.Format(value, counter.Style.Name))),
        _ => "",
    };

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
            if (item is ImageContent image)
                builder.AppendAttachment(new ImageAttachment(image.Source), style.Text);
            else
                builder.AppendText(TextOf(item, builder, element, style), style, RunKind.Generated);
        }
        builder.EndBox();
        builder.Counters.Leave(element.Depth + 1);
    }
}
