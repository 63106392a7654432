namespace Galley.Engine.Layout;

/// <summary>The text from one break opportunity to the next.</summary>
/// <param name="End">The opportunity that ends it.</param>
/// <param name="Width">The advances of its text, without those of its white space at the end or of any objects.</param>
/// <param name="Space">The advances of that white space.</param>
/// <param name="Traits">What keeps it off the line breaker's fast path.</param>
internal readonly record struct Segment(int End, float Width, float Space, SegmentTraits Traits);

[Flags]
internal enum SegmentTraits : byte
{
    None = 0,
    EndsLine = 1,
    EndsInSoftHyphen = 2,
    HasObjects = 4,
}

/// <summary>
/// Splits a paragraph at its break opportunities and adds up each part, so that a new width only compares sums.
/// </summary>
internal static class Segmenter
{
    private const int LargestKept = 16 * 1024;

    [ThreadStatic]
    private static List<int>? _spare;

    public static Segment[] Split(InlineContent content)
    {
        var text = content.Text.Span;
        var ends = _spare ?? [];
        ends.Clear();
        LineBreaks.Find(text, content.Spans, ends);
        ends.Add(text.Length);
        _spare = ends.Count <= LargestKept ? ends : null;

        var segments = GC.AllocateUninitializedArray<Segment>(ends.Count);
        ReadOnlySpan<float> advances = content.Shaped.Advances;
        for (int index = 0, start = 0; index < segments.Length; start = ends[index++])
        {
            var end = ends[index];
            var contentEnd = content.TrimEnd(start, end);
            var traits = end == start ? SegmentTraits.None : text[end - 1] switch
            {
                Characters.LineBreak => SegmentTraits.EndsLine,
                Characters.SoftHyphen when end < text.Length => SegmentTraits.EndsInSoftHyphen,
                _ => SegmentTraits.None,
            };
            segments[index] = new(end, Sum(advances[start..contentEnd]), Sum(advances[contentEnd..end]), traits);
        }

        MarkObjects(segments, content.Objects);
        return segments;
    }

    public static float Sum(ReadOnlySpan<float> advances)
    {
        var sum = 0f;
        foreach (var advance in advances)
            sum += advance;
        return sum;
    }

    private static void MarkObjects(Segment[] segments, InlineObject[] objects)
    {
        var index = 0;
        foreach (var item in objects)
        {
            while (index < segments.Length - 1 && segments[index].End <= item.Anchor)
                index++;
            segments[index] = segments[index] with { Traits = segments[index].Traits | SegmentTraits.HasObjects };
        }
    }
}
