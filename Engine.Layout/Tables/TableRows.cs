namespace Galley.Engine.Layout;

/// <summary>The block sizes and baselines of some rows of a table, which no cell reaches out of (CSS Tables 3, 3.10).</summary>
internal sealed class TableRows
{
    private readonly TableLayout _table;
    private readonly int _first;
    private readonly int _firstCell;
    private readonly LayoutResult[] _cells;
    private readonly Row[] _rows;
    private readonly float[] _sizes;

    public TableRows(TableLayout table, int first, int end, LayoutPass pass)
    {
        _table = table;
        _first = first;
        _firstCell = Grid.FirstCellOf(first);
        _cells = new LayoutResult[Grid.FirstCellOf(end) - _firstCell];
        _rows = new Row[end - first];
        _sizes = new float[end - first];

        for (var row = first; row < end; row++)
            Request(row, 0, Grid.BlockSizeOf(Grid.Rows[row]));
        List<int>? spanning = null;
        for (var index = _firstCell; index < _firstCell + _cells.Length; index++)
        {
            var cell = Grid.Cells[index];
            AddCell(cell, _cells[index - _firstCell] = pass.Layout(cell.Node, table.SpaceOf(cell)));
            if (cell.RowSpan > 1)
                (spanning ??= []).Add(index);
        }

        foreach (var index in spanning?.OrderBy(index => Grid.Cells[index].RowSpan) ?? Enumerable.Empty<int>())
            Fill(Grid.Cells[index].Row, Grid.Cells[index].EndRow, NeededSize(_cells[index - _firstCell]), isForCell: true);
        foreach (var section in Grid.SizedSections)
        {
            if (Has(section.FirstRow))
                Fill(section.FirstRow, section.EndRow, Grid.BlockSizeOf(section.Node).Pixels, isForCell: false);
        }

        FillTable(table.LeastContentSize - (2 * Grid.BlockSpacing));
        for (var row = first; row < end; row++)
        {
            if (Grid.Rows[row].Style.IsCollapsed)
                _sizes[row - first] = -Grid.BlockSpacing;
        }
    }

    public float InlineSize => _table.InlineSize;

    private TableGrid Grid => _table.Grid;

    public bool Has(int row) => row >= _first && row < _first + _rows.Length;

    /// <summary>The block size of some rows with the spacing between them.</summary>
    public float SizeOf(int first, int end) =>
        Math.Max(0, Lengths.Sum(_sizes.AsSpan(first - _first, end - first)) + (Grid.BlockSpacing * (end - first - 1)));

    /// <summary>A row in which no cell is aligned by its baseline has one at the end of its cells' content.</summary>
    public float BaselineOf(int row) =>
        _rows[row - _first] is var own && own.Ascent is { } ascent ? ascent : _sizes[row - _first] - own.LeastEndEdges ?? 0;

    /// <summary>A cell that fills its rows, with its content aligned, and the space that gives that.</summary>
    public (LayoutResult Result, ConstraintSpace Space) Cell(int index, LayoutPass pass)
    {
        var cell = Grid.Cells[index];
        ref readonly var measured = ref _cells[index - _firstCell];
        var style = cell.Node.Style;
        var size = SizeOf(cell.Row, cell.EndRow);
        var space = _table.SpaceOf(cell).WithFixedSize(Axis.Block, size) with
        {
            // As in Chromium, percentages are of a cell that has a size, or that has grown in a table which has one.
            IsFixedBlockSizeIndefinite =
                !Grid.BlockSizeOf(cell.Node).IsFixed && !(_table.HasBlockSize && size > measured.Size.Block),
            ContentShare = style.VerticalAlign switch { VerticalAlign.Middle => 0.5f, VerticalAlign.Bottom => 1, _ => 0 },
            ContentOffset = Math.Max(0, _rows[cell.Row - _first].Ascent - BaselineOf(measured) ?? 0),
        };
        var result = pass.Stretch(measured, space);
        if (style.Table is { HidesEmptyCells: true, CollapsesBorders: false } && result.Fragment.Children.IsEmpty)
            result = result with { Fragment = Hidden(result.Fragment) };
        return (result, space);
    }

    private static BoxFragment Hidden(BoxFragment cell) =>
        cell.With(details => details with { Style = cell.Style with { IsHidden = true } });

