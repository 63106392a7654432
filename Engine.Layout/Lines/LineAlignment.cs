namespace Galley.Engine.Layout;

/// <summary>Places a line in its available space, by <c>text-align</c>.</summary>
internal static class LineAlignment
{
    public static TextAlign Of(ParagraphStyle style, bool isLast) =>
        !isLast ? style.Align : style.LastLineAlign ?? (style.Align == TextAlign.Justify ? TextAlign.Start : style.Align);

    public static void Apply(ref LineBox line, InlineContent content, TextAlign align)
    {
        var spare = line.Available.Width - line.Width;
        if (align == TextAlign.Justify && spare > 0 && Justification.IsPossible(content, line.Start, line.ContentEnd))
        {
            line.Expansion = spare;
            line.Width = line.Available.Width;
            spare = 0;
        }

        // A line that is too wide overflows at its end, whatever its alignment.
        var share = (spare < 0 ? TextAlign.Start : align) switch
        {
            TextAlign.Left => 0,
            TextAlign.Right => 1,
            TextAlign.Center => 0.5f,
            TextAlign.End => content.IsRightToLeft ? 0 : 1,
            _ => content.IsRightToLeft ? 1 : 0,
        };
        line.X = line.Available.Left + (spare * share);
    }
}
