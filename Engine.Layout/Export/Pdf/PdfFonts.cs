using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The fonts of one PDF, each cut down to the glyphs that its pages use. Skia embeds whatever it is given.</summary>
internal sealed class PdfFonts : IDisposable
{
    private readonly Dictionary<FontInstance, HashSet<ushort>> _used = [];
    private readonly Dictionary<FontInstance, SKTypeface?> _subsets = [];
    private readonly Dictionary<SizedFont, SKFont> _fonts = [];
    private readonly GlyphBuffer _buffer = new();

    /// <summary>Notes a frame's glyphs. All frames must come before the first font is asked for.</summary>
    public void Collect(TextFrame frame)
    {
        foreach (var (paragraph, line, _) in new FrameSearch(frame.Root).Lines())
        {
            foreach (var piece in paragraph.Compose(line).Pieces)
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
    public SKFont For(SizedFont font)
    {
        if (_fonts.TryGetValue(font, out var known))
            return known;
        if (!_subsets.TryGetValue(font.Instance, out var subset))
            _subsets[font.Instance] = subset = FontSubsetter.Subset(font.Instance, _used[font.Instance]);
        return _fonts[font] = font.CreateSkiaFont(subset ?? font.Instance.Typeface);
    }

    public void Dispose()
    {
        foreach (var font in _fonts.Values)
            font.Dispose();
        foreach (var subset in _subsets.Values)
            subset?.Dispose();
    }
}
