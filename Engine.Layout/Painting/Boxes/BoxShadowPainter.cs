using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Paints <c>box-shadow</c>.</summary>
internal static class BoxShadowPainter
{
    /// <param name="context">The drawing.</param>
    /// <param name="shape">The box.</param>
    /// <param name="shadows">Its shadows, of which the inset ones are passed over.</param>
    /// <param name="isCovered">Whether an opaque background will hide what is painted under the box.</param>
    public static void PaintOuter(PaintContext context, in BoxShape shape, ValueList<Shadow> shadows, bool isCovered)
    {
        for (var index = shadows.Count - 1; index >= 0; index--)
        {
            var shadow = shadows[index];
            if (shadow.IsInset || shadow.Color.Alpha == 0)
                continue;
            var cast = shape.Outer.Spread(shadow.Spread).Offset(shadow.OffsetX, shadow.OffsetY);
            if (cast.IsEmpty || !context.Budget.Allows(cast.Rect, shadow.Blur))
                continue;
            using var saved = context.Surface.Save();
            context.Surface.ClipOut(isCovered ? Core(shape.Outer) : shape.Outer);
            Paint(context.Surface, NearClip(cast, context.Surface.ClipBounds, shadow), hole: default, shadow);
        }
    }

    public static void PaintInner(PaintContext context, in BoxShape shape, ValueList<Shadow> shadows)
    {
        for (var index = shadows.Count - 1; index >= 0; index--)
        {
            var shadow = shadows[index];
            if (!shadow.IsInset || shadow.Color.Alpha == 0 || !context.Budget.Allows(shape.Outer.Rect, shadow.Blur))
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

    /// <summary>A rectangle inside a box, which is far quicker to clip out than a curve.</summary>
    private static RoundedBox Core(in RoundedBox box)
    {
        // A corner's arc is less than three tenths of its radius from the corner's sides, at its middle.
        const float Bulge = 0.3f;
        var x = MathF.Ceiling(
            Bulge * Math.Max(Math.Max(box.TopLeft.X, box.TopRight.X), Math.Max(box.BottomLeft.X, box.BottomRight.X)));
        var y = MathF.Ceiling(
            Bulge * Math.Max(Math.Max(box.TopLeft.Y, box.TopRight.Y), Math.Max(box.BottomLeft.Y, box.BottomRight.Y)));
        return new RoundedBox(box.Rect).Inset(new(y, x, y, x));
    }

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
