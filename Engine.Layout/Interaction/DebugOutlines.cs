using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Shows where layout put lines, runs and baselines.</summary>
internal static class DebugOutlines
{
    public static void Draw(SKCanvas canvas, TextFrame frame)
    {
        using var lines = Hairline(SKColors.Blue);
        using var runs = Hairline(SKColors.Green);
        using var baselines = Hairline(SKColors.Red);
        foreach (var line in (frame.Content.Walk with { Area = canvas.LocalClipBounds }).Lines())
        {
            using var restore = new SKAutoCanvasRestore(canvas);
            canvas.Concat(line.Space.ToFrame);
            foreach (var piece in line.Compose().Pieces.Where(GlyphRun.Shows))
            {
                canvas.DrawRect(piece.Bounds, runs);
                canvas.DrawLine(piece.X, piece.Baseline, piece.X + piece.Width, piece.Baseline, baselines);
            }

            canvas.DrawRect(line.Bounds, lines);
        }
    }

    private static SKPaint Hairline(SKColor color) => new() { Color = color.WithAlpha(0xA0), Style = SKPaintStyle.Stroke };
}
