using System.Runtime.InteropServices;

namespace Galley.Engine.Layout;

/// <summary>The rows, columns and cells of a table, as HTML's table model assigns them.</summary>
internal sealed class TableGrid
{
    /// <summary>A <c>col</c> may give each of its columns a background, which costs about as much as this many slots.</summary>
    private const int SlotsOfColumn = 10;

    private readonly SlotBudget _slots;
    private HashSet<int>? _joinedRows;
    private List<TableSection>? _sizedSections;

    public TableGrid(BoxNode table, SlotBudget slots)
    {
        Table = table;
        _slots = slots;

        // The first header goes to the top and the first footer to the bottom; any others are plain groups.
        BoxNode? header = null, footer = null;
        foreach (BoxNode part in table.Children)
        {
            header ??= part.Style.Display == Display.TableHeaderGroup ? part : null;
            footer ??= part.Style.Display == Display.TableFooterGroup ? part : null;
            if (part.Style.Display is Display.TableColumn or Display.TableColumnGroup)
                AddColumnsOf(part);
        }

        if (header is not null)
            AddSection(header);
        foreach (BoxNode part in table.Children)
        {
            if (part.Style.Display.IsRowGroup && part != header && part != footer)
                AddSection(part);
        }

        if (footer is not null)
            AddSection(footer);
        if (!IsFixed)
            MergeUnusedColumns();
        Borders = CollapsedBorders.Resolve(this, slots);
    }

    public BoxNode Table { get; }

    public WritingDirection Axes => WritingDirection.Of(Table.Style);

    public List<TableSection> Sections { get; } = [];

    /// <summary>Those that have rows and a block size in pixels.</summary>
    public ReadOnlySpan<TableSection> SizedSections => CollectionsMarshal.AsSpan(_sizedSections);

    public List<BoxNode> Rows { get; } = [];

    public List<ColumnBoxes> Columns { get; private set; } = [];

    /// <summary>Row by row.</summary>
    public List<TableCell> Cells { get; } = [];

    /// <summary>Null where borders are separate.</summary>
    public CollapsedBorders? Borders { get; }

    /// <summary>Fixed layout needs a width to share out.</summary>
    public bool IsFixed =>
        Table.Style.Table.IsFixed && InlineSizeOf(Table).Kind is not (LengthKind.Auto or LengthKind.MaxContent);

    public float InlineSpacing => Table.Style.Table.CollapsesBorders ? 0 : MathF.Floor(Table.Style.Table.SpacingX);

    public float BlockSpacing =>
        Table.Style.Table.CollapsesBorders || Columns.Count == 0 ? 0 : MathF.Floor(Table.Style.Table.SpacingY);

    /// <summary>All the spacing beside and between the columns.</summary>
    public float TotalInlineSpacing => Columns.Count == 0 ? 0 : InlineSpacing * (Columns.Count + 1);

    /// <summary>The size property of a part along the table's inline axis.</summary>
    public Length InlineSizeOf(BoxNode part) => Axes.IsHorizontal ? part.Style.Width : part.Style.Height;

    public Length BlockSizeOf(BoxNode part) => Axes.IsHorizontal ? part.Style.Height : part.Style.Width;

    /// <summary>The size that its <c>col</c>, or else its <c>colgroup</c>, gives a column.</summary>
    public Length InlineSizeOf(ColumnBoxes column) =>
        column.Column is { } own && !InlineSizeOf(own).IsAuto ? InlineSizeOf(own)
        : column.Group is { } group ? InlineSizeOf(group)
        : Length.Auto;

    /// <summary>The least size that its <c>col</c> or <c>colgroup</c> gives a column.</summary>
    public float MinInlineSizeOf(ColumnBoxes column) =>
        (column.Column ?? column.Group)?.Style is { } style
            ? (Axes.IsHorizontal ? style.MinWidth : style.MinHeight).TryResolve(null) ?? 0
            : 0;

    /// <summary>A row with <c>visibility: collapse</c> gives up its spacing too.</summary>
    public float SpacingAfter(int row) => Rows[row].Style.IsCollapsed ? 0 : BlockSpacing;

    /// <summary>The index of the first cell that starts in a row or after it.</summary>
    public int FirstCellOf(int row) => CollectionsMarshal.AsSpan(Cells).FirstIndex(row, static (cell, at) => cell.Row >= at);

    /// <summary>Whether a row is sized with the one before it, since a cell spans both or their group has a size.</summary>
    public bool IsJoinedToPrevious(int row) => _joinedRows?.Contains(row) ?? false;

    private void AddColumnsOf(BoxNode part)
    {
        var group = part.Style.Display == Display.TableColumnGroup ? part : null;
        var columns = (group?.ChildrenOf<BoxNode>() ?? [part]).Where(box => box.Style.Display == Display.TableColumn).ToList();
        foreach (var column in columns)
            AddColumns(new(column, group), column.Meaning.ColumnSpan);
        if (group is not null && columns.Count == 0)
            AddColumns(new(null, group), group.Meaning.ColumnSpan);
    }

