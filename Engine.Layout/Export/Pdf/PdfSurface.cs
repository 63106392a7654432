using System.Buffers;
using System.Text;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Draws glyphs in their subset fonts, with the text of each cluster, so that a PDF can be searched.</summary>
internal sealed class PdfSurface(SKCanvas canvas, PdfFonts fonts, Dictionary<Picture, (JpegFile File, SKImage Image)?> jpegs)
    : SkiaSurface(canvas)
{
    private const char ZeroWidthNonJoiner = '\u200C';

    private readonly ArrayBufferWriter<byte> _text = new();
    private readonly List<(ushort Id, SKPoint Position, uint TextStart)> _glyphs = [];

    public override void Draw(Picture picture, SKRect bounds, bool isPixelated = false)
    {
        if (!jpegs.TryGetValue(picture, out var jpeg))
            jpegs[picture] = jpeg = JpegFile.Of(picture) is { } found ? (found, SKImage.FromEncodedData(found.Bytes)) : null;
        if (jpeg is not var (file, image))
        {
            base.Draw(picture, bounds, isPixelated);
            return;
        }

        using var saved = Save();
        Concat(file.Place(bounds));
        Canvas.DrawImage(image, SKRect.Create(1, 1), new SKSamplingOptions(SKFilterMode.Linear));
    }

    public override void DrawGlyphs(PieceGlyphs glyphs, SKColor color, float strokeWidth = 0, bool isCopy = false)
    {
        using var paint = strokeWidth > 0 ? Stroking(color, strokeWidth) : new() { IsAntialias = true, Color = color };
        if (isCopy && paint.Style == SKPaintStyle.Stroke)
        {
            StrokeShapes(Canvas, glyphs, paint);
            return;
        }

        var (font, blank) = fonts.For(glyphs.Piece.Font);
        Gather(glyphs, blank);
        using var builder = new SKTextBlobBuilder();
        var run = builder.AllocateRawPositionedTextRun(font, _glyphs.Count, _text.WrittenCount);
        for (var index = 0; index < _glyphs.Count; index++)
            (run.Glyphs[index], run.Positions[index], run.Clusters[index]) = _glyphs[index];
        _text.WrittenSpan.CopyTo(run.Text);
        using var blob = builder.Build()!;
        Canvas.DrawText(blob, glyphs.Origin.X, glyphs.Origin.Y, paint);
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

    /// <summary>Lists the glyphs and writes their clusters' text, from left to right.</summary>
    /// <remarks>
    /// A reader takes a cluster to reach from its first glyph to its last. Marks stand anywhere, and would open gaps that
    /// part words, so blank glyphs pin the edges of a cluster that has several.
    /// </remarks>
    private void Gather(PieceGlyphs glyphs, ushort? blank)
    {
        _glyphs.Clear();
        _text.ResetWrittenCount();
        var piece = glyphs.Piece;
        float[]? carets = null;
        for (int first = 0, end; first < glyphs.Ids.Length; first = end)
        {
            var (cluster, start) = (glyphs.Clusters[first], (uint)_text.WrittenCount);
            var count = glyphs.Clusters.AsSpan(first).IndexOfAnyExcept(cluster);
            end = count < 0 ? glyphs.Ids.Length : first + count;
            var text = ClusterAt(piece, piece.Start + cluster);
            Write(text, piece.IsRightToLeft);

            var at = _glyphs.Count;
            for (var index = first; index < end; index++)
                _glyphs.Add((glyphs.Ids[index], glyphs.Positions[index], start));
            if (end - first == 1 || blank is not { } pin)
                continue;
            carets ??= piece.Carets();
            var (from, to) = (carets[cluster] - piece.X, carets[Math.Min(cluster + text.Length, carets.Length - 1)] - piece.X);
            _glyphs.Insert(at, (pin, new(Math.Min(from, to), 0), start));
            _glyphs.Add((pin, new(Math.Max(from, to), 0), start));
        }
    }

    /// <summary>A ligature may reach past its piece, into text of another colour. A non-joiner has no glyph.</summary>
    private static ReadOnlySpan<char> ClusterAt(LinePiece piece, int start)
    {
        var text = piece.Content.Text.Span;
        var (marks, end) = (piece.Shaped.Glyphs, start + 1);
        while (end - piece.ShapedStart < marks.Count && marks[end - piece.ShapedStart] is var mark
            && (mark == GlyphMarks.Continued || (mark == GlyphMarks.Blank && text[end] == ZeroWidthNonJoiner)))
        {
            end++;
        }
        return text[start..end];
    }

    /// <summary>Readers take all text to be in visual order, and reverse right-to-left stretches by character.</summary>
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
