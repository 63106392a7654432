using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Arithmetic on rectangles that may be empty or endless.</summary>
internal static class Areas
{
    /// <summary>Rounding leaves gaps narrower than this between pieces that adjoin.</summary>
    private const float Seam = 0.25f;

    public static SKRect Everywhere { get; } = new(float.MinValue, float.MinValue, float.MaxValue, float.MaxValue);

    public static SKRect Around(SKPoint point, float reach) =>
        new(point.X - reach, point.Y - reach, point.X + reach, point.Y + reach);

    public static float DistanceAcross(this SKRect area, float x) => Math.Max(0, Math.Max(area.Left - x, x - area.Right));

    public static float DistanceDown(this SKRect area, float y) => Math.Max(0, Math.Max(area.Top - y, y - area.Bottom));

    public static float DistanceTo(this SKRect area, SKPoint point) =>
        float.Hypot(area.DistanceAcross(point.X), area.DistanceDown(point.Y));

    /// <summary>Adds a rectangle, or widens the last one if the two adjoin side by side.</summary>
    public static void AddOrJoin(this List<SKRect> areas, SKRect area)
    {
        if (area.Width <= 0 || area.Height <= 0)
            return;
        if (areas is [.., var last] && (Adjoin(last, area) || last.Contains(area)))
            areas[^1] = SKRect.Union(last, area);
        else
            areas.Add(area);
    }

    private static bool Adjoin(SKRect a, SKRect b) =>
        a.Left <= b.Right + Seam && b.Left <= a.Right + Seam && a.DistanceDown(b.MidY) == 0 && b.DistanceDown(a.MidY) == 0;
}
