using System.Globalization;
using System.Xml.Linq;

namespace Galley.Engine.Svg;

/// <summary>Reads what the root of an SVG says of its size.</summary>
internal static class SvgDimensions
{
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

    public static float? ViewBoxRatio(XElement root) =>
        root.Attribute("viewBox")?.Value.Split([' ', ',', '\t', '\n'], StringSplitOptions.RemoveEmptyEntries)
            is [_, _, var width, var height]
            ? Positive(width) / Positive(height)
            : null;

    private static float? Positive(ReadOnlySpan<char> text) =>
        float.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
        && value > 0 && float.IsFinite(value) ? value : null;
}
