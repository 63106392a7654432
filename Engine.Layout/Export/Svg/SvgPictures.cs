using System.Xml.Linq;

namespace Galley.Engine.Layout;

/// <summary>Embeds each picture of an SVG once. Skia does so every time it is drawn, wherever its writer happens to be.</summary>
internal static class SvgPictures
{
    /// <summary>Takes the pictures' definitions out of a document, and gives them as one.</summary>
    public static XElement Gather(XElement svg)
    {
        var images = svg.Descendants(SvgGroups.Svg + "image").ToList();
        var alike = images.GroupBy(image => (string?)image.Attribute(SvgGroups.Href)).ToList();
        var kept = alike.SelectMany(same => same.Select(image => (ReferenceTo(image), ReferenceTo(same.First())))).ToDictionary();
        foreach (var reference in svg.Descendants(SvgGroups.Svg + "use").Attributes(SvgGroups.Href))
            reference.Value = kept[reference.Value];
        SvgGroups.Remove(images.Select(image => image.Parent!));
        return new(SvgGroups.Svg + "defs", alike.Select(same => same.First()));
    }

    private static string ReferenceTo(XElement image) => $"#{image.Attribute("id")!.Value}";
}
