using SkiaSharp;
using static SkiaSharp.SKEncodedOrigin;

namespace Galley.Engine.Layout;

/// <summary>A JPEG that a document can embed as it is. Where its EXIF data would turn it, a matrix does.</summary>
internal sealed class JpegFile(byte[] bytes, SKEncodedOrigin origin)
{
    public byte[] Bytes => bytes;

    /// <summary>Null for any other picture, and for a damaged one.</summary>
    public static JpegFile? Of(Picture picture)
    {
        using var file = (picture as RasterPicture)?.Image?.EncodedData;
        using var codec = file is null ? null : SKCodec.Create(file);
        if (codec is not { EncodedFormat: SKEncodedImageFormat.Jpeg })
            return null;

        // Readers pass over a segment that has lost its name.
        var bytes = file!.ToArray();
        var name = "Exif\0"u8;
        if (codec.EncodedOrigin != TopLeft && bytes.AsSpan().IndexOf(name) is >= 0 and var start)
            bytes.AsSpan(start, name.Length).Clear();
        return new(bytes, codec.EncodedOrigin);
    }

    /// <summary>What takes the stored picture, as a square of size one, upright into a rectangle.</summary>
    public SKMatrix Place(SKRect bounds)
    {
        var mirrorsAcross = origin is TopRight or BottomRight or RightTop or RightBottom;
        var mirrorsDown = origin is BottomLeft or BottomRight or LeftBottom or RightBottom;
        var (x, width) = mirrorsAcross ? (bounds.Right, -bounds.Width) : (bounds.Left, bounds.Width);
        var (y, height) = mirrorsDown ? (bounds.Bottom, -bounds.Height) : (bounds.Top, bounds.Height);
        return origin >= LeftTop ? new(0, width, x, height, 0, y, 0, 0, 1) : new(width, 0, x, 0, height, y, 0, 0, 1);
    }
}
