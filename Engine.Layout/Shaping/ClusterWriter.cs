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

    /// <summary>The metrics by which upright glyphs are centred and, if the font has no vertical ones, stacked.</summary>
    public FontMetrics Metrics { get; init; }

    public void Write(Buffer buffer, int start, int end, ref GlyphStore store)
    {
        _glyphs = buffer.GetGlyphInfoSpan();
        _positions = buffer.GetGlyphPositionSpan();
        var count = _glyphs.Length;
        var isReversed = plan.Settings.IsRightToLeft;

        // Clusters inside one grapheme count as one. Glyphs are counted in logical order here.
        for (int first = 0, cluster = start; cluster < end;)
        {
            var last = Math.Min(first + 1, count);
            var next = end;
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
            var advance = !plan.Settings.IsUpright ? WriteGlyphs(cluster, left, right, ref store)
                : plan.Direction == Direction.TopToBottom ? WriteVertical(cluster, left, right, ref store)
                : WriteStacked(cluster, left, right, ref store);
            Share(advance, cluster, next, ref store);
            first = last;
            cluster = next;
        }
    }

    // Where only the space itself is kerned, a line can start after it as it is.
    private readonly bool IsUnsafeToBreak(int cluster, int glyph) =>
        (_glyphs[glyph].Mask & (uint)GlyphFlags.UnsafeToBreak) != 0
        && (_text[cluster - 1] != ' ' || plan.Settings.IsUpright
            || plan.Survey is not { SplitsAtSpaces: true, KernsBothGlyphs: false });

    /// <summary>Writes a cluster's glyphs and returns its advance in font units.</summary>
    private readonly float WriteGlyphs(int cluster, int left, int right, ref GlyphStore store)
    {
        var (pen, trimmedEnd) = plan.Punctuation is null ? default : Trim(plan.Punctuation, cluster, store.Flags);
        var mark = GlyphMarks.Blank;
        for (var i = left; i < right; i++)
        {
            var id = _glyphs[i].Codepoint;
            var position = _positions[i];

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

    /// <summary>The same for upright glyphs, which hang from the central baseline. Line-over is to their right.</summary>
    private readonly float WriteVertical(int cluster, int first, int end, ref GlyphStore store)
    {
        var (pen, trimmedEnd) = plan.Punctuation is null ? default : Trim(plan.Punctuation, cluster, store.Flags);
        store.Glyphs[cluster] = GlyphMarks.Blank;
        for (var i = first; i < end; i++)
        {
            var position = _positions[i];
            if (_glyphs[i].Codepoint == plan.SpaceGlyph && position.YAdvance == 0)
                continue;
            PlaceUpright(cluster, i, (pen - position.YOffset) * scale, position.XOffset * scale, ref store);
            pen -= position.YAdvance;
        }
        return pen - trimmedEnd;
    }

    /// <summary>In a font without vertical metrics a cluster is as tall as the font (CSS Writing Modes 4, 4.3).</summary>
    private readonly float WriteStacked(int cluster, int first, int end, ref GlyphStore store)
    {
        var width = 0f;
        foreach (var position in _positions[first..end])
            width += plan.Instance.Drawn(position.XAdvance);
        var pen = -width / 2;
        store.Glyphs[cluster] = GlyphMarks.Blank;
        for (var i = first; i < end; i++)
        {
            var position = _positions[i];
            if (_glyphs[i].Codepoint != plan.SpaceGlyph || position.XAdvance != 0)
            {
                PlaceUpright(
                    cluster, i, Metrics.Ascent - (position.YOffset * scale), (pen + position.XOffset) * scale, ref store);
            }

            pen += plan.Instance.Drawn(position.XAdvance);
        }
        return width > 0 && scale > 0 ? (Metrics.Ascent + Metrics.Descent) / scale : 0;
    }

    private readonly void PlaceUpright(int cluster, int glyph, float down, float right, ref GlyphStore store)
    {
        store.Glyphs[cluster] = GlyphMarks.Placed;
        store.Placed.Add(new(cluster, (ushort)_glyphs[glyph].Codepoint, down, -right - ((Metrics.Ascent - Metrics.Descent) / 2)));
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
