using System.Xml.Linq;
using SkiaSharp;
using static Galley.Engine.Layout.SvgSyntax;

namespace Galley.Engine.Layout;

/// <summary>What an SVG writes once and then refers to: glyphs, pictures, gradients, filters, clips and masks.</summary>
internal sealed class SvgDefinitions
{
    private readonly Dictionary<(SizedFont, ushort), string?> _glyphs = [];
    private readonly Dictionary<Picture, (string Reference, JpegFile? Jpeg)?> _pictures = [];
    private readonly Dictionary<string, string> _files = [];
    private int _count;

    public XElement Root { get; } = Element("defs");

    /// <summary>An image that fills a rectangle with a file.</summary>
    public static XElement Image(string url, SKRect bounds) =>
        Element("image", Bounds(bounds), Attribute("preserveAspectRatio", "none"), Href(url));

    public static string DataUrl(string mediaType, ReadOnlySpan<byte> data) =>
        $"data:{mediaType};base64,{Convert.ToBase64String(data)}";

    /// <summary>Adds an element, and gives the <c>url()</c> that refers to it.</summary>
    public string Add(XElement element) => $"url({Define(element)})";

    /// <summary>Null for a glyph that has no shape, such as a space.</summary>
    public string? Glyph(SizedFont font, ushort glyph)
    {
        if (_glyphs.TryGetValue((font, glyph), out var known))
            return known;
        using var shape = font.SkiaFont.GetGlyphPath(glyph);
        return _glyphs[(font, glyph)] = shape is { IsEmpty: false } ? Define(Shape(shape, "fill-rule")) : null;
    }

    /// <summary>What draws a picture in a rectangle; null if it is damaged.</summary>
    public XElement? Use(RasterPicture picture, SKRect bounds)
    {
        if (!_pictures.TryGetValue(picture, out var known))
            _pictures[picture] = known = Embed(picture);
        if (known is not var (reference, jpeg))
            return null;
        var place = jpeg?.Place(bounds) ?? SKMatrix.CreateScaleTranslation(bounds.Width, bounds.Height, bounds.Left, bounds.Top);
        return Element("use", Href(reference), Attribute("transform", Transform(place)));
    }

    /// <summary>What draws an SVG from its own markup; null if that would need fonts, or would be fitted differently.</summary>
    public XElement? Use(VectorPicture picture, SKRect bounds)
    {
        var markup = picture.Data.Span;
        if (markup.IndexOf("<svg"u8) < 0 || HasText(markup)
            || (picture.Size.Ratio is { } ratio && Math.Abs((bounds.Height * ratio) - bounds.Width) > 1))
        {
            return null;
        }

        var reference = File(DataUrl("image/svg+xml", markup), bounds.Size);
        return Element("use", Href(reference), Attribute("x", bounds.Left), Attribute("y", bounds.Top));

        static bool HasText(ReadOnlySpan<byte> markup) =>
            markup.IndexOf("<text"u8) >= 0 || markup.IndexOf(":text"u8) >= 0 || markup.IndexOf("foreignObject"u8) >= 0;
    }

    /// <summary>Null for a conic gradient, which SVG lacks.</summary>
    public string? Gradient(Shading shading)
    {
        var offsets = shading.Offsets;
        var element = shading switch
        {
            LinearShading(var start, var end, _, _, _) => Element(
                "linearGradient", Attribute("x1", start.X), Attribute("y1", start.Y), Attribute("x2", end.X),
                Attribute("y2", end.Y)),
            RadialShading radial => Element(
                "radialGradient", Attribute("cx", radial.Center.X), Attribute("cy", radial.Center.Y),
                Attribute("r", radial.EndRadius),
                radial.StartRadius > 0 ? Attribute("fr", radial.StartRadius) : null),
            _ => null,
        };
        element?.Add(
            Attribute("gradientUnits", "userSpaceOnUse"),
            shading.Repeats ? Attribute("spreadMethod", "repeat") : null,
            shading.Matrix.IsIdentity ? null : Attribute("gradientTransform", Transform(shading.Matrix)),
            shading.Colors.Select(
                (color, index) =>
                    Element("stop", Attribute("offset", Numbers(offsets[index])), Color("stop-color", "stop-opacity", color))));
        return element is null ? null : Add(element);
    }

    public string Filter(ValueList<FilterFunction> filters, SKRect region)
    {
        var element = Element(
            "filter", Attribute("filterUnits", "userSpaceOnUse"), Bounds(region),
            Attribute("color-interpolation-filters", "sRGB"));
        var input = "SourceGraphic";
        for (var index = 0; index < filters.Count; index++)
        {
            var primitives = Primitives(filters[index], input);
            input = $"r{index}";
            primitives[^1].SetAttributeValue("result", input);
            element.Add(primitives);
        }

        return Add(element);
    }

    private static List<XElement> Primitives(FilterFunction filter, string input)
    {
        if (filter is ColorFilter color && Numbers(SkiaFilters.MatrixOf(color)) is var values)
            return [Element("feColorMatrix", Attribute("in", input), Attribute("type", "matrix"), Attribute("values", values))];
        if (filter is not DropShadowFilter shadow)
            return [Blur(((BlurFilter)filter).Sigma)];

        List<XElement> primitives =
        [
            Blur(shadow.Sigma),
            Element("feOffset", Attribute("dx", shadow.Offset.X), Attribute("dy", shadow.Offset.Y), Attribute("result", "cast")),
            Element("feFlood", Color("flood-color", "flood-opacity", shadow.Color)),
            Element("feComposite", Attribute("in2", "cast"), Attribute("operator", "in"), Attribute("result", "shadow")),
        ];
        if (!shadow.IsShadowOnly)
            primitives.Add(Element("feComposite", Attribute("in", input), Attribute("in2", "shadow")));
        return primitives;

        XElement Blur(float sigma) => Element("feGaussianBlur", Attribute("in", input), Attribute("stdDeviation", sigma));
    }

    private string Define(XElement element)
    {
        var id = $"d{_count++:x}";
        element.SetAttributeValue("id", id);
        Root.Add(element);
        return $"#{id}";
    }

    private (string, JpegFile?)? Embed(RasterPicture picture)
    {
        if (JpegFile.Of(picture) is { } jpeg)
            return (File(DataUrl("image/jpeg", jpeg.Bytes), new(1, 1)), jpeg);
        using var png = picture.Reduced(0)?.Encode(SKEncodedImageFormat.Png, 100);
        return png is null ? null : (File(DataUrl("image/png", png.AsSpan()), new(1, 1)), null);
    }

    private string File(string url, SKSize size)
    {
        var key = $"{size}{url}";
        return _files.TryGetValue(key, out var known) ? known : _files[key] = Define(Image(url, SKRect.Create(size)));
    }
}
