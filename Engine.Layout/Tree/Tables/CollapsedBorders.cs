namespace Galley.Engine.Layout;

/// <summary>Picks one border for each edge of a table's grid (CSS 2.1, 17.6.2).</summary>
internal sealed class CollapsedBorders
{
    /// <summary>What a slot costs beyond itself: the edge above it and the one before it.</summary>
    private const int EdgesOfSlot = 2;

    private readonly int _rows;
    private readonly int _columns;
    private readonly WritingDirection _axes;

    /// <summary>The edge above each slot; there is one more row of them than of slots.</summary>
    private readonly CollapsedEdge[,] _above;

    /// <summary>The edge on the start side of each slot.</summary>
    private readonly CollapsedEdge[,] _before;
    private int _boxOrder;

    private CollapsedBorders(TableGrid grid)
    {
        _rows = grid.Rows.Count;
        _columns = grid.Columns.Count;
        _axes = grid.Axes;
        _above = new CollapsedEdge[_rows + 1, _columns];
        _before = new CollapsedEdge[_rows, _columns + 1];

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
        var whole = new TableCell(grid.Table, 0, 0, _rows, _columns);
        Offer(whole);

        foreach (var cell in grid.Cells.Append(whole))
            cell.Node.SetCollapsedBorder(HalfBordersOf(cell));
    }

    /// <summary>
    /// Resolves a table's borders if they collapse, and takes away those that its parts must not paint themselves.
    /// </summary>
    public static CollapsedBorders? Resolve(TableGrid grid, SlotBudget slots)
    {
        var collapses = grid.Table.Style.Table.CollapsesBorders && grid.Cells.Count > 0
            && slots.TryTake(EdgesOfSlot * (((long)grid.Rows.Count * grid.Columns.Count) - grid.Cells.Count));
        var borders = collapses ? new CollapsedBorders(grid) : null;
        Dictionary<BoxStyle, BoxStyle>? bare = null;
        foreach (var row in grid.Rows)
            RemoveBorders(row, ref bare);
        foreach (var section in grid.Sections)
            RemoveBorders(section.Node, ref bare);
        foreach (var (column, group) in grid.Columns)
        {
            RemoveBorders(column, ref bare);
            RemoveBorders(group, ref bare);
        }

        if (!collapses)
            return null;
        foreach (var cell in grid.Cells)
            RemoveBorders(cell.Node, ref bare);
        RemoveBorders(grid.Table, ref bare);
        return borders;
    }

    /// <summary>The border on the block-start side of a slot; none outside the grid.</summary>
    public CollapsedEdge Above(int row, int column) => (uint)column < _columns ? _above[row, column] : default;

    /// <summary>The border on the inline-start side of a slot; none outside the grid.</summary>
    public CollapsedEdge Before(int row, int column) => (uint)row < _rows ? _before[row, column] : default;

    /// <summary>Parts that shared a style go on sharing its bare form.</summary>
    private static void RemoveBorders(BoxNode? part, ref Dictionary<BoxStyle, BoxStyle>? bare)
    {
        if (part is null || (Edges.Of(part.Style.Border) == default && part.Style.Radius is null))
            return;
        bare ??= new(ReferenceEqualityComparer.Instance);
        if (!bare.TryGetValue(part.Style, out var style))
            bare[part.Style] = style = part.Style with { Border = default, Radius = null };
        part.Style = style;
    }

    private void Offer(ref CollapsedEdge edge, BorderSide side)
    {
        // Where borders collapse, inset is ridge and outset is groove.
        var style = side.Style switch
        {
            BorderStyle.Inset => BorderStyle.Ridge,
            BorderStyle.Outset => BorderStyle.Groove,
            var own => own,
        };
        var offered = new CollapsedEdge(side with { Style = style }, _boxOrder);
        if (edge.Side.Style != BorderStyle.Hidden && (style == BorderStyle.Hidden || offered.Outranks(edge)))
            edge = offered;
    }

    private void Offer(in TableCell area)
    {
        _boxOrder++;
        var (blockStart, blockEnd) = _axes.Along(Axis.Block, area.Node.Style.Border);
        var (inlineStart, inlineEnd) = _axes.Along(Axis.Inline, area.Node.Style.Border);
        for (var column = area.Column; column < area.EndColumn; column++)
        {
            Offer(ref _above[area.Row, column], blockStart);
            Offer(ref _above[area.EndRow, column], blockEnd);
        }
        for (var row = area.Row; row < area.EndRow; row++)
        {
            Offer(ref _before[row, area.Column], inlineStart);
            Offer(ref _before[row, area.EndColumn], inlineEnd);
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
    private void HideEdgesInside(in TableCell cell)
    {
        var hidden = new CollapsedEdge(new(0, default, BorderStyle.Hidden), 0);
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

    private Edges HalfBordersOf(in TableCell area)
    {
        float above = 0, below = 0, start = 0, end = 0;
        for (var column = area.Column; column < area.EndColumn; column++)
        {
            above = Math.Max(above, _above[area.Row, column].Width);
            below = Math.Max(below, _above[area.EndRow, column].Width);
        }

        for (var row = area.Row; row < area.EndRow; row++)
        {
            start = Math.Max(start, _before[row, area.Column].Width);
            end = Math.Max(end, _before[row, area.EndColumn].Width);
        }

        return _axes.ToPhysical(new LogicalEdges(start / 2, end / 2, above / 2, below / 2));
    }
}

/// <summary>The border that won an edge, and the place of its box in the order in which boxes offer theirs.</summary>
internal readonly record struct CollapsedEdge(BorderSide Side, int BoxOrder)
{
    public float Width => Side.Width;

    /// <summary>Whether it is wider, or else of a stronger style, or else from an earlier box.</summary>
    public bool Outranks(in CollapsedEdge other) => Width != other.Width
        ? Width > other.Width
        : Width > 0 && (Side.Style != other.Side.Style ? Side.Style > other.Side.Style : BoxOrder < other.BoxOrder);
}
