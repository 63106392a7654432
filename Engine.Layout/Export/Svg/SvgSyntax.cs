using System.Globalization;
using System.Xml.Linq;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Writes SVG's elements and values.</summary>
internal static class SvgSyntax
{
    public static readonly XNamespace Namespace = "http://www.w3.org/2000/svg";
    public static readonly XNamespace XLink = "http://www.w3.org/1999/xlink";

    public static XElement Element(string name, params object?[] content) => new(Namespace + name, content);

    public static XAttribute Attribute(string name, string value) => new(name, value);

    public static XAttribute Attribute(string name, float value) => new(name, Number(value));

    public static XAttribute Href(string url) => new(XLink + "href", url);

    public static string Number(float value) =>
        (float.IsFinite(value) ? Math.Round(value, 3) + 0 : 0).ToString(CultureInfo.InvariantCulture);

    public static string Numbers(params float[] values) =>
        string.Join(' ', values.Select(value => (float.IsFinite(value) ? value + 0 : 0).ToString(CultureInfo.InvariantCulture)));

    public static string Transform(in SKMatrix matrix) => matrix.IsTranslation
        ? $"translate({Number(matrix.TransX)} {Number(matrix.TransY)})"
        : $"matrix({Numbers(matrix.ScaleX, matrix.SkewY, matrix.SkewX, matrix.ScaleY, matrix.TransX, matrix.TransY)})";

    public static XAttribute[] Bounds(SKRect rect) =>
        [Attribute("x", rect.Left), Attribute("y", rect.Top), Attribute("width", rect.Width), Attribute("height", rect.Height)];

    /// <summary>A colour and, if it is translucent, its opacity.</summary>
    public static XAttribute?[] Color(string name, string opacityName, SKColor color) =>
    [
        new(name, $"#{(uint)color & 0xFFFFFF:x6}"),
        color.Alpha == byte.MaxValue ? null : Attribute(opacityName, color.Alpha / 255f),
    ];

    public static XElement Shape(SKPath path, string ruleName) => Element(
        "path", Attribute("d", path.ToSvgPathData()),
        path.FillType == SKPathFillType.EvenOdd ? Attribute(ruleName, "evenodd") : null);

    /// <summary>A box, less a hole if that is not empty.</summary>
    public static XElement Shape(in RoundedBox box, in RoundedBox hole, string ruleName)
    {
        var radius = box.TopLeft;
        if (hole.IsEmpty && box == new RoundedBox(box.Rect, radius, radius, radius, radius).Constrained())
            return Element(
                "rect", Bounds(box.Rect), radius.IsEmpty ? null : new[] { Attribute("rx", radius.X), Attribute("ry", radius.Y) });

        using var outer = box.ToSkia();
        using var inner = hole.ToSkia();
        using var builder = new SKPathBuilder { FillType = SKPathFillType.EvenOdd };
        builder.AddRoundRect(outer);
        if (!hole.IsEmpty)
            builder.AddRoundRect(inner);
        using var path = builder.Detach();
        return Shape(path, ruleName);
    }
}
