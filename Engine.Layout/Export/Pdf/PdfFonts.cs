using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The fonts of one PDF, each cut down to the glyphs that its pages use. Skia embeds whatever it is given.</summary>
internal sealed class PdfFonts : IDisposable
{
    private readonly Dictionary<FontInstance, HashSet<ushort>> _used = [];
    private readonly Dictionary<FontInstance, SKTypeface?> _subsets = [];
    private readonly Dictionary<SizedFont, PdfFont> _fonts = [];
    private readonly GlyphBuffer _buffer = new();

    /// <summary>Notes a frame's glyphs. All frames must come before the first font is asked for.</summary>
    public void Collect(TextFrame frame)
    {
        foreach (var line in frame.Content.Walk.Lines())
        {
            foreach (var piece in line.Compose().Pieces)
            {
                if (!PieceGlyphs.TryCopy(piece, _buffer))
                    continue;
                if (!_used.TryGetValue(piece.Font.Instance, out var glyphs))
                    _used[piece.Font.Instance] = glyphs = [];
                foreach (var glyph in _buffer.Ids)
                    glyphs.Add(glyph);
            }
        }
    }

    /// <summary>The font to draw with: the whole one where it cannot be cut down.</summary>
    public PdfFont For(SizedFont font)
    {
        if (_fonts.TryGetValue(font, out var known))
            return known;
        if (!_subsets.TryGetValue(font.Instance, out var subset))
            _subsets[font.Instance] = subset = FontSubsetter.Subset(font.Instance, _used[font.Instance]);
        var drawn = font.CreateSkiaFont(subset ?? font.Instance.Typeface);
        return _fonts[font] = new(drawn, subset is null ? null : FindBlank(drawn, _used[font.Instance]));
    }

    public void Dispose()
    {
        foreach (var font in _fonts.Values)
            font.Font.Dispose();
        foreach (var subset in _subsets.Values)
            subset?.Dispose();
    }

    /// <summary>A subset keeps the ids of the glyphs that it leaves out, and those are empty.</summary>
    private static ushort? FindBlank(SKFont subset, HashSet<ushort> used)
    {
        for (ushort glyph = 1; glyph < subset.Typeface.GlyphCount; glyph++)
        {
            using var shape = used.Contains(glyph) ? null : subset.GetGlyphPath(glyph);
            if (shape is { IsEmpty: true } && subset.MeasureText([glyph]) == 0)
                return glyph;
        }
        return null;
    }
}

/// <summary>A font to draw a PDF with, and a glyph of it that has no shape, width or meaning, if there is one.</summary>
internal readonly record struct PdfFont(SKFont Font, ushort? Blank);
