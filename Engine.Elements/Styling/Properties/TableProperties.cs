namespace Galley.Engine.Elements;

/// <summary>Tables (CSS 2, section 17).</summary>
internal static class TableProperties
{
    private static readonly StylePart<TableStyle> Table =
        StyleParts.Box.Part(box => box.Table, (box, table) => box with { Table = table });

    private static readonly Grammar<float> Spacing = Grammar.Of<float>(
        reader => reader.ReadPixelSize() is { } pixels ? NumericValues.WholePixels(pixels) : null, CssValues.Pixels);

    private static readonly Longhand SpacingX = Table.Inherited.Value("-webkit-border-horizontal-spacing", Spacing,
        table => table.SpacingX, (table, value) => table with { SpacingX = value });

    private static readonly Longhand SpacingY = Table.Inherited.Value("-webkit-border-vertical-spacing", Spacing,
        table => table.SpacingY, (table, value) => table with { SpacingY = value });

    public static Property[] All =>
    [
        SpacingX, SpacingY, Shorthand.Pair("border-spacing", SpacingX, SpacingY),
        Table.Keyword("table-layout", "auto | fixed",
            table => table.IsFixed, (table, value) => table with { IsFixed = value }),
        Table.Inherited.Keyword("border-collapse", "separate | collapse",
            table => table.CollapsesBorders, (table, value) => table with { CollapsesBorders = value }),
        Table.Inherited.Keyword("caption-side", "top | bottom",
            table => table.CaptionAtBottom, (table, value) => table with { CaptionAtBottom = value }),
        Table.Inherited.Keyword("empty-cells", "show | hide",
            table => table.HidesEmptyCells, (table, value) => table with { HidesEmptyCells = value }),
    ];
}
