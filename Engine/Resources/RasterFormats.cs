namespace Galley.Engine;

/// <summary>Knows the formats that Skia decodes by their first bytes, without loading Skia.</summary>
internal static class RasterFormats
{
    /// <summary>The media type of an image file, or null if Skia does not read it.</summary>
    public static string? MediaTypeOf(ReadOnlySpan<byte> data) => data switch
    {
        [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => "image/png",
        [0xFF, 0xD8, 0xFF, ..] => "image/jpeg",
        [0, 0, 1 or 2, 0, ..] => "image/x-icon",
        _ when data.StartsWith("GIF8"u8) => "image/gif",
        _ when data.StartsWith("BM"u8) => "image/bmp",
        _ when data.Length > 12 && data.StartsWith("RIFF"u8) && data[8..].StartsWith("WEBP"u8) => "image/webp",
        _ => null,
    };

    /// <summary>Whether a PNG or JPEG file lacks its end marker. Skia draws what there is of it without a word.</summary>
    public static bool IsCutShort(ReadOnlySpan<byte> data) => MediaTypeOf(data) switch
    {
        "image/png" => data.LastIndexOf("IEND"u8) < 0,
        "image/jpeg" => data.LastIndexOf<byte>([0xFF, 0xD9]) < 0,
        _ => false,
    };
}
