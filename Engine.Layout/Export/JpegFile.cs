using System.Buffers.Binary;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A JPEG that a document can embed as it is. Where its EXIF data would turn it, a matrix does.</summary>
internal sealed class JpegFile
{
    private const int Baseline = 0xC0, Progressive = 0xC2, StartOfScan = 0xDA, Exif = 0xE1, Profile = 0xE2;

    private readonly SKEncodedOrigin _origin;
    private readonly List<byte> _profile = [];
    private ReadOnlyMemory<byte> _bytes;

    private JpegFile(RasterFile file)
    {
        _origin = file.Origin;
        _bytes = file.Data;
        for (var at = 2; Bytes[at..] is [0xFF, not StartOfScan and var marker, _, _, ..];)
        {
            // A marker may follow any number of fill bytes.
            var length = marker == 0xFF ? 1 : 2 + BinaryPrimitives.ReadUInt16BigEndian(Bytes[(at + 2)..]);
            if (length > Bytes.Length - at)
                break;
            if (length > 4)
                Read(marker, at + 4, Bytes.Slice(at + 4, length - 4));
            at += length;
        }
    }

    public ReadOnlySpan<byte> Bytes => _bytes.Span;

    /// <summary>Its size as it is stored.</summary>
    public SKSizeI Size { get; private set; }

    /// <summary>1 for grey, 3 for colour and 4 for CMYK; 0 in a kind of JPEG that few readers know.</summary>
    public int Channels { get; private set; }

    /// <summary>Its ICC profile; empty if it has none.</summary>
    public byte[] ColorProfile => [.. _profile];

    /// <summary>Null for any other picture, and for one that is cut short.</summary>
    public static JpegFile? Of(Picture picture) =>
        picture is RasterPicture { File: var file } && RasterFormats.MediaTypeOf(file.Data.Span) == "image/jpeg"
            && !file.IsCutShort
            ? new(file)
            : null;

    /// <summary>What takes the stored picture, as a square of size one, upright into a rectangle.</summary>
    public SKMatrix Place(SKRect bounds) => RasterFile.Place(_origin, bounds);

    private void Read(int marker, int start, ReadOnlySpan<byte> segment)
    {
        if (marker is >= Baseline and <= Progressive && segment is [8, _, _, _, _, var channels, ..])
        {
            Size = new(BinaryPrimitives.ReadUInt16BigEndian(segment[3..]), BinaryPrimitives.ReadUInt16BigEndian(segment[1..]));
            Channels = channels;
        }
        else if (marker == Profile && segment.Length > 14 && segment.StartsWith("ICC_PROFILE\0"u8))
        {
            _profile.AddRange(segment[14..]);
        }
        else if (marker == Exif && _origin != SKEncodedOrigin.TopLeft && segment.StartsWith("Exif\0"u8))
        {
            // Readers pass over a segment that has lost its name.
            var copy = _bytes.ToArray();
            copy.AsSpan(start, 4).Clear();
            _bytes = copy;
        }
    }
}