    private void AddColumns(ColumnBoxes column, int span) =>
        Columns.AddRange(Enumerable.Repeat(column, _slots.TryTake((span - 1L) * SlotsOfColumn) ? span : 1));

    private void AddSection(BoxNode group)
    {
        var section = new TableSection(group, Rows.Count, Rows.Count + group.Children.Length);
        Sections.Add(section);
        if (BlockSizeOf(group) is { IsFixed: true, Pixels: > 0 } && section.EndRow > section.FirstRow)
        {
            (_sizedSections ??= []).Add(section);
            (_joinedRows ??= []).UnionWith(Enumerable.Range(section.FirstRow + 1, group.Children.Length - 1));
        }

        // For each column, the first row that no cell from above reaches into.
        var takenUntilRow = new List<int>();
        foreach (BoxNode row in group.Children)
        {
            var column = 0;
            foreach (BoxNode node in row.Children)
            {
                while (column < takenUntilRow.Count && takenUntilRow[column] > Rows.Count)
                    column++;
                var rowSpan = Math.Min(node.Meaning.RowSpan, section.EndRow - Rows.Count);
                var cell = new TableCell(node, Rows.Count, column, rowSpan, node.Meaning.ColumnSpan);
                if (!_slots.TryTake(((long)cell.RowSpan * cell.ColumnSpan) - 1))
                    cell = cell with { RowSpan = 1, ColumnSpan = 1 };
                Cells.Add(cell);
                for (var later = cell.Row + 1; later < cell.EndRow; later++)
                    (_joinedRows ??= []).Add(later);
                for (; column < cell.EndColumn; column++)
                {
                    if (column == takenUntilRow.Count)
                        takenUntilRow.Add(0);
                    takenUntilRow[column] = Math.Max(takenUntilRow[column], cell.EndRow);
                }
            }
            Rows.Add(row);
        }
        while (Columns.Count < takenUntilRow.Count)
            Columns.Add(default);
    }

    /// <summary>A column in which no cell starts, and which has no width, takes neither room nor spacing.</summary>
    private void MergeUnusedColumns()
    {
        if (Cells.Count == (long)Rows.Count * Columns.Count && Cells.Count > 0)
            return;
        var isUsed = Columns.ConvertAll(column => InlineSizeOf(column) is { IsAuto: false, IsZero: false });
        foreach (var cell in Cells)
            isUsed[cell.Column] = true;
        if (!isUsed.Contains(false))
            return;

        var usedBefore = new int[Columns.Count + 1];
        for (var index = 0; index < Columns.Count; index++)
            usedBefore[index + 1] = usedBefore[index] + (isUsed[index] ? 1 : 0);
        for (var index = 0; index < Cells.Count; index++)
        {
            var (start, end) = (usedBefore[Cells[index].Column], usedBefore[Cells[index].EndColumn]);
            Cells[index] = Cells[index] with { Column = start, ColumnSpan = end - start };
        }
        Columns = [.. Columns.Where((_, index) => isUsed[index])];
    }
}

/// <summary>A cell and the slots that it covers.</summary>
internal readonly record struct TableCell(BoxNode Node, int Row, int Column, int RowSpan, int ColumnSpan)
{
    public int EndRow => Row + RowSpan;

    public int EndColumn => Column + ColumnSpan;
}

/// <summary>A row group and its rows.</summary>
internal readonly record struct TableSection(BoxNode Node, int FirstRow, int EndRow);

/// <summary>The <c>col</c> and <c>colgroup</c> that cover a column.</summary>
internal readonly record struct ColumnBoxes(BoxNode? Column, BoxNode? Group)
{
    /// <summary>Whether <c>visibility: collapse</c> takes the column out of the table.</summary>
    public bool IsCollapsed => (Column ?? Group) is { Style.IsCollapsed: true };
}

/// <summary>Sorts the values of <see cref="Display"/> by their place in a table.</summary>
internal static class TableDisplays
{
    extension(Display display)
    {
        public bool IsRowGroup => display is Display.TableRowGroup or Display.TableHeaderGroup or Display.TableFooterGroup;

        public bool IsRowOrGroup => display == Display.TableRow || display.IsRowGroup;

        /// <summary>Whether it belongs directly in a table.</summary>
        public bool IsTableChild =>
            display.IsRowGroup || display is Display.TableCaption or Display.TableColumn or Display.TableColumnGroup;

        /// <summary>Whether it belongs in a table, at any depth.</summary>
        public bool IsTablePart => display.IsTableChild || display is Display.TableRow or Display.TableCell;
    }
}
