using System.Runtime.CompilerServices;

namespace Galley.Engine.Layout;

/// <summary>Gives a paragraph's lines one at a time, each as long as will fit.</summary>
internal struct LineBreaker(ObjectWidths widths, LayoutPass pass)
{
    private readonly InlineContent _content = widths.Content;

    /// <summary>The floats among the boxes before this one have been dealt with.</summary>
    public int FirstNewFloat { get; set; }

    /// <summary>The least <c>overflow-wrap</c> that lets a word break; null if none does.</summary>
    public OverflowWrap? BreaksWordsAt { get; init; } = OverflowWrap.BreakWord;

    /// <summary>The hot loop: adds segments to a line while they are plain and fit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Next, float Width, float Space) TakePlainSegments(
        ReadOnlySpan<Segment> segments, int next, float width, float space, float limit)
    {
        for (; next < segments.Length; next++)
        {
            ref readonly var segment = ref segments[next];
            var wider = width + (space + segment.Width);
            if (segment.Traits != SegmentTraits.None || wider > limit)
                break;
            width = wider;
            space = segment.Space;
        }
        return (next, width, space);
    }

    public readonly bool IsDone(LineCursor cursor) => cursor.Segment >= _content.Segments.Count;

    /// <summary>The line that starts at a cursor. It is wider than <paramref name="available"/> only if nothing fits.</summary>
    public readonly LineEnd Next(LineCursor start, float indent, float available)
    {
        if (!_content.HasClonedEdges)
            return Longest(start, indent, available);

        // As in Chromium, the cloned edges at the end have no say in where the line breaks.
        var end = Longest(start, indent + widths.OfClonedEdges(start.Position, atStart: true), available);
        return end with { Width = end.Width + widths.OfClonedEdges(end.Next.Position, atStart: false) };
    }

    private readonly LineEnd Longest(LineCursor start, float indent, float available)
    {
        var limit = available + Pixels.Epsilon;
        ReadOnlySpan<Segment> segments = _content.Segments;
        var end = First(start, indent, limit);
        if (end.FloatBox is not null)
            return end;
        var best = WithHyphen(end, start.Segment);
        if (end.Next.Segment == start.Segment || best.Width > limit)
            return best;

        while (end.Next.Segment < segments.Length && (segments[end.Next.Segment - 1].Traits & SegmentTraits.EndsLine) == 0)
        {
            var index = end.Next.Segment;
            var next = segments[index].Traits == SegmentTraits.None ? TakePlain(end, limit) : Take(end, limit);
            // A float after text that does not fit goes to the next line with that text.
            if (next.FloatBox is not null)
                return next.Width > limit ? best : next;
            if (next.Next.Segment == index || next.Width > limit)
            {
                var endsInBlank = (segments[index].Traits & SegmentTraits.EndsInBlank) != 0;
                return endsInBlank ? WithTrimmedEnd(end, next, limit) ?? best : best;
            }

            end = next;
            var hyphenated = WithHyphen(end, index);
            if (hyphenated.Width <= limit)
                best = hyphenated;
        }
        return best;
    }

    /// <summary>The longer line, if it fits without the blank half of the full-width bracket that ends it.</summary>
    private readonly LineEnd? WithTrimmedEnd(LineEnd end, LineEnd longer, float limit)
    {
        var last = _content.TrimEnd(end.Next.Position, longer.Next.Position) - 1;
        var width = longer.Width - _content.Shaped.TrimmableEnd(_content.Text.Span, last);
        return width <= limit ? longer with { Width = width } : null;
    }

    /// <summary>The first segment of a line, or as much of it as fits if it may be broken.</summary>
    private readonly LineEnd First(LineCursor start, float indent, float limit)
    {
        var segment = _content.Segments[start.Segment];
        var isWhole = start.Position == (start.Segment == 0 ? 0 : _content.Segments[start.Segment - 1].End);
        var isSummed = isWhole && (segment.Traits & SegmentTraits.HasObjects) == 0;
        return isSummed && (indent + segment.Width <= limit || !_content.MayBreakWords)
            ? new(new(segment.End, start.Segment + 1, start.Object), indent + segment.Width, segment.Space)
            : Walk(new(start, indent, 0), limit, _content.MayBreakWords);
    }

    private readonly LineEnd TakePlain(LineEnd end, float limit)
    {
        var (next, width, space) = TakePlainSegments(_content.Segments, end.Next.Segment, end.Width, end.Space, limit);
        return new(new(_content.Segments[next - 1].End, next, end.Next.Object), width, space);
    }

    private readonly LineEnd Take(LineEnd end, float limit)
    {
        var segment = _content.Segments[end.Next.Segment];
        if ((segment.Traits & SegmentTraits.HasObjects) != 0)
            return Walk(end, limit, mayBreakWord: false);

        var next = new LineCursor(segment.End, end.Next.Segment + 1, end.Next.Object);
        return segment.Width == 0 && _content.TrimEnd(end.Next.Position, segment.End) == end.Next.Position
            ? new(next, end.Width, end.Space + segment.Space)
            : new(next, end.Width + end.Space + segment.Width, segment.Space);
    }

    /// <summary>Takes the rest of a segment unit by unit, with its objects.</summary>
    private readonly LineEnd Walk(LineEnd before, float limit, bool mayBreakWord)
    {
        var (start, segment, next) = before.Next;
        var end = _content.Segments[segment].End;
        var contentEnd = _content.TrimEnd(start, end);
        var objects = _content.Objects;
        var advances = _content.Shaped.Advances;
        var (x, space) = contentEnd > start ? (before.Width + before.Space, 0) : (before.Width, before.Space);
        LineEnd? insideWord = null;

        for (var position = start; position < Math.Max(end, 1); position++)
        {
            if (mayBreakWord && position > start && position < contentEnd && MayBreakWordAt(position))
            {
                var here = new LineEnd(new(position, segment, next), x, 0);
                if (x > limit)
                    return insideWord ?? here;
                insideWord = here;
            }

            for (; next < objects.Length && objects[next].Anchor <= position; next++)
            {
                var item = objects[next];
                if (item.Kind == InlineKind.Float && item.Index >= FirstNewFloat)
                {
                    var width = FollowsText(item.Index) ? x + (position < contentEnd ? advances[position] : 0)
                        : position == start ? before.Width
                        : x;
                    return before with { Width = width, FloatBox = item.Index };
                }
                var hangs = item.Kind is InlineKind.Tab or InlineKind.EndEdge && position >= contentEnd && position < end
                    && _content.Text.Span[position] != Characters.LineBreak;
                (hangs ? ref space : ref x) += widths.Of(item, x + space);
            }

            if (position < end)
                (position < contentEnd ? ref x : ref space) += advances[position];
        }
        return x > limit && insideWord is { } fitting ? fitting : new(new(end, segment + 1, next), x, space);
    }

    /// <summary>A float at the very end is anchored at the last unit, but comes after it.</summary>
    private readonly bool FollowsText(int box)
    {
        var items = _content.Items;
        var first = items.AsSpan().FirstIndex(_content.Length, static (item, end) => item.Start >= end);
        while (first < items.Length && items[first].Kind == InlineKind.Empty)
            first++;
        return _content.Length > 0 && first < items.Length && box >= items[first].Box;
    }

    private readonly bool MayBreakWordAt(int position) =>
        _content.StartsGrapheme(position)
        && _content.StyleAt(position) is { Wraps: true } style && style.OverflowWrap >= BreaksWordsAt;

    private readonly LineEnd WithHyphen(LineEnd end, int segment)
    {
        if (end.Next.Segment == segment || (_content.Segments[end.Next.Segment - 1].Traits & SegmentTraits.EndsInSoftHyphen) == 0)
            return end;
        var hyphen = LineTokens.Hyphen(_content.StyleAt(end.Next.Position - 1), pass);
        return end with { Width = end.Width + hyphen.Width, Hyphen = hyphen };
    }
}

/// <summary>Where a line ends.</summary>
/// <param name="Next">Where the line after it starts.</param>
/// <param name="Width">Its width, with its indent and any hyphen.</param>
/// <param name="Space">The width of the white space at its end.</param>
internal readonly record struct LineEnd(LineCursor Next, float Width, float Space)
{
    public LineToken? Hyphen { get; init; }

    /// <summary>Set when the breaker stopped at a float, which the caller must deal with before asking again.</summary>
    public int? FloatBox { get; init; }
}
