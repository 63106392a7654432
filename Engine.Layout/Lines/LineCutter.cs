namespace Galley.Engine.Layout;

/// <summary>Makes a line from where it ends: settles its white space and hyphen, and reshapes it if need be.</summary>
internal static class LineCutter
{
    public static LineBox Cut(InlineContent content, int start, in LineEnd end, float indent, AvailableSpace available)
    {
        var line = new LineBox { Start = start, End = end.Next.Position, Width = end.Width - indent, Available = available };
        line.ContentEnd = content.EndingBefore(end.Next) switch
        {
            SegmentEnding.Space => line.End - 1,
            SegmentEnding.Paragraph => line.End,
            _ => content.TrimEnd(start, line.End),
        };

        // Kept spaces before a forced break hang only if they do not fit.
        if (end.Space > 0 && KeepsFinalSpace(content, line.End) && line.Width + end.Space <= available.Width)
        {
            line.ContentEnd = content.BeforeLineBreak(line.End);
            line.Width += end.Space;
        }

        if (end.Hyphen is { } hyphen)
            line.Edits = new() { Token = hyphen, Hidden = new(line.ContentEnd, 0) };
        return line;
    }

    public static bool IsForced(InlineContent content, int end) => end == content.Length || content.BeforeLineBreak(end) < end;

    public static bool KeepsFinalSpace(InlineContent content, int end) =>
        !content.CollapsesSpaces && IsForced(content, end) && !content.StyleAt(content.BeforeLineBreak(end) - 1).CollapsesSpaces;

    /// <summary>Shapes the line alone if its glyphs depend on text that is now on another line.</summary>
    /// <remarks>
    /// At a space only kerning is at stake. As in Chromium, that is let stand unless the line's end must be exact.
    /// </remarks>
    public static void Reshape(ref LineBox line, InlineContent content, TextAlign align, TextShaper shaper)
    {
        var text = content.Text.Span;
        var (start, end) = (line.Start, line.ContentEnd);
        var startIsUnsafe = start > 0 && text[start - 1] != ' ' && IsUnsafe(content, start);
        var endIsUnsafe = end < text.Length && (text[end] != ' ' || align != TextAlign.Start) && IsUnsafe(content, end);
        if (end == start || !(startIsUnsafe || endIsUnsafe))
            return;

        var reshaped = shaper.Reshape(content.Shaped, text, content.Spans, start, end);
        line.Width += Lengths.Sum(reshaped.Advances) - Lengths.Sum(content.Shaped.Advances.AsSpan(start..end));
        line.Edits = (line.Edits ?? new()) with { Reshaped = reshaped };
    }

    private static bool IsUnsafe(InlineContent content, int position) =>
        (content.Shaped.Flags[position] & UnitFlags.UnsafeToBreak) != 0;
}
