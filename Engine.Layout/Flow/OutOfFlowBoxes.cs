using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>
/// Places the floats of one fragment of a paragraph, and those of its absolute boxes that have no line to go by.
/// </summary>
internal sealed class OutOfFlowBoxes(ParagraphNode paragraph, InlineContent content, BlockFlow flow, ContainingBlock container)
{
    /// <summary>Each box's index, its fragment unless it is absolute, and its corner in the flow.</summary>
    private readonly List<(int Index, BoxFragment? Fragment, LogicalOffset Offset)> _placed = [];

    /// <summary>The floats that did not fit beside the line being made, and go below it.</summary>
    private readonly List<(int Index, LayoutResult Whole)> _waiting = [];

    /// <summary>The floats that go on in the next page or column, or without a token start there.</summary>
    public List<(int Index, BreakToken? Token)> Continued { get; } = [];

    public bool HasPlacedFloats => _placed.Exists(static box => box.Fragment is not null);

    public bool HasWaitingFloats => _waiting.Count > 0;

    public int? FirstWaitingFloat => HasWaitingFloats ? _waiting[0].Index : null;

    private ConstraintSpace Space => container.Space with { FitsContent = true };

    public static FloatSides SidesOfFloats(ParagraphNode paragraph)
    {
        var sides = FloatSides.None;
        foreach (var box in paragraph.Boxes)
            sides |= box.Style.IsFloating ? (FloatSides)box.Style.FloatSide : FloatSides.None;
        return sides;
    }

    /// <summary>
    /// Places a float beside the line that is being made if it fits in the spare width, and else after that line.
    /// </summary>
    public void PlaceInLine(int index, float spare)
    {
        var whole = flow.Pass.Layout(paragraph.Boxes[index], Space);
        if (float.IsPositiveInfinity(spare) && whole.Fragment.Node.Style.Float.InitialLetter is { } letter)
        {
            var (aligned, raise) = InitialLetters.Align(whole, letter, content, container.Axes);
            PlaceFloat(index, aligned, flow.Offset);
            flow.Offset += raise;
        }
        else if (!HasWaitingFloats && whole.OuterSize(Axis.Inline) <= spare + Pixels.Epsilon)
        {
            PlaceFloat(index, whole, flow.Offset);
        }
        else
        {
            _waiting.Add((index, whole));
        }
    }

    public void PlaceWaitingFloats()
    {
        foreach (var (index, whole) in _waiting)
            PlaceFloat(index, whole, flow.Offset);
        _waiting.Clear();
    }

    /// <summary>Places the boxes from one of the content's objects on, no higher than an offset.</summary>
    public void PlaceFrom(int firstObject, float top)
    {
        foreach (var item in content.Objects.AsSpan(firstObject))
        {
            if (item.Kind == InlineKind.Float)
                PlaceFloat(item.Index, flow.Pass.Layout(paragraph.Boxes[item.Index], Space), top);
            else if (item.Kind == InlineKind.Absolute)
                _placed.Add((item.Index, null, new(StaticLeft(paragraph.Boxes[item.Index], top), top)));
        }
    }

    /// <summary>Places a float that an earlier page or column has begun, or has pushed on.</summary>
    public void Resume(int index, BreakToken? token, float top)
    {
        var node = paragraph.Boxes[index];
        if (token is null)
        {
            PlaceFloat(index, flow.Pass.Layout(node, Space), top);
            return;
        }

        var rest = flow.Pass.Layout(node, Space with { Fragmentainer = flow.Place.At(top) }, token);
        var margin = rest.Margin with { BlockStart = 0, BlockEnd = token.IsAtBlockEnd ? 0 : rest.Margin.BlockEnd };
        Add(index, rest with { Margin = margin }, flow.Floats.FindPlace(node.Style, rest.OuterSize(Axis.Inline), top, container));
    }

