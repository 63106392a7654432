using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Galley.Engine.Layout;

/// <summary>
/// Splits a paragraph at its break opportunities and adds up each part, so that a new width only compares sums.
/// </summary>
internal static class Segmenter
{
    private const int LargestKept = 16 * 1024;

    [ThreadStatic]
    private static List<int>? _spare;

    public static ArraySegment<Segment> Split(InlineContent content, Hyphenator? hyphenator, Slabs? slabs)
    {
        var text = content.Text.Span;
        var ends = _spare ?? [];
        ends.Clear();
        LineBreaks.Find(text, content.Spans, ends);
        var hyphens = hyphenator?.AddBreaks(text, content.Spans, ends);
        if (content.HasCombinedText)
        {
            KeepGraphemesWhole(content, ends);
            KeepGraphemesWhole(content, hyphens);
        }

        ends.Add(text.Length);
        _spare = ends.Count <= LargestKept ? ends : null;

        var storage = Slab<Segment>.Take(slabs?.Of<Segment>(), ends.Count);
        var segments = storage.AsSpan();
        ReadOnlySpan<float> advances = content.Shaped.Advances;
        var index = 0;
        var start = 0;
        foreach (var end in CollectionsMarshal.AsSpan(ends))
        {
            var isWordAndSpace = content.CollapsesSpaces && text[start..end] is [.., > ' ' and < '’', ' '];
            segments[index++] = isWordAndSpace
                ? new(end, SumOfWord(advances[start..], end - start - 1), advances[end - 1], default, SegmentEnding.Space)
                : Between(content, start, end);
            start = end;
        }

        MarkObjects(segments, content.Objects);
        if (hyphens is not null)
            MarkHyphens(segments, hyphens);
        return storage;
    }

    private static void KeepGraphemesWhole(InlineContent content, List<int>? breaks) =>
        breaks?.RemoveAll(position => !content.StartsGrapheme(position) && content.BeforeLineBreak(position) == position);

    private static Segment Between(InlineContent content, int start, int end)
    {
        var contentEnd = content.TrimEnd(start, end);
        var traits = content.Text.Span[start..end] switch
        {
            [.., Characters.LineBreak] => SegmentTraits.EndsLine,
            [.., Characters.SoftHyphen] when end < content.Length => SegmentTraits.EndsInSoftHyphen,
            _ => SegmentTraits.None,
        };
        if (contentEnd > start && content.Shaped.TrimmableEnd(content.Text.Span, contentEnd - 1) > 0)
            traits |= SegmentTraits.EndsInBlank;

        ReadOnlySpan<float> advances = content.Shaped.Advances;
        var ending = contentEnd == content.Length ? SegmentEnding.Paragraph : SegmentEnding.Other;
        return new(end, Lengths.Sum(advances[start..contentEnd]), Lengths.Sum(advances[contentEnd..end]), traits, ending);
    }

    /// <summary>Adds up the first few advances under a mask: a loop would be mispredicted at the end of most words.</summary>
    private static float SumOfWord(ReadOnlySpan<float> advances, int count)
    {
        const int Lanes = 8;
        if (count > 2 * Lanes || advances.Length < 2 * Lanes)
            return Lengths.Sum(advances[..count]);

        var first = Vector256.Create(advances) & Vector256.LessThan(Vector256<int>.Indices, Vector256.Create(count)).AsSingle();
        var second = Vector256.Create(advances[Lanes..])
            & Vector256.LessThan(Vector256<int>.Indices, Vector256.Create(count - Lanes)).AsSingle();
        return Vector256.Sum(first + second);
    }

    private static void MarkHyphens(Span<Segment> segments, List<int> hyphens)
    {
        var index = 0;
        foreach (var position in hyphens)
        {
            while (segments[index].End < position)
                index++;
            segments[index] = segments[index] with { Traits = segments[index].Traits | SegmentTraits.EndsInSoftHyphen };
        }
    }

    private static void MarkObjects(Span<Segment> segments, InlineObject[] objects)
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
