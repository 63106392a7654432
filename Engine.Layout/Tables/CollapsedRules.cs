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
            var followsOn = index > 0 && rows[index - 1].Index == row.Index - 1;
            if (!row.IsResumed && (index == 0 || followsOn))
                AddBetweenRows(segments, row.Index, row.BlockOffset, boxSize);
            AddBetweenColumns(segments, row, boxSize);
            if (!row.Continues
                && (index == rows.Count - 1 || rows[index + 1].Index != row.Index + 1 || rows[index + 1].IsResumed))
            {
                AddBetweenRows(segments, row.Index + 1, row.BlockOffset + row.BlockSize, boxSize);
            }
        }

        return segments.OrderBy(segment => segment.Side.Width).ThenBy(segment => segment.Side.Style)
            .ThenBy(segment => segment.IsHorizontal);
    }

    private void AddBetweenColumns(List<BorderSegment> segments, RowFragment row, SKSize boxSize)
    {
        for (var column = 0; column < columnLines.Length; column++)
        {
            if (borders.Before(row.Index, column) is not { Width: > 0 } side)
                continue;
            var bounds = new LogicalRect(columnLines[column] - (side.Width / 2), row.BlockOffset, side.Width, row.BlockSize);
            segments.Add(new(axes.ToPhysical(bounds, boxSize), side, !axes.IsHorizontal));
        }
    }

    /// <summary>Borders between rows run on over the joints at their ends.</summary>
    private void AddBetweenRows(List<BorderSegment> segments, int line, float offset, SKSize boxSize)
    {
        for (var column = 0; column < columnLines.Length - 1; column++)
        {
            if (borders.Above(line, column) is not { Width: > 0 } side)
                continue;
            var start = columnLines[column] - (borders.JointWidth(line, column) / 2);
            var end = columnLines[column + 1] + (borders.JointWidth(line, column + 1) / 2);
            var bounds = new LogicalRect(start, offset - (side.Width / 2), end - start, side.Width);
            segments.Add(new(axes.ToPhysical(bounds, boxSize), side, axes.IsHorizontal));
        }
    }
}
