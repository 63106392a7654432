using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Fades things as one. Each open group holds a picture of its own, so their pixels together are limited.</summary>
internal sealed class OpacityGroups(SKCanvas canvas, LayoutOptions options, EffectPainter effects)
{
    private readonly Stack<(int SaveCount, double PixelsSoFar)> _open = [];
    private bool _hasReported;

    /// <summary>Saves the canvas, and makes all that is drawn until it is restored translucent.</summary>
    public void Begin(float opacity, SKRect bounds)
    {
        if (opacity >= 1 || !TryReserve(bounds))
        {
            canvas.Save();
            return;
        }

        using var paint = new SKPaint { ColorF = new(0, 0, 0, Math.Max(0, opacity)) };
        effects.BeginOpacity(canvas, bounds, paint);
    }

    private bool TryReserve(SKRect bounds)
    {
        while (_open.TryPeek(out var last) && last.SaveCount >= canvas.SaveCount)
            _open.Pop();
        var area = SKRect.Intersect(canvas.TotalMatrix.MapRect(bounds), canvas.DeviceClipBounds);
        var pixels = ((double)area.Width * area.Height) + (_open.TryPeek(out var outer) ? outer.PixelsSoFar : 0);
        if (pixels <= options.Limits.MaxOutputPixels)
        {
            _open.Push((canvas.SaveCount, pixels));
            return true;
        }

        if (!_hasReported)
        {
            const string Cause = "Translucent boxes nest too deeply for their size, so the inner ones are opaque";
            options.Diagnostics?.Invoke(Diagnostic.Clamped(nameof(Limits.MaxOutputPixels), Cause));
        }

        _hasReported = true;
        return false;
    }
}
