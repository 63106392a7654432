using System.Text;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Writes the glyphs of one piece of a line as text that can be searched and copied.</summary>
internal ref struct GlyphShower(ContentStream content, GlyphEncoder encoder, PieceGlyphs glyphs)
{
    private const char ZeroWidthNonJoiner = '\u200C';

    /// <summary>What a cluster's later glyphs stand for, to a reader that ignores the text given for the whole of it.</summary>
    private const string WordJoiner = "\u2060";

    private readonly PdfBuffer _output = content.Output;
    private readonly LinePiece _piece = glyphs.Piece;
    private readonly float _size = MathF.Round(glyphs.Piece.Font.Size, 3);
    private SKPoint _pen = new(float.NaN, float.NaN);
    private bool _isInArray;
    private float[]? _carets;

    /// <summary>How much wider Skia makes the outlines of synthetic bold.</summary>
    public static float BoldStroke(float size) => size * float.Lerp(1 / 24f, 1 / 32f, Math.Clamp((size - 9) / 27, 0, 1));

    /// <summary>A baseline lies on a whole CSS pixel, as it does on a screen and in Chromium's files.</summary>
    /// <remarks>
    /// As there, it is a hair above, so that rounding errors do not choose the row of pixels that a viewer draws it on.
    /// </remarks>
    public static SKPoint OriginOf(PieceGlyphs glyphs) => glyphs.Origin with { Y = MathF.Floor(glyphs.Origin.Y + 0.5f) - 0.001f };

    /// <summary>The space at which a line wraps has no glyph, but without one a screen reader would join two words.</summary>
    /// <param name="previous">The piece that was shown before.</param>
    public void Show(LinePiece? previous)
    {
        if (previous is not null && previous.Content == _piece.Content && previous.End == previous.Item.End
            && previous.End == _piece.Start - 1 && previous.Baseline != _piece.Baseline && SpaceAt(previous.End) is { } leading)
        {
            Show(leading, new(-leading.Width * _size / 1000, 0));
        }

        var ids = glyphs.Ids;
        var clusters = glyphs.Clusters;
        for (int first = 0, end; first < ids.Length; first = end)
        {
            for (end = first + 1; end < ids.Length && clusters[end] == clusters[first];)
                end++;
            var source = ClusterAt(_piece.Start + clusters[first]);
            var text = source.Length == 1 && !char.IsSurrogate(source[0]) ? source : AsReadersWant(source);
            if (end - first == 1 && encoder.Encode(ids[first], text) is { HasText: true } code)
                Show(code, glyphs.Positions[first]);
            else
                ShowCluster(first..end, text, source.Length);
        }

        if (_piece.End < _piece.Item.End && SpaceAt(_piece.End) is { } trailing)
            Show(trailing, _pen);
        EndArray();
    }

    /// <remarks>
    /// A reader takes a cluster to reach from its first glyph to its last. Marks stand anywhere, and would open gaps that part
    /// words, so blank glyphs pin the edges of a cluster that has several.
    /// </remarks>
    private void ShowCluster(Range range, ReadOnlySpan<char> text, int length)
    {
        var (first, count) = range.GetOffsetAndLength(glyphs.Ids.Length);
        var cluster = glyphs.Clusters[first];
        var pin = count > 1 ? Space(WordJoiner) : null;
        _carets ??= _piece.Carets();
        var (from, to) = (_carets[cluster] - _piece.X, _carets[Math.Min(cluster + length, _carets.Length - 1)] - _piece.X);

        EndArray();
        _output.Write($"/Span <</ActualText {new PdfText(text.ToString())}>> BDC\n");
        if (pin is not null)
            Show(pin, new(Math.Min(from, to), 0));
        for (var index = first; index < first + count; index++)
            Show(encoder.Encode(glyphs.Ids[index], index == first ? text : WordJoiner), glyphs.Positions[index]);
        if (pin is not null)
            Show(pin, new(Math.Max(from, to) - (pin.Width * _size / 1000), 0));
        EndArray();
        _output.Write("EMC\n"u8);
    }

    private readonly GlyphCode? SpaceAt(int position) =>
        !_piece.IsRightToLeft && _piece.Content.Text.Span[position] == ' ' ? Space(" ") : null;

    private readonly GlyphCode? Space(string text) =>
        _piece.Font.Instance.Font.TryGetNominalGlyph(' ', out var glyph) && glyph != 0
            ? encoder.Encode((ushort)glyph, text)
            : null;

    private void Show(GlyphCode code, SKPoint place)
    {
        if (!content.HasFont(code.Font, _size))
        {
            EndArray();
            content.SetFont(code.Font, _size);
        }

        if (place.Y != _pen.Y)
        {
            EndArray();
            _output.Write($"1 0 {(_piece.Font.IsSyntheticItalic ? ".25" : "0")} -1 {OriginOf(glyphs) + place} Tm\n");
            _pen = place;
        }

        if (!_isInArray)
            _output.Write("[("u8);
        _isInArray = true;

        // Whole thousandths of an em are exact enough, since the pen remembers what each rounding leaves over.
        var shift = (_pen.X - place.X) * 1000 / _size;
        var adjustment = Math.Abs(shift) < 1 ? 0 : (int)MathF.Round(shift);
        if (adjustment != 0)
            _output.Write($"){adjustment}(");
        if (code.Font.CodeSize == 2)
            _output.WriteEscaped(code.Value >> 8);
        _output.WriteEscaped(code.Value & 0xFF);
        _pen.X += (code.Width - adjustment) * _size / 1000;
    }

    private void EndArray()
    {
        if (_isInArray)
            _output.Write(")]TJ\n"u8);
        _isInArray = false;
    }

    /// <summary>A ligature may reach past its piece, into text of another colour. A non-joiner has no glyph.</summary>
    private readonly ReadOnlySpan<char> ClusterAt(int start)
    {
        var text = _piece.Content.Text.Span;
        var marks = _piece.Shaped.Glyphs.AsSpan(start + 1 - _piece.ShapedStart);
        var length = 1;
        while (length <= marks.Length && marks[length - 1] is var mark
            && (mark == GlyphMarks.Continued || (mark == GlyphMarks.Blank && text[start + length] == ZeroWidthNonJoiner)))
        {
            length++;
        }

        return text.Slice(start, length);
    }

    /// <summary>Readers take all text to be in visual order, and reverse right-to-left stretches by character.</summary>
    private readonly string AsReadersWant(ReadOnlySpan<char> cluster)
    {
        var text = new StringBuilder(cluster.Length);
        foreach (var rune in cluster.EnumerateRunes())
        {
            if (text.Length == 0 || rune.Value != Characters.SoftHyphen)
                text.Insert(_piece.IsRightToLeft ? 0 : text.Length, rune.ToString());
        }

        return text.ToString();
    }
}
