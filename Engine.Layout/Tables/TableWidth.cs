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
        float min = 0, max = 0, percent = 0, others = 0, forPercentages = 0;
        foreach (var column in columns)
        {
            min += grid.IsFixed && column is { IsConstrained: true, Percent: null } ? column.Max : column.Min;
            max += column.Max;
            if (column.Percent is { } share and > 0)
                (percent, forPercentages) = (percent + share, Math.Max(forPercentages, column.Max * 100 / share));
            else
                others += column.Max;
        }

        if (percent > 0 && countsPercentages)
        {
            var forOthers = others == 0 ? 0 : percent >= 100 ? Unbounded : others * 100 / (100 - percent);
            max = Math.Max(max, Math.Min(Unbounded, Math.Max(forPercentages, forOthers)));
        }

        min += grid.TotalSpacingX;
        foreach (var caption in grid.Captions)
            min = Math.Max(min, widths.Contribution(caption).Min - new BoxFragment(table, 0).Inset.Horizontal);
        return new(min, Math.Max(min, max + grid.TotalSpacingX));
    }
}
