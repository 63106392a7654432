using System.Buffers;
using System.Buffers.Binary;
using System.IO.Hashing;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The raster pictures of one PDF. Each is stored once, from its own bytes where PDF has the same compression.</summary>
internal sealed class PdfImages(PdfObjects objects)
{
    private const string Image = "/Type /XObject /Subtype /Image";

    private readonly Dictionary<RasterPicture, PdfImage> _ofPictures = [];
    private readonly Dictionary<UInt128, PdfImage> _ofFiles = [];

    /// <summary>The image does not exist if the picture is damaged.</summary>
    public PdfImage Embed(RasterPicture picture)
    {
        if (_ofPictures.TryGetValue(picture, out var known))
            return known;
        var file = picture.File.Data;
        var hash = XxHash128.HashToUInt128(file.Span);
        if (file.IsEmpty || !_ofFiles.TryGetValue(hash, out known))
            known = _ofFiles[hash] = Write(picture, file.Span);
        return _ofPictures[picture] = known;
    }

    public PdfRef Embed(SKBitmap bitmap)
    {
        using var pixels = bitmap.PeekPixels();
        return Write(pixels, isPhotograph: false);
    }

    private PdfImage Write(RasterPicture picture, ReadOnlySpan<byte> file)
    {
        if (JpegFile.Of(picture) is { Channels: 1 or 3, Size.Height: > 0 } jpeg)
            return new(Write(jpeg), picture.File.Origin);
        using var png = picture.File.NeedsConversion ? null : PngData.Read(file);
        if (png is not null)
            return new(Write(png));
        using var decoded = picture.DecodeOnce();
        using var pixels = decoded?.PeekPixels();
        return pixels is null ? default : new(Write(pixels, isPhotograph: true));
    }

    private PdfRef Write(JpegFile jpeg)
    {
        using var space = new PdfBuffer();
        if (jpeg.ColorProfile is var profile && Describes(profile, jpeg.Channels))
            space.Write($"[/ICCBased {objects.ShareDeflated($"/N {jpeg.Channels}", profile)}]");
        else
            space.Write(jpeg.Channels == 1 ? "/DeviceGray"u8 : "/DeviceRGB"u8);
        return objects.WriteStream(
            $"{Image} /Width {jpeg.Size.Width} /Height {jpeg.Size.Height} /BitsPerComponent 8 /ColorSpace {space}"
            + $" /Filter /DCTDecode",
            jpeg.Bytes);
    }

    /// <summary>Whether an ICC profile is whole, and of a kind that PDF/A accepts for so many channels.</summary>
    private static bool Describes(ReadOnlySpan<byte> profile, int channels) =>
        profile.Length > 128 && BinaryPrimitives.ReadUInt32BigEndian(profile) == profile.Length && profile[8] < 5
        && profile[36..].StartsWith("acsp"u8) && profile[16..].StartsWith(channels == 1 ? "GRAY"u8 : "RGB "u8)
        && (profile[12..].StartsWith("mntr"u8) || profile[12..].StartsWith("scnr"u8) || profile[12..].StartsWith("spac"u8));

    private PdfRef Write(PngData png)
    {
        using var space = new PdfBuffer();
        if (png.Palette is { } palette)
            space.Write($"[/Indexed /DeviceRGB {(palette.Length / 3) - 1} <{Convert.ToHexString(palette)}>]");
        else
            space.Write(png.Channels == 1 ? "/DeviceGray"u8 : "/DeviceRGB"u8);
        return objects.WriteStream(
            $"{Image} /Width {png.Width} /Height {png.Height} /BitsPerComponent {png.Depth} /ColorSpace {space}"
            + $" /Filter /FlateDecode"
            + $" /DecodeParms <</Predictor 15 /Colors {png.Channels} /BitsPerComponent {png.Depth} /Columns {png.Width}>>",
            png.Deflated.Span);
    }

    private unsafe PdfRef Write(SKPixmap pixels, bool isPhotograph)
    {
        var width = pixels.Width;
        var count = pixels.Width * pixels.Height;
        var planes = ArrayPool<byte>.Shared.Rent(4 * count);
        var colors = planes.AsSpan(0, 3 * count);
        var alphas = planes.AsSpan(3 * count, count);
        Span<byte> row = new byte[4 * width];
        var info = new SKImageInfo(width, 1, SKColorType.Rgba8888, SKAlphaType.Unpremul);
        for (int y = 0, index = 0; y < pixels.Height; y++)
        {
            fixed (byte* start = row)
                pixels.ReadPixels(info, (nint)start, row.Length, 0, y);
            for (var at = 0; at < row.Length; at += 4, index++)
            {
                colors[3 * index] = row[at];
                colors[(3 * index) + 1] = row[at + 1];
                colors[(3 * index) + 2] = row[at + 2];
                alphas[index] = row[at + 3];
            }
        }

        var mask = alphas.ContainsAnyExcept(byte.MaxValue) ? WritePlane(alphas, width, 1, isPhotograph, default) : default;
        var image = WritePlane(colors, width, 3, isPhotograph, mask);
        ArrayPool<byte>.Shared.Return(planes);
        return image;
    }

    /// <summary>A predictor helps with photographs, and harms flat drawings.</summary>
    private PdfRef WritePlane(ReadOnlySpan<byte> samples, int width, int channels, bool predicts, PdfRef mask) =>
        objects.ShareDeflated(
            $"{Image} /Width {width} /Height {samples.Length / width / channels} /BitsPerComponent 8{("SMask", mask)}"
            + $" /ColorSpace /Device{(channels == 1 ? "Gray" : "RGB")}"
            + $" /DecodeParms <</Predictor {(predicts ? 12 : 1)} /Colors {channels} /Columns {width}>>",
            predicts ? PngRows.DifferencesFromAbove(samples, width * channels) : samples);
}

/// <summary>An image object, and how its rows lie.</summary>
internal readonly record struct PdfImage(PdfRef Id, SKEncodedOrigin Origin = SKEncodedOrigin.TopLeft)
{
    /// <summary>PDF's images have their first row at the top of a square whose y axis points up.</summary>
    public SKMatrix Place(SKRect bounds) => RasterFile.Place(Origin, bounds).PreConcat(new(1, 0, 0, 0, -1, 1, 0, 0, 1));
}
