using System.Runtime.InteropServices;

namespace Galley.Engine.Layout;

/// <summary>The inline formatting context: stacks the lines of one paragraph in a block flow, around its floats.</summary>
internal ref struct ParagraphLayout
{
    /// <summary>Floats that have no width would all fit beside one line.</summary>
    private const int MostFloatsInLine = 256;

    private readonly ParagraphNode _node;
    private readonly InlineContent _whole;
    private readonly BlockFlow _flow;
    private readonly ref readonly ContainingBlock _container;
    private readonly AtomicInlines _atomics;
    private readonly OutOfFlowBoxes? _outOfFlow;
    private readonly RubyBreaker? _ruby;
    private readonly bool _hasLeaders;
    private readonly int _firstLine;

    /// <summary>The content in the styles of the line that is being made.</summary>
    private InlineContent _content;

    private LineBreaker _breaker;
    private LineCursor _cursor;
    private float _top;

    /// <summary>The width to give each of the next lines, where breaking is not greedy.</summary>
    private Queue<float>? _plan;

    private bool _isBesideFloats;

    /// <summary>
    /// The blank before the next line, which ruby annotations may use. It is negative after one that stuck out.
    /// </summary>
    private float _annotationSpace;

    /// <summary>How much annotations have added to the block-end side of the line that is being made.</summary>
    private float _annotationGrowth;

    private ParagraphLayout(ParagraphNode node, ParagraphResumePoint? start, BlockFlow flow, in ContainingBlock container)
    {
        _node = node;
        _flow = flow;
        _container = ref container;
        _firstLine = flow.Pass.LineBuffer.Count;
        _cursor = start?.Cursor ?? default;
        _whole = flow.Pass.Shape(node);
        _content = _cursor.Position == 0 ? _whole.FirstLine ?? _whole : _whole;
        _atomics = AtomicInlines.None;
        if (!node.Boxes.IsEmpty)
        {
            _outOfFlow = new(node, _whole, flow, container);
            _atomics = start?.Atomics is { } known && known.InlineSize == container.InlineSize
                ? known.Boxes
                : InlineBoxPlacement.LayOut(node, container.Space, flow.Pass);
            if (RubyFitting.ApplyOverhangs(_whole, _atomics))
                _ruby = new(node, _atomics, container, flow.Pass) { Broken = start?.Ruby };
            _hasLeaders = Leaders.AreIn(node);
        }

        _breaker = new(Widths, flow.Pass) { FirstNewFloat = start?.FirstNewFloat ?? 0 };
    }

    private readonly bool HasAnnotations => _ruby is not null || _whole.HasEmphasisMarks;

    private readonly ObjectWidths Widths => new(_content, _atomics.Widths, _container.InlineSize);

    private readonly Span<LineBox> Lines => CollectionsMarshal.AsSpan(_flow.Pass.LineBuffer)[_firstLine..];

    public static StackedChild LayOut(
        ParagraphNode node, BreakToken? token, int number, BlockFlow flow, in ContainingBlock container)
    {
        var start = (ParagraphResumePoint?)token?.Content;
        return new ParagraphLayout(node, start, flow, container).LayOut(start, number);
    }

    private StackedChild LayOut(ParagraphResumePoint? start, int number)
    {
        var hasLines = start is null ? !_whole.IsPhantom : start.Cursor is not null;
        var previousEnd = _flow.Offset;
        _top = hasLines ? _flow.ResolveMargins() : _flow.OffsetOfPhantom(OutOfFlowBoxes.SidesOfFloats(_node));
        if (HasAnnotations)
            _annotationSpace = Math.Max(0, _top - previousEnd) + SpaceBefore(previousEnd);
        if (start is not null)
            Resume(start);
        else if (!hasLines)
            _outOfFlow!.PlaceFrom(0, _top);

        var outcome = hasLines && !_flow.IsRewinding ? StackLines(number, isResumed: start is not null) : null;
        _flow.TakeNumbers(Lines.Length);
        var fragment = _flow.IsRewinding ? null : Build(hasLines ? _flow.Offset - _top : 0);
        CollectionsMarshal.SetCount(_flow.Pass.LineBuffer, _firstLine);
        if (fragment is null)
            return default;
        if (hasLines)
            _flow.LastParagraph = (fragment, _flow.Offset);
        return new(fragment, new(_container.Left, _top), _container.InlineSize, WithToken(outcome));
    }

    private readonly void Resume(ParagraphResumePoint start)
    {
        foreach (var (index, token) in start.Floats)
            _outOfFlow!.Resume(index, token, _top);
        if (start.Cursor is { Position: > 0 } cursor)
            ClearAfterLineBreak(cursor.Position);
    }

    private readonly ParagraphFragment Build(float blockSize)
    {
        var size = new LogicalSize(_container.InlineSize, blockSize);
        var fragment = new ParagraphFragment(_node, _whole, _atomics, size, _container.BlockSize, Lines);
        return _outOfFlow is null
            ? fragment
            : InlineBoxPlacement.Finish(fragment, _outOfFlow.ChildrenOf(fragment, _top), _flow.Pass);
    }

    private readonly BreakOutcome? WithToken(BreakOutcome? ofLines)
    {
        if (ofLines is null && _outOfFlow is not { Continued.Count: > 0 })
            return null;
        var rest = new ParagraphResumePoint
        {
            Cursor = ofLines is null ? null : _cursor,
            FirstNewFloat = _breaker.FirstNewFloat,
            Floats = _outOfFlow?.Continued ?? [],
            Ruby = _ruby?.Broken,
            Atomics = _ruby is not null || _hasLeaders ? null : (_atomics, _container.InlineSize),
        };
        return (ofLines ?? BreakOutcome.Whole) with { Token = new() { Content = rest, IsAtBlockEnd = ofLines is null } };
    }

    /// <summary>
    /// Gives the break that ends the lines early, if one does. The line at an index has the paragraph's number plus that.
    /// </summary>
    private BreakOutcome? StackLines(int number, bool isResumed)
    {
        var mayBePlain = _whole.HasPlainLines && _container.Trim == TextBoxTrim.None;
        while (true)
        {
            if (mayBePlain)
                _cursor = PlainLines.Stack(_whole, _cursor, _top, MostPlainLines(number), _flow, _container);
            if (_breaker.IsDone(_cursor))
                break;
            if (_flow.HasEnough)
                return BreakOutcome.Whole;
            if ((isResumed || !Lines.IsEmpty) && _flow.Breaks?.PlannedBefore(number + Lines.Length) is { } planned)
                return planned;

            _flow.Pass.Cancellation.ThrowIfCancellationRequested();
            var start = _cursor;
            var brokenBefore = _ruby?.Broken;
            var line = NextLine();
            if (_flow.Breaks is not null && IsPushedOutByFloats(line))
            {
                _cursor = start;
                _ruby?.Broken = brokenBefore;
                _breaker.FirstNewFloat = _outOfFlow!.FirstWaitingFloat ?? _breaker.FirstNewFloat;
                return new(null, _flow.Breaks.Limited(BreakAppeal.Perfect));
            }
            if (_flow.Breaks is not null && !Fits(line, start, number, isResumed) && _flow.IsRewinding)
                return null;
            AddLine(line, start);
        }

        if (_flow.Breaks is not null && Lines.Length > 1)
            LineBreakPoints.OfferLast(_flow.Breaks, number, Lines.Length, _container.Style.Fragmentation, _flow.Offset);
        if (_outOfFlow is not null && Lines is [.., var last])
            _outOfFlow.PlaceFrom(_content.FirstObjectAt(Math.Max(1, last.End)), _flow.Offset);
        return null;
    }

    private readonly int MostPlainLines(int number)
    {
        var beforeClamp = _flow.ClampedLine > _flow.LineCount ? _flow.ClampedLine - _flow.LineCount - 1 : int.MaxValue;
        var beforeLimit = _flow.Place.IsLimit ? _flow.Place.LinesLeft - _flow.LineCount : int.MaxValue;
        return Math.Min(Math.Min(beforeClamp, beforeLimit), _flow.Breaks?.Plan?.Number - number - Lines.Length ?? int.MaxValue);
    }

    /// <summary>Whether a first line misses the page below the paragraph's own floats, which then stay without it.</summary>
    private readonly bool IsPushedOutByFloats(in LineBox line) => Lines.IsEmpty && _outOfFlow is { HasPlacedFloats: true }
        && _flow.Offset > _top && !_flow.Place.Fits(_flow.Offset + line.Height);

    /// <summary>Plans a break before a line that does not fit its page or column.</summary>
    private readonly bool Fits(in LineBox line, LineCursor start, int number, bool isResumed)
    {
        var breaks = _flow.Breaks!;
        breaks.Container.NoteUnbreakable(line.Height);
        if (_flow.Place.Fits(_flow.Offset + line.Height))
            return true;
        if (!Lines.IsEmpty)
        {
            var style = _container.Style.Fragmentation;
            var point = LineBreakPoints.AtOverflow(Lines.Length, CountLines(start, style.Widows), style, isResumed);
            breaks.Offer(number + point.Number, point.Appeal, _flow.Offset);
        }

        breaks.Overflow(number + Lines.Length, _flow.Offset, line.Height);
        return false;
    }

    /// <summary>How many lines there are from a cursor on, up to some number, if no float narrows them.</summary>
    private readonly int CountLines(LineCursor cursor, int most)
    {
        var breaker = _breaker with { FirstNewFloat = int.MaxValue };
        var count = 0;
        for (; count < most && !breaker.IsDone(cursor); count++)
            cursor = breaker.Next(cursor, _content.IndentAt(cursor.Position, _container.InlineSize), _container.InlineSize).Next;
        return count;
    }

    private void AddLine(LineBox line, LineCursor start)
    {
        var baseline = _flow.Offset + BlockStartToBaseline(new(line.Baseline, line.Height - line.Baseline));
        _flow.AddBaselines(new(baseline, baseline, baseline));
        _flow.Offset += line.Height;
        _flow.LineCount++;
        FinishLine(ref line, _content.EndingBefore(start), _content.EndingBefore(_cursor));
        _flow.Pass.LineBuffer.Add(line);
        if (HasAnnotations)
        {
            _annotationSpace = _annotationGrowth > 0
                ? -_annotationGrowth
                : RubyFitting.SpaceAfter(_whole, _atomics, line, _container.Axes.HasFlippedLines);
        }

        _outOfFlow?.PlaceWaitingFloats();
        ClearAfterLineBreak(line.End);
        if (_content == _whole)
            return;
        _content = _whole;
        _breaker = new(Widths, _flow.Pass) { FirstNewFloat = _breaker.FirstNewFloat };
    }

    private LineBox NextLine()
    {
        // Each line of ruby that opens its paragraph starts at position 0, and only the first is indented.
        var isInRuby = _cursor.Position == 0 && _ruby?.Broken is not null;
        var indent = isInRuby ? 0 : _content.IndentAt(_cursor.Position, _container.InlineSize);
        PlaceLeadingFloats();
        var plannedWidth = PlannedWidth(indent);
        var floats = 0;
        var height = _content.UniformExtent?.Height ?? 0;
        while (true)
        {
            var band = _flow.LineBandAt(_flow.Offset, height, _container);

            // Each float that the breaker stops at starts the line again, which those that go below it need not.
            var breaker = _outOfFlow is { HasWaitingFloats: true } ? _breaker with { FirstNewFloat = int.MaxValue } : _breaker;
            var end = breaker.Next(_cursor, indent, Math.Min(band.Width, plannedWidth));
            var below = end.Width > band.Width + Pixels.Epsilon && _content.Root.TextStyle.Wraps ? band.NextChange : null;
            if (end.FloatBox is { } box)
            {
                // The line finds its own place first, since the float may fit beside it there.
                if (below is not null)
                    _flow.Offset = below.Value;
                else
                    PlaceFloat(box, ++floats > MostFloatsInLine ? float.NegativeInfinity : band.Width - end.Width);
                continue;
            }

            if (_ruby is not null && RubyFitting.KeepInside(_whole, _atomics, _cursor.Position, end.Next.Position))
                continue;
            if (_ruby is not null && EndInRuby(end, band, indent) is { } endedInRuby)
                return endedInRuby;

            // A line that does not fit beside floats goes below them.
            if (below is not null)
            {
                _flow.Offset = below.Value;
                continue;
            }

            // A line that turns out taller may meet more floats.
            var extent = _content.UniformExtent ?? Measure(_cursor.Position, end.Next.Position);
            if (extent.Height > height)
            {
                height = extent.Height;
                if (_flow.LineBandAt(_flow.Offset, height, _container).Width < band.Width)
                    continue;
            }

            return Cut(end, band, indent, extent);
        }
    }

    /// <summary>
    /// The line with a part of the ruby that follows it, or of that which is too long for it. Null if there is none.
    /// </summary>
    private LineBox? EndInRuby(LineEnd end, Band band, float indent)
    {
        var isEmpty = end.Width > band.Width + Pixels.Epsilon;
        if (isEmpty)
            end = new(_cursor, indent, 0);
        else if (LineCutter.IsForced(_content, end.Next.Position) || end.Hyphen is not null)
            return null;
        var used = end.Width + end.Space;
        var mayOverflow = isEmpty && band.NextChange is null;
        if (_ruby!.Cut(end.Next.Position, band.Width - used, isEmpty, mayOverflow) is not var (part, broken))
            return null;

        var line = Cut(end, band, indent, Measure(_cursor.Position, end.Next.Position + 1));
        _ruby.Broken = broken;
        return line with
        {
            ContentEnd = line.End,
            Width = used - indent + part.Margin.Left + part.Size.Inline,
            Edits = new() { RubyPart = part },
        };
    }

    private LineBox Cut(in LineEnd end, Band band, float indent, Extent extent)
    {
        if (_container.Trim != TextBoxTrim.None)
        {
            var sides = (_cursor.Position == 0 ? TextBoxTrim.Start : 0) | (_breaker.IsDone(end.Next) ? TextBoxTrim.End : 0);
            extent = LineExtents.Trimmed(extent, _content, _container.Trim & sides, _container.Axes.HasFlippedLines);
        }

        var available = new AvailableSpace(
            band.Left - _container.Left + (_content.IsRightToLeft ? 0 : indent), band.Width - indent);
        var line = LineCutter.Cut(_content, _cursor.Position, end, indent, available);
        _flow.MakeWayForMarkers(BlockStartToBaseline(extent));
        var passed = _outOfFlow is { HasWaitingFloats: true } ? _content.Objects.AsSpan(_cursor.Object..end.Next.Object) : [];
        foreach (var item in passed)
        {
            if (item.Kind == InlineKind.Float && item.Index >= _breaker.FirstNewFloat)
                PlaceFloat(item.Index, float.NegativeInfinity);
        }

        _cursor = end.Next;
        return line with { Top = _flow.Offset - _top, Height = Math.Max(0, extent.Height), Baseline = extent.Ascent };
    }

    private readonly float BlockStartToBaseline(Extent line) => _content.BlockStartToBaseline(line, _container.Axes);

    private float PlannedWidth(float indent)
    {
        if (_content.Style is { Wrapping: LineWrapping.Greedy } or { IndentedLines: not IndentedLines.First }
            || _content != _whole)
        {
            return float.PositiveInfinity;
        }

        if (_plan is not { Count: > 0 })
            _plan = new LinePlanner(_content, _breaker, _container.InlineSize).Plan(_cursor, indent);

        // A plan takes every line to be as wide as the block.
        _isBesideFloats |= _flow.Clearance(ClearSide.Both) > _flow.Offset;
        var width = _plan.Dequeue();
        return _isBesideFloats ? float.PositiveInfinity : width;
    }

    private Extent Measure(int start, int end)
    {
        var items = _content.ItemsBetween(start, end);
        var extent = LineHeights.ForThread.Measure(_content, _atomics, items, _content.TrimEnd(start, end));

        // The line around a ruby base makes room for the annotations that are nested in it.
        if (!HasAnnotations || _container.Style.Display == Display.Ruby)
            return extent;
        (extent, _annotationGrowth) = LineExtents.WithAnnotations(
            extent,
            RubyFitting.Reach(_content, _atomics, items),
            RubyFitting.Occupied(_content, _atomics, items),
            _annotationSpace,
            _container.Axes.HasFlippedLines);
        return extent;
    }

    /// <summary>The blank of the paragraph or the padding that ends at an offset.</summary>
    private readonly float SpaceBefore(float offset) =>
        _flow.LastParagraph is ({ Lines: [.., var line] } paragraph, var end) && Math.Abs(end - offset) < Pixels.Epsilon
            ? RubyFitting.SpaceAfter(paragraph.Content, paragraph.Atomics, line, _container.Axes.HasFlippedLines)
            : Math.Abs(_flow.LastPadding.End - offset) < Pixels.Epsilon ? _flow.LastPadding.Size : 0;

    private readonly void FinishLine(ref LineBox line, SegmentEnding before, SegmentEnding ending)
    {
        var isLast = ending == SegmentEnding.Other ? LineCutter.IsForced(_content, line.End) : line.End == _content.Length;
        var align = LineAlignment.Of(_content.Style, isLast);
        if (before == SegmentEnding.Other || ending == SegmentEnding.Other || align != TextAlign.Start)
            LineCutter.Reshape(ref line, _content, align, _flow.Pass.Resources.Shaper);
        if (_hasLeaders)
            Leaders.Stretch(ref line, _content, _atomics);
        LineAlignment.Apply(ref line, _content, align);

        var isClamped = _flow.LineCount == _flow.ClampedLine;
        if (isClamped)
            _flow.ClampedEnd = _flow.Offset;

        // A part of ruby cannot be shortened, and the ellipsis would be all that is left of its line.
        var ellipsis = isClamped ? EllipsisPosition.Tail : line.IsTooWide ? _content.Style.Ellipsis : null;
        if (ellipsis is { } position && !line.IsAllRubyPart)
            LineElision.Apply(ref line, Widths, LineTokens.Ellipsis(_content.Root.TextStyle, _flow.Pass), position);
    }

    /// <summary>Moves past the floats that the line break before a position clears, if there is one.</summary>
    private readonly void ClearAfterLineBreak(int position)
    {
        if (_flow.HasFloats && _content.BeforeLineBreak(position) < position)
        {
            _flow.Offset = Math.Max(
                _flow.Offset, _flow.Clearance(_content.Nodes[_content.ItemAt(position - 1).Node].Style.Clear));
        }
    }

    /// <summary>Places the floats that come before all else on a line. They need no line beside them.</summary>
    private void PlaceLeadingFloats()
    {
        var objects = _content.Objects;
        var next = _cursor.Object;
        for (; next < objects.Length && objects[next].Anchor == _cursor.Position && IsLeading(objects[next]); next++)
        {
            if (objects[next] is { Kind: InlineKind.Float, Index: var box } && box >= _breaker.FirstNewFloat)
                PlaceFloat(box, float.PositiveInfinity);
        }

        _cursor = _cursor with { Object = next };
    }

    /// <summary>Objects after the last unit share its anchor, so only their items tell whether they come before it.</summary>
    private readonly bool IsLeading(InlineObject item) => item.Kind is InlineKind.Float or InlineKind.Absolute
        && (item.Anchor < _content.Length - 1
            || _node.Boxes[item.Index].Range.Start - _node.Range.Start < _content.SourceStartOfLastUnit);

    private void PlaceFloat(int index, float spare)
    {
        _breaker.FirstNewFloat = index + 1;
        _outOfFlow!.PlaceInLine(index, spare);
    }
}
