namespace Galley.Engine.Layout;

/// <summary>The short cut for most lines of prose: left-aligned, of one height, clear of floats, and broken at a space.</summary>
/// <remarks>It makes the very lines that <see cref="ParagraphLayout"/> would, and leaves any other line to that.</remarks>
internal static class PlainLines
{
    public static bool MayBeIn(InlineContent content) => content is
    {
        Objects: [],
        FirstLine: null,
        UniformExtent.Height: >= 0,
        IsRightToLeft: false,
        Style: { Align: TextAlign.Start, LastLineAlign: null, Wrapping: LineWrapping.Greedy },
    };

    /// <summary>Stacks lines from a cursor for as long as they are plain, and gives the cursor after them.</summary>
    public static LineCursor Stack(ParagraphFragment paragraph, LineCursor cursor, BlockFlow flow)
    {
        var content = paragraph.Content;
        var isIndented = cursor.Position == 0 && !content.Style.Indent.IsZero;
        if (isIndented || content.EndingBefore(cursor) == SegmentEnding.Other || flow.Clearance(ClearSide.Both) > flow.Y)
            return cursor;

        ReadOnlySpan<Segment> segments = content.Segments;
        var (extent, room) = (content.UniformExtent!.Value, paragraph.Width);
        var (start, first) = (cursor.Position, cursor.Segment);
        while (first < segments.Length && !flow.HasEnough)
        {
            var (next, width, _) = LineBreaker.TakePlainSegments(segments, first, 0, 0, room + Pixels.Epsilon);
            if (next == first || (next < segments.Length && segments[next].Traits != SegmentTraits.None))
                break;
            ref readonly var last = ref segments[next - 1];
            if (last.Ending == SegmentEnding.Other)
                break;

            flow.Pass.Cancellation.ThrowIfCancellationRequested();
            flow.MakeRoomForMarkers(extent.Ascent);
            flow.Pass.LineBuffer.Add(new()
            {
                Start = start,
                ContentEnd = last.Ending == SegmentEnding.Space ? last.End - 1 : last.End,
                End = last.End,
                Top = flow.Y - paragraph.Y,
                Width = width,
                Height = extent.Height,
                Baseline = extent.Ascent,
                Room = new(0, room),
            });
            flow.AddLine(extent.Height, extent.Ascent);
            (start, first) = (last.End, next);
        }
        return new(start, first, 0);
    }
}
