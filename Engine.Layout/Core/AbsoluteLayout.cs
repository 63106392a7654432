using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Sizes and places one absolutely positioned box in its containing block (CSS Positioned Layout 3, 3.5 to 5).</summary>
internal readonly struct AbsoluteLayout
{
    private readonly BoxModel _box;
    private readonly LogicalRect _containingBlock;
    private readonly InsetRange _inline;
    private readonly InsetRange _block;

    /// <summary>Works out the space for a box.</summary>
    /// <param name="node">The box.</param>
    /// <param name="axes">Those of the containing block, along which the rest is given.</param>
    /// <param name="containingBlock">The containing block.</param>
    /// <param name="anchor">Its static position, from the same origin.</param>
    /// <param name="pass">The layout that it is part of.</param>
    public AbsoluteLayout(BoxNode node, WritingDirection axes, LogicalRect containingBlock, StaticAnchor anchor, LayoutPass pass)
    {
        var size = containingBlock.Size;
        _box = new(node, axes, size.Inline);
        _containingBlock = containingBlock;
        _inline = InsetModifiedRange(Axis.Inline, anchor);
        _block = InsetModifiedRange(Axis.Block, anchor);
        Space = Stretched(
            new(axes, new AxisSpace(size.Inline) { Available = _inline.Size }, new(size.Block) { Available = _block.Size }),
            pass);
    }

    public ConstraintSpace Space { get; }

    /// <summary>Where the border box goes, from the origin that the containing block was given in.</summary>
    public LogicalOffset Offset(in LayoutResult box) =>
        _containingBlock.Offset + new LogicalOffset(Offset(Axis.Inline, box), Offset(Axis.Block, box));

    private InsetRange Range(Axis axis) => axis == Axis.Inline ? _inline : _block;

    private Alignment SelfAlignment(Axis axis) =>
        (axis == Axis.Inline ? _box.Style.Alignment.JustifySelf : _box.Style.Alignment.AlignSelf).Or(default);

    private InsetRange InsetModifiedRange(Axis axis, StaticAnchor anchor)
    {
        var size = _containingBlock.Size[axis];
        var insets = _box.Axes.Along(axis, _box.Style.Inset);
        var point = anchor.Offset[axis] - _containingBlock.Offset[axis];
        var reach = Math.Min(point, size - point);
        return (insets.Start.TryResolve(size), size - insets.End.TryResolve(size), anchor.Share[axis]) switch
        {
            ({ } start, { } end, _) => new(start, Math.Max(start, end), Share: null),
            ({ } start, null, _) => new(start, size, 0),
            (null, { } end, _) => new(0, end, 1),
            (_, _, 0) => new(point, size, 0),
            (_, _, 1) => new(0, point, 1),
            (_, _, var share) => new(point - reach, point + reach, share),
        };
    }

    /// <summary>An automatic size fills the space between two insets, and otherwise fits the content (4.1).</summary>
    private ConstraintSpace Stretched(ConstraintSpace space, LayoutPass pass)
    {
        var inline = _box.OwnInlineAxis;
        var block = inline.Other;
        var byDefault = pass.ContextOf(_box.Node).StretchesByDefault;
        var fillsInline = Stretches(inline, byDefault);
        var followsRatio = Sizing.HasRatio(_box) && (fillsInline || !_box.PreferredSize(inline).IsAuto);
        if (Stretches(block, byDefault && !followsRatio))
            space = Filling(block, space, pass);
        return fillsInline && (inline != Axis.Inline || SelfAlignment(inline).Keyword == AlignmentKeyword.Stretch)
            ? Filling(inline, space, pass)
            : space with { FitsContent = !fillsInline };
    }

    private bool Stretches(Axis axis, bool byDefault) =>
        Range(axis).Share is null && _box.PreferredSize(axis).IsAuto
        && SelfAlignment(axis).Keyword == (byDefault && SelfAlignment(axis).Keyword != AlignmentKeyword.Stretch
            ? AlignmentKeyword.Normal
            : AlignmentKeyword.Stretch);

    private ConstraintSpace Filling(Axis axis, in ConstraintSpace space, LayoutPass pass) => space.WithFixedSize(
        axis, Sizing.Constraints(_box, axis, space, pass).Clamp(Sizing.StretchedSize(_box, axis, space).GetValueOrDefault()));

    private float Offset(Axis axis, in LayoutResult box)
    {
        var range = Range(axis);
        var size = box.OuterSize(axis);
        var spare = range.End - range.Start - size;
        var start = range.Start + box.Margin.Start(axis);
        if (range.Share is { } share)
        {
            var isStatic = _box.Axes.Along(axis, _box.Style.Inset) is ({ IsAuto: true }, { IsAuto: true });
            return start + (spare < 0 && isStatic && SelfAlignment(axis).Overflow == OverflowAlignment.Safe ? 0 : spare * share);
        }

        // Two automatic margins are never negative along the inline axis (4.2).
        if (BoxAlignment.AutoMarginShare(_box.AutoMargins(axis)) is { } ofMargins)
            return start + (spare < 0 && ofMargins == 0.5f && axis == Axis.Inline ? 0 : spare * ofMargins);

        var alignment = SelfAlignment(axis);
        var offset = new BoxAlignment(_box.Axes, axis).Offset(alignment, spare, WritingDirection.Of(_box.Style));
        if (spare >= 0 || alignment is not { Overflow: OverflowAlignment.Default, Keyword: not AlignmentKeyword.Normal })
            return start + offset;

        // An aligned box that overflows its insets still keeps inside the containing block (CSS Box Alignment 3, 4.4.1.2).
        var latest = Math.Max(range.End, _containingBlock.Size[axis]) - size - range.Start;
        return start + Math.Max(Math.Min(offset, latest), Math.Min(0, -range.Start));
    }

    /// <summary>One axis of the inset-modified containing block.</summary>
    /// <param name="Start">Its start, from that of the containing block.</param>
    /// <param name="End">Its end.</param>
    /// <param name="Share">The share of the spare space that goes before the box; null if neither inset is <c>auto</c>.</param>
    private readonly record struct InsetRange(float Start, float End, float? Share)
    {
        public float Size => Math.Max(0, End - Start);
    }
}

/// <summary>
/// A static position along some axes, and which point of the margin box goes there: 0 is its start and 1 its end.
/// </summary>
internal readonly record struct StaticAnchor(LogicalOffset Offset, LogicalOffset Share)
{
    public static StaticAnchor Of(StaticPosition position, SKPoint point, WritingDirection axes, SKSize container) => new(
        axes.ToLogical(SKRect.Create(point, default), container).Offset,
        axes.ToLogical(SKRect.Create(position.Alignment, default), new(1, 1)).Offset);
}
