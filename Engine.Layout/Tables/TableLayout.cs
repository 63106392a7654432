namespace Galley.Engine.Layout;

/// <summary>Lays out a table: its columns, then its cells, then its rows.</summary>
internal sealed class TableLayout
{
    private readonly BoxFragment _box;
    private readonly TableGrid _grid;
    private readonly LayoutPass _pass;

    /// <summary>Where each column starts, counted from the table's start edge, and where one more would.</summary>
    private readonly float[] _columnStarts;

    private TableLayout(BoxFragment box, LayoutPass pass)
    {
        (_box, _grid, _pass) = (box, box.Node.Grid!, pass);
        var (columns, width) = (pass.Widths.ColumnsOf(box.Node), Math.Max(0, box.ContentWidth - _grid.TotalSpacingX));
        var widths = _grid.IsFixed
            ? ColumnDistribution.Fixed(columns, width)
            : ColumnDistribution.Automatic(columns, width, growsGivenWidths: true);
        _columnStarts = new float[widths.Length + 1];
        _columnStarts[0] = (box.Style.IsRightToLeft ? box.Inset.Right : box.Inset.Left) + _grid.SpacingX;
        for (var index = 0; index < widths.Length; index++)
            _columnStarts[index + 1] = _columnStarts[index] + widths[index] + _grid.SpacingX;
    }

    public static BoxFragment LayOut(BoxFragment box, in Space space, LayoutPass pass)
    {
        box.Width = TableWidth.Used(box, space, pass.Widths);
        new TableLayout(box, pass).LayOutGrid(Sizing.Height(box, space));
        return box.Node.Grid!.Captions.Count == 0 ? box : TableCaptions.Wrap(box, pass);
    }

    private void LayOutGrid(SizeRule height)
    {
        var cells = new BoxFragment[_grid.Cells.Count];
        for (var index = 0; index < cells.Length; index++)
            cells[index] = LayOutCell(_grid.Cells[index], height: null);

        var rows = new TableRows(_grid, cells, _box.Inset.Top, height.Resolve(0) - _box.Inset.Vertical);
        _box.Height = Math.Max(height.Resolve(0), rows.Bottom + _box.Inset.Bottom);
        AddColumnBackgrounds(rows);

        var next = 0;
        foreach (var section in _grid.Sections)
        {
            var group = AddPart(_box, section.Node, rows, section.FirstRow, section.EndRow);
            for (var index = section.FirstRow; index < section.EndRow; index++)
            {
                var row = AddPart(group, _grid.Rows[index], rows, index, index + 1);
                for (; next < cells.Length && _grid.Cells[next].Row == index; next++)
                    row.Add(PlaceCell(_grid.Cells[next], cells[next], rows, tableHasHeight: height.Given is not null));
                _box.FirstBaseline ??= row.Y + rows.BaselineOf(index, row);
            }
        }

        if (_grid.Borders is { } borders)
            _box.CollapsedBorders = borders.Segments(column => XOf(_columnStarts[column]), rows.TopOf);
    }

    private float XOf(float fromStart) => _box.Style.IsRightToLeft ? _box.Width - fromStart : fromStart;

    private (float X, float Width) SpanOfColumns(int first, int end)
    {
        var width = Math.Max(0, _columnStarts[end] - _columnStarts[first] - _grid.SpacingX);
        return (XOf(_columnStarts[first]) - (_box.Style.IsRightToLeft ? width : 0), width);
    }

    private BoxFragment LayOutCell(in GridCell cell, float? height)
    {
        // Sums of floats must not leave a cell a hair narrower than its text.
        var width = Pixels.SnapToNearest(SpanOfColumns(cell.Column, cell.EndColumn).Width);
        var space = new Space(width, _box.ContentWidth, null) { Width = width, Height = height, IgnoresOwnHeight = true };
        return cell.Node.ChildrenNeedHeight ? _pass.LayOutTrial(cell.Node, space) : _pass.LayOut(cell.Node, space);
    }

    private BoxFragment PlaceCell(in GridCell cell, BoxFragment box, TableRows rows, bool tableHasHeight)
    {
        var height = rows.HeightOf(cell.Row, cell.EndRow);
        var contentHeight = box.Height;
        if (cell.Node.ChildrenNeedHeight && (tableHasHeight || cell.Node.Style.Height.IsFixed))
        {
            box = LayOutCell(cell, height);
            if (box.Children is [.., var last])
                contentHeight = Math.Max(contentHeight, last.Bottom + box.Inset.Bottom);
        }

        box.ContentShift = Math.Max(0, box.Style.VerticalAlign switch
        {
            VerticalAlign.Top => 0,
            VerticalAlign.Middle => Pixels.Snap((height - contentHeight) / 2),
            VerticalAlign.Bottom => height - contentHeight,
            _ => (rows.SharedBaseline(cell.Row) - TableRows.BaselineOf(box)) ?? 0,
        });
        (box.X, box.Y, box.Height) = (SpanOfColumns(cell.Column, cell.EndColumn).X, rows.TopOf(cell.Row), height);
        if (box.Style.Table is { HidesEmptyCells: true, CollapsesBorders: false } && box.Children.IsEmpty)
            box.Style = box.Style with { IsHidden = true };
        return box;
    }

    private BoxFragment AddPart(BoxFragment parent, BoxNode node, TableRows rows, int firstRow, int endRow)
    {
        var part = new BoxFragment(node, 0) { Y = rows.TopOf(firstRow), Height = rows.HeightOf(firstRow, endRow) };
        (part.X, part.Width) = SpanOfColumns(0, _grid.Columns.Count);
        part.Reserve(node.Children.Length);
        parent.Add(part);
        return part;
    }

    private void AddColumnBackgrounds(TableRows rows)
    {
        for (var index = 0; index < _grid.Columns.Count; index++)
        {
            foreach (var node in (ReadOnlySpan<BoxNode?>)[_grid.Columns[index].Group, _grid.Columns[index].Column])
            {
                if (node is not { Style.Background.IsVisible: true })
                    continue;
                var part = AddPart(_box, node, rows, 0, _grid.Rows.Count);
                (part.X, part.Width) = SpanOfColumns(index, index + 1);
            }
        }
    }
}
