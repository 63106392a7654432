namespace Galley.Engine.Elements;

/// <summary>Tables. All but <c>table-layout</c> are inherited.</summary>
internal static class TableProperties
{
    private static readonly Longhand<bool> IsFixed = new("table-layout", reader => reader.Choose("auto", "fixed"));
    private static readonly Longhand<bool> Collapses = Choice("border-collapse", "separate", "collapse");
    private static readonly Longhand<bool> CaptionAtBottom = Choice("caption-side", "top", "bottom");
    private static readonly Longhand<bool> HidesEmptyCells = Choice("empty-cells", "show", "hide");
    private static readonly Longhand<float> SpacingX = new("-webkit-border-horizontal-spacing", ReadSpacing, rootValue: "0");
    private static readonly Longhand<float> SpacingY = new("-webkit-border-vertical-spacing", ReadSpacing, rootValue: "0");

    public static Property[] All =>
    [
        IsFixed, Collapses, CaptionAtBottom, HidesEmptyCells, SpacingX, SpacingY,
        Shorthand.Pair("border-spacing", SpacingX, SpacingY),
    ];

    public static TableStyle Compute(TableStyle inherited, DeclaredValues values) => Sharing.Reuse(inherited, new TableStyle
    {
        IsFixed = values.Get(IsFixed) ?? false,
        CollapsesBorders = values.Get(Collapses) ?? inherited.CollapsesBorders,
        CaptionAtBottom = values.Get(CaptionAtBottom) ?? inherited.CaptionAtBottom,
        HidesEmptyCells = values.Get(HidesEmptyCells) ?? inherited.HidesEmptyCells,
        SpacingX = values.Get(SpacingX) ?? inherited.SpacingX,
        SpacingY = values.Get(SpacingY) ?? inherited.SpacingY,
    });

    private static Longhand<bool> Choice(string name, string initial, string other) =>
        new(name, reader => reader.Choose(initial, other), rootValue: initial);

    private static float? ReadSpacing(ValueReader reader) =>
        reader.ReadPixelSize() is { } pixels ? NumericValues.WholePixels(pixels) : null;
}
