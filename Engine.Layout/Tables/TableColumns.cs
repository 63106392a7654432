namespace Galley.Engine.Layout;

/// <summary>Measures a table's columns from its cells (CSS Tables 3, 3.8).</summary>
internal static class TableColumns
{
    /// <summary>They are kept with the table until another image has loaded.</summary>
    public static TableColumn[] Of(TableGrid grid, LayoutPass pass)
    {
        var loadedImages = pass.Resources.LoadedImages;
        if (grid.Table.Prepared is not MeasuredColumns known || known.LoadedImages != loadedImages || !pass.UsesCache)
            grid.Table.Prepared = known = new(loadedImages, Measure(grid, pass));
        return known.Columns;
    }

    private static TableColumn[] Measure(TableGrid grid, LayoutPass pass)
    {
        var columns = new TableColumn[grid.Columns.Count];
        for (var index = 0; index < columns.Length; index++)
        {
            var width = grid.InlineSizeOf(grid.Columns[index]);
            var min = grid.MinInlineSizeOf(grid.Columns[index]);
            columns[index] = new(
                min, Math.Max(min, width.IsFixed ? width.Pixels : 0), PlainPercent(width), width.IsFixed && width.Pixels > 0);
        }

        List<TableCell>? spanning = null;
        foreach (var cell in grid.Cells)
        {
            if (grid.IsFixed && cell.Row > 0)
                break;

            // A span whose columns were merged into one still does not fix that column's width.
            if (cell.ColumnSpan > 1 || (!grid.IsFixed && cell.Node.Meaning.ColumnSpan > 1))
                (spanning ??= []).Add(cell);
            else if (!grid.IsFixed || columns[cell.Column].IsUnsized)
                columns[cell.Column] = columns[cell.Column].With(OfCell(cell.Node, grid, pass));
        }

        foreach (var cell in spanning?.OrderBy(cell => cell.ColumnSpan) ?? Enumerable.Empty<TableCell>())
            AddSpanning(OfCell(cell.Node, grid, pass), columns.AsSpan(cell.Column, cell.ColumnSpan), grid);
        if (!grid.IsFixed)
            LimitPercentages(columns);
        return columns;
    }

    private static void AddSpanning(TableColumn cell, Span<TableColumn> columns, TableGrid grid)
    {
        var spacing = grid.InlineSpacing * (columns.Length - 1);
        var wish = cell with { Min = Math.Max(0, cell.Min - spacing), Max = Math.Max(0, cell.Max - spacing) };
        if (grid.IsFixed)
            SpreadEvenly(wish, columns);
        else
            Spread(wish, columns);
    }

    private static float? PlainPercent(Length width) =>
        width is { IsRelative: true, Formula: null, Pixels: 0, Percent: > 0 } ? width.Percent : null;

    private static TableColumn OfCell(BoxNode cell, TableGrid grid, LayoutPass pass)
    {
        var space = new ConstraintSpace(grid.Axes, inlineSize: null, blockSize: null);
        var box = new BoxModel(cell, space);
        var edges = box.BorderPadding.InlineSum;
        var height = box.PreferredSize(Axis.Block);
        var blockSize = height.IsFixed && cell.Has(SubtreeTraits.InlineSizesDependOnBlockSize)
            ? SizeConstraints.Exactly(box.ToContentBox(box.ToBorderBox(height.Pixels, Axis.Block), Axis.Block))
            : SizeConstraints.None;
        var content = grid.IsFixed && grid.InlineSizeOf(grid.Table).Kind != LengthKind.FitContent ? default
            : box.OwnInlineAxis == Axis.Inline ? pass.Measure(cell, blockSize) + edges
            : Sizing.ContentSizes(box, Axis.Inline, space, pass);
        var preferred = box.PreferredSize(Axis.Inline);
        var given = new SizeConstraints(
            Given(preferred),
            grid.IsFixed ? 0 : Given(box.MinSize(Axis.Inline)) ?? 0,
            Given(box.MaxSize(Axis.Inline)) ?? float.PositiveInfinity);
        var min = given.Clamp(grid.IsFixed ? 0 : content.Min);
        return new(min, Math.Max(min, given.Resolve(content.Max)), PlainPercent(preferred), given.Preferred is not null)
        {
            PercentExtra = grid.IsFixed && !cell.Style.SizesBorderBox ? edges : 0,
        };

        float? Given(in Length length) => length.IsFixed ? box.ToBorderBox(length.Pixels, Axis.Inline) : null;
    }

