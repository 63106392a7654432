using SkiaSharp;

namespace Galley.Engine.Tests;

/// <summary>Small image files, made on the spot.</summary>
internal static class SampleImages
{
    /// <summary>Red on the left half and blue on the right.</summary>
    public static byte[] RedBlue(int width = 40, int height = 20, SKEncodedImageFormat format = SKEncodedImageFormat.Png)
    {
        using var bitmap = new SKBitmap(width, height);
        bitmap.Erase(SKColors.Blue);
        bitmap.Erase(SKColors.Red, SKRectI.Create(width / 2, height));
        using var data = bitmap.Encode(format, 100);
        return data.ToArray();
    }

    /// <summary>A 40 by 20 JPEG whose EXIF data asks for a quarter turn clockwise.</summary>
    public static byte[] TurnedJpeg()
    {
        byte[] exif = [.. "Exif\0\0MM\0*"u8, 0, 0, 0, 8, 0, 1, 0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, 6, 0, 0, 0, 0, 0, 0];
        return [0xFF, 0xD8, 0xFF, 0xE1, 0, (byte)(exif.Length + 2), .. exif, .. RedBlue(format: SKEncodedImageFormat.Jpeg)[2..]];
    }

    public static string DataUrl(byte[] image) => "data:image/png;base64," + Convert.ToBase64String(image);
}
