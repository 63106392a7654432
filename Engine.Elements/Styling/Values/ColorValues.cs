using System.Globalization;
using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>Reads colours.</summary>
internal static class ColorValues
{
    public static SKColor? ReadColor(this ValueReader reader) => reader.Try(static reader => reader.Current.Kind switch
    {
        CssTokenKind.Hash => FromHex(reader.Next().Text),
        CssTokenKind.Name => FromName(reader.Keyword()!, reader.Context),
        CssTokenKind.Function => reader.ReadAbsoluteColor()?.ToSrgb(),
        _ => null,
    });

    /// <summary>A colour in the space that it was written in, for a function that makes another from it.</summary>
    public static AbsoluteColor? ReadAbsoluteColor(this ValueReader reader) => reader.Current.Kind == CssTokenKind.Function
        ? reader.Try(static reader => ColorFunctions.Read(reader.Current.Text, reader.Enter()))
        : reader.ReadColor();

    public static SKColor Canvas(bool isDark) => isDark ? new(0xFF121212) : SKColors.White;

    private static SKColor? FromHex(string digits)
    {
        if (digits.Length is 3 or 4)
            digits = string.Concat(digits.Select(digit => new string(digit, 2)));
        if (!uint.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var bits))
            return null;
        return digits.Length switch
        {
            6 => new SKColor(0xFF000000 | bits),
            8 => new SKColor(uint.RotateRight(bits, 8)),
            _ => null,
        };
    }

    private static SKColor? FromName(string name, ValueContext context) => name switch
    {
        "currentcolor" => context.CurrentColor,
        "transparent" => SKColor.Empty,
        "-internal-quirk-inherit" => context.Parent.State.BodyColor ?? context.Parent.Text.Color,
        "canvastext" or "windowtext" or "fieldtext" or "buttontext" or "captiontext" or "infotext" or "menutext" =>
            context.IsDark == context.Environment.IsDark ? context.Environment.DefaultColor : ByScheme(context, 0, 0xFFFFFF),
        "linktext" or "visitedtext" or "-webkit-link" => context.Environment.LinkColor ?? ByScheme(context, 0x0000EE, 0x9E9EFF),
        "canvas" or "window" or "field" or "background" or "appworkspace" or "infobackground" or "menu" or "scrollbar"
            or "activecaption" or "inactivecaption" => Canvas(context.IsDark),
        "buttonface" or "threedface" or "buttonhighlight" or "buttonshadow" => ByScheme(context, 0xEFEFEF, 0x6B6B6B),
        "buttonborder" or "activeborder" or "inactiveborder" or "windowframe" or "threeddarkshadow" or "threedshadow"
            or "threedhighlight" or "threedlightshadow" => ByScheme(context, 0x000000, 0xFFFFFF),
        "graytext" or "inactivecaptiontext" => SKColors.Gray,
        "highlight" or "selecteditem" or "accentcolor" => new SKColor(0xFF1967D2),
        "highlighttext" or "selecteditemtext" or "accentcolortext" => SKColors.White,
        "-webkit-focus-ring-color" => new SKColor(0xFF101010),
        "activetext" => SKColors.Red,
        "mark" => SKColors.Yellow,
        "marktext" => SKColors.Black,
        _ => FromWebName(name),
    };

    private static SKColor ByScheme(ValueContext context, uint light, uint dark) =>
        new(0xFF000000 | (context.IsDark ? dark : light));

    /// <summary>.NET knows CSS's named colours, in one spelling of grey.</summary>
    public static SKColor? FromWebName(string name) =>
        System.Drawing.Color.FromName(name.Replace("grey", "gray", StringComparison.OrdinalIgnoreCase))
            is { IsKnownColor: true, IsSystemColor: false } color
            ? new SKColor((uint)color.ToArgb())
            : null;
}
