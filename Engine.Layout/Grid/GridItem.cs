namespace Galley.Engine.Layout;

/// <summary>
/// A grid item: its area, and how it is sized and aligned in that (CSS Grid 2, 6 and 11). Axes are the container's.
/// </summary>
internal sealed class GridItem
{
    /// <summary>Each grid that sizes its columns again can double the work in it, so those around this many size them once.</summary>
    private const int MaxCyclicDepth = 4;

    private readonly bool _inheritsColumns;
    private readonly bool _inheritsRows;
    private GridSpan _columns;
    private GridSpan _rows;

    public GridItem(BoxNode node, GridContainer container)
    {
        Node = node;
        Container = container;
        _inheritsColumns = Subgrid.Inherits(node, container, Axis.Inline);
        _inheritsRows = Subgrid.Inherits(node, container, Axis.Block);
    }

    public BoxNode Node { get; }

    public GridContainer Container { get; }

    /// <summary>That of its latest layout.</summary>
    public ConstraintSpace Space { get; private set; }

    /// <summary>Its latest layout.</summary>
    public LayoutResult Result { get; private set; }

    /// <summary>Of its border box from the container's content box.</summary>
    public LogicalOffset Offset { get; private set; }

    /// <summary>Whether the size that it asks of its columns can change with that of its rows (12.1, step 3).</summary>
    public bool DependsOnRows
    {
        get
        {
            if (Node.CyclicGridDepth > MaxCyclicDepth)
                return false;
            var box = new BoxModel(Node, Container.Axes, 0);
            var canChange = Node.Style.AspectRatio is not null || Node.Has(SubtreeTraits.InlineSizesDependOnBlockSize);
            return box.OwnInlineAxis == Axis.Block
                || (canChange && (box.HasRelativeSize(Axis.Block) || Stretches(box, Axis.Block) || MayFill(box, Axis.Block)));
        }
    }

    private LayoutPass Pass => Container.Pass;

    private bool IsSubgrid => _inheritsColumns || _inheritsRows;

    /// <summary>Its tracks along an axis.</summary>
    public GridSpan this[Axis axis]
    {
        get => axis == Axis.Inline ? _columns : _rows;
        set => (axis == Axis.Inline ? ref _columns : ref _rows) = value;
    }

    public bool IsSubgridded(Axis axis) => axis == Axis.Inline ? _inheritsColumns : _inheritsRows;

    public bool IsBaselineAligned(Axis axis) =>
        AlignmentAlong(axis).Keyword is AlignmentKeyword.Baseline or AlignmentKeyword.LastBaseline
        && !IsSubgridded(axis) && Container.Axes.Along(axis, Node.Style.Margin) is ({ IsAuto: false }, { IsAuto: false });

    /// <summary>Whether it fills its area. By default a picture does not, and an aspect ratio comes first (6.2).</summary>
    public bool Stretches(in BoxModel box, Axis axis) =>
        IsSubgridded(axis)
            || (box.PreferredSize(axis).IsAuto && box.AutoMargins(axis) == (false, false) && AlignmentAlong(axis).Keyword switch
            {
                AlignmentKeyword.Stretch => true,
                AlignmentKeyword.Normal => Node.Replaced is null && !Sizing.HasRatio(box),
                _ => false,
            });

    /// <summary>Its space in its tracks, as far as those have sizes.</summary>
    public ConstraintSpace SpaceInArea() => SpaceIn(AreaSize(Axis.Inline), AreaSize(Axis.Block));

    /// <summary>The same while the tracks of one axis wait for it.</summary>
    public ConstraintSpace SpaceForMeasuring(Axis axis)
    {
        if (axis == Axis.Block)
            return SpaceIn(AreaSize(Axis.Inline), null);

        // Lines that run along rows without a size are as long as they like (12.1, step 1).
        var space = SpaceIn(null, AreaSize(Axis.Block));
        var box = new BoxModel(Node, space);
        return box.OwnInlineAxis == Axis.Block && space.Block.Available is null
            ? space.WithFixedSize(Axis.Block, InlineContribution(box, space).Max - box.Margin.BlockSum)
            : space;
    }

    /// <summary>The min-content and max-content contributions along an axis.</summary>
    public IntrinsicSizes Contribution(Axis axis)
    {
        var space = SpaceForMeasuring(axis);
        var box = new BoxModel(Node, space);
        return axis == box.OwnInlineAxis ? InlineContribution(box, space) : new(LayOut(space).OuterSize(axis));
    }

    /// <summary>What its <c>min-width</c> or <c>min-height</c> comes to, where <c>auto</c> is zero.</summary>
    public float MinSize(in BoxModel box, Axis axis, in ConstraintSpace space) => box.MinSize(axis).Kind switch
    {
        LengthKind.Auto => box.BorderPadding.Sum(axis),
        LengthKind.FitContent => Sizing.ContentSizes(box, axis, space, Pass).Min,
        _ => Sizing.Constraints(box, axis, space, Pass).Min,
    };

    /// <summary>Lays it out, unless its latest layout serves, as it mostly does for an item that has been measured.</summary>
    public LayoutResult LayOut(in ConstraintSpace space)
    {
        if (Result.Fragment is not null && space == Space)
            return Result;
        var onlyStretches = Result.Fragment is not null && space.Block.Fixed is not null
            && space.WithFixedSize(Axis.Block, null) == Space;
        Result = onlyStretches ? Pass.Stretch(Result, space) : Pass.Layout(Node, space);
        Space = space;
        return Result;
    }

