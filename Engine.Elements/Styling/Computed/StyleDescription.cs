using System.Globalization;
using System.Text;
using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>The main values of a style, for dumps and the debugger.</summary>
internal static class StyleDescription
{
    public static string Of(ComputedStyle style)
    {
        var text = style.Text;
        var box = style.Box;
        var paragraph = style.Paragraph;
        var (top, right, bottom, left) = box.Border;
        var lines = text.Decorations.Select(decoration => Describe(decoration.Line));
        (string Name, object? Value)[] parts =
        [
            ("display", box.Display),
            ("font", Describe(text)),
            ("color", text.Color == SKColors.Black ? null : Describe(text.Color)),
            ("background", box.Background.Color.Alpha == 0 ? null : Describe(box.Background.Color)),
            ("margin", Describe(box.Margin)),
            ("border-width", Describe(new Sides<Length>(top.Width, right.Width, bottom.Width, left.Width))),
            ("padding", Describe(box.Padding)),
            ("width", Unless(Length.Auto, box.Width)),
            ("max-width", Unless(Length.Auto, box.MaxWidth)),
            ("height", Unless(Length.Auto, box.Height)),
            ("position", Unless(Positioning.Static, box.Position)),
            ("float", Unless(FloatSide.None, box.FloatSide)),
            ("vertical-align", Unless(VerticalAlign.Baseline, box.VerticalAlign)),
            ("direction", box.IsRightToLeft ? "rtl" : null),
            ("text-align", Unless(TextAlign.Start, paragraph.Align)),
            ("text-indent", Unless(Length.Zero, paragraph.Indent)),
            ("white-space", Unless(WhiteSpace.Normal, text.WhiteSpace)),
            ("text-decoration", text.Decorations.Count == 0 ? null : string.Join(' ', lines)),
            ("visibility", text.IsHidden ? "hidden" : null),
        ];
        return string.Join(
            "; ", parts.Where(part => part.Value is not null).Select(part => $"{part.Name}: {Describe(part.Value!)}"));
    }

    private static object? Unless<T>(T initial, T value) where T : struct => value.Equals(initial) ? null : value;

    private static string Describe(TextStyle text)
    {
        var font = text.Font;
        var lineHeight = text.LineHeight switch
        {
            { Pixels: { } pixels } => $"/{Length.FromPixels(pixels)}",
            { Multiple: { } multiple } => $"/{multiple.ToString(CultureInfo.InvariantCulture)}",
            _ => "",
        };
        var families = font.Families.Count == 0 ? "" : $" {string.Join(", ", font.Families)}";
        var weight = font.Weight == TextFont.Default.Weight ? "" : $"{font.Weight} ";
        return $"{(font.IsItalic ? "italic " : "")}{weight}{Length.FromPixels(font.Size)}{lineHeight}{families}";
    }

    private static string Describe(SKColor color) =>
        $"#{color.Red:x2}{color.Green:x2}{color.Blue:x2}{(color.Alpha == byte.MaxValue ? "" : $"{color.Alpha:x2}")}";

    private static string? Describe(Sides<Length> sides) =>
        sides == default ? null
        : sides == new Sides<Length>(sides.Top) ? $"{sides.Top}"
        : $"{sides.Top} {sides.Right} {sides.Bottom} {sides.Left}";

    /// <summary>Writes the member of an enumeration as CSS writes keywords.</summary>
    private static string Describe(object value)
    {
        if (value is not Enum)
            return $"{value}";
        var keyword = new StringBuilder();
        foreach (var letter in $"{value}")
            keyword.Append(char.IsUpper(letter) && keyword.Length > 0 ? "-" : "").Append(char.ToLowerInvariant(letter));
        return keyword.ToString();
    }
}
