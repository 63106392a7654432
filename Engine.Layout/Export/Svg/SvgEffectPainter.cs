using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Stands in for what Skia's SVG canvas drops: layers, clips that cut holes, filters and most shaders.</summary>
internal sealed class SvgEffectPainter(SvgGroups groups, SvgPictures pictures, float scale) : EffectPainter
{
    /// <summary>Pixels of an embedded picture to one of the SVG's, so that it is sharp on a dense screen.</summary>
    private const float Density = 2;

    /// <summary>A larger effect, such as a gradient behind a long page, gets a lower density.</summary>
    private const float MostPixels = 8_000_000;

    public override void BeginOpacity(SKCanvas canvas, SKRect bounds, SKPaint paint)
    {
        var opacity = Math.Round(paint.Color.Alpha / 255.0, 3);
        canvas.Save();
        groups.Begin(canvas, group => group.SetAttributeValue("opacity", opacity));
    }

    public override void Draw(SKCanvas canvas, Picture picture, SKRect bounds)
    {
        if (pictures.UseOfJpeg(picture, bounds) is { } use)
            groups.Write(canvas, use);
        else
            base.Draw(canvas, picture, bounds);
    }

    public override void ClipOut(SKCanvas canvas, in RoundedBox hole)
    {
        using var shape = hole.ToSkia();
        using var builder = new SKPathBuilder { FillType = SKPathFillType.EvenOdd };
        builder.AddRect(SKRect.Union(canvas.LocalClipBounds, hole.Rect));
        builder.AddRoundRect(shape);
        using var around = builder.Detach();
        canvas.ClipPath(around);
    }

    public override Offscreen BeginPicture(SKCanvas canvas, SKRect bounds)
    {
        SKRect area = SKRectI.Ceiling(SKRect.Intersect(bounds, canvas.LocalClipBounds), outwards: true);
        return new(canvas, area, Math.Min(scale * Density, MathF.Sqrt(MostPixels / Math.Max(1, area.Width * area.Height))));
    }
}
