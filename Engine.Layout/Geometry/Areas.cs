using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Arithmetic on rectangles that may be empty or endless.</summary>
internal static class Areas
{
    public static SKRect Everywhere { get; } = new(float.MinValue, float.MinValue, float.MaxValue, float.MaxValue);

    public static SKRect Around(SKPoint point, float reach) =>
        new(point.X - reach, point.Y - reach, point.X + reach, point.Y + reach);

    public static float DistanceX(this SKRect area, float x) => Math.Max(0, Math.Max(area.Left - x, x - area.Right));

    public static float DistanceY(this SKRect area, float y) => Math.Max(0, Math.Max(area.Top - y, y - area.Bottom));

    public static float DistanceTo(this SKRect area, SKPoint point) =>
        float.Hypot(area.DistanceX(point.X), area.DistanceY(point.Y));

    public static SKRect MovedBy(this SKRect area, SKPoint distance) =>
        new(area.Left + distance.X, area.Top + distance.Y, area.Right + distance.X, area.Bottom + distance.Y);

    /// <summary>The rectangle around a transformed one. Endless sides are first brought within reach of arithmetic.</summary>
    public static SKRect MappedBy(this SKRect area, in SKMatrix matrix)
    {
        const float Far = 1 << 28;
        area = new(Math.Max(area.Left, -Far), Math.Max(area.Top, -Far), Math.Min(area.Right, Far), Math.Min(area.Bottom, Far));
        if (!matrix.HasPerspective)
            return matrix.MapRect(area);
        return Projection.Project(area, matrix) is { Count: > 0 } corners
            ? corners.Select(corner => Around(corner, 0)).Aggregate(SKRect.Union)
            : default;
    }

    /// <summary>A rectangle that holds all that a matrix takes into this one.</summary>
    public static SKRect Before(this SKRect area, in SKMatrix matrix) =>
        area != Everywhere && !matrix.HasPerspective && matrix.TryInvert(out var inverse) ? area.MappedBy(inverse) : Everywhere;
}
