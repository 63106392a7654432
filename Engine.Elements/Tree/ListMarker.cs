namespace Galley.Engine.Elements;

/// <summary>Appends the marker of a list item: in a block of its own outside, or at the start of the text inside.</summary>
internal static class ListMarker
{
    /// <summary>The room that browsers leave after a picture that is a marker.</summary>
    private const float ImageGap = 7;

    private static readonly BoxStyle Outside = new() { Display = Display.ListMarker };
    private static readonly BoxStyle Inside = BoxStyle.Inline with { UnicodeBidi = UnicodeBidi.Isolate };

    public static void Append(ParagraphBuilder builder, HtmlElement item)
    {
        var marker = PseudoElements.StyleOf(item, PseudoElement.Marker) ?? item.Style;
        var image = marker.Content is { } content
            ? content.OfType<ImageContent>().FirstOrDefault()?.Source
            : item.Style.ListStyleImage;
        var (text, kind) = TextOf(builder, item, marker);
        if (image is null && text.Length == 0)
            return;

        var isRightToLeft = item.Style.Box.IsRightToLeft;
        if (item.Style.IsMarkerInside)
            builder.BeginInline(Inside.WrittenAs(item.Style.Box), marker.Text);
        else
            builder.BeginBlock(Outside.WrittenAs(item.Style.Box), builder.Share(ParagraphStyleOf(marker, isRightToLeft)));

        if (image is not null)
            builder.AppendAttachment(Picture(image, isRightToLeft), marker.Text);
        if (image is null || marker.Content is not null)
            builder.AppendMarker(text, marker.Text, kind);
        builder.EndBox();
    }

    /// <summary>Starts the text of a block that has no element with a shape.</summary>
    public static void AppendInside(ParagraphBuilder builder, char bullet, ComputedStyle style)
    {
        builder.BeginInline(Inside.WrittenAs(style.Box), style.Text);
        builder.AppendMarker($"{bullet} ", style.Text, RunKind.Bullet);
        builder.EndBox();
    }

    private static (string Text, RunKind Kind) TextOf(ParagraphBuilder builder, HtmlElement item, ComputedStyle marker)
    {
        var type = item.Style.ListStyleType;
        if (marker.Content?.Select(part => PseudoElements.TextOf(part, builder, item, marker)) is { } parts)
            return (OneLine(string.Concat(parts)), RunKind.Marker);
        if (type.IsNone || type.IsLiteral)
            return (type.IsNone ? "" : OneLine(builder.Budget.Spend(type.Name)), RunKind.Marker);
        if (PredefinedCounterStyles.Bullet(type.Name) is { } bullet)
            return ($"{bullet} ", RunKind.Bullet);
        var number = builder.Counters.Get(Counters.ListItem, item.Depth).Value;
        return (OneLine(builder.Budget.Spend(builder.CounterStyles.Marker(number, type.Name))), RunKind.Marker);
    }

    private static string OneLine(string text) =>
        TextScanner.PlainLength(text) == text.Length
        ? text
        : string.Concat(text.Select(character => TextScanner.IsReserved(character) ? ' ' : character));

    private static ParagraphStyle ParagraphStyleOf(ComputedStyle marker, bool isRightToLeft) =>
        new() { Strut = marker.Text, Direction = isRightToLeft ? TextDirection.RightToLeft : TextDirection.LeftToRight };

    private static ImageAttachment Picture(ImageSource image, bool isRightToLeft) => new(image)
    {
        AltText = "",
        Style = BoxStyle.Inline with { Margin = new(0, isRightToLeft ? 0 : ImageGap, 0, isRightToLeft ? ImageGap : 0) },
    };
}
