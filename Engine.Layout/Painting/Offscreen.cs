using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Pixels that stand in for an area of a canvas, and are drawn there as a PNG when they are disposed of.</summary>
internal sealed class Offscreen : IDisposable
{
    private readonly SKCanvas _target;
    private readonly SKRect _area;
    private readonly SKBitmap _pixels;

    public Offscreen(SKCanvas target, SKRect area, float density)
    {
        (_target, _area) = (target, area);
        _pixels = new(
            Math.Max(1, (int)MathF.Ceiling(area.Width * density)), Math.Max(1, (int)MathF.Ceiling(area.Height * density)));
        Canvas = new(_pixels);
        Canvas.Clear();
        Canvas.Scale(_pixels.Width / Math.Max(1, area.Width), _pixels.Height / Math.Max(1, area.Height));
        Canvas.Translate(-area.Left, -area.Top);
    }

    /// <summary>It has the target's coordinates.</summary>
    public SKCanvas Canvas { get; }

    public void Dispose()
    {
        Canvas.Dispose();
        using var pixels = _pixels;
        if (_area.IsEmpty)
            return;
        using var png = pixels.Encode(SKEncodedImageFormat.Png, 100);
        using var image = SKImage.FromEncodedData(png);
        _target.DrawImage(image, _area, new SKSamplingOptions(SKFilterMode.Linear));
    }
}
