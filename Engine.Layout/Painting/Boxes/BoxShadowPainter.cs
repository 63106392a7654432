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
            using var restore = new SKAutoCanvasRestore(context.Canvas);
            context.ClipOut(shape.Outer);
            var reach = Shadows.Reach([shadow with { Spread = 0 }]);
            using var effect = shadow.Blur > 0 ? context.BeginEffect(SKRect.Inflate(cast.Rect, reach, reach)) : default;
            NearClip(cast, context.Canvas, shadow).Draw(context.Canvas, Blurred(context, shadow));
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
            using var restore = new SKAutoCanvasRestore(context.Canvas);
            inside.Clip(context.Canvas);
            using var effect = shadow.Blur > 0 ? context.BeginEffect(inside.Rect) : default;
            around.DrawAround(hole, context.Canvas, Blurred(context, shadow));
        }
    }

    /// <summary>CSS's blur radius is two standard deviations.</summary>
    public static float Sigma(in Shadow shadow) => shadow.Blur / 2;

    /// <summary>
    /// Cuts a shape far taller than the clip down, since Skia blurs nothing that reaches past 32,767 pixels quickly.
    /// </summary>
    private static RoundedBox NearClip(RoundedBox cast, SKCanvas canvas, in Shadow shadow)
    {
        var clip = canvas.LocalClipBounds;
        var corners = Math.Max(cast.TopLeft.Y + cast.BottomLeft.Y, cast.TopRight.Y + cast.BottomRight.Y);
        var margin = Reach(shadow) + corners;
        var top = Math.Max(cast.Rect.Top, Math.Min(clip.Top, cast.Rect.Bottom) - margin);
        var bottom = Math.Min(cast.Rect.Bottom, Math.Max(clip.Bottom, cast.Rect.Top) + margin);
        return cast with { Rect = cast.Rect with { Top = top, Bottom = bottom } };
    }

    private static float Reach(in Shadow shadow) => Shadows.Reach([shadow with { Spread = 0 }]) + 1;

    private static SKPaint Blurred(PaintContext context, in Shadow shadow)
    {
        var paint = context.Custom(shadow.Color);
        using var blur = shadow.Blur > 0 ? SKMaskFilter.CreateBlur(SKBlurStyle.Normal, Sigma(shadow)) : null;
        paint.MaskFilter = blur;
        return paint;
    }
}
