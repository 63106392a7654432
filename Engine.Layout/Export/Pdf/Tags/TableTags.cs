using static System.FormattableString;

namespace Galley.Engine.Layout;

/// <summary>
/// Makes the rows of a table as regular as PDF/UA wants them: no cells overlap, no span passes the last row, and empty cells
/// fill the gaps. It holds back the elements whose attributes or children depend on what follows.
/// </summary>
internal sealed class TableTags(PdfObjects objects, PdfBuffer scratch)
{
    private readonly List<(StructureElement Row, int Columns)> _rows = [];

    /// <summary>The cells that reach into the open row from above or start in it and go on, by column.</summary>
    private readonly List<Cell> _spanning = [];

    /// <summary>The header cells of the open row that do not say what they head.</summary>
    private readonly List<Cell> _headers = [];

    private TextBlock? _group;
    private int _column;
    private int _nextSpanning;
    private bool _rowHasData;
    private Cell? _open;

    public void BeginRow(StructureElement row)
    {
        EndSpans(all: row.Block is not null && row.Block.Parent != _group);
        _group = row.Block?.Parent ?? _group;
        row.Keep();
        _column = _nextSpanning = 0;
        _rowHasData = false;
    }

    public void BeginCell(StructureElement element)
    {
        var meaning = element.Block?.Meaning ?? default;
        for (; _nextSpanning < _spanning.Count && _spanning[_nextSpanning].Column == _column; _nextSpanning++)
            _column += _spanning[_nextSpanning].Columns;
        var room = _nextSpanning < _spanning.Count ? _spanning[_nextSpanning].Column - _column : int.MaxValue - _column;
        _open = new(element, _column, Math.Min(meaning.ColumnSpan, room), _rows.Count, meaning.RowSpan)
        {
            Scope = meaning.Semantics?.Part switch
            {
                BlockPart.ColumnHeader => "Column",
                BlockPart.RowHeader => "Row",
                _ => element.Type == "TH" && _group?.Style.Display == Display.TableHeaderGroup ? "Column" : null,
            },
        };
        _column += _open.Columns;
        element.Keep();
    }

    public void EndCell()
    {
        var cell = _open!;
        var lacksScope = cell is { Element.Type: "TH", Scope: null };
        _rowHasData |= cell.Element is { Type: "TD", IsEmpty: false };
        if (lacksScope)
            _headers.Add(cell);
        if (cell.Rows > 1)
            _spanning.Insert(_nextSpanning++, cell);
        else if (!lacksScope)
            Write(cell, rows: 1);
    }

    public void EndRow(StructureElement row)
    {
        // As in HTML, a header cell heads its column unless there is data beside it.
        foreach (var header in _headers)
        {
            header.Scope = _rowHasData ? "Row" : "Column";
            if (header.Rows == 1)
                Write(header, rows: 1);
        }

        _headers.Clear();
        for (; _nextSpanning < _spanning.Count; _nextSpanning++)
        {
            Pad(row, _spanning[_nextSpanning].Column - _column);
            _column = _spanning[_nextSpanning].Column + _spanning[_nextSpanning].Columns;
        }

        _rows.Add((row, _column));
    }

    public void EndTable()
    {
        EndSpans(all: true);
        var width = _rows.Count == 0 ? 0 : Math.Max(1, _rows.Max(row => row.Columns));
        foreach (var (row, columns) in _rows)
        {
            Pad(row, width - columns);
            row.Write(scratch);
        }
    }

    private void EndSpans(bool all)
    {
        foreach (var cell in _spanning.Where(HasEnded))
            Write(cell, _rows.Count - cell.FirstRow);
        _spanning.RemoveAll(HasEnded);

        bool HasEnded(Cell cell) => all || _rows.Count - cell.FirstRow >= cell.Rows;
    }

    private void Pad(StructureElement row, int columns)
    {
        if (columns <= 0)
            return;
        var filler = new Cell(new(objects, "TD", row), 0, columns, 0, 1);
        filler.Element.Keep();
        Write(filler, rows: 1);
    }

    private void Write(Cell cell, int rows)
    {
        if (cell.Scope is not null || cell.Columns > 1 || rows > 1)
        {
            cell.Element.Attributes = "/O /Table" + (cell.Scope is null ? "" : $" /Scope /{cell.Scope}")
                + (cell.Columns > 1 ? Invariant($" /ColSpan {cell.Columns}") : "")
                + (rows > 1 ? Invariant($" /RowSpan {rows}") : "");
        }

        cell.Element.Write(scratch);
    }

    private sealed record Cell(StructureElement Element, int Column, int Columns, int FirstRow, int Rows)
    {
        public string? Scope { get; set; }
    }
}