    /// <summary>The boxes as children of the paragraph, which starts at an offset in the flow.</summary>
    public List<ChildFragment> ChildrenOf(ParagraphFragment fragment, float top)
    {
        var children = new List<ChildFragment>(paragraph.Boxes.Length);
        foreach (var (index, box, corner) in _placed)
        {
            var offset = corner + new LogicalOffset(-container.Left, -top);
            children.Add(box is null
                ? InlineBoxPlacement.StaticPosition(fragment, index, offset)
                : new(box, fragment.Axes.ToPhysical(offset + InlineShift(index), box.Size, fragment.Size) + OwnShift(box)));
        }

        return children;
    }

    /// <summary>A box that would have been inline starts where an empty line would.</summary>
    private float StaticLeft(BoxNode box, float top)
    {
        var isInline = box.Style.IsInlineLevel;
        var band = isInline ? flow.BandAt(top, 0, container) : new(container.Left, container.Right, null);
        var indent = isInline && content.Length == 0 ? Pixels.Snap(content.Style.Indent.Resolve(container.InlineSize)) : 0;
        var line = new LineBox { Available = new(band.Left + (content.IsRightToLeft ? 0 : indent), band.Width - indent) };
        LineAlignment.Apply(ref line, content, isInline ? content.Style.Align : TextAlign.Start);
        return line.X;
    }

    private void PlaceFloat(int index, LayoutResult box, float top)
    {
        var node = paragraph.Boxes[index];
        var corner = flow.Floats.FindPlace(node.Style, box.OuterSize(Axis.Inline), top, container);
        var place = flow.Place.At(corner.Y + box.Margin.BlockStart);
        var endMargin = Math.Max(0, box.Margin.BlockEnd);
        if (flow.Breaks is null || RowFragmenter.FitsWhole(box, place.Reserving(endMargin)))
        {
            Add(index, box, corner);
            return;
        }

        box = flow.Pass.Layout(node, Space with { Fragmentainer = place }, token: null);
        // Unlike that of a block, the end margin of a float has to fit.
        if (place.Reserving(box.Token is null ? endMargin : 0).Keeps(box, BreakAppeal.Perfect)
            || flow.Place.At(corner.Y).IsAtStart)
        {
            Add(index, box, corner);
            return;
        }

        // No later float may be higher than this one, so they all follow it.
        var end = Math.Max(corner.Y, flow.Place.SpaceLeft);
        flow.Floats.Add(node.Style.FloatSide, SKRect.Create(corner.X, end, 0, 0), continues: true);
        Continued.Add((index, null));
    }

    private void Add(int index, in LayoutResult box, SKPoint corner)
    {
        var size = box.Margin.BlockStart + box.Size.Block + (box.BreaksInFlow ? 0 : box.Margin.BlockEnd);

        // A margin does not run on into the next page or column.
        if (flow.Breaks is not null)
            size = Math.Min(size, Math.Max(box.Margin.BlockStart + box.Size.Block, flow.Place.SpaceLeft - corner.Y));
        var bounds = SKRect.Create(corner.X, corner.Y, box.OuterSize(Axis.Inline), Math.Max(0, size));
        flow.Floats.Add(box.Fragment.Node.Style.FloatSide, bounds, box.BreaksInFlow, FloatShape.Of(box.Fragment, container));
        _placed.Add((index, box.Fragment, new(corner.X + box.Margin.InlineStart, corner.Y + box.Margin.BlockStart)));
        if (box.Token is { } token)
            Continued.Add((index, token));
    }

    private SKPoint OwnShift(BoxFragment box)
    {
        var axes = WritingDirection.Of(container.Style);
        return axes.ToPhysical(RelativePosition.Offset(box.Node.Style, axes, container.InlineSize, container.BlockSize));
    }

    /// <summary>A float moves with the relatively positioned inline boxes around it.</summary>
    private LogicalOffset InlineShift(int index)
    {
        if (!Array.Exists(content.Nodes, static node => node is { Box: null, Style.Position: Positioning.Relative }))
            return default;
        var shift = SKPoint.Empty;
        var item = Array.Find(content.Items, item => item.Kind == InlineKind.Float && item.Box == index);
        for (var node = item.Node; node != 0; node = content.Nodes[node].Parent)
            shift += content.Nodes[node].RelativeOffset(container.InlineSize, container.BlockSize);
        return new(shift.X, container.Axes.HasFlippedLines ? -shift.Y : shift.Y);
    }
}
