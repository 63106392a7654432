using System.Buffers;
using System.Text;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Draws glyphs in their subset fonts, with the text of each cluster, so that a PDF can be searched and copied.</summary>
internal sealed class PdfGlyphPainter(PdfFonts fonts) : GlyphPainter
{
    private const char ZeroWidthNonJoiner = '\u200C';

    private readonly ArrayBufferWriter<byte> _text = new();

    public override void Draw(SKCanvas canvas, PieceGlyphs glyphs, SKPaint paint, bool isCopy)
    {
        if (isCopy && paint.Style == SKPaintStyle.Stroke)
        {
            StrokeShapes(canvas, glyphs, paint);
            return;
        }

        var starts = WriteText(glyphs);
        using var builder = new SKTextBlobBuilder();
        var run = builder.AllocateRawPositionedTextRun(fonts.For(glyphs.Piece.Font), glyphs.Ids.Length, _text.WrittenCount);
        glyphs.Ids.CopyTo(run.Glyphs);
        glyphs.Positions.CopyTo(run.Positions);
        starts.CopyTo(run.Clusters);
        _text.WrittenSpan.CopyTo(run.Text);
        using var blob = builder.Build()!;
        canvas.DrawText(blob, glyphs.Origin.X, glyphs.Origin.Y, paint);
    }

    /// <summary>The outline of filled text is no text itself, or a reader would find every word twice.</summary>
    private static void StrokeShapes(SKCanvas canvas, PieceGlyphs glyphs, SKPaint paint)
    {
        for (var index = 0; index < glyphs.Ids.Length; index++)
        {
            using var shape = glyphs.Piece.Font.SkiaFont.GetGlyphPath(glyphs.Ids[index]);
            using var restore = new SKAutoCanvasRestore(canvas);
            canvas.Translate(glyphs.Origin + glyphs.Positions[index]);
            if (shape is not null)
                canvas.DrawPath(shape, paint);
        }
    }

    /// <summary>Writes the clusters' text from left to right, and gives for each glyph where that of its cluster starts.</summary>
    private uint[] WriteText(PieceGlyphs glyphs)
    {
        _text.ResetWrittenCount();
        var (piece, starts) = (glyphs.Piece, new uint[glyphs.Ids.Length]);
        for (var index = 0; index < starts.Length; index++)
        {
            var isNew = index == 0 || glyphs.Clusters[index] != glyphs.Clusters[index - 1];
            starts[index] = isNew ? (uint)_text.WrittenCount : starts[index - 1];
            if (isNew)
                Write(ClusterAt(piece, piece.Start + glyphs.Clusters[index]), piece.IsRightToLeft);
        }
        return starts;
    }

    /// <summary>A ligature may reach past its piece, into text of another colour. A non-joiner has no glyph to carry it.</summary>
    private static ReadOnlySpan<char> ClusterAt(LinePiece piece, int start)
    {
        var text = piece.Content.Text.Span;
        var (marks, end) = (piece.Shaped.Glyphs, start + 1);
        while (end - piece.ShapedStart < marks.Length && marks[end - piece.ShapedStart] is var mark
            && (mark == GlyphMarks.Continued || (mark == GlyphMarks.Blank && text[end] == ZeroWidthNonJoiner)))
        {
            end++;
        }
        return text[start..end];
    }

    /// <summary>Readers take all text to be in visual order, and turn right-to-left stretches round character by character.</summary>
    private void Write(ReadOnlySpan<char> cluster, bool isRightToLeft)
    {
        for (var isFirst = true; !cluster.IsEmpty; isFirst = false)
        {
            _ = isRightToLeft
                ? Rune.DecodeLastFromUtf16(cluster, out var rune, out var length)
                : Rune.DecodeFromUtf16(cluster, out rune, out length);
            cluster = isRightToLeft ? cluster[..^length] : cluster[length..];
            if (isFirst || rune.Value != Characters.SoftHyphen)
                _text.Advance(rune.EncodeToUtf8(_text.GetSpan(rune.Utf8SequenceLength)));
        }
    }
}
