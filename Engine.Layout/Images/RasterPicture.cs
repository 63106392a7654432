using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>
/// A picture in one of Skia's formats. It stays encoded, and its pixels are kept at about the size that is drawn.
/// </summary>
internal sealed class RasterPicture : Picture
{
    /// <summary>
    /// A picture is not reduced below this: it saves little, and leaves a margin for a canvas that is scaled later.
    /// </summary>
    private const int FewPixels = 512 * 512;

    private readonly RasterFile _file;
    private readonly PixelCache _pixels;
    private readonly Action<string> _report;
    private readonly Lazy<SKImage?> _encoded;
    private volatile bool _isDamaged;
    private int _isChecked;

    private RasterPicture(RasterFile file, PixelCache pixels, Action<string> report)
    {
        _file = file;
        _pixels = pixels;
        _report = report;
        _encoded = new(() => Checked(file.OpenEncoded()));
        Size = new(file.Size.Width, file.Size.Height, (float)file.Size.Width / file.Size.Height);
    }

    public override NaturalSize Size { get; }

    public RasterFile File => _file;

    /// <summary>
    /// The whole picture, upright, for a document to embed; null if it is damaged. A JPEG stays encoded with its own colour
    /// profile, and all others are in sRGB.
    /// </summary>
    public SKImage? Image => _file.NeedsConversion ? Reduced(0) : _encoded.Value;

    /// <summary>Reads only the header. <paramref name="report"/> is given the end of a sentence about the image.</summary>
    public static RasterPicture? Open(ImageContent data, Limits limits, PixelCache pixels, Action<string> report)
    {
        if (RasterFile.Open(data) is not { Size: { Width: > 0, Height: > 0 } size } file)
            report("is damaged or of an unknown format");
        else if ((long)size.Width * size.Height > limits.MaxImagePixels)
            report($"has {size.Width}×{size.Height} pixels, which is too many (limit: {nameof(Limits.MaxImagePixels)})");
        else
            return new(file, pixels, report);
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
        var matrix = canvas.TotalMatrix;
        var width = matrix.MapVector(bounds.Width, 0).Length;
        var height = matrix.MapVector(0, bounds.Height).Length;
        var level = 0;
        while (_file.SizeAt(level + 1) is var half && half.Width >= width && half.Height >= height
            && (long)half.Width * half.Height >= FewPixels / 4)
        {
            level++;
        }

        if (Reduced(level) is { } image)
            canvas.DrawImage(image, bounds, Sampling(canvas, image, bounds.Size));
    }

    /// <summary>The picture in sRGB, halved so many times, as a level of a mipmap is.</summary>
    public SKImage? Reduced(int level) => _isDamaged ? null : _pixels.GetOrAdd(this, level, () => Checked(_file.Decode(level)));

    /// <summary>All its pixels, past the cache, for a caller that needs them once and disposes of them.</summary>
    public SKImage? DecodeOnce() => _isDamaged ? null : Checked(_file.Decode(0));

    private SKImage? Checked(SKImage? image)
    {
        _isDamaged |= image is null;
        if (Interlocked.Exchange(ref _isChecked, 1) == 0 && (image is null || _file.IsCutShort))
            _report(image is null ? "is damaged" : "is cut short");
        return image;
    }
}
