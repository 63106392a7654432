using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Bounds the costly painting of one drawing, since one rule can put thousands of blurs on every box.</summary>
internal sealed class EffectBudget(PaintContext context)
{
    /// <summary>What the smallest effect costs, in pixels.</summary>
    private const int LeastCost = 200;

    /// <summary>So many times the drawing's own area is allowed on top of the limit.</summary>
    private const int FreeAreas = 8;

    /// <summary>Skia blurs no further than this.</summary>
    private const float LongestReach = 1600;

    private readonly SKRect _drawn = context.Surface.ClipBounds;

    /// <summary>How many pixels are worked out for a CSS pixel, where any are.</summary>
    private readonly double _density = DensityOf(context.Surface);

    private double _left = context.Limits.MaxEffectPixels
        + (FreeAreas * Area(context.Surface.ClipBounds) * (context.Surface.IsVector ? 1 : DensityOf(context.Surface)));

    /// <summary>Whether an effect may be painted. A blur also works on what is as far outside the clip as it reaches.</summary>
    public bool Allows(SKRect bounds, float blur = 0) =>
        Take(Cost(bounds, Shadows.Reach([new(0, 0, blur, default)]), context.Surface.IsVector ? 1 : _density));

    public bool Allows(SKRect bounds, ValueList<FilterFunction> filters) =>
        filters.Count == 0 || Take(filters.Sum(filter => filter.Steps) * Cost(bounds, FilterFunction.ReachOf(filters), _density));

    /// <summary>A gradient's stops are worked out each time that it is drawn.</summary>
    public bool Allows(BackgroundImage? image, int times) =>
        image is not Gradient gradient || AllowsMarks(gradient.Stops.Count * times);

    /// <summary>Whether so many small things may be drawn: dashes, or the points of a path.</summary>
    public bool AllowsMarks(float count) => Take((double)LeastCost * count);

    private static double Area(SKRect area) => area is { Width: > 0, Height: > 0 } ? (double)area.Width * area.Height : 0;

    private static double DensityOf(Surface surface) =>
        surface.Density is > 1 and < float.PositiveInfinity and var side ? (double)side * side : 1;

    private double Cost(SKRect bounds, float reach, double density)
    {
        reach = Math.Min(reach, LongestReach);
        var area =
            SKRect.Intersect(SKRect.Inflate(bounds, reach, reach), SKRect.Inflate(context.Surface.ClipBounds, reach, reach));
        if (context.Coordinates.IsTransformed)
            area =
                SKRect.Intersect(area.MappedBy(context.Coordinates.ToFrame), SKRect.Inflate(_drawn, LongestReach, LongestReach));
        return LeastCost + (Area(area) * density);
    }

    private bool Take(double pixels)
    {
        context.Options.CancellationToken.ThrowIfCancellationRequested();
        if (_left < 0)
            return false;
        if ((_left -= pixels) >= 0)
            return true;

        const string Cause =
            "There are too many shadows, background images, filters, masks or dashes, so the later ones are left out";
        context.ReportOnce(Diagnostic.Clamped(nameof(Limits.MaxEffectPixels), Cause));
        return false;
    }
}
