using SkiaSharp;

namespace Galley.Engine.Layout;

public sealed partial class TextFrame
{
    private IReadOnlyDictionary<ImageSource, Picture>? _animations;

    private PaintedLines PaintedLines => field ??= new();

    /// <summary>Draws the frame with its top left corner at the canvas's origin. Only what the clip shows costs time.</summary>
    /// <param name="canvas">The canvas, which is left as it was found.</param>
    public void Draw(SKCanvas canvas) => Draw(canvas, SKPoint.Empty);

    /// <summary>Draws the frame at a place. Only what the clip shows costs time.</summary>
    /// <param name="canvas">The canvas, which is left as it was found.</param>
    /// <param name="origin">Where the frame's top left corner goes.</param>
    /// <param name="cancellationToken">Stops the drawing part way.</param>
    public void Draw(SKCanvas canvas, SKPoint origin, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(canvas);
        using var restore = new SKAutoCanvasRestore(canvas);
        canvas.Translate(origin);
        using var surface = new SkiaSurface(canvas);
        Paint(surface, new() { CancellationToken = cancellationToken, Animations = _animations });
    }

    /// <summary>The frame as a view shows it at one moment. It shares the layout and the lines that are ready to draw.</summary>
    internal TextFrame AsShown(ScrollOffsets? scrolling, IReadOnlyDictionary<ImageSource, Picture>? animations)
    {
        if (scrolling is null && animations is null)
            return this;
        _ = PaintedLines;
        var shown = (TextFrame)MemberwiseClone();
        shown.Content = Content.Scrolled(scrolling);
        shown._animations = animations;
        return shown;
    }

    internal void Paint(Surface surface, PaintOptions options) => FramePainter.Paint(Content, PaintedLines, surface, options);
}
