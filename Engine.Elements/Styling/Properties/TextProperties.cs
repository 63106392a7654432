using SkiaSharp;
using static Galley.Engine.Elements.StyleParts;

namespace Galley.Engine.Elements;

/// <summary>The colour, spacing, shadows, case and visibility of text.</summary>
internal static class TextProperties
{
    private static readonly Grammar<float> Spacing = Grammar.FontRelativePixels.Or("normal", 0);

    private static readonly Longhand<SKColor> Color = Text.Inherited.Combined("color", Grammar.Color,
        style => style.Text.Outline is { IsHollow: true } ? SKColor.Empty : style.Text.Color, initial: "canvastext");

    private static readonly Longhand<Visibility> Visible = Text.Inherited.Combined(
        "visibility", Grammar.Keywords<Visibility>("visible | hidden | collapse"), VisibilityOf);

    private static readonly Longhand<float> StrokeWidth =
        Text.Inherited.Combined("-webkit-text-stroke-width", Grammar.PixelSize, style => style.Text.Outline?.Width ?? 0);

    private static readonly Longhand<SKColor?> StrokeColor = Text.Inherited.Combined("-webkit-text-stroke-color",
        Grammar.Optional("currentcolor", Grammar.Color), style => style.Text.Outline?.Color ?? style.State.StrokeColor);

    private enum Visibility : byte { Visible, Hidden, Collapse }

    public static Property[] All =>
    [
        Color, Visible, StrokeWidth, StrokeColor,
        Shorthand.AnyOrder("-webkit-text-stroke", [StrokeWidth, StrokeColor]),
        Text.Inherited.Value("-webkit-text-fill-color", Grammar.Optional("currentcolor", Grammar.Color),
            text => text.FillColor, (text, value) => text with { FillColor = value }),
        Text.Inherited.Value("letter-spacing", Spacing,
            text => text.LetterSpacing, (text, value) => text with { LetterSpacing = value }),
        Text.Inherited.Value("word-spacing", Spacing,
            text => text.WordSpacing, (text, value) => text with { WordSpacing = value }),
        Text.Inherited.Value("text-shadow", Grammar.Of(reader => reader.ReadShadows(ofBox: false), CssValues.Shadows),
            text => text.Shadows, (text, value) => text with { Shadows = value }),
        Element.Inherited.Keyword("text-transform", "none | capitalize | uppercase | lowercase | full-width | math-auto",
            style => style.TextTransform, (style, value) => style with { TextTransform = value }),
    ];

    /// <summary>Comes before the other colours, which may be <c>currentColor</c>.</summary>
    public static ComputedStyle Apply(ComputedStyle style, DeclaredValues values)
    {
        var color = values.Context.CurrentColor = values.Get(Color, style.Text.Color);
        var visibility = values.Get(Visible, VisibilityOf(values.Context.Parent));
        var isHidden = visibility != Visibility.Visible;
        style = style with
        {
            Text = style.Text with { Color = color, IsHidden = isHidden },
            Box = isHidden ? style.Box with { IsHidden = true, IsCollapsed = visibility == Visibility.Collapse } : style.Box,
        };
        return ApplyStroke(style, values);
    }

    private static ComputedStyle ApplyStroke(ComputedStyle style, DeclaredValues values)
    {
        var width = values.Get(StrokeWidth, style.State.StrokeWidth);
        var color = values.Get(StrokeColor, style.State.StrokeColor);
        if (width == 0 && style.State.StrokeWidth == 0 && color == style.State.StrokeColor)
            return style;

        return style with
        {
            Text = style.Text with { Outline = width > 0 ? new(width, color ?? style.Text.Color) : null },
            State = style.State with { StrokeWidth = width, StrokeColor = color },
        };
    }

    private static Visibility VisibilityOf(ComputedStyle style) =>
        !style.Text.IsHidden ? Visibility.Visible : style.Box.IsCollapsed ? Visibility.Collapse : Visibility.Hidden;
}
