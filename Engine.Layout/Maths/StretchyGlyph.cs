using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A glyph in one of its sizes, or put together from parts.</summary>
/// <param name="Glyphs">Placed from the start of the baseline.</param>
/// <param name="Width">Its advance. As in Chromium, that of an assembly is the width of its ink.</param>
/// <param name="Ink">What it covers.</param>
internal sealed record StretchedGlyph(PlacedGlyph[] Glyphs, float Width, SKRect Ink)
{
    public float ItalicCorrection { get; init; }

    /// <summary>How the outlines are to be distorted, in a font that has no larger ones.</summary>
    public SKPoint? Distortion { get; init; }

    public GlyphMark ToMark(SizedFont font, float x, float y) => new(
        Ink.MovedBy(new(x, y)), font, Glyphs, SKMatrix.CreateScaleTranslation(Distortion?.X ?? 1, Distortion?.Y ?? 1, x, y));
}

/// <summary>Makes a glyph as tall or as wide as something else (MathML Core, 5.3).</summary>
internal sealed class StretchyGlyph(MathFont font, uint glyph, bool isHorizontal)
{
    private const int MaxRepetitions = 1000;

    /// <summary>A glyph that is only this much too small is better left as it is than distorted.</summary>
    private const float LeastDistortion = 1.2f;

    private readonly GlyphConstruction _construction = MathTable.Construction(font.Font.Instance, glyph, isHorizontal);

    public MathFont Font => font;

    public bool HasLargerForms => _construction is { Variants.Length: > 1 } or { Parts.Length: > 0 };

    /// <summary>The widest advance of all its sizes and parts, so that a formula's width is known without its height.</summary>
    public float WidestAdvance =>
        Pixels.Snap(_construction.Variants.Concat(_construction.Parts.Select(part => part.Glyph)).Max(font.Advance));

    public StretchedGlyph Plain => Variant(glyph);

    public StretchedGlyph Stretch(float size)
    {
        if (!font.HasMathTable)
            return Distort(size);
        foreach (var variant in _construction.Variants)
        {
            if (Along(font.Ink(variant)) >= size)
                return Variant(variant);
        }

        return Assemble(size / font.Scale) ?? Variant(_construction.Variants[^1]);
    }

    private float Along(SKRect ink) => isHorizontal ? ink.Width : ink.Height;

    private StretchedGlyph Variant(uint variant) => new([new(0, (ushort)variant, 0, 0)], font.Advance(variant), font.Ink(variant))
    {
        ItalicCorrection = MathTable.ItalicCorrection(font.Font.Instance, variant) * font.Scale,
    };

    private StretchedGlyph Distort(float size)
    {
        var outline = font.Outline(glyph);
        if (outline.IsEmpty || size < LeastDistortion * Along(outline))
            return Plain;
        var factors = isHorizontal ? new SKPoint(size / outline.Width, 1) : new(1, size / outline.Height);
        return Plain with { Ink = SKMatrix.CreateScale(factors.X, factors.Y).MapRect(outline), Distortion = factors };
    }

    /// <summary>
    /// Repeats the extenders as seldom as will reach a size in font units, and overlaps all parts alike (5.3.1).
    /// </summary>
    private StretchedGlyph? Assemble(float size)
    {
        var (_, parts, leastOverlap, italicCorrection) = _construction;
        var gain = parts.Where(part => part.IsExtender).Sum(part => part.FullAdvance - leastOverlap);
        if (gain <= 0 || !float.IsFinite(size))
            return null;
        var shortest = parts.Where(part => !part.IsExtender).Sum(part => part.FullAdvance - leastOverlap) + leastOverlap;
        var least = Array.TrueForAll(parts, part => part.IsExtender) ? 1 : 0;
        var repetitions = (int)Math.Clamp(MathF.Ceiling((size - shortest) / gain), least, MaxRepetitions);
        var row = parts.SelectMany(part => Enumerable.Repeat(part, part.IsExtender ? repetitions : 1)).ToArray();

        var overlap = (row.Sum(part => (float)part.FullAdvance) - size) / Math.Max(1, row.Length - 1);
        for (var index = 1; index < row.Length; index++)
            overlap = Math.Min(overlap, Math.Min(row[index - 1].EndConnector, row[index].StartConnector));
        return Join(row, Math.Max(overlap, leastOverlap)) with { ItalicCorrection = italicCorrection * font.Scale };
    }

    private StretchedGlyph Join(GlyphPart[] row, float overlap)
    {
        var glyphs = new PlacedGlyph[row.Length];
        var across = font.Ink(row[0].Glyph);
        var reach = 0f;
        foreach (var (index, part) in row.Index())
        {
            var start = index == 0 ? 0 : reach - (overlap * font.Scale);
            var outline = font.Outline(part.Glyph);
            glyphs[index] = new(
                0, (ushort)part.Glyph, isHorizontal ? start - outline.Left : 0, isHorizontal ? 0 : -start - outline.Bottom);
            across = SKRect.Union(across, font.Ink(part.Glyph));
            reach = start + (part.FullAdvance * font.Scale);
        }

        // The lowest part counts with the whole pixels that it touches.
        var rounding = font.Ink(row[0].Glyph).Height - (row[0].FullAdvance * font.Scale);
        return isHorizontal
            ? new(glyphs, reach, across with { Left = 0, Right = reach })
            : new(glyphs, across.Width, across with { Top = -Pixels.SnapToNearest(reach), Bottom = Pixels.Snap(rounding) });
    }
}
