using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>How one drawing of a frame differs from the plain one.</summary>
internal sealed record PaintOptions
{
    /// <summary>What the document's background fills; null for the frame itself.</summary>
    public SKRect? Ground { get; init; }

    /// <summary>Whether a line of a paragraph is drawn; null draws all that the clip shows.</summary>
    public Func<ParagraphFragment, int, bool>? DrawsLine { get; init; }

    /// <summary>What every glyph is drawn through.</summary>
    public GlyphPainter Glyphs { get; init; } = GlyphPainter.Default;

    public CancellationToken CancellationToken { get; init; }
}
