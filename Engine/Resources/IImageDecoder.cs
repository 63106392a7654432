using SkiaSharp;

namespace Galley.Engine;

/// <summary>Reads a picture format that Skia lacks, such as SVG. One decoder may be used by many threads at once.</summary>
public interface IImageDecoder
{
    /// <summary>Whether the bytes look like this decoder's format.</summary>
    bool CanDecode(ReadOnlySpan<byte> data);

    /// <summary>Reads a picture.</summary>
    /// <param name="data">The bytes of its file.</param>
    /// <param name="context">The only way to what the picture refers to, and the limits that hold for it.</param>
    /// <exception cref="GalleyException">The picture is damaged. The message is reported and the document goes on.</exception>
    IVectorImage Decode(ReadOnlyMemory<byte> data, ImageDecoderContext context);
}

/// <summary>Holds an <see cref="IImageDecoder"/> to the rules of the document that its picture is in.</summary>
public sealed class ImageDecoderContext
{
    private readonly ResourceFetcher _fetcher;
    private readonly string? _pictureUrl;

    internal ImageDecoderContext(ResourceFetcher fetcher, string? pictureUrl)
    {
        _fetcher = fetcher;
        _pictureUrl = pictureUrl;
    }

    /// <summary>The document's limits.</summary>
    public Limits Limits => _fetcher.Limits;

    /// <summary>Cancelled when the document is no longer wanted.</summary>
    public CancellationToken CancellationToken => _fetcher.CancellationToken;

    /// <summary>Gets something that the picture refers to; null if it is missing or refused, which has been reported.</summary>
    /// <param name="url">The reference as the picture wrote it.</param>
    public byte[]? Load(string url)
    {
        ArgumentNullException.ThrowIfNull(url);
        return _fetcher.LoadBytes(_fetcher.Resolve(url, _pictureUrl), ResourceKind.Image);
    }

    /// <summary>Reports a part of the picture that is left out.</summary>
    /// <param name="cause">What is left out, and why.</param>
    public void Report(string cause) =>
        _fetcher.Report(ResourceKind.Image, $"Part of the image {Urls.Describe(_pictureUrl)} is left out: {cause}");
}

/// <summary>A picture that an <see cref="IImageDecoder"/> has read, and that draws at any size.</summary>
public interface IVectorImage
{
    /// <summary>Its natural width in pixels, if it has one.</summary>
    float? Width { get; }

    /// <summary>Its natural height in pixels, if it has one.</summary>
    float? Height { get; }

    /// <summary>Its natural width over height, if it has a shape to keep.</summary>
    float? Ratio { get; }

    /// <summary>Draws it, possibly on several threads at once. The canvas is clipped before and restored afterwards.</summary>
    /// <param name="canvas">The canvas that the frame is drawn on.</param>
    /// <param name="bounds">The rectangle that layout gave it.</param>
    void Draw(SKCanvas canvas, SKRect bounds);
}
