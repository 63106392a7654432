using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>How one drawing of a frame differs from the plain one.</summary>
internal sealed record PaintOptions
{
    /// <summary>What the document's background fills; null for the frame itself.</summary>
    public SKRect? Ground { get; init; }

    /// <summary>What every glyph is drawn through.</summary>
    public GlyphPainter Glyphs { get; init; } = GlyphPainter.Default;

    public EffectPainter Effects { get; init; } = EffectPainter.Default;

    public CancellationToken CancellationToken { get; init; }
}
