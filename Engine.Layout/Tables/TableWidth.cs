namespace Galley.Engine.Layout;

/// <summary>The width of a table as a whole (CSS Tables 3, 3.9.1).</summary>
internal static class TableWidth
{
    /// <summary>What a table asks for when percentages leave no room for its other columns: all that there is.</summary>
    private const float Unbounded = 1_000_000;

    public static ContentWidths Content(BoxNode table, TableColumn[] columns, ContentMeasurer widths)
    {
        // Percentages of columns do not push a surrounding cell or flex item wider.
        var content = OfGrid(table, columns, widths, countsPercentages: !table.IsInCellOrFlex);
        return table.Grid!.IsFixed && table.Style.Width.IsRelative ? content with { Max = Unbounded } : content;
    }

    public static float Used(BoxFragment box, in Space space, ContentMeasurer widths)
    {
        var content = OfGrid(box.Node, widths.ColumnsOf(box.Node), widths, countsPercentages: true) + box.Inset.Horizontal;
        var automatic = content.Fit(space.AvailableWidth - box.Margin.Horizontal);
        var width = space.Width ?? Sizing.Width(box, space, widths).Resolve(automatic);
        return Math.Max(content.Min, width);
    }

    private static ContentWidths OfGrid(BoxNode table, TableColumn[] columns, ContentMeasurer widths, bool countsPercentages)
    {
        var grid = table.Grid!;
        float min = 0, max = 0;
        foreach (var column in columns)
        {
            min += grid.IsFixed && column.HasPixelWidth ? column.Max : column.Min;
            max += column.Max;
        }
        if (countsPercentages)
            max = Math.Max(max, WidthForPercentages(columns));

        min += grid.TotalSpacingX;
        foreach (var caption in grid.Captions)
            min = Math.Max(min, widths.Contribution(caption).Min - new BoxFragment(table, 0).Inset.Horizontal);
        return new(min, Math.Max(min, max + grid.TotalSpacingX));
    }

    /// <summary>The width at which each percentage holds its column's content, and the rest holds that of the others.</summary>
    private static float WidthForPercentages(TableColumn[] columns)
    {
        float percent = 0, others = 0, width = 0;
        foreach (var column in columns)
        {
            if (column.Percent is { } share and > 0)
                (percent, width) = (percent + share, Math.Max(width, column.Max * 100 / share));
            else
                others += column.Max;
        }

        if (percent > 0 && others != 0)
            width = Math.Max(width, percent >= 100 ? Unbounded : others * 100 / (100 - percent));
        return Math.Min(Unbounded, width);
    }
}
