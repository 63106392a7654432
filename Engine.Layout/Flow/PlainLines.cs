namespace Galley.Engine.Layout;

/// <summary>The short cut for most lines of prose: left-aligned, of one height, clear of floats, and broken at a space.</summary>
/// <remarks>It makes the very lines that <see cref="ParagraphLayout"/> would, and leaves any other line to that.</remarks>
internal static class PlainLines
{
    /// <summary>How many lines are made between two looks at the cancellation token.</summary>
    private const int LinesPerCheck = 256;

    public static bool MayBeIn(InlineContent content) => content is
    {
        Objects: [],
        FirstLine: null,
        UniformExtent.Height: >= 0,
        IsRightToLeft: false,
        Style: { Align: TextAlign.Start, LastLineAlign: null, Wrapping: LineWrapping.Greedy },
        Style.IndentedLines: IndentedLines.First,
        HasClonedEdges: false,
    };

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
            var (next, width, _) = LineBreaker.TakePlainSegments(segments, cursor.Segment, 0, 0, available + Pixels.Epsilon);
            if (next == cursor.Segment || (next < segments.Length && segments[next].Traits != SegmentTraits.None))
                break;
            ref readonly var last = ref segments[next - 1];
            if (last.Ending == SegmentEnding.Other)
                break;
            if (count % LinesPerCheck == LinesPerCheck - 1)
                flow.Pass.Cancellation.ThrowIfCancellationRequested();

            flow.Pass.LineBuffer.Add(new()
            {
                Start = cursor.Position,
                ContentEnd = last.Ending == SegmentEnding.Space ? last.End - 1 : last.End,
                End = last.End,
                Top = top,
                Width = width,
                Height = extent.Height,
                Baseline = extent.Ascent,
                Available = new(0, available),
            });
            top += extent.Height;
            cursor = new(last.End, next, 0);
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
}
