namespace Galley.Engine.Layout;

/// <summary>Cuts a paragraph's items where its shaped runs end, so that each has one font and one bidi level.</summary>
internal static class ShapedItems
{
    public static InlineItem[] Split(ReadOnlySpan<InlineItem> items, ShapedText shaped, int lastAnchor, bool hasCentralBaseline)
    {
        var runs = shaped.Runs;
        var index = 0;
        var count = 0;
        var parts = new InlineItem[items.Length + CountCuts(items, runs)];
        foreach (ref readonly var item in items)
        {
            var start = item.Start;
            do
            {
                while (index < runs.Length - 1 && runs[index].End <= start)
                    index++;
                var run = runs is [] ? new ShapedRun(0, 0, item.Font, (byte)(shaped.IsRightToLeft ? 1 : 0)) : runs[index];
                var level = item.Kind == InlineKind.Absolute ? LevelOfNeutral(shaped, start) : run.BidiLevel;
                var part = item with { Start = start, Anchor = Math.Min(start, lastAnchor), BidiLevel = level };
                var sourceStart = item.SourceStart + start - item.Start;
                parts[count] = item.Kind == InlineKind.Text ? InFontOf(run, part, sourceStart, hasCentralBaseline) : part;
                start = parts[count++].End;
            }
            while (start < item.End);
        }
        return parts;
    }

    /// <summary>A positioned box has no unit, but is ordered as a neutral character at its place would be.</summary>
    private static byte LevelOfNeutral(ShapedText shaped, int position)
    {
        if (position == 0 || position >= shaped.Advances.Count)
            return (byte)(shaped.IsRightToLeft ? 1 : 0);
        return Math.Min(
            shaped.Runs[shaped.RunIndexAt(position - 1)].BidiLevel, shaped.Runs[shaped.RunIndexAt(position)].BidiLevel);
    }

    private static int CountCuts(ReadOnlySpan<InlineItem> items, ShapedRun[] runs)
    {
        var cuts = 0;
        foreach (ref readonly var run in runs.AsSpan())
        {
            while (!items.IsEmpty && items[0].End <= run.End)
                items = items[1..];
            if (!items.IsEmpty && items[0].Kind == InlineKind.Text && items[0].Start < run.End)
                cuts++;
        }
        return cuts;
    }

    private static InlineItem InFontOf(in ShapedRun run, in InlineItem item, int sourceStart, bool isCentral) => item with
    {
        End = Math.Min(item.End, run.End),
        SourceStart = sourceStart,
        Font = run.Font,

        // A fallback font makes the line taller only where the line height is left to the fonts.
        Extent = run.Font != item.Font && run.Combination is null && item.Style.LineHeight.IsNormal
            ? item.Extent.Unite(
                run.Font.WithLeading(item.Style).Lowered(isCentral ? run.Font.CentralBaseline - item.Font.CentralBaseline : 0))
            : item.Extent,
    };
}
