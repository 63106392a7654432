using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Turns a frame into a PNG, JPEG or WebP file.</summary>
public static class PictureExport
{
    private const string Advice = "write a PDF, or fix the picture's height with --height or PictureOptions.Height";

    /// <summary>Draws a frame and gives the bytes of the picture file.</summary>
    /// <exception cref="GalleyException">The picture is too large for its format or for the limits.</exception>
    public static byte[] ToPicture(
        this TextFrame frame, PictureOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(frame);
        options ??= PictureOptions.Default;
        var size = PixelSize(frame, options, options.Format.ToString(), LongestSide(options.Format));

        // Without an alpha channel there is a quarter less to compress.
        var alpha = options.Format == PictureFormat.Jpeg || options.Background.Alpha == 255
            ? SKAlphaType.Opaque
            : SKAlphaType.Premul;
        using var bitmap = new SKBitmap();
        if (!bitmap.TryAllocPixels(new(size.Width, size.Height, SKImageInfo.PlatformColorType, alpha)))
            throw new GalleyException($"There is no memory for a picture of {size.Width}×{size.Height} pixels; {Advice}");
        using var pixels = bitmap.PeekPixels();
        Draw(frame, pixels, options, cancellationToken);
        cancellationToken.ThrowIfCancellationRequested();
        return options.Format == PictureFormat.Png
            ? PngWriter.Encode(pixels, frame.Typesetter.Options.UsesAllCores, cancellationToken)
            : EncodeWithSkia(pixels, options);
    }

    /// <summary>Draws a frame and writes the picture file to a stream, which stays open. A refusal writes nothing.</summary>
    /// <exception cref="GalleyException">The picture is too large for its format or for the limits.</exception>
    public static void WritePicture(
        this TextFrame frame, Stream output, PictureOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(output);
        output.Write(frame.ToPicture(options, cancellationToken));
    }

    internal static SKSizeI PixelSize(TextFrame frame, PictureOptions options, string format, int longest)
    {
        var (width, height) = (Pixels(frame.Width), Pixels(options.Height ?? frame.Height));
        if (width > longest || height > longest)
        {
            throw new GalleyException(
                $"A picture of {width}×{height} pixels is too large for {format} ({longest} a side); {Advice}");
        }

        FrameOverflow.Report(frame);
        if (options.Height is null)
            FrameOverflow.ReportFixedBoxes(frame);
        return width * height <= frame.Typesetter.Options.Limits.MaxOutputPixels
            ? new((int)width, (int)height)
            : throw new LimitExceededException(
                nameof(Limits.MaxOutputPixels), $"A picture of {width}×{height} pixels is too large; {Advice}");

        // The slack keeps a rounding error from adding a row.
        long Pixels(float length) => Math.Max(1, (long)Math.Ceiling(((double)length * options.Scale) - 0.01));
    }

    private static int LongestSide(PictureFormat format) => format switch
    {
        PictureFormat.Jpeg => 65_500,
        PictureFormat.WebP => 16_383,
        _ => 1_000_000,
    };

    private static void Draw(TextFrame frame, SKPixmap pixels, PictureOptions options, CancellationToken cancellation)
    {
        using var surface = SKSurface.Create(pixels);
        var canvas = surface.Canvas;
        if (options.Background.Alpha < byte.MaxValue)
            canvas.Clear(options.Format == PictureFormat.Jpeg ? SKColors.White : SKColors.Transparent);
        canvas.DrawColor(options.Background, SKBlendMode.SrcOver);
        canvas.Scale(options.Scale);
        using var drawn = new PictureSurface(canvas, frame.Typesetter.Options.UsesAllCores);
        frame.Paint(drawn, new() { Ground = canvas.LocalClipBounds, CancellationToken = cancellation });
    }

    private static byte[] EncodeWithSkia(SKPixmap pixels, PictureOptions options)
    {
        // Halving the colour resolution, as photographs allow, smears coloured text.
        using var file = options.Format == PictureFormat.Jpeg
            ? pixels.Encode(
                new SKJpegEncoderOptions(options.Quality, SKJpegEncoderDownsample.Downsample444, SKJpegEncoderAlphaOption.Ignore))
            : pixels.Encode(SKEncodedImageFormat.Webp, options.Quality);
        return file?.ToArray() ?? throw new GalleyException($"The picture could not be encoded as {options.Format}.");
    }
}
