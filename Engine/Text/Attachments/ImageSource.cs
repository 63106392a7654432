using SkiaSharp;

namespace Galley.Engine;

/// <summary>The encoded bytes of a picture, which may still be on their way. Layout decodes them.</summary>
public sealed class ImageSource
{
    private readonly Task<ImageContent?> _content;

    /// <summary>A picture from the bytes of a PNG, JPEG, GIF, WebP, BMP or ICO file.</summary>
    /// <param name="data">The bytes, which must not change afterwards.</param>
    /// <param name="url">Where they came from.</param>
    public ImageSource(ReadOnlyMemory<byte> data, string? url = null) : this(new ImageContent(data), url)
    {
    }

    internal ImageSource(ImageContent content, string? url) : this(Task.FromResult<ImageContent?>(content), url)
    {
    }

    internal ImageSource(Task<ImageContent?> content, string? url)
    {
        _content = content;
        Url = url;
    }

    /// <summary>Where it came from; null if it was embedded in its document.</summary>
    public string? Url { get; }

    /// <summary>Its bytes; empty while they are on their way, and if they could not be had.</summary>
    public ReadOnlyMemory<byte> Data => Content?.Data ?? default;

    /// <summary>
    /// Ends when the bytes have come or have failed to. A layout after that shows the picture.
    /// It faults with any exception of the app's loader that is not a <see cref="GalleyException"/>.
    /// </summary>
    public Task Loading => _content;

    /// <summary>Null while the bytes are on their way, and if they could not be had.</summary>
    internal ImageContent? Content => _content.IsCompletedSuccessfully ? _content.Result : null;
}

/// <summary>The bytes of a picture, and what a decoder made of them if they are not for Skia.</summary>
internal sealed class ImageContent(ReadOnlyMemory<byte> data, IVectorImage? vector = null)
{
    private readonly FileBytes? _file;

    public ImageContent(FileBytes file) : this(data: default) => _file = file;

    public ReadOnlyMemory<byte> Data => _file?.Read() ?? data;

    public IVectorImage? Vector => vector;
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
    /// <param name="bounds">The room that layout gave it.</param>
    void Draw(SKCanvas canvas, SKRect bounds);
}

/// <summary>A picture that knows how far it paints.</summary>
internal interface IMeasuredDrawing : IVectorImage
{
    /// <summary>Marks the file of an inline drawing whose overflow is visible. That of any other file never is.</summary>
    const string OverflowAttribute = "data-galley-overflow";

    /// <summary>For one that says nothing of its size and paints beyond the default one, the size that shows all of it.</summary>
    SKSize? UncroppedSize { get; }

    /// <summary>What it paints on when it is drawn in some bounds; null unless that is to be seen outside them.</summary>
    SKRect? OverflowAround(SKRect bounds);
}
