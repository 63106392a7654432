namespace Galley.Engine.Tests;

/// <summary>Animated files of one pixel, made on the spot.</summary>
internal static class Animations
{
    /// <summary>Red, then green, then blue, each for 50 ms.</summary>
    public static byte[] Gif(bool loops = true) =>
    [
        .. "GIF89a"u8, 1, 0, 1, 0, 0x81, 0, 0, 255, 0, 0, 0, 255, 0, 0, 0, 255, 0, 0, 0,
        .. loops ? (byte[])[0x21, 0xFF, 11, .. "NETSCAPE2.0"u8, 3, 1, 0, 0, 0] : [],
        .. Enumerable.Range(0, 3).SelectMany(GifFrame), 0x3B,
    ];

    /// <summary>The same as a WebP.</summary>
    public static byte[] Webp() => Chunk(
        "RIFF"u8,
        [
            .. "WEBP"u8, .. Chunk("VP8X"u8, [2, .. new byte[9]]), .. Chunk("ANIM"u8, new byte[6]),
            .. new[] { SkiaSharp.SKColors.Red, SkiaSharp.SKColors.Lime, SkiaSharp.SKColors.Blue }.SelectMany(WebpFrame),
        ]);

    /// <summary>Its data is three codes of three bits: clear, the colour, and end.</summary>
    private static byte[] GifFrame(int color) =>
        [0x21, 0xF9, 4, 0, 5, 0, 0, 0, 0x2C, 0, 0, 0, 0, 1, 0, 1, 0, 0, 2, 2, (byte)(0x44 | (color << 3)), 1, 0];

    private static byte[] WebpFrame(SkiaSharp.SKColor color)
    {
        using var bitmap = new SkiaSharp.SKBitmap(1, 1);
        bitmap.Erase(color);
        using var pixels = bitmap.PeekPixels();
        using var still = pixels.Encode(new SkiaSharp.SKWebpEncoderOptions(SkiaSharp.SKWebpEncoderCompression.Lossless, 100))!;
        var file = still.ToArray();
        return Chunk("ANMF"u8, [.. new byte[12], 50, 0, 0, 0, .. file.AsSpan(file.AsSpan().IndexOf("VP8L"u8))]);
    }

    private static byte[] Chunk(ReadOnlySpan<byte> name, byte[] content) =>
        [.. name, .. BitConverter.GetBytes(content.Length), .. content];
}
