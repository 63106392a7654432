using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>
/// Pixels that stand in for an area of a document format, for what that cannot say. It has the same coordinates.
/// </summary>
internal class Offscreen : SkiaSurface
{
    /// <summary>A larger area, such as a filter on a long page, gets a lower density.</summary>
    private const float MostPixels = 8_000_000;
    private const int LongestSide = 1 << 15;

    /// <param name="area">What the pixels cover.</param>
    /// <param name="density">Pixels to a unit.</param>
    public Offscreen(SKRect area, float density)
        : this(area, Allocate(area, density))
    {
    }

    private Offscreen(SKRect area, SKBitmap pixels)
        : base(new(pixels), endsAsPixels: true)
    {
        Area = area;
        Pixels = pixels;
        Canvas.Clear();
        Canvas.Scale(pixels.Width / Math.Max(1, area.Width), pixels.Height / Math.Max(1, area.Height));
        Canvas.Translate(-area.Left, -area.Top);
    }

    public SKRect Area { get; }

    public SKBitmap Pixels { get; }

    /// <summary>The whole units around the part of some bounds that a surface shows.</summary>
    public static SKRect VisibleArea(Surface surface, SKRect bounds) =>
        SKRectI.Ceiling(SKRect.Intersect(bounds, surface.ClipBounds), outwards: true);

    public override void Dispose()
    {
        base.Dispose();
        Canvas.Dispose();
        Pixels.Dispose();
    }

    private static SKBitmap Allocate(SKRect area, float density)
    {
        density = Math.Min(density, MathF.Sqrt(MostPixels / Math.Max(1, area.Width * area.Height)));
        return new(Count(area.Width), Count(area.Height), SKColorType.Rgba8888, SKAlphaType.Premul);

        int Count(float length) => Math.Clamp((int)MathF.Ceiling(length * density), 1, LongestSide);
    }
}
