using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Aligns a float that has <c>initial-letter</c> with the lines beside it (CSS Inline 3, 7.6).</summary>
internal static class InitialLetters
{
    /// <summary>The box with the margins that align it, and how far the first line must move on to leave it raised.</summary>
    public static (LayoutResult Box, float Raise) Align(
        in LayoutResult box, InitialLetter letter, InlineContent around, WritingDirection axes)
    {
        if (box.Fragment.Children is not [{ Fragment: ParagraphFragment { Lines.Length: 1 } own }]
            || box.Baselines.First is not { } baseline)
        {
            return (box, 0);
        }

        var strut = around.Root.Font.WithLeading(around.Root.TextStyle);
        var lines = MathF.Ceiling(letter.Size);
        var raise = Math.Max(0, lines - letter.Sink) * strut.Height;
        var sunk = around.BlockStartToBaseline(strut, axes) + ((letter.Sink - 1) * strut.Height);

        // Upright letters are centred on the lines that they span. Others stand on a baseline, and text comes up to their ink.
        var isCentral = around.HasCentralBaseline;
        var ink = isCentral ? new(0, 0, own.InlineSize, 0) : InkOf(own);
        var top = raise + sunk - baseline - (isCentral ? (letter.Size - 1) * strut.Height / 2 : 0);
        var margin = box.Margin;
        return (box with
        {
            Margin = new(
                margin.InlineStart - ink.Left,
                margin.InlineEnd - (own.InlineSize - ink.Right),
                margin.BlockStart + top,
                margin.BlockEnd + Math.Max(0, ink.Bottom)),
        }, raise);
    }

    /// <summary>The bounds of the glyphs of a single line, from the line-left end of its baseline.</summary>
    private static SKRect InkOf(ParagraphFragment paragraph)
    {
        SKRect? ink = null;
        var glyphs = new GlyphBuffer();
        var pieces = LineComposer.Compose(paragraph, paragraph.Lines[0]).Pieces;
        foreach (var piece in pieces.Where(piece => piece.Kind == InlineKind.Text))
        {
            piece.Shaped.CopyGlyphs(piece.Start - piece.ShapedStart, piece.End - piece.ShapedStart, glyphs);
            piece.Font.SkiaFont.GetGlyphWidths(glyphs.Ids, out var bounds);
            var pen = piece.X;
            for (var index = 0; index < glyphs.Count; pen += glyphs.Advances[index++])
            {
                bounds[index].Offset(pen + glyphs.Offsets[index].X, glyphs.Offsets[index].Y);
                ink = ink is { } some ? SKRect.Union(some, bounds[index]) : bounds[index];
            }
        }

        return ink ?? new(0, 0, paragraph.InlineSize, 0);
    }
}