    private static void SpreadEvenly(TableColumn cell, Span<TableColumn> columns)
    {
        var share = new TableColumn(0, cell.Max / columns.Length, cell.Percent / columns.Length, cell.IsConstrained);
        foreach (ref var column in columns)
            column = column.IsUnsized ? share : column;
    }

    private static void Spread(TableColumn cell, Span<TableColumn> columns)
    {
        if (cell.Percent is { } percent)
            SpreadPercent(percent, columns);

        var mins = ColumnDistribution.Automatic(columns, cell.Min, growsGivenWidths: true);
        for (var index = 0; index < columns.Length; index++)
            columns[index] = columns[index] with { Min = Math.Max(columns[index].Min, mins[index]) };
        var maxes = ColumnDistribution.Automatic(columns, cell.Max, cell.IsConstrained);
        for (var index = 0; index < columns.Length; index++)
            columns[index] = columns[index].With(columns[index] with { Max = maxes[index] });
    }

    /// <summary>What the columns' own percentages leave of a cell's goes to the other columns, by their widths.</summary>
    private static void SpreadPercent(float percent, Span<TableColumn> columns)
    {
        var others = 0;
        var total = 0f;
        foreach (var column in columns)
        {
            percent -= column.Percent ?? 0;
            if (column.Percent is null)
            {
                others = others + 1;
                total = total + column.Max;
            }
        }

        if (percent <= 0)
            return;
        foreach (ref var column in columns)
            column = column with { Percent = column.Percent ?? (total > 0 ? percent * column.Max / total : percent / others) };
    }

    private static void LimitPercentages(Span<TableColumn> columns)
    {
        var left = 100f;
        foreach (ref var column in columns)
        {
            if (column.Percent is { } percent)
            {
                column = column with { Percent = Math.Min(percent, left) };
                left = Math.Max(0, left - percent);
            }
        }
    }

    private sealed record MeasuredColumns(int LoadedImages, TableColumn[] Columns);
}

/// <summary>What a column, or one cell, asks for.</summary>
/// <param name="Min">The least width that holds its content.</param>
/// <param name="Max">The width that it was given, or else the widest that its content can use.</param>
/// <param name="Percent">Its share of the table, if it has one.</param>
/// <param name="IsConstrained">Whether it was given a width in pixels.</param>
internal readonly record struct TableColumn(float Min, float Max, float? Percent, bool IsConstrained)
{
    /// <summary>In fixed layout, the padding and border that come on top of the percentage.</summary>
    public float PercentExtra { get; init; }

    public bool IsUnsized => Percent is null && !IsConstrained;

    /// <summary>Whether it was given a width in pixels, and no percentage that would beat it.</summary>
    public bool HasPixelWidth => Percent is null && IsConstrained;

    public float PercentOf(float width) => Math.Max(Min, Pixels.Snap((Percent ?? 0) * width / 100) + PercentExtra);

    /// <summary>What it and another cell of its column ask for together. A given width beats a wish for more.</summary>
    public TableColumn With(TableColumn other)
    {
        var min = Math.Max(Min, other.Min);
        var max = IsConstrained == other.IsConstrained ? Math.Max(Max, other.Max) : IsConstrained ? Max : other.Max;
        var percent = other.Percent is null || Percent >= other.Percent ? this : other;
        return percent with { Min = min, Max = Math.Max(min, max), IsConstrained = IsConstrained || other.IsConstrained };
    }
}