    /// <summary>The baseline by which a cell is aligned: that of its first line, or else the end of its content.</summary>
    private float? BaselineOf(in LayoutResult cell) =>
        cell.Fragment.Style.VerticalAlign is VerticalAlign.Top or VerticalAlign.Middle or VerticalAlign.Bottom
        || cell.Fragment.Children.IsEmpty
            ? null
            : cell.BaselineIn(Grid.Axes) ?? cell.Size.Block - EdgesOf(cell).BlockEnd;

    private LogicalEdges EdgesOf(in LayoutResult cell) => Grid.Axes.ToLogical(cell.Fragment.Border + cell.Fragment.Padding);

    private float NeededSize(in LayoutResult cell)
    {
        var node = cell.Fragment.Node;
        if (Grid.BlockSizeOf(node) is not { IsFixed: true, Pixels: var given })
            return cell.Size.Block;
        return Math.Max(cell.Size.Block, Pixels.Snap(given + (node.Style.SizesBorderBox ? 0 : EdgesOf(cell).BlockSum)));
    }

    private void AddCell(in TableCell cell, in LayoutResult box)
    {
        var index = cell.Row - _first;
        ref var row = ref _rows[index];
        row.LeastEndEdges = Math.Min(row.LeastEndEdges ?? float.PositiveInfinity, EdgesOf(box).BlockEnd);
        if (BaselineOf(box) is { } baseline)
        {
            row.Ascent = Math.Max(row.Ascent ?? 0, baseline);
            row.Descent = Math.Max(row.Descent, cell.RowSpan == 1 ? box.Size.Block - baseline : 0);
            _sizes[index] = Math.Max(_sizes[index], row.Ascent.Value + row.Descent);
        }

        if (cell.RowSpan == 1)
            Request(cell.Row, NeededSize(box), Grid.BlockSizeOf(cell.Node));
    }

    private void Request(int row, float size, Length given)
    {
        var index = row - _first;
        _sizes[index] = Math.Max(_sizes[index], Math.Max(size, given.TryResolve(null) ?? 0));
        _rows[index].IsConstrained |= given.IsFixed || given.IsRelative;
        _rows[index].Percent = Math.Max(_rows[index].Percent, given.Percent);
    }

    /// <summary>Spare space goes to the bodies, and to the header and footer only if there is none.</summary>
    private void FillTable(float size)
    {
        if (size <= 0 || _rows.Length == 0)
            return;
        var bodies = Grid.Sections.FindAll(
            section => section.Node.Style.Display == Display.TableRowGroup && section.EndRow > section.FirstRow);
        var (first, end) = bodies.Count == 0 ? (0, _rows.Length) : (bodies[0].FirstRow, bodies[^1].EndRow);
        Fill(first, end, size - SizeOf(0, _rows.Length) + SizeOf(first, end), isForCell: false);
    }

    /// <summary>Makes some rows at least so large together. Those with a percentage get their share first.</summary>
    private void Fill(int first, int end, float size, bool isForCell)
    {
        var extra = size - SizeOf(first, end);
        for (var index = first - _first; index < end - _first && extra > 0; index++)
        {
            var growth = Math.Clamp((_rows[index].Percent * size / 100) - _sizes[index], 0, extra);
            _sizes[index] += growth;
            extra -= growth;
        }

        if (extra > 0)
            ShareExtra(first - _first, end - _first, extra, isForCell);
    }

    /// <summary>Rows of automatic size grow first. For a cell, the last row takes all if every row is empty.</summary>
    private void ShareExtra(int first, int end, float extra, bool isForCell)
    {
        if (TryGrow(index => !_rows[index].IsConstrained && _sizes[index] > 0 ? _sizes[index] : null))
            return;
        if (!isForCell && TryGrow(index => _rows[index].IsConstrained ? null : 0))
            return;
        if (!TryGrow(index => _sizes[index] > 0 ? _sizes[index] : null))
            TryGrow(index => !isForCell || index == end - 1 ? 0 : null);

        bool TryGrow(Func<int, float?> weightOf) =>
            Shares.TryAdd(_sizes.AsSpan(first..end), extra, [.. Enumerable.Range(first, end - first).Select(weightOf)]);
    }

    private struct Row
    {
        public float? Ascent;
        public float Descent;
        public float Percent;
        public bool IsConstrained;

        /// <summary>The least border and padding at the block-end of its cells.</summary>
        public float? LeastEndEdges;
    }
}
