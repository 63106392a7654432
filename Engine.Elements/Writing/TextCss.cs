using static Galley.Engine.Elements.CssValues;

namespace Galley.Engine.Elements;

/// <summary>The CSS of text and paragraph styles. All but decorations is inherited.</summary>
internal static class TextCss
{
    public static (string Name, string Value)[] Of(TextStyle style) =>
    [
        ("font-family", List(style.Font.Families, CssText.Family, "initial")),
        ("font-size", Pixels(style.Font.Size)),
        ("font-weight", Number(style.Font.Weight)),
        ("font-style", style.Font.IsItalic ? "italic" : "normal"),
        ("font-stretch", Number(style.Font.Stretch) + "%"),
        ("font-variant-caps", style.Font.IsSmallCaps ? "small-caps" : "normal"),
        ("font-feature-settings", Settings(style.Font.Features)),
        ("font-variation-settings", Settings(style.Font.Variations)),
        ("line-height", LineHeight(style.LineHeight)),
        ("color", style.Outline is { IsHollow: true } ? "transparent" : Color(style.Color)),
        ("letter-spacing", Pixels(style.LetterSpacing)),
        ("word-spacing", Pixels(style.WordSpacing)),
        ("text-shadow", Shadows(style.Shadows)),
        ("-webkit-text-stroke", style.Outline is { } outline ? $"{Pixels(outline.Width)} {Color(outline.Color)}" : "0"),
        ("white-space", Keyword(style.WhiteSpace)),
        ("overflow-wrap", Keyword(style.OverflowWrap)),
        ("word-break", Keyword(style.WordBreak)),
        ("line-break", Keyword(style.LineBreak)),
        ("hyphens", style.IgnoresSoftHyphens ? "none" : "manual"),
        ("tab-size", Number(style.TabSize.Value) + (style.TabSize.InSpaces ? "" : "px")),
    ];

    public static (string Name, string Value)[] Of(ParagraphStyle style) =>
    [
        ("text-indent", Measure(style.Indent)),
        ("text-wrap-style", style.Wrapping == LineWrapping.Greedy ? "auto" : Keyword(style.Wrapping)),
        ("text-align-last", style.LastLineAlign is { } align ? Keyword(align) : "auto"),
    ];

    /// <summary>One <c>text-decoration</c>, for lines that differ only in where they are drawn.</summary>
    public static IEnumerable<(string Name, string Value)> Of(IReadOnlyList<TextDecoration> lines)
    {
        if (lines is not [var first, ..])
        {
            yield return ("text-decoration", "none");
            yield break;
        }

        string?[] parts =
        [
            .. lines.Select(line => line.Line == DecorationLine.Through ? "line-through" : Keyword(line.Line) + "line"),
            first.Style == DecorationStyle.Solid ? null : Keyword(first.Style),
            first.Color is { } color ? Color(color) : null,
            first.Thickness is { } thickness ? Pixels(thickness) : null,
        ];
        yield return ("text-decoration", string.Join(' ', parts.OfType<string>()));
        if (first.Offset is { } offset)
            yield return ("text-underline-offset", Pixels(offset));
    }

    private static string LineHeight(LineHeight height) =>
        height.Pixels is { } pixels ? Number(pixels) + "px" : height.Multiple is { } multiple ? Number(multiple) : "normal";

    private static string Settings(ValueList<FontSetting> settings) =>
        List(settings, setting => $"{CssText.Quote(setting.Tag)} {Number(setting.Value)}", "normal");
}
