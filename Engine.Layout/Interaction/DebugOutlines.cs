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
        foreach (var (paragraph, index, _) in (frame.Search with { Area = canvas.LocalClipBounds }).Lines())
        {
            foreach (var piece in paragraph.Compose(index).Pieces.Where(GlyphRun.Shows))
            {
                canvas.DrawRect(piece.Bounds, runs);
                canvas.DrawLine(piece.X, piece.Baseline, piece.X + piece.Width, piece.Baseline, baselines);
            }

            var line = paragraph.Lines[index];
            canvas.DrawRect(paragraph.X + line.X, paragraph.Y + line.Top, line.Width, line.Height, lines);
        }
    }

    private static SKPaint Hairline(SKColor color) => new() { Color = color.WithAlpha(0xA0), Style = SKPaintStyle.Stroke };
}
