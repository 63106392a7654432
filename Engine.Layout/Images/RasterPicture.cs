using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>
/// A picture in one of Skia's formats. It stays encoded: Skia's own bounded cache holds the pixels, and a PDF can embed
/// a JPEG as it is.
/// </summary>
internal sealed class RasterPicture : Picture
{
    private readonly Lazy<SKImage?> _image;

    private RasterPicture(ReadOnlyMemory<byte> data, SKSizeI size, Action<string> report)
    {
        Size = new(size.Width, size.Height, (float)size.Width / size.Height);
        _image = new(() => Decode(data.Span, report));
    }

    public override NaturalSize Size { get; }

    /// <summary>Null if the pixels turn out to be damaged.</summary>
    public SKImage? Image => _image.Value;

    /// <summary>Reads only the header. <paramref name="report"/> is given the end of a sentence about the image.</summary>
    public static RasterPicture? Open(ReadOnlyMemory<byte> data, Limits limits, Action<string> report)
    {
        if (ReadSize(data.Span) is not { Width: > 0, Height: > 0 } size)
            report("is damaged or of an unknown format");
        else if ((long)size.Width * size.Height > limits.MaxImagePixels)
            report($"has {size.Width}×{size.Height} pixels, which is too many (limit: {nameof(Limits.MaxImagePixels)})");
        else
            return new(data, size, report);
        return null;
    }

    /// <summary>As in Chromium: mipmaps to shrink, a cubic filter to enlarge.</summary>
    public static SKSamplingOptions Sampling(SKCanvas canvas, SKImage image, SKSize size)
    {
        var device = canvas.TotalMatrix.MapRect(SKRect.Create(size));
        return device.Width > image.Width + 0.5f && device.Height > image.Height + 0.5f
            ? new(SKCubicResampler.CatmullRom)
            : new(SKFilterMode.Linear, SKMipmapMode.Nearest);
    }

    public override void Draw(SKCanvas canvas, SKRect bounds)
    {
        if (Image is { } image)
            canvas.DrawImage(image, bounds, Sampling(canvas, image, bounds.Size));
    }

    private static unsafe SKSizeI? ReadSize(ReadOnlySpan<byte> data)
    {
        if (data.IsEmpty)
            return null;
        fixed (byte* start = data)
        {
            using var view = SKData.Create((nint)start, data.Length);
            using var codec = SKCodec.Create(view);
            if (codec is null)
                return null;
            var size = codec.Info.Size;
            return codec.EncodedOrigin >= SKEncodedOrigin.LeftTop ? new(size.Height, size.Width) : size;
        }
    }

    private static unsafe SKImage? Decode(ReadOnlySpan<byte> data, Action<string> report)
    {
        // Skia turns the image as its EXIF data says. Reading one pixel makes it decode now, when a failure can be seen.
        var image = SKImage.FromEncodedData(data);
        uint pixel;
        if (image?.ReadPixels(new(1, 1), (nint)(&pixel), sizeof(uint), 0, 0, SKImageCachingHint.Allow) != true)
        {
            image?.Dispose();
            report("is damaged");
            return null;
        }

        if (RasterFormats.IsCutShort(data))
            report("is cut short");
        return image;
    }
}
