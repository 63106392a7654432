using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>What the painters of one drawing share: the canvas, its pixel grid, the pictures, and reused paints.</summary>
internal sealed class PaintContext(SKCanvas canvas, Typesetter typesetter, PaintOptions options) : IDisposable
{
    /// <summary>
    /// SkiaSharp's Skia thins dark text by a fifth, which Chromium's does not. Any mask filter turns that off, and this one
    /// gives Chromium's weight. It is only for surfaces: a PDF would turn filtered text into pictures.
    /// </summary>
    private static readonly SKMaskFilter TextWeight = SKMaskFilter.CreateGamma(1.05f);

    private readonly SKPaint _paint = new();
    private readonly SKPaint _textPaint = new() { IsAntialias = true, MaskFilter = canvas.Surface is null ? null : TextWeight };
    private bool _isPlain;
    private Offscreen? _offscreen;

    public SKCanvas Canvas => _offscreen?.Canvas ?? canvas;

    public GlyphPainter Glyphs => _offscreen is null ? options.Glyphs : GlyphPainter.Default;

    public ImageStore Images => typesetter.Images;

    public OpacityGroups Groups { get; } = new(canvas, typesetter.Options, options.Effects);

    public EffectBudget Budget { get; } = new(canvas, typesetter.Options, options.CancellationToken);

    public PaintOptions Options => options;

    public PixelGrid Grid { get; } = new(canvas.TotalMatrix);

    private EffectPainter Effects => _offscreen is null ? options.Effects : EffectPainter.Default;

    /// <summary>A paint that fills with a colour. It is good until the next is asked for, and must not be changed.</summary>
    public SKPaint Fill(SKColor color)
    {
        if (!_isPlain)
        {
            _paint.Reset();
            _paint.IsAntialias = _isPlain = true;
        }

        _paint.Color = color;
        return _paint;
    }

    /// <summary>As <see cref="Fill"/>, for glyphs.</summary>
    public SKPaint FillText(SKColor color)
    {
        _textPaint.Color = color;
        return _textPaint;
    }

    /// <summary>As <see cref="Fill"/>, for a caller that goes on to set a shader, a filter or a stroke.</summary>
    public SKPaint Custom(SKColor color)
    {
        var paint = Fill(color);
        _isPlain = false;
        return paint;
    }

    public SKPaint Stroke(SKColor color, float width)
    {
        var paint = Custom(color);
        (paint.Style, paint.StrokeWidth) = (SKPaintStyle.Stroke, width);
        return paint;
    }

    public void Draw(Picture picture, SKRect bounds) => Effects.Draw(Canvas, picture, bounds);

    public void ClipOut(in RoundedBox hole) => Effects.ClipOut(Canvas, hole);

    /// <summary>Encloses a blur, a shader or another's drawing. A canvas that cannot take those gets a picture.</summary>
    public EffectScope BeginEffect(SKRect bounds)
    {
        if (Effects.BeginPicture(Canvas, bounds) is not { } offscreen)
            return default;
        _offscreen = offscreen;
        return new(this);
    }

    public void Dispose()
    {
        _paint.Dispose();
        _textPaint.Dispose();
    }

    public readonly struct EffectScope(PaintContext? context) : IDisposable
    {
        public void Dispose()
        {
            context?._offscreen?.Dispose();
            context?._offscreen = null;
        }
    }
}
