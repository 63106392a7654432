using System.Runtime.InteropServices;

namespace Galley.Engine.Layout;

/// <summary>Builds the row groups, rows and column backgrounds of one fragment of a table around its cells.</summary>
internal sealed class TableParts(TableLayout table, BoxBuilder builder, LayoutPass pass)
{
    /// <summary>How many rows of a table in one piece are sized at a time, which bounds what is held meanwhile.</summary>
    private const int RowsAtATime = 32;

    /// <summary>The rows so far, with their offsets in the table.</summary>
    private readonly List<RowFragment> _added = [];

    private Baselines _baselines;

    public TableLayout Table { get; } = table;

    public float ContentBlockStart { get; } = builder.ContentBlockStart;

    /// <summary>The rows that were sized last.</summary>
    public TableRows? Sized { get; set; }

    private TableGrid Grid => Table.Grid;

    public TableRows RowsAround(int row, int leastCount) =>
        Sized is not null && Sized.Has(row) ? Sized : Sized = Table.RowsAround(row, leastCount, pass);

    /// <summary>Adds every row group in one piece, and gives where the spacing after the last row ends.</summary>
    public float AddAll()
    {
        var offset = ContentBlockStart + (Grid.Rows.Count > 0 ? Grid.BlockSpacing : 0);
        foreach (var section in Grid.Sections)
            offset = AddWhole(section, offset, RowsAtATime);
        return offset;
    }

    /// <summary>Adds a row group in one piece, and gives where the spacing after it ends.</summary>
    public float AddWhole(TableSection section, float top, int rowsAtATime = 1, bool isRepeat = false)
    {
        var group = Begin(section.Node);
        var offset = top;
        var index = Grid.FirstCellOf(section.FirstRow);
        for (var number = section.FirstRow; number < section.EndRow; number++)
        {
            var rows = RowsAround(number, rowsAtATime);
            var row = Begin(Grid.Rows[number]);
            for (; index < Grid.Cells.Count && Grid.Cells[index].Row == number; index++)
            {
                if (Table.IsCollapsed(Grid.Cells[index]))
                    continue;
                var (cell, space) = rows.Cell(index, pass);
                row.Add(cell.Fragment, new(Table.ColumnStarts[Grid.Cells[index].Column] - Table.ColumnStarts[0], 0), space);
            }

            var size = rows.SizeOf(number, number + 1);
            EndRow(row, new(number, offset, size, IsResumed: false), group, top);
            AddBaseline(offset + rows.BaselineOf(number));
            offset += size + Grid.SpacingAfter(number);
        }

        EndGroup(group, top, Math.Max(0, offset - top - Grid.BlockSpacing), isRepeat);
        return offset;
    }

    /// <summary>Adds the parts of rows that are in this fragment, with their cells. Indices count from some row.</summary>
    public void AddFragments(List<RowFragment> rows, List<ItemFragment> cells, int firstRow)
    {
        // A cell that began on an earlier page goes with the first row of this one.
        var cellsByRow = cells.OrderBy(cell => cell.Item.Order)
            .ToLookup(cell => rows is [var first, ..] ? Math.Max(first.Index, cell.Row) : -1);
        foreach (var cell in cellsByRow[-1])
            builder.Add(cell.Result.Fragment, cell.Offset + new LogicalOffset(Table.ColumnStarts[0], 0));

        foreach (var inSection in rows.GroupBy(row => SectionOf(firstRow + row.Index)))
        {
            var group = Begin(inSection.Key.Node);
            var top = inSection.First().BlockOffset;
            foreach (var fragment in inSection)
            {
                var row = Begin(Grid.Rows[firstRow + fragment.Index]);
                foreach (var cell in cellsByRow[fragment.Index])
                    row.Add(cell.Result.Fragment, cell.Offset + new LogicalOffset(0, -fragment.BlockOffset), cell.Item.Space);
                EndRow(row, fragment with { Index = firstRow + fragment.Index }, group, top);
            }

            EndGroup(group, top, _added[^1].BlockOffset + _added[^1].BlockSize - top, isRepeat: false);
        }
    }

    public void AddBaseline(float baseline) => _baselines = _baselines.Then(new(baseline, baseline, Inline: null));

    public TableSection SectionOf(int row) =>
        Grid.Sections[CollectionsMarshal.AsSpan(Grid.Sections).FirstIndex(row, static (section, at) => section.EndRow > at)];

    /// <summary>
    /// Adds what goes behind the rows and over them. Chromium passes over a table for the last line of an inline-block.
    /// </summary>
    public ContentEnd Finish(in ContentEnd end)
    {
        if (_added is [var first, ..])
            AddColumnBackgrounds(first.BlockOffset, _added[^1].BlockOffset + _added[^1].BlockSize);
        return end with
        {
            Baselines = _baselines with { Inline = Grid.Table.Style.IsAtomicInline ? _baselines.First : null },
            Rules = Grid.Borders is { } borders ? new CollapsedRules(borders, Grid.Axes, Table.ColumnStarts, _added) : null,
        };
    }

    private BoxBuilder Begin(BoxNode part) =>
        new(new(part, Grid.Axes, 0), Table.SizeOfColumns(0, Grid.Columns.Count), token: null, pass);

    private BoxFragment End(in BoxBuilder part, float size) => part.Box.Style.ContainsAbsoluteBoxes
        ? part.Finish(new(Grid.Axes, part.InlineSize, blockSize: null), SizeConstraints.Exactly(size), default).Fragment
        : part.Build(size);

    private void EndRow(in BoxBuilder row, RowFragment place, in BoxBuilder group, float groupTop)
    {
        group.Add(
            End(row, place.BlockSize), new(0, place.BlockOffset - groupTop), new(Grid.Axes, row.InlineSize, blockSize: null));
        _added.Add(place);
    }

    private void EndGroup(in BoxBuilder group, float top, float size, bool isRepeat)
    {
        var fragment = End(group, size);
        builder.Add(
            isRepeat ? fragment.With(static details => details with { IsRepeat = true }) : fragment,
            new(Table.ColumnStarts[0], top),
            new(Grid.Axes, group.InlineSize, blockSize: null));
    }

    private void AddColumnBackgrounds(float top, float bottom)
    {
        for (var index = Grid.Columns.Count - 1; index >= 0; index--)
        {
            foreach (var node in (ReadOnlySpan<BoxNode?>)[Grid.Columns[index].Column, Grid.Columns[index].Group])
            {
                if (node is not { Style.Background.IsVisible: true })
                    continue;
                var size = Grid.Axes.ToPhysical(new LogicalSize(Table.SizeOfColumns(index, index + 1), bottom - top));
                builder.AddFirst(new BoxFragment(node, BoxEdges.None, size, []), new(Table.ColumnStarts[index], top));
            }
        }
    }
}
