using System.Buffers.Binary;
using SkiaSharp;
using static SkiaSharp.SKEncodedOrigin;

namespace Galley.Engine.Layout;

/// <summary>Decodes a picture file upright and into sRGB, by its EXIF orientation and its ICC profile.</summary>
/// <remarks>Skia converts colours only for a canvas that names a colour space, and few do.</remarks>
internal sealed class RasterFile
{
    private readonly ImageContent _content;
    private readonly SKEncodedOrigin _origin;

    private RasterFile(ImageContent content, SKCodec codec)
    {
        _content = content;
        _origin = codec.EncodedOrigin == TopLeft ? PngOrigin(Data.Span) : codec.EncodedOrigin;
        Size = Turned(codec.Info.Size);
        NeedsConversion = codec.EncodedFormat != SKEncodedImageFormat.Jpeg
            && (_origin != codec.EncodedOrigin || codec.Info.ColorSpace is { IsSrgb: false });
    }

    public ReadOnlyMemory<byte> Data => _content.Data;

    public SKEncodedOrigin Origin => _origin;

    /// <summary>Its size when it is upright.</summary>
    public SKSizeI Size { get; }

    /// <summary>Whether a document would show it wrongly if it were handed to Skia encoded.</summary>
    public bool NeedsConversion { get; }

    public bool IsCutShort => RasterFormats.IsCutShort(Data.Span);

    /// <summary>Reads only the header; null if that is damaged.</summary>
    public static RasterFile? Open(ImageContent content) => WithCodec(content.Data, codec => new RasterFile(content, codec));

    /// <summary>What takes a stored picture, as a square of size one, upright into a rectangle.</summary>
    public static SKMatrix Place(SKEncodedOrigin origin, SKRect bounds)
    {
        var mirrorsX = origin is TopRight or BottomRight or RightTop or RightBottom;
        var mirrorsY = origin is BottomLeft or BottomRight or LeftBottom or RightBottom;
        var (x, width) = mirrorsX ? (bounds.Right, -bounds.Width) : (bounds.Left, bounds.Width);
        var (y, height) = mirrorsY ? (bounds.Bottom, -bounds.Height) : (bounds.Top, bounds.Height);
        return origin >= LeftTop ? new(0, width, x, height, 0, y, 0, 0, 1) : new(width, 0, x, 0, height, y, 0, 0, 1);
    }

    public SKSizeI SizeAt(int level) => new(Math.Max(1, Size.Width >> level), Math.Max(1, Size.Height >> level));

    /// <summary>An image that Skia decodes when it needs to; null if it is damaged.</summary>
    public unsafe SKImage? OpenEncoded()
    {
        // Reading one pixel makes it decode now, when a failure can be seen.
        var image = SKImage.FromEncodedData(Data.Span);
        uint pixel;
        if (image?.ReadPixels(new(1, 1), (nint)(&pixel), sizeof(uint), 0, 0, SKImageCachingHint.Allow) == true)
            return image;
        image?.Dispose();
        return null;
    }

    /// <summary>The pixels at <see cref="SizeAt"/>; null if they are damaged.</summary>
    public SKImage? Decode(int level) => WithCodec(Data, codec =>
    {
        // JPEG and WebP decode straight to a smaller size, which is far quicker. The others give their own.
        var size = codec.GetScaledDimensions(1f / (1 << level));
        var alpha = codec.Info.AlphaType == SKAlphaType.Opaque ? SKAlphaType.Opaque : SKAlphaType.Premul;
        var info = new SKImageInfo(size.Width, size.Height, SKImageInfo.PlatformColorType, alpha, SKColorSpace.CreateSrgb());
        using var bitmap = new SKBitmap();
        if (!bitmap.TryAllocPixels(info) || codec.GetPixels(info, bitmap.GetPixels())
            is not (SKCodecResult.Success or SKCodecResult.IncompleteInput or SKCodecResult.ErrorInInput))
        {
            return null;
        }

        bitmap.SetImmutable();
        var stored = SKImage.FromBitmap(bitmap);
        if (_origin == TopLeft && size == SizeAt(level))
            return stored;
        using (stored)
            return DrawUpright(stored, info.WithSize(SizeAt(level)));
    });

    private static unsafe T? WithCodec<T>(ReadOnlyMemory<byte> data, Func<SKCodec, T?> read) where T : class
    {
        if (data.IsEmpty)
            return null;
        fixed (byte* start = data.Span)
        {
            using var view = SKData.Create((nint)start, data.Length);
            using var codec = SKCodec.Create(view);
            return codec is null ? null : read(codec);
        }
    }

    /// <summary>Skia does not read a PNG's <c>eXIf</c> chunk. As in browsers, one after the pixels does not count.</summary>
    private static SKEncodedOrigin PngOrigin(ReadOnlySpan<byte> file)
    {
        const int Signature = 8, ChunkFrame = 12;
        var chunks = RasterFormats.MediaTypeOf(file) == "image/png" ? file[Signature..] : [];
        while (chunks.Length >= ChunkFrame && !chunks[4..].StartsWith("IDAT"u8)
            && BinaryPrimitives.ReadUInt32BigEndian(chunks) is var length && length <= chunks.Length - ChunkFrame)
        {
            if (chunks[4..].StartsWith("eXIf"u8))
                return ExifOrigin(chunks.Slice(8, (int)length));
            chunks = chunks[((int)length + ChunkFrame)..];
        }

        return TopLeft;
    }

    /// <summary>The Orientation field in the first directory of a TIFF structure.</summary>
    private static SKEncodedOrigin ExifOrigin(ReadOnlySpan<byte> tiff)
    {
        const int OrientationTag = 0x0112, FieldSize = 12;
        var directory = Number(tiff, 4, 4);
        for (var index = 0; index < Number(tiff, directory, 2); index++)
        {
            var field = directory + 2 + (index * FieldSize);
            if (Number(tiff, field, 2) == OrientationTag && Number(tiff, field + 8, 2) is >= 1 and <= 8 and var origin)
                return (SKEncodedOrigin)origin;
        }

        return TopLeft;

        // Zero past the end.
        static long Number(ReadOnlySpan<byte> tiff, long start, int size)
        {
            var number = 0L;
            for (var index = 0; index < size && start + size <= tiff.Length; index++)
                number = (number << 8) | tiff[(int)start + (tiff[0] == 'I' ? size - 1 - index : index)];
            return number;
        }
    }

    private SKSizeI Turned(SKSizeI size) => _origin >= LeftTop ? new(size.Height, size.Width) : size;

    private SKImage? DrawUpright(SKImage stored, SKImageInfo info)
    {
        using var surface = SKSurface.Create(info);
        if (surface is null)
            return null;
        surface.Canvas.Concat(Place(_origin, info.Rect));
        surface.Canvas.DrawImage(stored, SKRect.Create(1, 1), new SKSamplingOptions(SKFilterMode.Linear, SKMipmapMode.Linear));
        return surface.Snapshot();
    }
}
