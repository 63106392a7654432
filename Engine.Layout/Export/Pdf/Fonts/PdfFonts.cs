using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The fonts of one PDF, each with just the glyphs that its pages use.</summary>
internal sealed class PdfFonts(PdfObjects objects, PdfImages images)
{
    private readonly List<PdfFont> _fonts = [];
    private readonly Dictionary<FontInstance, CompositeFont?> _programs = [];
    private readonly Dictionary<(FontInstance, GlyphLook), GlyphEncoder> _encoders = [];
    private readonly Dictionary<(SizedFont, ushort, float), PdfRef> _shapes = [];
    private (SizedFont? Font, GlyphEncoder Encoder) _last;

    public GlyphEncoder For(SizedFont font)
    {
        if (_last.Font == font)
            return _last.Encoder;

        var instance = font.Instance;
        if (!_programs.TryGetValue(instance, out var program))
        {
            program = _programs[instance] = CompositeFont.For(instance, objects);
            if (program is not null)
                _fonts.Add(program);
        }

        var look = GlyphLook.Of(font);
        if (!_encoders.TryGetValue((instance, look), out var encoder))
            _encoders[(instance, look)] = encoder = new(program, () => AddDrawnFont(instance, look));
        _last = (font, encoder);
        return encoder;
    }

    /// <summary>
    /// A form that fills or strokes a glyph in the current colour, and is no text. None if the glyph has no outline.
    /// </summary>
    public PdfRef ShapeOf(SizedFont font, ushort glyph, float strokeWidth)
    {
        // Skia's limit on mitres, in widths of the line.
        const int MitreLimit = 4;
        if (_shapes.TryGetValue((font, glyph, strokeWidth), out var known))
            return known;
        using var shape = font.SkiaFont.GetGlyphPath(glyph);
        if (shape is not { IsEmpty: false })
            return _shapes[(font, glyph, strokeWidth)] = default;

        using var drawing = new PdfBuffer();
        if (strokeWidth > 0)
            drawing.Write($"{strokeWidth} w {MitreLimit} M\n");
        drawing.WritePath(shape);
        drawing.Write(strokeWidth > 0 ? "S"u8 : "f"u8);
        var reach = 1 + (MitreLimit * strokeWidth);
        return _shapes[(font, glyph, strokeWidth)] = objects.WriteDeflated(
            $"/Type /XObject /Subtype /Form /BBox [{SKRect.Inflate(shape.Bounds, reach, reach)}] /Resources <<>>", drawing.Span);
    }

    public void Write(CancellationToken cancellation)
    {
        foreach (var font in _fonts)
        {
            cancellation.ThrowIfCancellationRequested();
            font.Write(objects);
        }
    }

    private Type3Font AddDrawnFont(FontInstance instance, GlyphLook look)
    {
        var font = new Type3Font(instance, objects.Reserve(), look, images);
        _fonts.Add(font);
        return font;
    }
}

/// <summary>Gives each glyph of one face, with the text that it stands for, a code in one of the PDF's fonts.</summary>
internal sealed class GlyphEncoder(CompositeFont? program, Func<Type3Font> addDrawnFont)
{
    /// <summary>A map's entry may have 512 bytes.</summary>
    private const int LongestText = 64;

    private readonly Dictionary<int, GlyphCode> _ofUnits = [];
    private readonly Dictionary<(ushort, string), GlyphCode> _ofTexts = [];
    private Type3Font? _drawn;

    /// <summary>Whether its glyphs are a font program's, which a reader can stroke.</summary>
    public bool HasProgram => program is not null;

    public GlyphCode Encode(ushort glyph, ReadOnlySpan<char> text)
    {
        if (text is [var unit])
            return _ofUnits.TryGetValue((unit << 16) | glyph, out var known)
                ? known
                : _ofUnits[(unit << 16) | glyph] = Add(glyph, $"{unit}");
        if (text.Length > LongestText)
            return Encode(glyph, "\uFFFD") with { HasText = false };
        var key = (glyph, text.ToString());
        return _ofTexts.TryGetValue(key, out var code) ? code : _ofTexts[key] = Add(glyph, key.Item2);
    }

    private GlyphCode Add(ushort glyph, string text)
    {
        if (program is not null && glyph != 0)
            return program.Encode(glyph, text);
        if (_drawn is not { IsFull: false })
            _drawn = addDrawnFont();
        return _drawn.Encode(glyph, text);
    }
}
