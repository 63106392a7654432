using System.Globalization;
using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>Writes the model's values in CSS.</summary>
internal static class CssValues
{
    public static string Number(float number) => number.ToString(CultureInfo.InvariantCulture);

    public static string Pixels(float pixels) => Measure(pixels);

    public static string Measure(Length length) => length is { IsFixed: true, IsZero: true } ? "0" : length.ToString();

    public static string Color(SKColor color) =>
        color == SKColor.Empty ? "transparent"
        : color.Alpha == byte.MaxValue ? $"#{color.Red:x2}{color.Green:x2}{color.Blue:x2}"
        : $"rgba({color.Red},{color.Green},{color.Blue},{Number(MathF.Round(color.Alpha / 255f, 3))})";

    public static string Integer(int number) => number.ToString(CultureInfo.InvariantCulture);

    /// <summary>An identifier, with every character escaped that could be read as something else.</summary>
    public static string Identifier(string name) => string.Concat(name.Select((character, index) =>
        char.IsAsciiLetter(character) || character is '_' or >= '\u0080'
        || (character == '-' ? name.Length > 1 : char.IsAsciiDigit(character) && name.AsSpan(0, index) is not ("" or "-"))
            ? character.ToString()
            : $"\\{(int)character:x} "));

    /// <summary>The parts that there are, with spaces between them.</summary>
    public static string Words(params string?[] parts) => string.Join(' ', parts.Where(part => !string.IsNullOrEmpty(part)));

    /// <summary>The shortest of the forms with one to four values.</summary>
    public static string Sides(string top, string right, string bottom, string left) =>
        left != right ? $"{top} {right} {bottom} {left}" : top != bottom ? $"{top} {right} {bottom}" : Pair(top, right);

    public static string Sides(Sides<Length> sides) =>
        Sides(Measure(sides.Top), Measure(sides.Right), Measure(sides.Bottom), Measure(sides.Left));

    public static string Pair(string first, string second) => first == second ? first : $"{first} {second}";

    public static string List<T>(ValueList<T> items, Func<T, string> write, string none) =>
        items.Count == 0 ? none : string.Join(',', items.Select(write));

    public static string Shadows(ValueList<Shadow> shadows) => List(
        shadows,
        shadow => $"{(shadow.IsInset ? "inset " : "")}{Pixels(shadow.OffsetX)} {Pixels(shadow.OffsetY)} {Pixels(shadow.Blur)} "
            + $"{(shadow.Spread == 0 ? "" : Pixels(shadow.Spread) + " ")}{Color(shadow.Color)}",
        "none");

    public static string Image(ImageSource image) => WrittenUrls.Of(image) is { } url ? $"url({CssText.Quote(url)})" : "none";
}
