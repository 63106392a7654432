namespace Galley.Engine.Layout;

/// <summary>
/// Picks better breaks than the greedy ones for <c>text-wrap: balance</c> and <c>pretty</c>, by Chromium's scores.
/// </summary>
/// <remarks>A plan is the space to give each line up to the next forced break, so that greedy breaking follows it.</remarks>
internal sealed class LinePlanner(InlineContent content, LineBreaker breaker, float available)
{
    private const int MostBalancedLines = 6;
    private const int PrettyLines = 4;
    private const float LoneWordPenalty = 10_000;
    private const float LastBreakWeight = 4;

    private bool IsBalanced => content.Style.Wrapping == LineWrapping.Balance;

    public Queue<float> Plan(LineCursor start, float indent)
    {
        var lines = Lines(start, indent, available);
        var first = IsBalanced ? 0 : Math.Max(0, lines.Count - PrettyLines);
        var plan = Enumerable.Repeat(available, lines.Count).ToArray();
        if (IsWorthPlanning(start, lines))
        {
            var widths = BestWidths(first == 0 ? Words(start, indent) : Words(lines[first - 1].Next, indent: 0));
            if (widths.Count == lines.Count - first)
                widths.CopyTo(plan, first);
        }
        return new(plan);
    }

    private bool IsWorthPlanning(LineCursor start, List<LineEnd> lines)
    {
        var isWanted = lines.Count > 1
            && (IsBalanced ? start.Position == 0 && lines.Count <= MostBalancedLines : EndsBadly(lines));
        return isWanted && lines.TrueForAll(line => line.Width <= available + Pixels.Epsilon && IsBetweenSegments(line.Next));
    }

    /// <summary>With no space, each line is one word.</summary>
    private List<LineEnd> Words(LineCursor cursor, float indent) => Lines(cursor, indent, width: 0);

    /// <summary>The lines up to the next forced break.</summary>
    private List<LineEnd> Lines(LineCursor cursor, float indent, float width)
    {
        var trial = breaker with { FirstNewFloat = int.MaxValue, BreaksWordsAt = width > 0 ? breaker.BreaksWordsAt : null };
        var lines = new List<LineEnd>();
        do
        {
            lines.Add(trial.Next(cursor, lines.Count == 0 ? indent : 0, width));
            cursor = lines[^1].Next;
        }
        while (!LineCutter.IsForced(content, cursor.Position));
        return lines;
    }

    private bool IsBetweenSegments(LineCursor cursor) =>
        cursor.Segment > 0 && content.Segments[cursor.Segment - 1].End == cursor.Position;

    /// <summary>Whether the last line is one short word, or there are hyphens just before it.</summary>
    private bool EndsBadly(List<LineEnd> lines) =>
        (lines[^1].Width < available / 3 && lines[^1].Next.Segment == lines[^2].Next.Segment + 1)
        || lines[^2].Hyphen is not null
        || lines is [.., { Hyphen: not null }, { Hyphen: not null }, _, _];

    /// <summary>The widths of the lines whose spare space, squared, and penalties add up to the least.</summary>
    private List<float> BestWidths(List<LineEnd> words)
    {
        if (words.Count < 3)
            return [];

        var isJustified = content.Style.Align == TextAlign.Justify;
        var hyphenPenalty = available * content.Root.TextStyle.Font.Size * (isJustified ? 0.5f : 2);
        var penalties = Penalties(words, hyphenPenalty);
        var linePenalty = isJustified ? 0 : 2 * hyphenPenalty;

        // For each number of words, the best way to end a line after them: where that line starts, and its width.
        var best = new (float Score, int Start, float Width)[words.Count + 1];
        for (var end = 1; end <= words.Count; end++)
        {
            best[end] = (float.PositiveInfinity, end - 1, available);
            var width = words[end - 1].Width;
            for (var start = end - 1; start >= 0 && width <= available + Pixels.Epsilon; start--)
            {
                var isLastLine = end == words.Count && !IsBalanced;
                var cost = isLastLine ? LastBreakWeight * penalties[start] : (available - width) * (available - width);
                var score = best[start].Score + cost + penalties[end] + linePenalty;
                if (score < best[end].Score)
                    best[end] = (score, start, width);
                width += start > 0 ? Advance(words[start - 1]) : 0;
            }
        }

        var widths = new List<float>();
        for (var end = words.Count; end > 0; end = best[end].Start)
            widths.Insert(0, best[end].Width);
        return widths;
    }

    private static float Advance(LineEnd word) => word.Width - (word.Hyphen?.Width ?? 0) + word.Space;

    /// <summary>The cost of breaking after so many words.</summary>
    private static float[] Penalties(List<LineEnd> words, float hyphenPenalty)
    {
        float[] penalties = [0, .. words.Select(word => word.Hyphen is null ? 0 : hyphenPenalty)];
        for (var count = words.Count - 1; count > 0; count--)
        {
            penalties[count] += LoneWordPenalty;
            if (words[count - 1].Hyphen is null)
                break;
        }
        return penalties;
    }
}
