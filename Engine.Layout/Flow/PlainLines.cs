using System.Runtime.CompilerServices;

namespace Galley.Engine.Layout;

/// <summary>The short cut for most lines of prose: left-aligned, of one height, clear of floats, and broken at a space.</summary>
/// <remarks>It makes the very lines that <see cref="ParagraphLayout"/> would, and leaves any other line to that.</remarks>
internal static class PlainLines
{
    /// <summary>How many lines are made between two looks at the cancellation token.</summary>
    private const int LinesPerCheck = 256;

    /// <summary>The most lines of a paragraph that is made in one step.</summary>
    private const int MostAtOnce = 64;

    /// <summary>A shaped paragraph of horizontal text, for any place that is clear of floats. Null unless all is plain.</summary>
    [SkipLocalsInit]
    public static ParagraphFragment? TryMake(ParagraphNode node, float available)
    {
        if (node.Prepared is not InlineContent { HasPlainLines: true, Style.Indent.IsZero: true } content)
            return null;

        ReadOnlySpan<Segment> segments = content.Segments;
        Span<PackedLine> lines = stackalloc PackedLine[MostAtOnce];
        var count = 0;
        for (var next = 0; next < segments.Length || count == 0; count++)
        {
            if (count == MostAtOnce || !TryCut(segments, ref next, available, out lines[count]) || lines[count].Width > available)
                return null;
        }

        var extent = content.UniformExtent!.Value;
        return new(node, content, new(available, count * extent.Height), new(lines[..count].ToArray(), extent, available));
    }

    /// <summary>Stacks lines from a cursor for as long as they are plain and fit, and gives the cursor after them.</summary>
    public static LineCursor Stack(
        InlineContent content, LineCursor cursor, float paragraphTop, int most, BlockFlow flow, in ContainingBlock container)
    {
        var isIndented = cursor.Position == 0 && !content.Style.Indent.IsZero;
        if (isIndented || content.EndingBefore(cursor) == SegmentEnding.Other || flow.Clearance(ClearSide.Both) > flow.Offset)
            return cursor;

        var extent = content.UniformExtent!.Value;
        var toBaseline = content.BlockStartToBaseline(extent, container.Axes);
        flow.MakeWayForMarkers(toBaseline);

        ReadOnlySpan<Segment> segments = content.Segments;
        var available = container.InlineSize;
        var top = flow.Offset - paragraphTop;
        var end = flow.Place.Container is null ? float.PositiveInfinity : flow.Place.SpaceLeft - paragraphTop;
        var count = 0;
        for (; cursor.Segment < segments.Length && count < most && top + extent.Height <= end; count++)
        {
            var next = cursor.Segment;
            if (!TryCut(segments, ref next, available, out var line))
                break;
            if (count % LinesPerCheck == LinesPerCheck - 1)
                flow.Pass.Cancellation.ThrowIfCancellationRequested();

            flow.Pass.LineBuffer.Add(new()
            {
                Start = cursor.Position,
                ContentEnd = line.ContentEnd,
                End = line.End,
                Top = top,
                Width = line.Width,
                Height = extent.Height,
                Baseline = extent.Ascent,
                Available = new(0, available),
            });
            top += extent.Height;
            cursor = new(line.End, next, 0);
        }

        if (count == 0)
            return cursor;
        var lastBaseline = paragraphTop + top - extent.Height + toBaseline;
        flow.AddBaselines(new(flow.Offset + toBaseline, lastBaseline, lastBaseline));
        flow.Breaks?.Container.NoteUnbreakable(extent.Height);
        flow.Offset = paragraphTop + top;
        flow.LineCount += count;
        return cursor;
    }

    /// <summary>Takes the segments of the next line, if that is plain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryCut(ReadOnlySpan<Segment> segments, ref int segment, float available, out PackedLine line)
    {
        line = default;
        var (next, width, _) = LineBreaker.TakePlainSegments(segments, segment, 0, 0, available + Pixels.Epsilon);
        if (next == segment || (next < segments.Length && segments[next].Traits != SegmentTraits.None))
            return false;
        ref readonly var last = ref segments[next - 1];
        line = new(last.Ending == SegmentEnding.Space ? last.End - 1 : last.End, last.End, width);
        segment = next;
        return last.Ending != SegmentEnding.Other;
    }
}
