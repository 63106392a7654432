using System.Globalization;
using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>Writes the model's values in CSS.</summary>
internal static class CssValues
{
    public static string Number(float number) => number.ToString(CultureInfo.InvariantCulture);

    public static string Pixels(float pixels) => Measure(pixels);

    public static string Measure(Length length) => length is { IsFixed: true, IsZero: true } ? "0" : length.ToString();

    public static string Color(SKColor color) => color.Alpha == byte.MaxValue
        ? $"#{color.Red:x2}{color.Green:x2}{color.Blue:x2}"
        : $"rgba({color.Red},{color.Green},{color.Blue},{Number(MathF.Round(color.Alpha / 255f, 3))})";

    /// <summary>The keyword that a member of an enumeration is named after: <c>PreWrap</c> is <c>pre-wrap</c>.</summary>
    public static string Keyword<T>(T value)
        where T : struct, Enum => value.ToString() switch
        {
            "DoubleLine" => "double",
            "NoWrap" => "nowrap",
            "Subscript" => "sub",
            "Superscript" => "super",
            var name => string.Concat(name.Select((letter, at) => at > 0 && char.IsUpper(letter) ? $"-{letter}" : $"{letter}"))
                .ToLowerInvariant(),
        };

    /// <summary>The shortest of the forms with one to four values.</summary>
    public static string Sides<T>(Sides<T> sides, Func<T, string> write) =>
        (write(sides.Top), write(sides.Right), write(sides.Bottom), write(sides.Left)) switch
        {
            var (top, right, bottom, left) when left != right => $"{top} {right} {bottom} {left}",
            var (top, right, bottom, _) when top != bottom => $"{top} {right} {bottom}",
            var (top, right, _, _) => top == right ? top : $"{top} {right}",
        };

    public static string List<T>(ValueList<T> items, Func<T, string> write, string none) =>
        items.Count == 0 ? none : string.Join(',', items.Select(write));

    public static string Shadows(ValueList<Shadow> shadows) => List(
        shadows,
        shadow => $"{(shadow.IsInset ? "inset " : "")}{Pixels(shadow.OffsetX)} {Pixels(shadow.OffsetY)} {Pixels(shadow.Blur)} "
            + $"{(shadow.Spread == 0 ? "" : Pixels(shadow.Spread) + " ")}{Color(shadow.Color)}",
        "none");

    public static string Image(ImageSource image) => WrittenUrls.Of(image) is { } url ? $"url({CssText.Quote(url)})" : "none";
}
