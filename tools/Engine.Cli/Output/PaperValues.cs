using System.Globalization;
using SkiaSharp;

namespace Galley.Engine.Cli;

/// <summary>Reads papers and margins. Null stands for text that is neither.</summary>
internal static class PaperValues
{
    private static readonly (string Name, float Pixels)[] Units =
        [("mm", 96 / 25.4f), ("cm", 96 / 2.54f), ("in", 96), ("pt", 96 / 72f), ("px", 1), ("", 1)];

    /// <summary>A name, or a width and a height such as <c>100x150mm</c>.</summary>
    public static SKSize? Paper(string text)
    {
        if (PaperSize.Find(text) is { } named)
            return named;
        var unit = UnitOf(text).Name;
        return text[..^unit.Length].Split('x', 'X') is [var across, var down]
            && Length(UnitOf(across).Name.Length > 0 ? across : across + unit) is > 0 and var width
            && Length(down + unit) is > 0 and var height
            ? new(width, height)
            : null;
    }

    /// <summary>One to four lengths, in the order of CSS.</summary>
    public static Sides<float>? Margin(string text) =>
        text.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries).Select(Length).ToArray() switch
        {
            [{ } all] => new(all),
            [{ } down, { } across] => new(down, across, down, across),
            [{ } top, { } across, { } bottom] => new(top, across, bottom, across),
            [{ } top, { } right, { } bottom, { } left] => new(top, right, bottom, left),
            _ => null,
        };

    private static (string Name, float Pixels) UnitOf(string text) =>
        Array.Find(Units, unit => text.EndsWith(unit.Name, StringComparison.OrdinalIgnoreCase));

    private static float? Length(string text)
    {
        var (unit, pixels) = UnitOf(text);
        return float.TryParse(text[..^unit.Length], NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
            && float.IsFinite(number) && number >= 0 ? number * pixels : null;
    }
}
