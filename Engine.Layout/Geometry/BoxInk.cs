using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>What filters and transforms add to the area that a box may paint on.</summary>
internal static class BoxInk
{
    /// <summary>The ink of a box that may paint anywhere.</summary>
    public static SKRect Endless { get; } = Areas.Around(default, Pixels.Largest);

    /// <summary>
    /// Widens the ink of a box and its descendants, so that it holds both before and after the box's transform.
    /// </summary>
    public static SKRect WithEffects(BoxStyle style, SKRect borderBox, SKRect contentBox, SKRect ink)
    {
        var transform = style.Transform;

        // Where a child lands in 3D cannot be told from its flat ink, and the root's effects take in the whole canvas.
        if (transform.Perspective is not null || transform.Preserves3D
            || (style.IsRoot && (style.Opacity < 1 || style.Effects != EffectStyle.None)))
        {
            return Endless;
        }

        var reach = FilterFunction.ReachOf(style.Effects.Filters);
        ink.Inflate(reach, reach);
        ink = SvgFilter.WithRegions(ink, style.Effects.Filters, borderBox);
        if (transform.HasMatrix)
            ink = SKRect.Union(ink, ink.MappedBy(transform.ToMatrix(borderBox, contentBox).Flattened));
        return float.IsFinite(ink.Width + ink.Height) ? SKRect.Intersect(ink, Endless) : Endless;
    }
}
