using HarfBuzzSharp;
using Buffer = HarfBuzzSharp.Buffer;

namespace Galley.Engine.Layout;

/// <summary>Turns what HarfBuzz gives for each glyph into what is kept for each unit of text.</summary>
/// <param name="text">The text that the store is for.</param>
/// <param name="origin">What to take from HarfBuzz's clusters to get positions in that text.</param>
/// <param name="plan">The plan that shaped it.</param>
/// <param name="scale">What to multiply font units by.</param>
internal ref struct ClusterWriter(ReadOnlySpan<char> text, int origin, ShapingPlan plan, float scale)
{
    private readonly ReadOnlySpan<char> _text = text;
    private ReadOnlySpan<GlyphInfo> _glyphs;
    private ReadOnlySpan<GlyphPosition> _positions;

    public void Write(Buffer buffer, int start, int end, ref GlyphStore store)
    {
        _glyphs = buffer.GetGlyphInfoSpan();
        _positions = buffer.GetGlyphPositionSpan();
        var count = _glyphs.Length;
        var isReversed = plan.Settings.IsRightToLeft;

        // Clusters inside one grapheme count as one. Glyphs are counted in logical order here.
        for (int first = 0, cluster = start; cluster < end;)
        {
            var (last, next) = (Math.Min(first + 1, count), end);
            for (; last < count; last++)
            {
                var other = (int)_glyphs[isReversed ? count - 1 - last : last].Cluster - origin;
                if (other > cluster && !store.Edges.IsInside(other))
                {
                    next = other;
                    break;
                }
            }
            var (left, right) = isReversed ? (count - last, count - first) : (first, last);
            if (cluster > start && IsUnsafeToBreak(cluster, isReversed ? right - 1 : left))
                store.Flags[cluster] |= UnitFlags.UnsafeToBreak;
            Share(WriteGlyphs(cluster, left, right, ref store), cluster, next, ref store);
            (first, cluster) = (last, next);
        }
    }

    // Where only the space itself is kerned, a line can start after it as it is.
    private readonly bool IsUnsafeToBreak(int cluster, int glyph) =>
        (_glyphs[glyph].Mask & (uint)GlyphFlags.UnsafeToBreak) != 0
        && !(_text[cluster - 1] == ' ' && plan.Survey is { SplitsAtSpaces: true, KernsBothGlyphs: false });

    /// <summary>Writes a cluster's glyphs and returns its advance in font units.</summary>
    private readonly float WriteGlyphs(int cluster, int left, int right, ref GlyphStore store)
    {
        var (pen, trimmedEnd) = plan.Punctuation is null ? default : Trim(plan.Punctuation, cluster, store.Flags);
        var mark = GlyphMarks.Blank;
        for (var i = left; i < right; i++)
        {
            var (id, position) = (_glyphs[i].Codepoint, _positions[i]);

            // HarfBuzz leaves an ignorable character as a space without an advance.
            if (id == plan.SpaceGlyph && position.XAdvance == 0 && _text[cluster] != ' ')
                continue;
            if (right - left == 1 && pen == 0 && position is { XOffset: 0, YOffset: 0 } && id < GlyphMarks.Placed)
            {
                mark = (ushort)id;
            }
            else
            {
                mark = GlyphMarks.Placed;
                store.Placed.Add(new(cluster, (ushort)id, (pen + position.XOffset) * scale, -position.YOffset * scale));
            }
            pen += plan.Instance.Drawn(position.XAdvance);
        }
        store.Glyphs[cluster] = mark;
        return pen - trimmedEnd;
    }

    private readonly (float Pen, float TrimmedEnd) Trim(PunctuationTrimmer punctuation, int cluster, Span<UnitFlags> flags)
    {
        var side = punctuation.SideAt(_text, cluster);
        if (side == TrimmedSide.None)
            return default;
        var half = plan.Instance.Face.UnitsPerEm / 2f;
        flags[side == TrimmedSide.Start ? cluster : cluster + 1] |= UnitFlags.UnsafeToBreak;
        return side == TrimmedSide.Start ? (-half, 0) : (0, half);
    }

    /// <summary>Shares a cluster's advance among its visible graphemes, so that a caret can stand inside a ligature.</summary>
    private readonly void Share(float advance, int start, int end, ref GlyphStore store)
    {
        var shares = 1;
        for (var i = start + 1; i < end; i++)
            shares += TakesShare(i, store) ? 1 : 0;

        var share = advance / shares * scale;
        store.Advances[start] = share;
        for (var i = start + 1; i < end; i++)
        {
            store.Glyphs[i] = GlyphMarks.Continued;
            store.Advances[i] = TakesShare(i, store) ? share : 0;
            if (!store.Edges.IsInside(i))
                store.Flags[i] |= UnitFlags.UnsafeToBreak;
        }
    }

    private readonly bool TakesShare(int position, in GlyphStore store) =>
        !store.Edges.IsInside(position) && !UnicodeProperties.Of(CodePoints.At(_text, position)).IsDefaultIgnorable;
}
