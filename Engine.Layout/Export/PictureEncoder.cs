using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Knows each picture format's limits and settings.</summary>
internal static class PictureEncoder
{
    /// <summary>Text on a flat ground packs best unfiltered, and higher levels cost much time for few bytes.</summary>
    private static readonly SKPngEncoderOptions Png = new(SKPngEncoderFilterFlags.None, zLibLevel: 3);

    public static int LongestSide(PictureFormat format) => format switch
    {
        PictureFormat.Jpeg => 65_500,
        PictureFormat.WebP => 16_383,
        _ => 1_000_000,
    };

    public static SKData Encode(SKPixmap pixels, PictureOptions options) => options.Format switch
    {
        // Halving the colour resolution, as photographs allow, smears coloured text.
        PictureFormat.Jpeg => pixels.Encode(
            new SKJpegEncoderOptions(options.Quality, SKJpegEncoderDownsample.Downsample444, SKJpegEncoderAlphaOption.Ignore)),
        PictureFormat.WebP => pixels.Encode(SKEncodedImageFormat.Webp, options.Quality),
        _ => pixels.Encode(Png),
    } ?? throw new GalleyException($"The picture could not be encoded as {options.Format}.");
}
