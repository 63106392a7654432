using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The one place where glyphs reach a canvas. A document format overrides it to write them in its own way.</summary>
internal class GlyphPainter
{
    public static GlyphPainter Default { get; } = new();

    /// <summary>Draws glyphs, which a filling or a stroking paint colours.</summary>
    /// <param name="canvas">The canvas, in the frame's coordinates.</param>
    /// <param name="glyphs">The glyphs and their text.</param>
    /// <param name="paint">The paint, which must not be changed or kept.</param>
    /// <param name="isCopy">Whether this is a shadow or an outline of text that is also drawn as itself.</param>
    public virtual void Draw(SKCanvas canvas, PieceGlyphs glyphs, SKPaint paint, bool isCopy) =>
        canvas.DrawText(glyphs.Blob, glyphs.Origin.X, glyphs.Origin.Y, paint);
}
