using System.Runtime.InteropServices;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The collapsed borders around the rows that one fragment of a table has.</summary>
/// <param name="borders">Those of the whole table.</param>
/// <param name="axes">The table's axes.</param>
/// <param name="columnLines">Where the grid's lines between columns are.</param>
/// <param name="rows">The rows, in order. A border that lies on a break is in both fragments.</param>
internal sealed class CollapsedRules(CollapsedBorders borders, WritingDirection axes, float[] columnLines, List<RowFragment> rows)
    : IRules
{
    public IEnumerable<BorderSegment> Within(SKRect area, SKSize boxSize)
    {
        // A border is no wider than the rows on either side of it, so one more row each way is enough.
        var wanted = axes.ToLogical(
            SKRect.Intersect(area, SKRect.Inflate(SKRect.Create(boxSize), Pixels.Largest, Pixels.Largest)), boxSize);
        var all = CollectionsMarshal.AsSpan(rows);
        var first = all.FirstIndex(wanted.Offset.Block - 4, static (row, at) => row.BlockOffset + row.BlockSize >= at);
        var end = all.FirstIndex(wanted.End(Axis.Block) + 4, static (row, at) => row.BlockOffset > at);

        var segments = new List<BorderSegment>();
        for (var index = Math.Max(0, first - 1); index < Math.Min(rows.Count, end + 1); index++)
        {
            var row = rows[index];
            var followsOn = index > 0 && rows[index - 1].Index == row.Index - 1 && !row.IsResumed;
            var isFollowed =
                index + 1 < rows.Count && rows[index + 1] is { IsResumed: false } next && next.Index == row.Index + 1;
            var start = new GridLine(row.Index, row.BlockOffset, HasRowBefore: followsOn, HasRowAfter: true);
            var stop = new GridLine(row.Index + 1, row.BlockOffset + row.BlockSize, HasRowBefore: true, HasRowAfter: isFollowed);
            var hasStart = !row.IsResumed && (index == 0 || followsOn);
            for (var column = 0; column < columnLines.Length; column++)
            {
                AddBetweenColumns(segments, row, column, hasStart ? start : null, row.Continues ? null : stop, boxSize);
                if (hasStart)
                    AddBetweenRows(segments, start, column, boxSize);
            }

            for (var column = 0; column < columnLines.Length && !row.Continues && !isFollowed; column++)
                AddBetweenRows(segments, stop, column, boxSize);
        }

        return segments;
    }

    /// <summary>A row that a break cuts has no line, and so no joint, on that side.</summary>
    private void AddBetweenColumns(
        List<BorderSegment> segments, RowFragment row, int column, GridLine? first, GridLine? last, SKSize boxSize)
    {
        if (borders.Before(row.Index, column) is not { Width: > 0 } edge)
            return;
        var start = row.BlockOffset - (first is null ? 0 : JointAt(first.Value, column).Reach(edge, Axis.Block));
        var end = row.BlockOffset + row.BlockSize + (last is null ? 0 : JointAt(last.Value, column).Reach(edge, Axis.Block));
        var bounds = new LogicalRect(columnLines[column] - (edge.Width / 2), start, edge.Width, end - start);
        if (end > start)
            segments.Add(new(axes.ToPhysical(bounds, boxSize), edge.Side, !axes.IsHorizontal));
    }

    private void AddBetweenRows(List<BorderSegment> segments, GridLine line, int column, SKSize boxSize)
    {
        if (borders.Above(line.Index, column) is not { Width: > 0 } edge)
            return;
        var start = columnLines[column] - JointAt(line, column).Reach(edge, Axis.Inline);
        var end = columnLines[column + 1] + JointAt(line, column + 1).Reach(edge, Axis.Inline);
        var bounds = new LogicalRect(start, line.Offset - (edge.Width / 2), end - start, edge.Width);
        if (end > start)
            segments.Add(new(axes.ToPhysical(bounds, boxSize), edge.Side, axes.IsHorizontal));
    }

    private Joint JointAt(GridLine line, int column) => new(
        Stronger(borders.Above(line.Index, column - 1), borders.Above(line.Index, column)),
        Stronger(
            line.HasRowBefore ? borders.Before(line.Index - 1, column) : default,
            line.HasRowAfter ? borders.Before(line.Index, column) : default));

    private static CollapsedEdge Stronger(in CollapsedEdge first, in CollapsedEdge second) => first.Outranks(second)
        ? first
        : second;

    /// <summary>A line between rows, and whether the rows on either side of it are in this fragment.</summary>
    private readonly record struct GridLine(int Index, float Offset, bool HasRowBefore, bool HasRowAfter);

    /// <summary>Where up to four borders meet: the strongest of those between rows, and of those between columns.</summary>
    private readonly record struct Joint(CollapsedEdge BetweenRows, CollapsedEdge BetweenColumns)
    {
        /// <summary>
        /// How far past its middle a border runs. As in Chromium, the strongest fill it and the others stop short.
        /// </summary>
        public float Reach(in CollapsedEdge edge, Axis along) => (along == Axis.Inline ? BetweenColumns : BetweenRows).Width
            * (BetweenRows.Outranks(edge) || BetweenColumns.Outranks(edge) ? -0.5f : 0.5f);
    }
}
