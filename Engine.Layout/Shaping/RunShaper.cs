using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Galley.Engine.Layout;

/// <summary>Shapes a text's runs in logical order: by pairs or by cached words where that is exact, or else whole.</summary>
internal ref struct RunShaper
{
    // HarfBuzz needs some 50 bytes a unit, so a giant run is shaped in pieces.
    private const int MaxPiece = 32 * 1024;

    private readonly ReadOnlySpan<char> _paragraph, _text;
    private readonly int _origin;
    private readonly WordCache? _words;

    /// <summary>The glyphs so far.</summary>
    public GlyphStore Store;

    /// <summary>Prepares to shape part of a paragraph. Positions are counted from the start of the part.</summary>
    public RunShaper(ReadOnlySpan<char> paragraph, int start, int end, WordCache? words, Slabs? slabs = null)
    {
        _paragraph = paragraph;
        _text = paragraph[start..end];
        _origin = start;
        _words = words;
        Store = new GlyphStore(end - start, slabs);
        Store.Flags.Clear();
        Store.Edges.Mark(_text);
    }

    public CancellationToken Cancellation { get; init; }

    public void Shape(in ShapedRun run, TextStyle style)
    {
        Cancellation.ThrowIfCancellationRequested();
        if (run.Plan is not { } plan)
        {
            Store.Glyphs[run.Start..run.End].Fill(GlyphMarks.Blank);
            Store.Advances[run.Start..run.End].Clear();
            return;
        }

        var shaped = _words is not null && IsCacheable(plan, run.Start, run.End) ? ShapeWords(run, plan, _words) : run.Start;
        ShapeWhole(plan, shaped, run.End, run.Font.Scale, run.Font.Metrics);
        if (run.Combination is { } combination)
            combination.FitToEm(Store.Advances[run.Start..run.End], Store.Flags[run.Start..run.End]);
        else if (style.LetterSpacing != 0 || style.WordSpacing != 0)
            AddSpacing(run, style, plan.IsCursive);
    }

    private readonly bool IsCacheable(ShapingPlan plan, int start, int end)
    {
        if (plan.Punctuation is not null || plan.Settings.IsUpright || (plan.IsCursive && (MayJoinAt(start) || MayJoinAt(end))))
            return false;
        return plan.Survey.SplitsAtSpaces || end - start <= 2 || !_text[(start + 1)..(end - 1)].Contains(' ');
    }

    private readonly bool MayJoinAt(int edge) => MayJoin(_origin + edge - 1) && MayJoin(_origin + edge);

    private readonly bool MayJoin(int position)
    {
        const CodePointTraits Joining =
            CodePointTraits.LetterOrNumber | CodePointTraits.Mark | CodePointTraits.DefaultIgnorableCodePoint;
        return (uint)position < _paragraph.Length && UnicodeProperties.Of(CodePoints.Covering(_paragraph, position)).Has(Joining);
    }

    /// <summary>
    /// Shapes each word together with the spaces on both sides, so that a space is written twice. The second time, with the word
    /// that it is kerned against, is the one that counts. Returns how far it got.
    /// </summary>
    private int ShapeWords(in ShapedRun run, ShapingPlan plan, WordCache words)
    {
        var start = run.Start;
        var end = run.End;
        var scale = run.Font.Scale;
        var survey = plan.Survey;
        var pairs = survey.Pairs?.PaysFor(end - start) == true ? survey.Pairs : null;
        while (pairs is null || (start = ShapePairs(pairs, start, end, scale)) < end)
        {
            var firstPlaced = Store.PlacedCount;
            var space = start + ShapeWord(plan, words, start..end, scale) - 1;
            if (space == end - 1)
                break;
            if (Store.Edges.IsInside(space) || (survey.KernsBothGlyphs && Store.Flags[space] != UnitFlags.None))
            {
                // The word holds on to its space, so the rest must be shaped whole.
                Store.KeepPlaced(firstPlaced);
                return start;
            }
            if (Store.Glyphs[space] == GlyphMarks.Placed)
                Store.KeepPlaced(Store.PlacedCount - 1);
            start = space;
        }
        return end;
    }

    /// <summary>Shapes all the plain words in a row, and returns where the next word starts, with its space.</summary>
    private int ShapePairs(PairTable pairs, int start, int end, float scale)
    {
        var written = pairs.Shape(_text[start..end], ref Store, start, scale);
        if (start + written == end)
            return end;
        var word = start + Math.Max(_text.Slice(start, written + 1).LastIndexOf(' '), 0);
        Store.Flags[(word + 1)..(start + written + 1)].Clear();
        return word;
    }

    /// <summary>Shapes the first word of a range and returns its length, spaces included.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ShapeWord(ShapingPlan plan, WordCache words, Range range, float scale)
    {
        var (start, end) = (range.Start.Value, range.End.Value);
        var units = Load(start);
        var spaces = Vector256.Equals(units, Vector256.Create((ushort)' ')).ExtractMostSignificantBits() & ~1u;
        var length = Math.Min(BitOperations.TrailingZeroCount(spaces) + 1, end - start);
        if (length > ShapedWord.MaxLength)
        {
            length = _text[(start + 1)..end].IndexOf(' ') is var space and >= 0 ? space + 2 : end - start;
            ShapeWhole(plan, start, start + length, scale);
            return length;
        }

        var mask = Vector256.LessThan(Vector256<short>.Indices, Vector256.Create((short)length)).AsUInt16();
        var key = new WordKey(units & mask, length, plan.Id);
        (words.Find(key) ?? AddWord(key, plan, start, words)).CopyTo(ref Store, start, scale);
        return length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Vector256<ushort> Load(int start) => start + ShapedWord.MaxLength <= _text.Length
        ? Vector256.Create(MemoryMarshal.Cast<char, ushort>(_text[start..]))
        : LoadPadded(_text[start..]);

    private static Vector256<ushort> LoadPadded(ReadOnlySpan<char> text)
    {
        Span<ushort> padded = stackalloc ushort[ShapedWord.MaxLength];
        MemoryMarshal.Cast<char, ushort>(text).CopyTo(padded);
        return Vector256.Create<ushort>(padded);
    }

    private ShapedWord AddWord(WordKey key, ShapingPlan plan, int start, WordCache words)
    {
        var firstPlaced = Store.PlacedCount;
        ShapeWhole(plan, start, start + key.Length, scale: 1);
        var word = new ShapedWord(key, ref Store, start, firstPlaced);
        words.Add(key, word);
        return word;
    }

    private void ShapeWhole(ShapingPlan plan, int start, int end, float scale, FontMetrics metrics = default)
    {
        while (start < end)
        {
            Cancellation.ThrowIfCancellationRequested();
            var stop = end - start <= MaxPiece ? end : PieceEnd(start);
            var buffer = plan.Shape(_paragraph, _origin + start, stop - start);
            new ClusterWriter(_text, _origin, plan, scale) { Metrics = metrics }.Write(buffer, start, stop, ref Store);
            start = stop;
        }
    }

    // Before the last space if there is one, or else between graphemes, unless one grapheme fills the piece.
    private readonly int PieceEnd(int start)
    {
        var end = start + (_text.Slice(start, MaxPiece).LastIndexOf(' ') is var space and > 0 ? space : MaxPiece);
        while (end > start && Store.Edges.IsInside(end))
            end--;
        return end > start ? end : start + MaxPiece;
    }

    // Spacing follows each visible cluster. Letters that join are not drawn apart, though their words are.
    private readonly void AddSpacing(in ShapedRun run, TextStyle style, bool isCursive)
    {
        for (var i = run.Start; i < run.End; i++)
        {
            if (Store.Glyphs[i] is GlyphMarks.Continued or GlyphMarks.Blank || Store.Edges.IsInside(i))
                continue;
            if (_text[i] is ' ' or Characters.NoBreakSpace)
                Store.Advances[i] += style.LetterSpacing + style.WordSpacing;
            else if (!isCursive)
                Store.Advances[i] += style.LetterSpacing;
        }
    }
}
