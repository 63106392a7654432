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

    internal PictureFonts Fonts => _fetcher.Fonts?.Invoke() ?? new(null, null);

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

/// <summary>The app's fonts, if the options name them, and the document's own.</summary>
internal sealed record PictureFonts(LayoutMeasurer? Measurer, DocumentFonts? DocumentFonts);
