namespace Galley.Engine.Layout;

/// <summary>A table that has its inline size: where its columns are, and what its cells are laid out in.</summary>
internal sealed class TableLayout
{
    private readonly float[] _sizes;

    public TableLayout(in BoxModel box, float inlineSize, in SizeConstraints blockSize, LayoutPass pass)
    {
        Grid = box.Node.TableGrid!;

        ContentInlineSize = box.ToContentBox(inlineSize, Axis.Inline);
        LeastContentSize = blockSize.Resolve(0) - box.BorderPadding.BlockSum;
        HasBlockSize = !box.PreferredSize(Axis.Block).IsAuto;

        var columns = TableColumns.Of(Grid, pass);
        var assignable = Math.Max(0, ContentInlineSize - Grid.TotalInlineSpacing);
        var sizes = Grid.IsFixed
            ? ColumnDistribution.Fixed(columns, assignable)
            : ColumnDistribution.Automatic(columns, assignable, growsGivenWidths: true);
        ColumnStarts = new float[sizes.Length + 1];
        ColumnStarts[0] = box.BorderPadding.InlineStart + Grid.InlineSpacing;
        _sizes = sizes;
        InlineSize = inlineSize;
        for (var index = 0; index < sizes.Length; index++)
        {
            // A collapsed column takes part in sizing, and then gives up its space (CSS 2, 17.5.5).
            var isCollapsed = Grid.Columns[index].IsCollapsed;
            ColumnStarts[index + 1] = ColumnStarts[index] + (isCollapsed ? 0 : sizes[index] + Grid.InlineSpacing);
            InlineSize -= isCollapsed ? sizes[index] + Grid.InlineSpacing : 0;
        }
    }

    public TableGrid Grid { get; }

    public float InlineSize { get; }

    public float ContentInlineSize { get; }

    /// <summary>The block size that the rows must fill, with their spacing.</summary>
    public float LeastContentSize { get; }

    /// <summary>Whether its style gives it a block size, even a percentage of nothing.</summary>
    public bool HasBlockSize { get; }

    /// <summary>Where each column starts, from the table's inline-start edge, and where one more would.</summary>
    public float[] ColumnStarts { get; }

    public float SizeOfColumns(int first, int end) => Math.Max(0, ColumnStarts[end] - ColumnStarts[first] - Grid.InlineSpacing);

    /// <summary>Whether a cell is only in collapsed columns, and so is not shown.</summary>
    public bool IsCollapsed(in TableCell cell) =>
        Grid.Columns[cell.Column].IsCollapsed && ColumnStarts[cell.EndColumn] == ColumnStarts[cell.Column];

    /// <summary>The space in which a cell finds the block size of its content.</summary>
    public ConstraintSpace SpaceOf(in TableCell cell)
    {
        // Sums of floats must not leave a cell a hair narrower than its text.
        var size = Pixels.SnapToNearest(IsCollapsed(cell) ? _sizes[cell.Column] : SizeOfColumns(cell.Column, cell.EndColumn));
        return new(Grid.Axes, new AxisSpace(ContentInlineSize) { Available = size, Fixed = size }, new(null))
        {
            IgnoresOwnBlockSize = true,
        };
    }

    /// <summary>
    /// Sizes some rows around one. Rows can be sized apart unless a cell spans them, or they share the table's size.
    /// </summary>
    public TableRows RowsAround(int row, int leastCount, LayoutPass pass)
    {
        if (LeastContentSize > 0)
            return new(this, 0, Grid.Rows.Count, pass);
        var first = row;
        var end = Math.Min(Grid.Rows.Count, row + leastCount);
        while (Grid.IsJoinedToPrevious(first))
            first--;
        while (Grid.IsJoinedToPrevious(end))
            end++;
        return new(this, first, end, pass);
    }
}
