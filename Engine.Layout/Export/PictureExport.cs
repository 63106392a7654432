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
        using var encoded = Encode(frame, options ?? PictureOptions.Default, cancellationToken);
        return encoded.ToArray();
    }

    /// <summary>Draws a frame and writes the picture file to a stream, which stays open. A refusal writes nothing.</summary>
    /// <exception cref="GalleyException">The picture is too large for its format or for the limits.</exception>
    public static void WritePicture(
        this TextFrame frame, Stream output, PictureOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(output);
        using var encoded = Encode(frame, options ?? PictureOptions.Default, cancellationToken);
        output.Write(encoded.AsSpan());
    }

    private static SKData Encode(TextFrame frame, PictureOptions options, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(frame);
        var size = PixelSize(frame, options, options.Format.ToString(), PictureEncoder.LongestSide(options.Format));
        var isJpeg = options.Format == PictureFormat.Jpeg;

        // Without an alpha channel there is a quarter less to compress.
        var alpha = isJpeg || options.Background.Alpha == 255 ? SKAlphaType.Opaque : SKAlphaType.Premul;
        using var surface = SKSurface.Create(new SKImageInfo(size.Width, size.Height, SKImageInfo.PlatformColorType, alpha))
            ?? throw new GalleyException($"There is no memory for a picture of {size.Width}×{size.Height} pixels; {Advice}");
        var canvas = surface.Canvas;
        canvas.Clear(isJpeg ? SKColors.White : SKColors.Transparent);
        canvas.DrawColor(options.Background, SKBlendMode.SrcOver);
        canvas.Scale(options.Scale);
        using var drawn = new SkiaSurface(canvas);
        frame.Paint(drawn, new() { Ground = canvas.LocalClipBounds, CancellationToken = cancellationToken });
        cancellationToken.ThrowIfCancellationRequested();
        using var pixels = surface.PeekPixels();
        return PictureEncoder.Encode(pixels, options);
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
        return width * height <= frame.Typesetter.Options.Limits.MaxOutputPixels
            ? new((int)width, (int)height)
            : throw new LimitExceededException(
                nameof(Limits.MaxOutputPixels), $"A picture of {width}×{height} pixels is too large; {Advice}");

        // The slack keeps a rounding error from adding a row.
        long Pixels(float length) => Math.Max(1, (long)Math.Ceiling(((double)length * options.Scale) - 0.01));
    }
}
