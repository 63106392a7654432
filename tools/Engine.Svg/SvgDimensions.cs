using System.Globalization;
using System.Xml.Linq;
using SkiaSharp;

namespace Galley.Engine.Svg;

/// <summary>Reads what the root of an SVG says of its size.</summary>
internal static class SvgDimensions
{
    /// <summary>The size that browsers give a picture that has none.</summary>
    public static readonly SKSize Default = new(300, 150);

    /// <summary>The attribute in pixels; null if it is missing or depends on the room there is.</summary>
    public static float? Length(XElement root, string name)
    {
        var value = root.Attribute(name)?.Value.Trim().ToLowerInvariant() ?? "";
        var number = value.AsSpan().TrimEnd("abcdefghijklmnopqrstuvwxyz");
        float? unit = value[number.Length..] switch
        {
            "" or "px" => 1,
            "pt" => 96 / 72f,
            "pc" or "em" or "rem" => 16,
            "ex" => 8,
            "in" => 96,
            "cm" => 96 / 2.54f,
            "mm" => 96 / 25.4f,
            _ => null,
        };
        return Positive(number) * unit;
    }

    public static SKSize? ViewBox(XElement root) =>
        root.Attribute("viewBox")?.Value.Split(
            [' ', ',', '\t', '\n'], StringSplitOptions.RemoveEmptyEntries) is [_, _, var w, var h]
        && Positive(w) is { } width && Positive(h) is { } height
            ? new(width, height)
            : null;

    /// <summary>The size that percentages inside the picture are of, as far as the picture itself says.</summary>
    public static SKSize UserSpace(XElement root) =>
        ViewBox(root) ?? new(Length(root, "width") ?? Default.Width, Length(root, "height") ?? Default.Height);

    /// <summary>A place or a size inside the picture, in pixels. It is zero if it is missing.</summary>
    public static float Coordinate(XElement element, string name, float percentageBase)
    {
        var value = element.Attribute(name)?.Value.Trim() ?? "";
        var isNumber =
            float.TryParse(value.AsSpan().TrimEnd("%px"), NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        return !isNumber || !float.IsFinite(number)
            ? Length(element, name) ?? 0
            : value.EndsWith('%') ? number * percentageBase / 100 : number;
    }

    private static float? Positive(ReadOnlySpan<char> text) =>
        float.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
        && value > 0 && float.IsFinite(value) ? value : null;
}
