using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Draws on a Skia canvas.</summary>
/// <param name="canvas">The canvas, which the caller owns.</param>
/// <param name="endsAsPixels">Whether it is known to become pixels, though it may have no surface of its own.</param>
internal class SkiaSurface(SKCanvas canvas, bool endsAsPixels = false) : Surface, IDisposable
{
    /// <summary>
    /// SkiaSharp's Skia thins dark text by a fifth, which Chromium's does not. Any mask filter turns that off, and this one
    /// gives Chromium's weight. It is only for pixels: Skia's PDF canvas would turn filtered text into pictures.
    /// </summary>
    private static readonly SKMaskFilter TextWeight = SKMaskFilter.CreateGamma(1.05f);

    private readonly SKPaint _fill = new() { IsAntialias = true };
    private readonly SKPaint _text = new()
    {
        IsAntialias = true,
        MaskFilter = endsAsPixels || canvas.Surface is not null ? TextWeight : null,
    };

    /// <summary>For each open group, the depth to restore, and the depth inside its outermost layer.</summary>
    private readonly Stack<(int Outside, int Inside)> _groups = [];

    public override SKMatrix Matrix => canvas.TotalMatrix;

    public override SKRect ClipBounds => canvas.LocalClipBounds;

    protected SKCanvas Canvas => canvas;

    public static void Fill(SKCanvas canvas, SKRect rect, Shading shading)
    {
        if (GradientRows.TryFill(canvas, rect, shading))
            return;
        using var shader = shading.ToShader();
        using var paint = new SKPaint { Shader = shader, IsAntialias = !canvas.TotalMatrix.KeepsAxes };
        if (shader is not null)
            canvas.DrawRect(rect, paint);
    }

    public override int Push() => canvas.Save();

    public override void PopTo(int depth) => canvas.RestoreToCount(depth);

    public override void Concat(in SKMatrix matrix) => canvas.Concat(matrix);

    public override void Clip(in RoundedBox box) => Clip(box, SKClipOperation.Intersect);

    public override void Clip(SKPath path, bool antialias = true) => canvas.ClipPath(path, antialias: antialias);

    public override void ClipOut(in RoundedBox hole) => Clip(hole, SKClipOperation.Difference);

    public override void Fill(SKRect rect, SKColor color) => canvas.DrawRect(rect, Filling(color));

    public override void Fill(in RoundedBox box, SKColor color) => Draw(box, default, Filling(color));

    public override void Fill(SKPath path, SKColor color) => canvas.DrawPath(path, Filling(color));

    public override void Fill(SKRect rect, Shading shading) => Fill(canvas, rect, shading);

    public override void FillOval(SKRect bounds, SKColor color) => canvas.DrawOval(bounds, Filling(color));

    public override void FillAround(in RoundedBox outer, in RoundedBox hole, SKColor color) => Draw(outer, hole, Filling(color));

    public override void Stroke(SKPath path, SKColor color, in Pen pen)
    {
        using var dashes = pen.Dashes is null ? null : SKPathEffect.CreateDash(pen.Dashes, 0);
        using var paint = Stroking(color, pen.Width);
        paint.PathEffect = dashes;
        paint.StrokeCap = pen.HasRoundCaps ? SKStrokeCap.Round : SKStrokeCap.Butt;
        canvas.DrawPath(path, paint);
    }

    public override void FillBlurred(in RoundedBox shape, in RoundedBox hole, SKColor color, float sigma)
    {
        if (ShadowRows.TryFill(canvas, shape, hole, color, sigma))
            return;
        using var blur = SKMaskFilter.CreateBlur(SKBlurStyle.Normal, sigma);
        using var paint = new SKPaint { IsAntialias = true, Color = color, MaskFilter = blur };
        Draw(shape, hole, paint);
    }

    public override void Draw(Picture picture, SKRect bounds, bool isPixelated = false) =>
        Draw(canvas, picture, bounds, isPixelated);

