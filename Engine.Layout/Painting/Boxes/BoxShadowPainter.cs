using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Paints <c>box-shadow</c>.</summary>
internal static class BoxShadowPainter
{
    public static void PaintOuter(PaintContext context, in BoxShape shape, ValueList<Shadow> shadows)
    {
        for (var index = shadows.Count - 1; index >= 0; index--)
        {
            var shadow = shadows[index];
            var cast = shape.Outer.Spread(shadow.Spread).Offset(shadow.OffsetX, shadow.OffsetY);
            if (shadow.IsInset || cast.IsEmpty || !context.Budget.Allows(cast.Rect, shadow.Blur))
                continue;
            using var saved = context.Surface.Save();
            context.Surface.ClipOut(shape.Outer);
            Paint(context.Surface, NearClip(cast, context.Surface.ClipBounds, shadow), hole: default, shadow);
        }
    }

    public static void PaintInner(PaintContext context, in BoxShape shape, ValueList<Shadow> shadows)
    {
        for (var index = shadows.Count - 1; index >= 0; index--)
        {
            var shadow = shadows[index];
            if (!shadow.IsInset || !context.Budget.Allows(shape.Outer.Rect, shadow.Blur))
                continue;
            var inside = shape.Area(BoxArea.Padding);
            var hole = inside.Spread(-shadow.Spread).Offset(shadow.OffsetX, shadow.OffsetY);
            var reach = Reach(shadow);
            var around = new RoundedBox(SKRect.Inflate(SKRect.Union(inside.Rect, hole.Rect), reach, reach));
            using var saved = context.Surface.Save();
            context.Surface.Clip(inside);
            Paint(context.Surface, around, hole, shadow);
        }
    }

    /// <summary>CSS's blur radius is two standard deviations.</summary>
    public static float Sigma(in Shadow shadow) => shadow.Blur / 2;

    /// <summary>
    /// Cuts a shape far taller than the clip down, since Skia blurs nothing that reaches past 32,767 pixels quickly.
    /// </summary>
    private static RoundedBox NearClip(RoundedBox cast, SKRect clip, in Shadow shadow)
    {
        var corners = Math.Max(cast.TopLeft.Y + cast.BottomLeft.Y, cast.TopRight.Y + cast.BottomRight.Y);
        var margin = Reach(shadow) + corners;
        var top = Math.Max(cast.Rect.Top, Math.Min(clip.Top, cast.Rect.Bottom) - margin);
        var bottom = Math.Min(cast.Rect.Bottom, Math.Max(clip.Bottom, cast.Rect.Top) + margin);
        return cast with { Rect = cast.Rect with { Top = top, Bottom = bottom } };
    }

    private static float Reach(in Shadow shadow) => Shadows.Reach([shadow with { Spread = 0 }]) + 1;

    private static void Paint(Surface surface, in RoundedBox shape, in RoundedBox hole, in Shadow shadow)
    {
        if (shadow.Blur > 0)
            surface.FillBlurred(shape, hole, shadow.Color, Sigma(shadow));
        else
            surface.FillAround(shape, hole, shadow.Color);
    }
}
