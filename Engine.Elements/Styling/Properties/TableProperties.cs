namespace Galley.Engine.Elements;

/// <summary>Tables. All but <c>table-layout</c> are inherited.</summary>
internal static class TableProperties
{
    private static readonly Longhand<bool> _isFixed = new("table-layout", reader => reader.Choose("auto", "fixed"));
    private static readonly Longhand<bool> _collapses = Choice("border-collapse", "separate", "collapse");
    private static readonly Longhand<bool> _captionAtBottom = Choice("caption-side", "top", "bottom");
    private static readonly Longhand<bool> _hidesEmptyCells = Choice("empty-cells", "show", "hide");
    private static readonly Longhand<float> _spacingX = new("-webkit-border-horizontal-spacing", ReadSpacing, rootValue: "0");
    private static readonly Longhand<float> _spacingY = new("-webkit-border-vertical-spacing", ReadSpacing, rootValue: "0");

    public static Property[] All =>
    [
        _isFixed, _collapses, _captionAtBottom, _hidesEmptyCells, _spacingX, _spacingY,
        Shorthand.Pair("border-spacing", _spacingX, _spacingY),
    ];

    public static TableStyle Compute(TableStyle inherited, DeclaredValues values) => Sharing.Reuse(inherited, new TableStyle
    {
        IsFixed = values.Get(_isFixed) ?? false,
        CollapsesBorders = values.Get(_collapses) ?? inherited.CollapsesBorders,
        CaptionAtBottom = values.Get(_captionAtBottom) ?? inherited.CaptionAtBottom,
        HidesEmptyCells = values.Get(_hidesEmptyCells) ?? inherited.HidesEmptyCells,
        SpacingX = values.Get(_spacingX) ?? inherited.SpacingX,
        SpacingY = values.Get(_spacingY) ?? inherited.SpacingY,
    });

    private static Longhand<bool> Choice(string name, string initial, string other) =>
        new(name, reader => reader.Choose(initial, other), rootValue: initial);

    private static float? ReadSpacing(ValueReader reader) => reader.ReadPixelSize() is { } pixels ? NumericValues.WholePixels(pixels) : null;
}
