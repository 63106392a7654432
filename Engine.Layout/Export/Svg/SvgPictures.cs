using System.Xml.Linq;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Embeds each picture of an SVG once. Skia does so as a PNG, every time that it is drawn.</summary>
internal sealed class SvgPictures
{
    private readonly Dictionary<Picture, (JpegFile File, string Reference)?> _jpegs = [];

    public XElement Definitions { get; } = new(SvgGroups.Svg + "defs");

    /// <summary>What draws a JPEG from its own bytes; null for any other picture.</summary>
    public XElement? UseOfJpeg(Picture picture, SKRect bounds)
    {
        if (!_jpegs.TryGetValue(picture, out var jpeg))
            _jpegs[picture] = jpeg = JpegFile.Of(picture) is { } found ? (found, Embed(found)) : null;
        if (jpeg is not var (file, reference))
            return null;
        var to = file.Place(bounds);
        FormattableString matrix = $"matrix({to.ScaleX} {to.SkewY} {to.SkewX} {to.ScaleY} {to.TransX} {to.TransY})";
        return new(
            SvgGroups.Svg + "use",
            new XAttribute(SvgGroups.Href, reference),
            new XAttribute("transform", FormattableString.Invariant(matrix)));
    }

    /// <summary>Moves the pictures that Skia wrote into the definitions.</summary>
    public void Gather(XElement svg)
    {
        var images = svg.Descendants(SvgGroups.Svg + "image").ToList();
        var alike = images.GroupBy(image => (string?)image.Attribute(SvgGroups.Href)).ToList();
        var kept = alike.SelectMany(same => same.Select(image => (ReferenceTo(image), ReferenceTo(same.First())))).ToDictionary();
        foreach (var reference in svg.Descendants(SvgGroups.Svg + "use").Attributes(SvgGroups.Href))
            reference.Value = kept[reference.Value];
        SvgGroups.Remove(images.Select(image => image.Parent!));
        Definitions.Add(alike.Select(same => same.First()));
    }

    private string Embed(JpegFile file)
    {
        var image = new XElement(
            SvgGroups.Svg + "image",
            new XAttribute("id", $"p{_jpegs.Count}"),
            new XAttribute("width", 1),
            new XAttribute("height", 1),
            new XAttribute("preserveAspectRatio", "none"),
            new XAttribute(SvgGroups.Href, $"data:image/jpeg;base64,{Convert.ToBase64String(file.Bytes)}"));
        Definitions.Add(image);
        return ReferenceTo(image);
    }

    private static string ReferenceTo(XElement image) => $"#{image.Attribute("id")!.Value}";
}
