namespace Galley.Engine.Layout;

/// <summary>Divides items into lines that are as even as they can be: <c>flex-wrap: balance</c> (CSS Flexbox 2).</summary>
internal static class LineBalancing
{
    /// <summary>How many candidate lines one container may weigh. Hundreds of items in a line stay below it.</summary>
    private const int MostCandidates = 2_000_000;

    /// <summary>The index after the last item of each line; null if that takes too much work to find.</summary>
    /// <param name="sizes">The outer sizes of the items.</param>
    /// <param name="gap">The space between two.</param>
    /// <param name="mainSize">What no line of several items may exceed.</param>
    /// <param name="leastLines">How many lines there are to be, even if fewer would do.</param>
    public static int[]? LineEnds(float[] sizes, float gap, float mainSize, int leastLines)
    {
        var offsets = new double[sizes.Length + 1];
        for (var index = 0; index < sizes.Length; index++)
            offsets[index + 1] = offsets[index] + Math.Max(0, sizes[index]) + gap;

        // Filling lines from the front and from the back gives the latest and the earliest item that each can start with.
        List<int> latest = [0];
        while (latest[^1] < sizes.Length || latest.Count <= Math.Min(leastLines, sizes.Length))
            latest.Add(FullLineEnd(latest[^1]));
        var lines = latest.Count - 1;
        var earliest = new int[lines + 1];
        earliest[lines] = sizes.Length;
        var candidates = 0L;
        for (var line = lines - 1; line >= 0; line--)
        {
            latest[line] = Math.Min(latest[line], latest[line + 1] - 1);
            earliest[line] = Math.Max(line, FullLineStart(earliest[line + 1]));
            candidates += (long)(latest[line] - earliest[line] + 1) * (latest[line + 1] - earliest[line + 1] + 1);
        }

        if (candidates > MostCandidates)
            return null;

        // The lines are even where the sum of the squares of their sizes is least. Of equal ways, the fullest first line wins.
        var best = new (double Cost, int End)[lines + 1][];
        best[lines] = [default];
        for (var line = lines - 1; line >= 0; line--)
        {
            best[line] = new (double, int)[latest[line] - earliest[line] + 1];
            for (var start = earliest[line]; start <= latest[line]; start++)
                best[line][start - earliest[line]] = BestLine(line, start);
        }

        var ends = new int[lines];
        for (int line = 0, start = 0; line < lines; line++)
            start = ends[line] = best[line][start - earliest[line]].End;
        return ends;

        bool Fits(int start, int end) =>
            end == start + 1 || offsets[end] - offsets[start] - gap <= mainSize + (Pixels.Epsilon / 2);

        int FullLineEnd(int start)
        {
            var end = start;
            while (end < sizes.Length && Fits(start, end + 1))
                end++;
            return end;
        }

        int FullLineStart(int end)
        {
            var start = end;
            while (start > 0 && Fits(start - 1, end))
                start--;
            return start;
        }

        (double Cost, int End) BestLine(int line, int start)
        {
            var found = (Cost: double.PositiveInfinity, End: 0);
            for (var end = Math.Max(start + 1, earliest[line + 1]); end <= latest[line + 1] && Fits(start, end); end++)
            {
                var cost = Math.Pow(offsets[end] - offsets[start], 2) + best[line + 1][end - earliest[line + 1]].Cost;
                if (cost <= found.Cost)
                    found = (cost, end);
            }

            return found;
        }
    }
}
