using System.Runtime.InteropServices;

namespace Galley.Engine.Layout;

/// <summary>Stacks the lines of one paragraph in a block flow, around its floats and placing those that it holds.</summary>
internal ref struct ParagraphLayout
{
    /// <summary>Floats that have no width would all fit beside one line.</summary>
    private const int MostFloatsInLine = 256;

    private readonly ParagraphFragment _paragraph;
    private readonly BlockFlow _flow;
    private readonly Container _container;
    private readonly bool _hasRuby;
    private InlineContent _content;
    private LineBreaker _breaker;

    /// <summary>The room to give each of the next lines, where breaking is not greedy.</summary>
    private Queue<float>? _plan;
    private bool _isBesideFloats;

    /// <summary>The blank above the first line, which ruby annotations may use.</summary>
    private float _roomAbove;

    /// <summary>Floats that did not fit beside the line being made, and go below it.</summary>
    private List<BoxFragment>? _waiting;

    private ParagraphLayout(ParagraphFragment paragraph, BlockFlow flow, in Container container)
    {
        (_paragraph, _content, _flow, _container) = (paragraph, paragraph.ContentFrom(0), flow, container);
        _hasRuby = paragraph.Boxes.Length > 0 && RubyFitting.ApplyOverhangs(paragraph);
        _breaker = new(ObjectWidths.In(paragraph, 0), flow.Pass.Typesetter.Tokens);
    }

    public static ParagraphFragment LayOut(ParagraphNode node, BlockFlow flow, in Container container)
    {
        var content = node.Shape(flow.Pass.Typesetter.Shaper, flow.Pass.Cancellation);
        var paragraph = new ParagraphFragment(content)
        {
            X = container.Left,
            Width = container.Width,
            PercentHeight = container.Height,
        };
        for (var index = 0; index < paragraph.Boxes.Length; index++)
        {
            var box = content.Boxes[index];
            paragraph.Add(paragraph.Boxes[index] = box.Style.IsAbsolute
                ? new AbsolutePlaceholder(box)
                : flow.Pass.LayOut(box, container.Space with { ShrinksToFit = true }));
        }

        if (content.IsPhantom)
            flow.AddPhantom(paragraph, container);
        else
            new ParagraphLayout(paragraph, flow, container).StackLines();
        return paragraph;
    }

    private void StackLines()
    {
        var top = _flow.Y;
        _paragraph.Y = _flow.ResolveMargins();
        if (_hasRuby)
            _roomAbove = Math.Max(0, _paragraph.Y - top) + RubyFitting.RoomBelow(_flow.LastParagraph, top);
        _flow.LastParagraph = _paragraph;
        var lines = _flow.Pass.LineBuffer;
        var first = lines.Count;
        var cursor = default(LineCursor);
        var mayBePlain = PlainLines.MayBeIn(_paragraph.Content);
        while (true)
        {
            if (mayBePlain)
                cursor = PlainLines.Stack(_paragraph, cursor, _flow);
            if (_breaker.IsDone(cursor) || _flow.HasEnough)
                break;

            _flow.Pass.Cancellation.ThrowIfCancellationRequested();
            var before = _content.EndingBefore(cursor);
            var line = NextLine(ref cursor);
            _flow.AddLine(line.Height, line.Baseline);
            FinishLine(ref line, before, _content.EndingBefore(cursor));
            SettleFloatsAfter(line);
            lines.Add(line);
            if (_content != _paragraph.Content)
                LeaveFirstLine();
            if (_breaker.IsDone(cursor) && _paragraph.Boxes.Length > 0)
                OutOfFlow.PlaceAt(_paragraph, _content.FirstObjectAt(Math.Max(1, line.End)), _flow, _container, _flow.Y);
        }

        // Where a limit ends the layout, the boxes of the rest have no place.
        if (!_breaker.IsDone(cursor))
            LineElision.RemoveBoxes(_paragraph, _content.ItemsBetween(cursor.Position, _content.Length), _breaker.FirstNewFloat);
        _paragraph.Lines = new(CollectionsMarshal.AsSpan(lines)[first..]);
        _paragraph.Height = _flow.Y - _paragraph.Y;
        CollectionsMarshal.SetCount(lines, first);
    }

    private void LeaveFirstLine()
    {
        _content = _paragraph.Content;
        _breaker = new(ObjectWidths.In(_paragraph, 1), _flow.Pass.Typesetter.Tokens) { FirstNewFloat = _breaker.FirstNewFloat };
    }

    private float PlannedRoom(LineCursor cursor, float indent)
    {
        if (_content.Style.Wrapping == LineWrapping.Greedy || _content != _paragraph.Content)
            return float.PositiveInfinity;
        if (_plan is not { Count: > 0 })
            _plan = new LinePlanner(_content, _breaker, _container.Width).Plan(cursor, indent);

        // A plan takes every line to be as wide as the block.
        _isBesideFloats |= _flow.Clearance(ClearSide.Both) > _flow.Y;
        var room = _plan.Dequeue();
        return _isBesideFloats ? float.PositiveInfinity : room;
    }

    private LineBox NextLine(ref LineCursor cursor)
    {
        var indent = cursor.Segment == 0 && cursor.Position == 0 ? _paragraph.Indent : 0;
        PlaceLeadingFloats(ref cursor);
        var plannedRoom = PlannedRoom(cursor, indent);
        var floats = 0;
        var height = _content.UniformExtent?.Height ?? 0;
        while (true)
        {
            var band = _flow.BandAt(_flow.Y, height, _container);

            // Each float that the breaker stops at starts the line again, which those that go below it need not.
            var breaker = _waiting is null ? _breaker : _breaker with { FirstNewFloat = int.MaxValue };
            var end = breaker.Next(cursor, indent, Math.Min(band.Width, plannedRoom));
            if (end.FloatBox is { } box)
            {
                PlaceFloatInLine(box, ++floats > MostFloatsInLine ? float.NegativeInfinity : band.Width - end.Width);
                continue;
            }

            if (_hasRuby && RubyFitting.KeepInside(_paragraph, cursor.Position, end.Next.Position, _breaker.BoxWidths))
                continue;

            // A line that does not fit beside floats goes below them.
            if (end.Width > band.Width + Pixels.Epsilon && band.NextChange is { } below && _content.Root.TextStyle.Wraps)
            {
                _flow.Y = below;
                continue;
            }

            // A line that turns out taller may meet more floats.
            var extent = _content.UniformExtent ?? Measure(cursor.Position, end.Next.Position);
            if (extent.Height > height)
            {
                height = extent.Height;
                if (_flow.BandAt(_flow.Y, height, _container).Width < band.Width)
                    continue;
            }

            var room = new LineRoom(band.Left - _container.Left + (_content.IsRightToLeft ? 0 : indent), band.Width - indent);
            var line = LineCutter.Cut(_content, cursor.Position, end, indent, room);
            _flow.MakeRoomForMarkers(extent.Ascent);
            (line.Top, line.Height, line.Baseline) = (_flow.Y - _paragraph.Y, Math.Max(0, extent.Height), extent.Ascent);
            if (_waiting is not null)
                DeferFloats(_content.Objects.AsSpan(cursor.Object..end.Next.Object));
            cursor = end.Next;
            return line;
        }
    }

    private readonly Extent Measure(int start, int end)
    {
        var items = _content.ItemsBetween(start, end);
        var extent = LineHeights.ForThread.Measure(_paragraph, _content.Nodes, items);
        if (!_hasRuby)
            return extent;

        var roomAbove = start > 0 ? RubyFitting.RoomBelow(_paragraph, _flow.Pass.LineBuffer[^1]) : _roomAbove;
        return RubyFitting.MakeRoom(_paragraph, items, extent, roomAbove);
    }

    private void DeferFloats(ReadOnlySpan<InlineObject> objects)
    {
        foreach (var item in objects)
        {
            if (item.Kind == InlineKind.Float && item.Index >= _breaker.FirstNewFloat)
                PlaceFloatInLine(item.Index, float.NegativeInfinity);
        }
    }

    private void FinishLine(ref LineBox line, SegmentEnding before, SegmentEnding ending)
    {
        var typesetter = _flow.Pass.Typesetter;
        var isLast = ending == SegmentEnding.Other ? LineCutter.IsForced(_content, line.End) : line.End == _content.Length;
        var align = LineAlignment.Of(_content.Style, isLast);
        if (before == SegmentEnding.Other || ending == SegmentEnding.Other || align != TextAlign.Start)
            LineCutter.Reshape(ref line, _content, align, typesetter.Shaper);
        LineAlignment.Apply(ref line, _content, align);
        if (_content.Style.Ellipsis is { } position && line.IsTooWide)
            LineElision.Apply(_paragraph, ref line, typesetter.Tokens.Ellipsis(_content.Root.TextStyle), position);
        else if (_paragraph.Boxes.Length > 0)
            InlineBoxPlacement.Place(_paragraph, line);
        _paragraph.Overflow = Math.Max(_paragraph.Overflow, Math.Max(-line.X, line.X + line.Width - _paragraph.Width));
    }

    /// <summary>Places the floats that waited for a line to end, and moves past those that its line break clears.</summary>
    private void SettleFloatsAfter(in LineBox line)
    {
        if (_waiting is not null)
        {
            foreach (var box in _waiting)
                _flow.PlaceFloat(box, _flow.Y, _container);
            _waiting = null;
        }
        if (_flow.HasFloats && line.End > line.ContentEnd && _content.Text.Span[line.End - 1] == Characters.LineBreak)
            _flow.Y = Math.Max(_flow.Y, _flow.Clearance(_content.Nodes[_content.ItemAt(line.End - 1).Node].Style.Clear));
    }

    /// <summary>Places the floats that come before all else on a line. They need no line beside them.</summary>
    private void PlaceLeadingFloats(ref LineCursor cursor)
    {
        var (objects, next) = (_content.Objects, cursor.Object);
        for (; next < objects.Length && objects[next].Anchor == cursor.Position && IsLeading(objects[next]); next++)
        {
            if (objects[next] is { Kind: InlineKind.Float, Index: var box } && box >= _breaker.FirstNewFloat)
                PlaceFloatInLine(box, float.PositiveInfinity);
        }
        cursor = cursor with { Object = next };
    }

    /// <summary>Objects after the last unit share its anchor, so only their items tell whether they come before it.</summary>
    private readonly bool IsLeading(InlineObject item) =>
        item.Kind is InlineKind.Float or InlineKind.Absolute
        && (item.Anchor < _content.Length - 1 || _content.Boxes[item.Index].Range.Start < _content.SourceStartOfLastUnit);

    private void PlaceFloatInLine(int index, float spare)
    {
        var box = (BoxFragment)_paragraph.Boxes[index];
        _breaker.FirstNewFloat = index + 1;
        if (_waiting is null && box.MarginWidth <= spare + Pixels.Epsilon)
            _flow.PlaceFloat(box, _flow.Y, _container);
        else
            (_waiting ??= []).Add(box);
    }
}
