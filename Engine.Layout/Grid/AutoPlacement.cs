using System.Runtime.InteropServices;

namespace Galley.Engine.Layout;

/// <summary>The grid item placement algorithm (CSS Grid 2, 8.5). It gives each item its area, and each axis its tracks.</summary>
/// <remarks>
/// It speaks of rows and columns as <c>grid-auto-flow: row</c> has them. With <c>column</c> they change places.
/// </remarks>
internal sealed class AutoPlacement
{
    /// <summary>How many tracks each item may add to a grid, beyond those that any grid may have.</summary>
    private const int TracksPerItem = 16;

    private readonly GridAxis _rows;
    private readonly GridAxis _columns;
    private readonly bool _isDense;
    private readonly LayoutPass _pass;
    private readonly OccupiedCells _cells = new();
    private readonly int _mostRows;
    private readonly int _mostColumns;

    /// <summary>
    /// Where the latest item of each shape went. Cells only fill, so dense packing need not search before that.
    /// </summary>
    private Dictionary<(LinePlacement Rows, LinePlacement Columns), (int Row, int Column)>? _densePlaces;

    private AutoPlacement(GridContainer grid, Axis rowAxis)
    {
        _rows = grid[rowAxis];
        _columns = grid[rowAxis.Other];
        _isDense = grid.Node.Style.Grid.AutoFlow.IsDense;
        _pass = grid.Pass;
        var more = (int)Math.Min(int.MaxValue / 2, GridStyle.MaxTracks + ((long)TracksPerItem * grid.Items.Count));
        _mostRows = _rows.Count + more;
        _mostColumns = _columns.Count + more;
    }

    public static void Place(GridContainer grid)
    {
        var rowAxis = grid.Node.Style.Grid.AutoFlow.IsColumn ? Axis.Inline : Axis.Block;
        var items = grid.Items.ConvertAll(
            item => new Placing(
                item, grid[rowAxis].Include(item.Node, grid.Pass), grid[rowAxis.Other].Include(item.Node, grid.Pass)));
        new AutoPlacement(grid, rowAxis).Place(items);
    }

    private void Place(List<Placing> items)
    {
        // Step 1: position anything that is not auto-positioned.
        var needsCells = items.Exists(static item => !item.Rows.IsDefinite || !item.Columns.IsDefinite);
        foreach (var item in items)
        {
            if (item.Rows.IsDefinite && item.Columns.IsDefinite)
                Put(item, item.Rows.Span + _rows.Origin, item.Columns.Span + _columns.Origin, needsCells);
        }

        // Step 2: process the items that are locked to a row.
        Dictionary<int, int>? rowCursors = null;
        foreach (var item in items)
        {
            if (item.Rows.IsDefinite && !item.Columns.IsDefinite)
                PlaceInRow(item, rowCursors ??= []);
        }

        // Step 3: determine the columns in the implicit grid.
        foreach (var item in items)
        {
            if (!item.Columns.IsDefinite)
                _columns.Extend(item.Columns.Span);
        }

        // Step 4: position the remaining items.
        var cursor = (Row: 0, Column: 0);
        foreach (var item in items)
        {
            if (item.Rows.IsDefinite)
                continue;
            cursor = FindPlace(item, _isDense ? DenseStart(item) : cursor);
            Put(item, item.Rows.Span + cursor.Row, new(cursor.Column, cursor.Column + item.Columns.Span.Count));
            _densePlaces?[(item.Rows, item.Columns)] = cursor;
            if (!item.Columns.IsDefinite)
                cursor.Column += item.Columns.Span.Count;
        }
    }

    private (int Row, int Column) DenseStart(in Placing item) =>
        (_densePlaces ??= []).GetValueOrDefault((item.Rows, item.Columns));

    private void PlaceInRow(in Placing item, Dictionary<int, int> rowCursors)
    {
        var rows = item.Rows.Span + _rows.Origin;
        var from = _isDense ? 0 : rowCursors.GetValueOrDefault(rows.Start);
        var columns = item.Columns.Span + _cells.FirstFreeColumn(rows, item.Columns.Span + from, _mostColumns);
        rowCursors[rows.Start] = Math.Min(columns.End, _mostColumns);
        Put(item, rows, columns);
    }

