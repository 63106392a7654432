using Avalonia;
using Avalonia.Media;
using Avalonia.Rendering.SceneGraph;
using Avalonia.Skia;
using Galley.Engine.Views;
using SkiaSharp;

namespace Galley.Engine.Controls;

/// <summary>
/// Draws a frame straight on the window's canvas, on the render thread. That canvas has the screen's density and the scroll
/// viewer's clip, so the text is sharp and only what is visible is drawn.
/// </summary>
internal sealed record FrameDrawing(Rect Bounds, Point Origin, ViewPicture Picture) : ICustomDrawOperation
{
    public void Render(ImmediateDrawingContext context)
    {
        using var lease = context.TryGetFeature<ISkiaSharpApiLeaseFeature>()?.Lease();
        if (lease?.SkCanvas is not { } canvas)
            return;

        using var restore = new SKAutoCanvasRestore(canvas);
        if (lease.CurrentOpacity < 1)
        {
            using var veil = new SKPaint { ColorF = new(0, 0, 0, (float)lease.CurrentOpacity) };
            canvas.SaveLayer(veil);
        }

        Picture.Draw(canvas, Bounds.ToSKRect(), Origin.ToSKPoint());
    }

    public bool HitTest(Point p) => Bounds.Contains(p);

    public bool Equals(ICustomDrawOperation? other) => Equals(other as FrameDrawing);

    public void Dispose()
    {
    }
}
