using System.Text;

namespace Galley.Engine.Svg;

/// <summary>Reads SVG. What a picture refers to is loaded by its document's rules, and its scripts never run.</summary>
/// <remarks>
/// Svg.Skia is not loaded until the first picture is met. Text in a picture is set in the document's fonts and in those of
/// <c>HtmlOptions.Measurer</c>, or without that the system's.
/// </remarks>
public sealed class SvgImageDecoder : IImageDecoder
{
    /// <summary>Room for a declaration, a licence comment and a doctype before the root.</summary>
    private const int SniffedBytes = 16 * 1024;

    /// <inheritdoc/>
    public bool CanDecode(ReadOnlySpan<byte> data) => IsSvg(data);

    /// <inheritdoc/>
    public IVectorImage Decode(ReadOnlyMemory<byte> data, ImageDecoderContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        var fonts = new SvgFonts(context.Fonts);
        var root = new SvgReferences(context, fonts).Read(data.ToArray());
        SvgClips.ReportUnsupported(root, context);
        var image = new SvgImage(root, fonts, context.CancellationToken);
        if (image.UncroppedSize is { Width: >= SvgImage.FarthestInk } or { Height: >= SvgImage.FarthestInk })
            context.Report($"it has no size, and paints beyond {SvgImage.FarthestInk} pixels");
        return image;
    }

    internal static bool IsSvg(ReadOnlySpan<byte> data)
    {
        var encoding = data switch
        {
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ => Encoding.UTF8,
        };
        var start = encoding.GetString(data[..Math.Min(data.Length, SniffedBytes)]).AsSpan().TrimStart("\uFEFF \t\r\n");
        return start.StartsWith('<')
            && (start.Contains("<svg", StringComparison.Ordinal) || start.Contains(":svg ", StringComparison.Ordinal));
    }
}
