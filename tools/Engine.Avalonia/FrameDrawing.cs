using Avalonia;
using Avalonia.Media;
using Avalonia.Rendering.SceneGraph;
using Avalonia.Skia;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Controls;

/// <summary>
/// Draws a frame straight on the window's canvas, on the render thread. That canvas has the screen's density and the scroll
/// viewer's clip, so the text is sharp and only what is visible is drawn.
/// </summary>
internal sealed record FrameDrawing(Rect Bounds, Point Origin, TextFrame Frame, FrameOverlay Overlay) : ICustomDrawOperation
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

        // The frame fills only itself with the document's ground. A translucent one would show where it is drawn twice.
        if (Frame.Text.Info.Background.Color is { Alpha: byte.MaxValue } ground)
        {
            using var paint = new SKPaint { Color = ground };
            canvas.DrawRect(Bounds.ToSKRect(), paint);
        }

        canvas.Translate(Origin.ToSKPoint());
        Frame.Draw(canvas);
        Overlay.Draw(canvas, Frame);
    }

    public bool HitTest(Point p) => Bounds.Contains(p);

    public bool Equals(ICustomDrawOperation? other) => Equals(other as FrameDrawing);

    public void Dispose()
    {
    }
}
