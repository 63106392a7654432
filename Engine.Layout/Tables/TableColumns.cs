namespace Galley.Engine.Layout;

/// <summary>Measures a table's columns from its cells (CSS Tables 3, 3.8).</summary>
internal static class TableColumns
{
    public static TableColumn[] Measure(TableGrid grid, ContentMeasurer widths)
    {
        var columns = new TableColumn[grid.Columns.Count];
        for (var index = 0; index < columns.Length; index++)
        {
            var width = grid.Columns[index].Width;
            columns[index] = new(0, width.IsFixed ? width.Pixels : 0, PlainPercent(width), width.IsFixed && width.Pixels > 0);
        }

        var spanning = new List<GridCell>();
        foreach (var cell in grid.Cells)
        {
            if (grid.IsFixed && cell.Row > 0)
                break;

            // A span whose columns were merged into one still does not fix that column's width.
            if (cell.ColumnSpan > 1 || (!grid.IsFixed && cell.Node.Meaning.ColumnSpan > 1))
                spanning.Add(cell);
            else if (!grid.IsFixed || columns[cell.Column].IsUnsized)
                columns[cell.Column] = columns[cell.Column].With(OfCell(cell.Node, grid, widths));
        }

        foreach (var cell in spanning.OrderBy(cell => cell.ColumnSpan))
            AddSpanning(OfCell(cell.Node, grid, widths), columns.AsSpan(cell.Column, cell.ColumnSpan), grid);
        if (!grid.IsFixed)
            LimitPercentages(columns);
        return columns;
    }

    private static void AddSpanning(TableColumn cell, Span<TableColumn> columns, TableGrid grid)
    {
        var spacing = grid.SpacingX * (columns.Length - 1);
        var wish = cell with { Min = Math.Max(0, cell.Min - spacing), Max = Math.Max(0, cell.Max - spacing) };
        if (grid.IsFixed)
            SpreadEvenly(wish, columns);
        else
            Spread(wish, columns);
    }

    private static float? PlainPercent(Length width) =>
        width is { IsRelative: true, Formula: null, Pixels: 0, Percent: > 0 } ? width.Percent : null;

    private static TableColumn OfCell(BoxNode cell, TableGrid grid, ContentMeasurer widths)
    {
        var (box, style) = (new BoxFragment(cell, 0), cell.Style);
        var inset = box.Inset.Horizontal;
        var content = grid.IsFixed ? default : widths.Of(cell) + inset;
        var rule = new SizeRule(Given(style.Width), Given(style.MinWidth) ?? 0, Given(style.MaxWidth) ?? float.PositiveInfinity);
        var min = rule.Clamp(content.Min);
        return new(min, Math.Max(min, rule.Resolve(content.Max)), PlainPercent(style.Width), rule.Given is not null)
        {
            PercentExtra = grid.IsFixed && !style.SizesBorderBox ? inset : 0,
        };

        float? Given(in Length length) => length.IsFixed ? Sizing.ToBorderBox(box, length.Pixels, inset) : null;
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
        var (others, total) = (0, 0f);
        foreach (var column in columns)
        {
            percent -= column.Percent ?? 0;
            if (column.Percent is null)
                (others, total) = (others + 1, total + column.Max);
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
                (column, left) = (column with { Percent = Math.Min(percent, left) }, Math.Max(0, left - percent));
        }
    }
}
