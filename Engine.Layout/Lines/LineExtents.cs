namespace Galley.Engine.Layout;

/// <summary>Changes to a line's extent that depend on where the line is in its block.</summary>
internal static class LineExtents
{
    /// <summary>
    /// Makes room for ruby annotations as Chromium does: they first use the blank beside them in the neighbouring lines.
    /// </summary>
    /// <param name="line">The extent without annotations.</param>
    /// <param name="reach">How far its annotations reach.</param>
    /// <param name="occupied">How far those and its text reach.</param>
    /// <param name="spaceBefore">The blank before the line; if negative, how much the line before grew at its end.</param>
    /// <param name="hasFlippedLines">Whether line-under is the block-start side.</param>
    /// <returns>The new extent, and how much it has grown at its block-end side.</returns>
    public static (Extent Extent, float Growth) WithAnnotations(
        Extent line, Extent reach, Extent occupied, float spaceBefore, bool hasFlippedLines)
    {
        line = Flipped(line, hasFlippedLines);
        reach = Flipped(reach, hasFlippedLines);
        var start = spaceBefore >= 0 || reach.Ascent > line.Ascent
            ? Math.Max(line.Ascent, reach.Ascent - Math.Max(0, spaceBefore))
            : Math.Min(line.Ascent, Math.Max(line.Ascent + spaceBefore, Flipped(occupied, hasFlippedLines).Ascent));
        var end = Math.Max(line.Descent, reach.Descent);
        return (Flipped(new(start, end), hasFlippedLines), end - line.Descent);
    }

    /// <summary>Cuts a line to the <c>text-box-edge</c> of its block's font (CSS Inline 3, 6.2).</summary>
    public static Extent Trimmed(Extent line, InlineContent content, TextBoxTrim sides, bool hasFlippedLines)
    {
        var font = content.Root.Font;
        var edge = content.Style.TextBoxEdge;
        var over = edge.Over switch
        {
            OverEdge.Cap => font.CapHeight,
            OverEdge.Ex => font.Metrics.XHeight,
            _ => font.Metrics.Ascent,
        };
        var under = edge.IsAlphabetic ? 0 : font.Metrics.Descent;
        return new(
            sides.HasFlag(hasFlippedLines ? TextBoxTrim.End : TextBoxTrim.Start) ? Pixels.Snap(over) : line.Ascent,
            sides.HasFlag(hasFlippedLines ? TextBoxTrim.Start : TextBoxTrim.End) ? under : line.Descent);
    }

    private static Extent Flipped(Extent extent, bool isFlipped) => isFlipped ? new(extent.Descent, extent.Ascent) : extent;
}
