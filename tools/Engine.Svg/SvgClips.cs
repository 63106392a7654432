using System.Globalization;
using System.Net;
using System.Xml.Linq;
using Galley.Engine.Elements;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Svg;

/// <summary>Works out the clips that count from the viewport, which Svg.Skia would count from what they clip.</summary>
internal static class SvgClips
{
    private const string ClipPath = "clip-path";

    /// <summary>The picture, or a copy in which those clips are in user units. Its root must have its size.</summary>
    public static XElement Resolve(XElement root, CancellationToken cancellationToken)
    {
        if (!Percentages(root).Any() && !ShapesInViewBox(root).Any())
            return root;

        var copy = new XElement(root);
        foreach (var length in Percentages(copy))
        {
            var viewport = ViewportOf(length.Parent!);
            var whole = length.Name.LocalName switch
            {
                "x" or "cx" or "rx" or "width" => viewport.Width,
                "y" or "cy" or "ry" or "height" => viewport.Height,
                _ => float.Hypot(viewport.Width, viewport.Height) / MathF.Sqrt(2),
            };
            length.Value =
                SvgDimensions.Coordinate(length.Parent!, length.Name.LocalName, whole).ToString(CultureInfo.InvariantCulture);
        }

        foreach (var (index, clip) in ShapesInViewBox(copy).ToList().Index())
            ReplaceShape(clip, copy, $"galley-clip-{index}", cancellationToken);
        return copy;
    }

    public static void ReportUnsupported(XElement root, ImageDecoderContext context)
    {
        var shapes = root.Descendants().Attributes(ClipPath).Where(clip => IsShape(clip) && !Has(clip, "view-box"));
        if (shapes.Any(clip => Has(clip, "calc(") || Has(clip, " round ")))
            context.Report("a clip-path shape can have calc() or round corners only in the view-box");
    }

    private static bool Has(XAttribute attribute, string text) => attribute.Value.Contains(text, StringComparison.Ordinal);

    private static bool IsShape(XAttribute clip) => !Has(clip, "url(");

    private static IEnumerable<XAttribute> ShapesInViewBox(XElement root) =>
        root.Descendants().Attributes(ClipPath).Where(clip => IsShape(clip) && Has(clip, "view-box"));

    private static IEnumerable<XAttribute> Percentages(XElement root) => root.Descendants()
        .Where(clip => clip.Name.LocalName == "clipPath" && clip.Attribute("clipPathUnits")?.Value != "objectBoundingBox")
        .Elements().Attributes()
        .Where(length => length.Name.LocalName is "x" or "y" or "cx" or "cy" or "r" or "rx" or "ry" or "width" or "height")
        .Where(length => length.Value.EndsWith('%'));

    private static SKSize ViewportOf(XElement element)
    {
        var viewport = SvgDimensions.Default;
        foreach (var svg in element.Ancestors().Where(outer => outer.Name.LocalName == "svg").Reverse())
            viewport = SvgDimensions.ViewBox(svg)
                ?? new(Side(svg, "width", viewport.Width), Side(svg, "height", viewport.Height));
        return viewport;

        static float Side(XElement svg, string name, float outer) =>
            svg.Attribute(name) is null ? outer : SvgDimensions.Coordinate(svg, name, outer);
    }

    /// <summary>Has Galley read the shape, and puts a clipping path in its place.</summary>
    private static void ReplaceShape(XAttribute clip, XElement root, string id, CancellationToken cancellationToken)
    {
        var text = AttributedString.FromHtml(
            $"<p style=\"clip-path:{WebUtility.HtmlEncode(clip.Value)}\">x", null, cancellationToken);
        if (text.Paragraphs is not [{ Block.Style.Effects.ClipPath: { } value }, ..])
            return;
        using var outline = BasicShapes.Path(value.Shape, new(SKRect.Create(ViewportOf(clip.Parent!))));
        if (outline is null)
            return;

        var svg = root.Name.Namespace;
        var rule = new XAttribute("clip-rule", outline.FillType == SKPathFillType.EvenOdd ? "evenodd" : "nonzero");
        var path = new XElement(svg + "path", new XAttribute("d", outline.ToSvgPathData()), rule);
        root.Add(new XElement(svg + "clipPath", new XAttribute("id", id), path));
        clip.Value = $"url(#{id})";
    }
}
