namespace Galley.Engine.Layout;

/// <summary>The heights and baselines of a table's rows (CSS Tables 3, 3.10).</summary>
internal sealed class TableRows
{
    private readonly TableGrid _grid;
    private readonly Row[] _rows;
    private readonly float[] _heights;
    private readonly float[] _tops;

    /// <summary>Sizes the rows for their cells, and then to fill <paramref name="leastHeight"/> with their spacing.</summary>
    public TableRows(TableGrid grid, BoxFragment[] cells, float top, float leastHeight)
    {
        var count = grid.Rows.Count;
        (_grid, _rows, _heights, _tops) = (grid, new Row[count], new float[count], new float[count + 1]);
        for (var index = 0; index < count; index++)
            Request(index, 0, grid.Rows[index].Style.Height);
        for (var index = 0; index < cells.Length; index++)
            AddCell(grid.Cells[index], cells[index]);
        var spanning = Enumerable.Range(0, cells.Length).Where(index => grid.Cells[index].RowSpan > 1);
        foreach (var index in spanning.OrderBy(index => grid.Cells[index].RowSpan))
            Fill(grid.Cells[index].Row, grid.Cells[index].EndRow, NeededHeight(cells[index]), isForCell: true);
        FillTable(leastHeight - (2 * grid.SpacingY));

        _tops[0] = top + (count > 0 ? grid.SpacingY : 0);
        for (var index = 0; index < count; index++)
            _tops[index + 1] = _tops[index] + _heights[index] + grid.SpacingY;
    }

    /// <summary>Where the spacing after the last row ends.</summary>
    public float Bottom => _tops[^1];

    /// <summary>The baseline by which a cell is aligned: that of its first line, or else the bottom of its content.</summary>
    public static float? BaselineOf(BoxFragment cell) =>
        cell.Style.VerticalAlign is VerticalAlign.Top or VerticalAlign.Middle or VerticalAlign.Bottom || cell.Children.IsEmpty
            ? null
            : cell.FirstBaseline ?? cell.Height - cell.Inset.Bottom;

    public float TopOf(int row) => _tops[row];

    public float HeightOf(int first, int end) => Math.Max(0, _tops[end] - _tops[first] - _grid.SpacingY);

    public float? SharedBaseline(int row) => _rows[row].Ascent;

    /// <summary>A row in which no cell is aligned by its baseline has one at the bottom of its cells' content.</summary>
    public float BaselineOf(int row, BoxFragment fragment)
    {
        var inset = float.PositiveInfinity;
        foreach (var cell in fragment.Children)
            inset = Math.Min(inset, ((BoxFragment)cell).Inset.Bottom);
        return _rows[row].Ascent ?? (float.IsFinite(inset) ? fragment.Height - inset : 0);
    }

    private static float NeededHeight(BoxFragment cell) =>
        Math.Max(cell.Height, Sizing.Height(cell, cell.Style.Height, null) ?? 0);

    private void AddCell(in GridCell cell, BoxFragment box)
    {
        ref var row = ref _rows[cell.Row];
        if (BaselineOf(box) is { } baseline)
        {
            row.Ascent = Math.Max(row.Ascent ?? 0, baseline);
            row.Descent = Math.Max(row.Descent, cell.RowSpan == 1 ? box.Height - baseline : 0);
            _heights[cell.Row] = Math.Max(_heights[cell.Row], row.Ascent.Value + row.Descent);
        }
        if (cell.RowSpan == 1)
            Request(cell.Row, NeededHeight(box), box.Style.Height);
    }

    private void Request(int index, float height, Length given)
    {
        _heights[index] = Math.Max(_heights[index], Math.Max(height, given.TryResolve(null) ?? 0));
        _rows[index].IsConstrained |= given.IsFixed || given.IsRelative;
        _rows[index].Percent = Math.Max(_rows[index].Percent, given.Percent);
    }

    /// <summary>Spare height goes to the bodies, and to the header and footer only if there is none.</summary>
    private void FillTable(float height)
    {
        if (height <= 0 || _rows.Length == 0)
            return;

        var bodies = _grid.Sections.FindAll(
            section => section.Node.Style.Display == Display.TableRowGroup && section.EndRow > section.FirstRow);
        var (first, end) = bodies.Count == 0 ? (0, _rows.Length) : (bodies[0].FirstRow, bodies[^1].EndRow);
        Fill(first, end, height - Total(0, _rows.Length) + Total(first, end), isForCell: false);
    }

    private float Total(int first, int end) => Lengths.Sum(_heights.AsSpan(first..end)) + (_grid.SpacingY * (end - first - 1));

    /// <summary>Makes some rows at least so high together. Those with a percentage get their share first.</summary>
    private void Fill(int first, int end, float height, bool isForCell)
    {
        var extra = height - Total(first, end);
        for (var index = first; index < end && extra > 0; index++)
        {
            var growth = Math.Clamp((_rows[index].Percent * height / 100) - _heights[index], 0, extra);
            (_heights[index], extra) = (_heights[index] + growth, extra - growth);
        }

        if (extra > 0)
            ShareExtra(first, end, extra, isForCell);
    }

    /// <summary>Rows of automatic height grow first. For a cell, the last row takes all if every row is empty.</summary>
    private void ShareExtra(int first, int end, float extra, bool isForCell)
    {
        if (TryGrow(index => !_rows[index].IsConstrained && _heights[index] > 0 ? _heights[index] : null))
            return;
        if (!isForCell && TryGrow(index => _rows[index].IsConstrained ? null : 0))
            return;
        if (!TryGrow(index => _heights[index] > 0 ? _heights[index] : null))
            TryGrow(index => !isForCell || index == end - 1 ? 0 : null);

        bool TryGrow(Func<int, float?> weightOf) =>
            Shares.TryAdd(_heights.AsSpan(first..end), extra, [.. Enumerable.Range(first, end - first).Select(weightOf)]);
    }

    private struct Row
    {
        public float? Ascent;
        public float Descent;
        public float Percent;
        public bool IsConstrained;
    }
}
