using System.Globalization;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>
/// The mark of <c>text-emphasis</c> in one font. It is drawn as a shape, so that it is not copied with the text.
/// </summary>
internal sealed class EmphasisMark
{
    /// <summary>With its baseline at zero, and its ink centred on x = 0.</summary>
    private readonly SKPath _shape;
    private readonly Extent _emBox;

    public EmphasisMark(string mark, TextStyle text, TextShaper shaper)
    {
        var style = TextStyle.Default with
        {
            Font = text.Font with { Size = MathF.Round(text.Font.Size * TextEmphasis.Scale, MidpointRounding.AwayFromZero) },
            Language = text.Language,
        };
        var shaped = shaper.Shape(mark, [new(mark.Length, style, StartsAfresh: false)], TextDirection.LeftToRight, []);
        var glyphs = new GlyphBuffer();
        shaped.CopyGlyphs(0, shaped.Runs[0].End, glyphs);
        var font = shaped.Runs[0].Font;
        using var outline = glyphs.Count > 0 ? font.SkiaFont.GetGlyphPath(glyphs.Ids[0]) : null;
        using var builder = new SKPathBuilder();
        if (outline is not null)
            builder.AddPath(outline, -outline.TightBounds.MidX, 0);
        _shape = builder.Detach();
        _emBox = new(MathF.Ceiling(font.EmBox.Ascent), MathF.Ceiling(font.EmBox.Descent));
    }

    /// <summary>Puts a mark over or under each letter of a piece.</summary>
    public void Paint(Surface surface, LinePiece piece, WritingMode mode, SKColor color)
    {
        var text = RubyFitting.EmBox(piece.Font, LineInView.OwnFont(piece), piece.Content.HasCentralBaseline);
        var baseline = piece.Baseline
            + (piece.Style.Emphasis.IsUnder(mode) ? text.Descent + _emBox.Ascent : -text.Ascent - _emBox.Descent);

        // The line of vertical text is turned, and its marks stay upright.
        var turn = mode is WritingMode.VerticalRl or WritingMode.VerticalLr
            ? SKMatrix.CreateRotationDegrees(-90, 0, _shape.TightBounds.MidY)
            : SKMatrix.Identity;
        var spacing = piece.IsRightToLeft ? -piece.Style.LetterSpacing : piece.Style.LetterSpacing;
        var carets = piece.Carets();
        for (int start = 0, end; start < piece.Text.Length; start = end)
        {
            for (end = start + 1; end < piece.Text.Length && !piece.Content.StartsGrapheme(piece.Start + end);)
                end++;
            if (!TakesMark(piece.Text[start]))
                continue;
            using var saved = surface.Save();
            surface.Concat(SKMatrix.CreateTranslation((carets[start] + carets[end] - spacing) / 2, baseline).PreConcat(turn));
            surface.Fill(_shape, color);
        }
    }

    /// <summary>Spaces and punctuation take none, except the signs that are read out as words.</summary>
    private static bool TakesMark(char unit) => !char.IsSeparator(unit)
        && char.GetUnicodeCategory(unit) is not (UnicodeCategory.Control or UnicodeCategory.Format)
        && (!char.IsPunctuation(unit) || "#%&@§¶‰‱〽＃％＆＠".Contains(unit, StringComparison.Ordinal));
}
