namespace Galley.Engine.Layout;

/// <summary>Where the placement properties put a box along one axis (CSS Grid 2, 8.3), in lines of the explicit grid.</summary>
/// <param name="Span">Its lines. If it has no definite position, only their distance counts.</param>
/// <param name="IsDefinite">Whether it has a position, or waits for auto-placement.</param>
internal readonly record struct LinePlacement(GridSpan Span, bool IsDefinite)
{
    public static (GridLine Start, GridLine End) LinesOf(GridStyle item, Axis axis) =>
        axis == Axis.Inline ? (item.ColumnStart, item.ColumnEnd) : (item.RowStart, item.RowEnd);

    public static LinePlacement Of(GridStyle item, Axis axis, ExplicitGrid grid)
    {
        var (start, end) = LinesOf(item, axis);
        return (Resolve(start, "-start", grid), Resolve(end, "-end", grid)) switch
        {
            ({ } first, { } last) =>
                new(first == last ? new(first, first + 1) : new(Math.Min(first, last), Math.Max(first, last)), true),
            ({ } first, null) => new(new(first, SpanForwards(end, first, grid)), true),
            (null, { } last) => new(new(SpanBackwards(start, last, grid), last), true),

            // Of two spans the first counts, and one that looks for a name is one track (8.3.1).
            _ => new(new(0, (start.IsSpan ? start : end) is { IsSpan: true, Name: null } span ? span.Number : 1), false),
        };
    }

    /// <summary>Null for <c>auto</c> and for a span. Where a name has too few lines, all implicit lines have it.</summary>
    private static int? Resolve(GridLine line, string areaSuffix, ExplicitGrid grid)
    {
        if (line.IsAuto || line.IsSpan)
            return null;
        if (line.Name is null)
            return line.Number > 0 ? line.Number - 1 : grid.Count + 1 + line.Number;
        if (line.Number == 0 && grid.LinesNamed(line.Name + areaSuffix) is [var edge, ..])
            return edge;

        var named = grid.LinesNamed(line.Name);
        var nth = Math.Max(1, Math.Abs(line.Number));
        return line.Number >= 0
            ? nth <= named.Count ? named[nth - 1] : grid.Count + nth - named.Count
            : nth <= named.Count ? named[^nth] : named.Count - nth;
    }

    private static int SpanForwards(GridLine span, int from, ExplicitGrid grid)
    {
        if (span.Name is null)
            return from + Math.Max(1, span.Number);
        var named = grid.LinesNamed(span.Name);
        var index = CountBefore(named, from + 1) + span.Number - 1;
        return index < named.Count ? named[index] : Math.Max(from, grid.Count) + index - named.Count + 1;
    }

    private static int SpanBackwards(GridLine span, int from, ExplicitGrid grid)
    {
        if (span.Name is null)
            return from - Math.Max(1, span.Number);
        var named = grid.LinesNamed(span.Name);
        var index = CountBefore(named, from) - span.Number;
        return index >= 0 ? named[index] : Math.Min(from, 0) + index;
    }

    private static int CountBefore(List<int> lines, int line)
    {
        var index = lines.BinarySearch(line);
        return index >= 0 ? index : ~index;
    }
}
