using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>The colour, spacing, shadows and case of text.</summary>
internal static class TextProperties
{
    private static readonly Longhand<SKColor> Color = new("color", ColorValues.ReadColor, rootValue: "canvastext");
    private static readonly Longhand<float> LetterSpacing = new("letter-spacing", ReadSpacing, rootValue: "normal");
    private static readonly Longhand<float> WordSpacing = new("word-spacing", ReadSpacing, rootValue: "normal");
    private static readonly Longhand<bool> Hidden = new("visibility", ReadIsHidden, rootValue: "visible");
    private static readonly Longhand<TextTransform> Transform = new("text-transform", ReadTransform, rootValue: "none");
    private static readonly Longhand<float> StrokeWidth =
        new("-webkit-text-stroke-width", NumericValues.ReadPixelSize, rootValue: "0");

    private static readonly Longhand<Optional<SKColor>> StrokeColor =
        new("-webkit-text-stroke-color", ReadStrokeColor, rootValue: "currentcolor");

    private static readonly Longhand<ValueList<Shadow>> Shadows =
        new("text-shadow", reader => reader.ReadShadows(ofBox: false), rootValue: "none");

    public static Property[] All =>
    [
        Color, LetterSpacing, WordSpacing, Hidden, Transform, Shadows, StrokeWidth, StrokeColor,
        Shorthand.AnyOrder("-webkit-text-stroke", StrokeWidth, StrokeColor),
    ];

    /// <summary>Comes before the other colours, which may be <c>currentColor</c>.</summary>
    public static ComputedStyle Apply(ComputedStyle style, DeclaredValues values)
    {
        var inherited = style.Text;
        var color = values.Context.CurrentColor = values.Get(Color) ?? inherited.Color;
        var text = inherited with
        {
            Color = color,
            LetterSpacing = values.Get(LetterSpacing) ?? inherited.LetterSpacing,
            WordSpacing = values.Get(WordSpacing) ?? inherited.WordSpacing,
            IsHidden = values.Get(Hidden) ?? inherited.IsHidden,
            Shadows = values.Get(Shadows) ?? inherited.Shadows,
        };
        return ApplyStroke(style with { Text = text, TextTransform = values.Get(Transform) ?? style.TextTransform }, values);
    }

    private static ComputedStyle ApplyStroke(ComputedStyle style, DeclaredValues values)
    {
        var width = values.Get(StrokeWidth) ?? style.State.StrokeWidth;
        var color = (values.Get(StrokeColor) ?? new(style.State.StrokeColor)).Value;
        if (width == 0 && style.State.StrokeWidth == 0 && color == style.State.StrokeColor)
            return style;
        return style with
        {
            Text = style.Text with { Outline = width > 0 ? new(width, color ?? style.Text.Color) : null },
            State = style.State with { StrokeWidth = width, StrokeColor = color },
        };
    }

    private static Optional<SKColor>? ReadStrokeColor(ValueReader reader) =>
        reader.Accept("currentcolor") ? new(null) : reader.ReadColor() is { } color ? new(color) : null;

    private static float? ReadSpacing(ValueReader reader) => reader.Accept("normal") ? 0 : reader.ReadFontRelativePixels();

    private static bool? ReadIsHidden(ValueReader reader) =>
        reader.Accept("collapse") ? true : reader.Choose("visible", "hidden");

    private static TextTransform? ReadTransform(ValueReader reader) => reader.Keyword() switch
    {
        "none" => TextTransform.None,
        "capitalize" => TextTransform.Capitalize,
        "uppercase" => TextTransform.Uppercase,
        "lowercase" => TextTransform.Lowercase,
        "full-width" => TextTransform.FullWidth,
        _ => null,
    };
}
