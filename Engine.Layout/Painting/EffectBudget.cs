using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Bounds the costly painting of one drawing, since one rule can put thousands of blurs on every box.</summary>
internal sealed class EffectBudget(PaintContext context, LayoutOptions options)
{
    /// <summary>What the smallest effect costs, in pixels.</summary>
    private const int LeastCost = 200;

    private const int FreeCoats = 8;

    /// <summary>Skia blurs no further than this.</summary>
    private const float LongestReach = 1600;

    private double _left = options.Limits.MaxEffectPixels + (FreeCoats * Area(context.Surface.ClipBounds));

    /// <summary>Whether an effect may be painted. A blur also works on what is as far outside the clip as it reaches.</summary>
    public bool Allows(SKRect bounds, float blur = 0)
    {
        var reach = Math.Min(Shadows.Reach([new(0, 0, blur, default)]), LongestReach);
        var clip = SKRect.Inflate(context.Surface.ClipBounds, reach, reach);
        return Take(LeastCost + Area(SKRect.Intersect(SKRect.Inflate(bounds, reach, reach), clip)));
    }

    public bool AllowsMarks(float count) => Take((double)LeastCost * count);

    private static double Area(SKRect area) => area is { Width: > 0, Height: > 0 } ? (double)area.Width * area.Height : 0;

    private bool Take(double pixels)
    {
        context.Options.CancellationToken.ThrowIfCancellationRequested();
        if (_left < 0)
            return false;
        if ((_left -= pixels) >= 0)
            return true;

        const string Cause = "There are too many shadows, background images or dashes, so the later ones are left out";
        options.Diagnostics?.Invoke(Diagnostic.Clamped(nameof(Limits.MaxEffectPixels), Cause));
        return false;
    }
}
