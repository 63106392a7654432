using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Picks one border for each edge of a table's grid (CSS 2.1, 17.6.2).</summary>
internal sealed class CollapsedBorders
{
    /// <summary>What a slot costs beyond itself: the edge above it and the one before it.</summary>
    private const int EdgesOfSlot = 2;

    private readonly int _rows;
    private readonly int _columns;
    private readonly bool _isRightToLeft;

    /// <summary>The edge above each slot; there is one more row of them than of slots.</summary>
    private readonly BorderSide[,] _above;

    /// <summary>The edge on the start side of each slot.</summary>
    private readonly BorderSide[,] _before;

    private CollapsedBorders(TableGrid grid)
    {
        (_rows, _columns, _isRightToLeft) = (grid.Rows.Count, grid.Columns.Count, grid.Table.Style.IsRightToLeft);
        (_above, _before) = (new BorderSide[_rows + 1, _columns], new BorderSide[_rows, _columns + 1]);

        // Between equal borders the one that is offered first wins.
        foreach (var cell in grid.Cells)
        {
            HideEdgesInside(cell);
            Offer(cell);
        }
        for (var row = 0; row < _rows; row++)
            Offer(new(grid.Rows[row], row, 0, 1, _columns));
        foreach (var section in grid.Sections.Where(section => section.EndRow > section.FirstRow))
            Offer(new(section.Node, section.FirstRow, 0, section.EndRow - section.FirstRow, _columns));
        OfferColumns(grid.Columns.ConvertAll(column => column.Column));
        OfferColumns(grid.Columns.ConvertAll(column => column.Group));
        var whole = new GridCell(grid.Table, 0, 0, _rows, _columns);
        Offer(whole);

        foreach (var cell in grid.Cells.Append(whole))
            cell.Node.CollapsedBorder = HalfBordersOf(cell);
    }

    /// <summary>
    /// Resolves a table's borders if they collapse, and takes away those that its parts must not paint themselves.
    /// </summary>
    public static CollapsedBorders? Resolve(TableGrid grid, SlotBudget slots)
    {
        var collapses = grid.Table.Style.Table.CollapsesBorders && grid.Cells.Count > 0
            && slots.TryTake(EdgesOfSlot * (((long)grid.Rows.Count * grid.Columns.Count) - grid.Cells.Count));
        var borders = collapses ? new CollapsedBorders(grid) : null;
        var parts = grid.Rows.Concat(grid.Sections.Select(section => section.Node))
            .Concat(grid.Columns.SelectMany(column => new[] { column.Column, column.Group }).OfType<BoxNode>());
        RemoveBorders(collapses ? parts.Concat(grid.Cells.Select(cell => cell.Node)).Append(grid.Table) : parts);
        return borders;
    }

    /// <summary>The borders to paint, given where the grid's lines are.</summary>
    public List<BorderSegment> Segments(Func<int, float> columnLine, Func<int, float> rowLine)
    {
        var segments = new List<BorderSegment>();
        for (var row = 0; row <= _rows; row++)
        {
            for (var column = 0; column <= _columns; column++)
            {
                var (x, y) = (columnLine(column), rowLine(row));
                if (row < _rows && _before[row, column] is { Width: > 0 } upright)
                {
                    var bounds = new SKRect(x - (upright.Width / 2), y, x + (upright.Width / 2), rowLine(row + 1));
                    segments.Add(new(bounds, upright, IsHorizontal: false));
                }
                if (column == _columns || _above[row, column] is not { Width: > 0 } level)
                    continue;

                // Level borders run on over the joints at their ends.
                var outwards = _isRightToLeft ? -0.5f : 0.5f;
                var from = x - (JointWidth(row, column) * outwards);
                var to = columnLine(column + 1) + (JointWidth(row, column + 1) * outwards);
                var across = new SKRect(from, y - (level.Width / 2), to, y + (level.Width / 2));
                segments.Add(new(across.Standardized, level, IsHorizontal: true));
            }
        }
        return [.. segments.OrderBy(segment => segment.Side.Width).ThenBy(segment => segment.Side.Style)];
    }

    private static void RemoveBorders(IEnumerable<BoxNode> parts)
    {
        Dictionary<BoxStyle, BoxStyle>? bare = null;
        foreach (var part in parts.Where(part => Edges.Of(part.Style.Border) != default || part.Style.Radius is not null))
        {
            bare ??= new(ReferenceEqualityComparer.Instance);
            if (!bare.TryGetValue(part.Style, out var style))
                bare[part.Style] = style = part.Style with { Border = default, Radius = null };
            part.Style = style;
        }
    }

    private static void Offer(ref BorderSide edge, BorderSide side)
    {
        var wins = side.Style == BorderStyle.Hidden
            || side.Width > edge.Width || (side.Width == edge.Width && side.Style > edge.Style);
        if (wins && edge.Style != BorderStyle.Hidden)
            edge = side;
    }

    private float JointWidth(int row, int column) =>
        Math.Max(row > 0 ? _before[row - 1, column].Width : 0, row < _rows ? _before[row, column].Width : 0);

    private void Offer(in GridCell area)
    {
        var border = area.Node.Style.Border;
        for (var column = area.Column; column < area.EndColumn; column++)
        {
            Offer(ref _above[area.Row, column], border.Top);
            Offer(ref _above[area.EndRow, column], border.Bottom);
        }
        for (var row = area.Row; row < area.EndRow; row++)
        {
            Offer(ref _before[row, area.Column], _isRightToLeft ? border.Right : border.Left);
            Offer(ref _before[row, area.EndColumn], _isRightToLeft ? border.Left : border.Right);
        }
    }

    /// <summary>Offers the borders of each <c>col</c> or <c>colgroup</c> around all the columns that it covers.</summary>
    private void OfferColumns(List<BoxNode?> nodes)
    {
        for (int start = 0, end; start < nodes.Count; start = end)
        {
            end = start + 1;
            while (end < nodes.Count && nodes[end] == nodes[start])
                end++;
            if (nodes[start] is { } node)
                Offer(new(node, 0, start, _rows, end - start));
        }
    }

    /// <summary>No row's or column's border crosses a cell that spans it.</summary>
    private void HideEdgesInside(in GridCell cell)
    {
        var hidden = new BorderSide(0, default, BorderStyle.Hidden);
        for (var row = cell.Row; row < cell.EndRow; row++)
        {
            for (var column = cell.Column; column < cell.EndColumn; column++)
            {
                if (row > cell.Row)
                    _above[row, column] = hidden;
                if (column > cell.Column)
                    _before[row, column] = hidden;
            }
        }
    }

    private Edges HalfBordersOf(in GridCell area)
    {
        float top = 0, bottom = 0, start = 0, end = 0;
        for (var column = area.Column; column < area.EndColumn; column++)
            (top, bottom) = (Math.Max(top, _above[area.Row, column].Width), Math.Max(bottom, _above[area.EndRow, column].Width));
        for (var row = area.Row; row < area.EndRow; row++)
            (start, end) = (Math.Max(start, _before[row, area.Column].Width), Math.Max(end, _before[row, area.EndColumn].Width));
        return new(top / 2, (_isRightToLeft ? start : end) / 2, bottom / 2, (_isRightToLeft ? end : start) / 2);
    }
}