    private (int Row, int Column) FindPlace(in Placing item, (int Row, int Column) cursor)
    {
        var width = item.Columns.Span.Count;
        var first = item.Columns.IsDefinite ? item.Columns.Span.Start + _columns.Origin : 0;
        var last = item.Columns.IsDefinite ? first : _columns.Count - width;
        var from = Math.Max(first, cursor.Column);
        for (var row = cursor.Row; ; row++, from = first)
        {
            _pass.Cancellation.ThrowIfCancellationRequested();
            if (row >= _mostRows)
                return (_mostRows, first);
            var column = _cells.FirstFreeColumn(item.Rows.Span + row, new(from, from + width), last);
            if (column <= last)
                return (row, column);
        }
    }

    private void Put(in Placing item, GridSpan rows, GridSpan columns, bool occupies = true)
    {
        _pass.Cancellation.ThrowIfCancellationRequested();
        if (rows.End > _mostRows || columns.End > _mostColumns)
        {
            _pass.Resources.Report(
                new(DiagnosticKind.Clamped, "A grid has too many tracks, so some of its items share the last one"));
            rows = rows.ClampedTo(_mostRows);
            columns = columns.ClampedTo(_mostColumns);
        }

        if (occupies)
            _cells.Add(rows, columns);
        item.Item[_rows.Axis] = _rows.Extend(rows);
        item.Item[_columns.Axis] = _columns.Extend(columns);
    }

    private readonly record struct Placing(GridItem Item, LinePlacement Rows, LinePlacement Columns);

    /// <summary>The cells that items have taken, as runs of columns in each row.</summary>
    private sealed class OccupiedCells
    {
        /// <summary>Most rows fill from their start, and need no list of runs. Those of a list are in order and apart.</summary>
        private readonly List<(int Filled, List<GridSpan>? Runs)> _rows = [];

        /// <summary>Moves some columns on until they are free in some rows, or start after the last column allowed.</summary>
        public int FirstFreeColumn(GridSpan rows, GridSpan columns, int lastColumn)
        {
            var end = Math.Min(rows.End, _rows.Count);
            for (var row = rows.Start; row < end && columns.Start <= lastColumn;)
            {
                var (filled, runs) = _rows[row++];
                var free = Math.Max(columns.Start, filled);
                if (free == columns.Start && runs is not null && FirstEndingAfter(runs, free) is var next
                    && next < runs.Count && runs[next].Start < columns.End)
                {
                    free = runs[next].End;
                }

                if (free == columns.Start)
                    continue;
                columns += free - columns.Start;
                row = rows.Start;
            }

            return columns.Start;
        }

        public void Add(GridSpan rows, GridSpan columns)
        {
            while (_rows.Count < rows.End)
                _rows.Add(default);
            for (var row = rows.Start; row < rows.End; row++)
            {
                var (filled, runs) = _rows[row];
                var run = runs is null ? columns : TakeTouching(runs, columns);
                if (run.Start <= filled)
                    filled = Math.Max(filled, run.End);
                else
                    (runs ??= []).Insert(FirstEndingAfter(runs, run.Start), run);
                _rows[row] = (filled, runs);
            }
        }

        private static int FirstEndingAfter(List<GridSpan> runs, int line) =>
            ((ReadOnlySpan<GridSpan>)CollectionsMarshal.AsSpan(runs)).FirstIndex(line, static (run, at) => run.End > at);

        /// <summary>Removes the runs that touch some columns, and gives them all as one.</summary>
        private static GridSpan TakeTouching(List<GridSpan> runs, GridSpan columns)
        {
            var first = FirstEndingAfter(runs, columns.Start - 1);
            var end = first;
            for (; end < runs.Count && runs[end].Start <= columns.End; end++)
                columns = new(Math.Min(columns.Start, runs[end].Start), Math.Max(columns.End, runs[end].End));
            runs.RemoveRange(first, end - first);
            return columns;
        }
    }
}
