using System.Text;
using System.Xml.Linq;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Svg;

/// <summary>
/// Makes an SVG stand alone, since Svg.Skia would otherwise open files and URLs by itself. Images are loaded by the
/// document's rules and embedded; every other reference to the outside is removed and reported.
/// </summary>
internal sealed class SvgReferences(ImageDecoderContext context, SvgFonts fonts)
{
    public const string EmbeddedSvg = "data:image/svg+xml;base64,";

    private const int MaxNestedPictures = 4;
    private const int LongestInMessage = 100;

    private readonly SvgColors _colors = new(context.CancellationToken);
    private long _embeddedBytes;
    private int _nesting;

    public XElement Read(byte[] data)
    {
        var root = SvgMarkup.Parse(data, context.Limits);

        // An animation could set a reference after this has looked at it.
        root.Descendants().Where(element => element.Name.LocalName is "script" or "set" or "animate").Remove();
        new ForeignObjects(context, fonts).Replace(root);
        foreach (var element in root.DescendantsAndSelf().ToList())
        {
            context.CancellationToken.ThrowIfCancellationRequested();
            element.SetAttributeValue(XNamespace.Xml + "base", null);
            foreach (var attribute in element.Attributes().Where(attribute => !attribute.IsNamespaceDeclaration).ToList())
                element.SetAttributeValue(attribute.Name, Contain(attribute, element.Name.LocalName));
            if (element.Name.LocalName == "style")
                element.Value = CssReferences.RemoveOuter(_colors.Replace(element.Value), ReportRemoved);
        }

        return root;
    }

    /// <summary>An attribute's value with nothing in it that leads outside; null to remove it.</summary>
    private string? Contain(XAttribute attribute, string tag)
    {
        if (attribute.Name.LocalName != "href")
            return CssReferences.RemoveOuter(_colors.Replace(attribute.Value), ReportRemoved);
        var url = attribute.Value.Trim();
        if (url.StartsWith('#') && tag != "image")
            return url;
        if (tag is "image" or "feImage")
            return context.Load(url) is { } data ? Embed(data) : null;
        if (tag != "a")
            ReportRemoved(url);
        return null;
    }

    private string? Embed(byte[] data)
    {
        _embeddedBytes += data.Length;
        if (_embeddedBytes > context.Limits.MaxInputSize)
            throw new GalleyException($"the images in it are too large together (limit: {nameof(Limits.MaxInputSize)})");
        return SvgImageDecoder.IsSvg(data) ? EmbedSvg(data) : EmbedRaster(data);
    }

    private string EmbedSvg(byte[] data)
    {
        if (++_nesting > MaxNestedPictures)
            throw new GalleyException($"it nests SVG images more than {MaxNestedPictures} deep");
        var markup = Read(data).ToString(SaveOptions.DisableFormatting);
        _nesting--;
        return EmbeddedSvg + Convert.ToBase64String(Encoding.UTF8.GetBytes(markup));
    }

    private string? EmbedRaster(byte[] data)
    {
        using var copy = SKData.CreateCopy(data);
        using var codec = SKCodec.Create(copy);
        if (codec is null)
            context.Report("an image in it is damaged or of an unknown format");
        else if ((long)codec.Info.Width * codec.Info.Height > context.Limits.MaxImagePixels)
            context.Report($"an image in it has too many pixels (limit: {nameof(Limits.MaxImagePixels)})");
        else
            return ToDataUrl(data, codec);
        return null;
    }

    /// <summary>
    /// Svg.Skia applies neither a colour profile nor a PNG's orientation, so such a picture is converted first.
    /// </summary>
    private static string ToDataUrl(byte[] data, SKCodec codec)
    {
        var format = codec.EncodedFormat;
        if (RasterFile.Open(new(data)) is { } file && (file.NeedsConversion || codec.Info.ColorSpace is { IsSrgb: false }))
        {
            format = format == SKEncodedImageFormat.Jpeg ? format : SKEncodedImageFormat.Png;
            using var upright = file.Decode(level: 0);
            using var encoded = upright?.Encode(format, quality: 95);
            data = encoded?.ToArray() ?? data;
        }
        return $"data:image/{format.ToString().ToLowerInvariant()};base64,{Convert.ToBase64String(data)}";
    }

    private void ReportRemoved(string reference) => context.Report(
        "only images can be loaded, not " + reference[..Math.Min(reference.Length, LongestInMessage)].ReplaceLineEndings(" "));
}
