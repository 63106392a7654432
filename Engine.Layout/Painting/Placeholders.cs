using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>
/// Stands in for a picture that is pending or damaged, and for media. Its greys suit light and dark pages alike.
/// </summary>
internal static class Placeholders
{
    /// <summary>Signs are drawn on a square of this size around the origin, and shrink to fit.</summary>
    private const float SignSize = 48;
    private const float LeastSignScale = 0.2f;

    private static readonly SKColor Ground = new(128, 128, 128, 36);
    private static readonly SKColor Sign = new(128, 128, 128, 160);
    private static readonly SKColor Screen = new(32, 33, 36);
    private static readonly SKColor Button = new(0, 0, 0, 140);

    private static readonly SKPath Landscape =
        SKPath.ParseSvgPathData("M-16 12L-6-4 2 8 7 2 16 12ZM5-8a4 4 0 1 1 8 0 4 4 0 1 1-8 0");
    private static readonly SKPath Window = SKPath.ParseSvgPathData("M-16-12H16V12H-16ZM-14-5V10H14V-5Z");
    private static readonly SKPath Disc = SKPath.ParseSvgPathData("M-24 0a24 24 0 1 1 48 0 24 24 0 1 1-48 0");
    private static readonly SKPath Play = SKPath.ParseSvgPathData("M-7-11L12 0-7 11Z");

    public static void PaintImage(PaintContext context, SKRect area)
    {
        context.Surface.Fill(area, Ground);
        PaintSign(context, area, Landscape, Sign);
    }

    public static void PaintMedia(PaintContext context, SKRect area, MediaKind kind, bool hasPoster)
    {
        if (!hasPoster)
            context.Surface.Fill(area, kind == MediaKind.Video ? Screen : Ground);
        if (kind == MediaKind.Video)
        {
            PaintSign(context, area, Disc, Button);
            PaintSign(context, area, Play, SKColors.White);
        }
        else if (!hasPoster)
        {
            PaintSign(context, area, Window, Sign);
        }
    }

    private static void PaintSign(PaintContext context, SKRect area, SKPath sign, SKColor color)
    {
        var scale = Math.Min(1, Math.Min(area.Width, area.Height) / (1.5f * SignSize));
        if (scale < LeastSignScale)
            return;
        using var saved = context.Surface.Save();
        context.Surface.Concat(SKMatrix.CreateScaleTranslation(scale, scale, area.MidX, area.MidY));
        context.Surface.Fill(sign, color);
    }
}