    public override void DrawTiles(Picture picture, SKRect tile, SKSize step, SKRect area, bool isPixelated = false)
    {
        var cell = SKRect.Create(step);
        using var recorder = new SKPictureRecorder();
        Draw(recorder.BeginRecording(cell), picture, SKRect.Create(tile.Size), isPixelated);
        using var recorded = recorder.EndRecording();
        var phase = SKMatrix.CreateTranslation(tile.Left, tile.Top);
        var filter = isPixelated ? SKFilterMode.Nearest : SKFilterMode.Linear;
        using var pattern = recorded.ToShader(SKShaderTileMode.Repeat, SKShaderTileMode.Repeat, filter, phase, cell);
        using var paint = new SKPaint { IsAntialias = true, Shader = pattern };
        canvas.DrawRect(area, paint);
    }

    public override void DrawGlyphs(PieceGlyphs glyphs, SKColor color, float strokeWidth = 0, bool isCopy = false)
    {
        using var outline = strokeWidth > 0 ? Stroking(color, strokeWidth) : null;
        _text.Color = color;
        canvas.DrawText(glyphs.Blob, glyphs.Origin.X, glyphs.Origin.Y, outline ?? _text);
    }

    public override void DrawOnCanvas(SKRect bounds, Action<SKCanvas> draw)
    {
        using var saved = Save();
        draw(canvas);
    }

    public override Surface BeginGroup(in Group group)
    {
        var outside = canvas.SaveCount;
        using var paint = new SKPaint { ColorF = new(0, 0, 0, Math.Clamp(group.Opacity, 0, 1)), BlendMode = group.Blend };
        using var filter = SkiaFilters.Create(group.Filters);
        using var backdrop = SkiaFilters.Create(group.BackdropFilters, group.Bounds);

        // A mask applies to what the filter gives, so with both there are two layers.
        paint.ImageFilter = group.HasMask ? null : filter;
        var bounds = group.HasMask ? group.Ink : group.Bounds;

        // SkiaSharp garbles the bounds in a layer's record, so a layer with a backdrop is bounded by the clip alone.
        _ = backdrop is null
            ? canvas.SaveLayer(bounds, paint)
            : canvas.SaveLayer(new SKCanvasSaveLayerRec { Paint = paint, Backdrop = backdrop });
        _groups.Push((outside, canvas.SaveCount));
        if (group.HasMask)
        {
            using var filtered = filter is null ? null : new SKPaint { ImageFilter = filter };
            _ = filtered is null ? canvas.Save() : canvas.SaveLayer(group.Bounds, filtered);
        }

        return this;
    }

    public override void BeginMask(bool isLuminance)
    {
        canvas.RestoreToCount(_groups.Peek().Inside);
        using var luminance = isLuminance ? SKColorFilter.CreateLumaColor() : null;
        using var paint = new SKPaint { BlendMode = SKBlendMode.DstIn, ColorFilter = luminance };
        canvas.SaveLayer(paint);
    }

    public override void EndGroup() => canvas.RestoreToCount(_groups.Pop().Outside);

    public virtual void Dispose()
    {
        _fill.Dispose();
        _text.Dispose();
    }

    protected static SKPaint Stroking(SKColor color, float width) =>
        new() { IsAntialias = true, Color = color, Style = SKPaintStyle.Stroke, StrokeWidth = width };

    private static void Draw(SKCanvas target, Picture picture, SKRect bounds, bool isPixelated)
    {
        if (isPixelated && picture is RasterPicture raster && raster.Reduced(0) is { } image)
            target.DrawImage(image, bounds, new SKSamplingOptions(SKFilterMode.Nearest));
        else
            picture.Draw(target, bounds);
    }

    private SKPaint Filling(SKColor color)
    {
        _fill.Color = color;
        return _fill;
    }

    private void Clip(in RoundedBox box, SKClipOperation operation)
    {
        if (!box.IsRounded)
        {
            canvas.ClipRect(box.Rect, operation, antialias: !canvas.TotalMatrix.KeepsAxes);
            return;
        }

        using var shape = box.ToSkia();
        canvas.ClipRoundRect(shape, operation, antialias: true);
    }

    private void Draw(in RoundedBox box, in RoundedBox hole, SKPaint paint)
    {
        if (hole.IsEmpty && !box.IsRounded)
        {
            canvas.DrawRect(box.Rect, paint);
            return;
        }

        using var outer = box.ToSkia();
        using var inner = hole.IsEmpty ? null : hole.ToSkia();
        if (inner is null)
            canvas.DrawRoundRect(outer, paint);
        else
            canvas.DrawRoundRectDifference(outer, inner, paint);
    }
}
