using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Views;

/// <summary>What a view shows at one moment. Any thread may draw it.</summary>
internal sealed record ViewPicture(TextFrame Frame, FrameOverlay Overlay)
{
    /// <param name="canvas">The canvas, which is left as it was found.</param>
    /// <param name="bounds">The whole view, which the document's ground fills.</param>
    /// <param name="origin">Where the frame's corner is.</param>
    public void Draw(SKCanvas canvas, SKRect bounds, SKPoint origin)
    {
        // The frame fills only itself with the document's ground. A translucent one would show where it is drawn twice.
        if (Frame.Text.Info.Background.Color is { Alpha: byte.MaxValue } ground)
        {
            using var paint = new SKPaint { Color = ground };
            canvas.DrawRect(bounds, paint);
        }

        using var restore = new SKAutoCanvasRestore(canvas);
        canvas.Translate(origin);
        Frame.Draw(canvas);
        Overlay.Draw(canvas, Frame);
    }

    /// <summary>
    /// Draws a part of the view into a toolkit's bitmap of premultiplied BGRA, for toolkits that have no Skia canvas.
    /// </summary>
    /// <param name="pixels">The bitmap's memory.</param>
    /// <param name="stride">The bytes from one of its rows to the next.</param>
    /// <param name="part">The part, in device pixels from the view's corner.</param>
    /// <param name="density">Device pixels to a CSS pixel.</param>
    /// <param name="origin">Where the frame's corner is in the view, in CSS pixels.</param>
    public void Draw(nint pixels, int stride, SKRectI part, float density, SKPoint origin)
    {
        using var surface =
            SKSurface.Create(new(part.Width, part.Height, SKColorType.Bgra8888, SKAlphaType.Premul), pixels, stride);
        surface.Canvas.Clear();
        surface.Canvas.Translate(-part.Left, -part.Top);
        surface.Canvas.Scale(density);
        Draw(surface.Canvas, surface.Canvas.LocalClipBounds, origin);
    }
}