    public ItemBaseline BaselineOf(in LayoutResult result, Axis axis) =>
        ItemBaseline.Of(result, Container.Axes, axis, AlignmentAlong(axis).Keyword == AlignmentKeyword.LastBaseline);

    /// <summary>Whether its baseline is made from a size that follows that of its tracks (11.3).</summary>
    public bool HasCyclicBaseline(in LayoutResult result, Axis axis)
    {
        var box = new BoxModel(Node, Container.Axes, 0);
        return box.HasRelativeSize(axis) && (axis == box.OwnInlineAxis || result.Baselines.First is null);
    }

    /// <summary>Lays it out in its area, and aligns it there.</summary>
    public void Place()
    {
        LayOut(SpaceInArea());
        var box = new BoxModel(Node, Space);
        Offset = new(OffsetAlong(Axis.Inline, box), OffsetAlong(Axis.Block, box));
    }

    private Alignment AlignmentAlong(Axis axis) => Container.AlignmentOf(Node, axis);

    private float? AreaSize(Axis axis) => Container[axis].Tracks.SizeOf(this[axis]);

    private float OffsetAlong(Axis axis, in BoxModel box)
    {
        var tracks = Container[axis].Tracks;
        var start = tracks.StartAt(this[axis].Start) + Result.Margin.Start(axis);
        if (IsSubgridded(axis))
            return start;
        var spare = (AreaSize(axis) ?? 0) - Result.OuterSize(axis);
        if (!IsBaselineAligned(axis))
            return start + Pixels.Snap(new BoxAlignment(Container.Axes, axis).Offset(AlignmentAlong(axis), spare, box));

        var (isAtEnd, distance) = BaselineOf(Result, axis);
        var takesPart = !HasCyclicBaseline(Result, axis) || !Container.HasContentSizedTrack(axis, this[axis]);
        var shim = (takesPart ? tracks.BaselineFor(this[axis], isAtEnd) - distance : null) ?? 0;
        return start + (isAtEnd ? spare - shim : shim);
    }

    private ConstraintSpace SpaceIn(float? inlineSize, float? blockSize)
    {
        var space = new ConstraintSpace(Container.Axes, inlineSize, blockSize);
        var box = new BoxModel(Node, space);
        var own = box.OwnInlineAxis;

        space = space with { FitsContent = !MayFill(box, own), FromParent = IsSubgrid ? Subgrid.For(this, box) : null };
        space = space.WithFixedSize(own, FixedSize(box, own, space));
        space = space.WithFixedSize(own.Other, FixedSize(box, own.Other, space));

        // What it cannot depend on is left out, so that the layout which measured it serves again.
        return box.NeedsContainerBlockSize ? space : space with { Block = new(null) { Fixed = space.Block.Fixed } };
    }

    /// <summary>Whether it has an aspect ratio, and fills its area along an axis unless the other axis gives it a size.</summary>
    private bool MayFill(in BoxModel box, Axis axis) =>
        Sizing.HasRatio(box) && box.PreferredSize(axis).IsAuto && box.AutoMargins(axis) == (false, false)
        && AlignmentAlong(axis).Keyword == AlignmentKeyword.Normal;

    private bool FillsInPlaceOfInlineAxis(in BoxModel box, Axis axis, in ConstraintSpace space) =>
        axis != box.OwnInlineAxis && MayFill(box, axis) && space[axis.Other] is { Fixed: null } inline
        && box.PreferredSize(axis.Other).TryResolve(inline.PercentageBase) is null
        && (inline.Available is null || !(MayFill(box, axis.Other) || box.PreferredSize(axis.Other).Kind == LengthKind.Stretch));

    private float? FixedSize(in BoxModel box, Axis axis, in ConstraintSpace space)
    {
        if (Sizing.StretchedSize(box, axis, space) is not { } size)
            return null;
        if (IsSubgridded(axis))
            return size;
        if (Stretches(box, axis) || FillsInPlaceOfInlineAxis(box, axis, space))
            return Sizing.Constraints(box, axis, space, Pass).Clamp(size);
        return IsSubgrid && axis == box.OwnInlineAxis && box.PreferredSize(axis).IsAuto
            ? Sizing.Constraints(box, axis, space, Pass).Clamp(Subgrid.IntrinsicInlineSizes(this, box).FitContent(size))
            : IsSubgrid ? Sizing.Constraints(box, axis, space, Pass).Definite
            : null;
    }

    private IntrinsicSizes InlineContribution(in BoxModel box, in ConstraintSpace space)
    {
        var axis = box.OwnInlineAxis;
        if (!IsSubgrid || IsSubgridded(axis) || !box.PreferredSize(axis).IsAuto)
            return Sizing.Contribution(box, axis, space, Pass);
        var limits = Sizing.Constraints(box, axis, space, Pass);
        var sizes = Subgrid.IntrinsicInlineSizes(this, box);
        return new IntrinsicSizes(limits.Clamp(sizes.Min), limits.Clamp(sizes.Max)) + box.Margin.Sum(axis);
    }
}
