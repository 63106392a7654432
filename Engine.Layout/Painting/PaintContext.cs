using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>What the painters of one drawing share: the canvas, its pixel grid, the pictures, and one reused paint.</summary>
internal sealed class PaintContext(SKCanvas canvas, ImageStore images, PaintOptions options) : IDisposable
{
    private readonly SKPaint _paint = new();
    private bool _isPlain;

    public SKCanvas Canvas => canvas;

    public ImageStore Images => images;

    public PaintOptions Options => options;

    public PixelGrid Grid { get; } = new(canvas.TotalMatrix);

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

    /// <summary>Saves the canvas, and makes all that is drawn until it is restored translucent as one.</summary>
    public void BeginOpacity(float opacity, SKRect bounds)
    {
        if (opacity < 1)
            canvas.SaveLayer(bounds, Fill(SKColors.Black.WithAlpha((byte)MathF.Round(Math.Max(0, opacity) * 255))));
        else
            canvas.Save();
    }

    public void Dispose() => _paint.Dispose();
}
