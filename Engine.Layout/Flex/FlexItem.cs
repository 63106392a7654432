namespace Galley.Engine.Layout;

/// <summary>A flex item while it is sized and placed. Its sizes are of the border box, along the container's axes.</summary>
internal sealed class FlexItem
{
    private readonly FlexContainer _container;

    /// <summary>Whether <see cref="Result"/> is a layout at the block size of the content.</summary>
    private bool _isMeasured;
    private bool _isBaseSizeDefinite;

    public FlexItem(BoxNode node, FlexContainer container)
    {
        _container = container;
        Box = new(node, container.ContentBox);
        Flex = container.Node.Style.Flex.IsWebKitBox ? InWebKitBox(node.Style.Flex) : node.Style.Flex;
        Alignment = BoxAlignment.Self(node.Style.Alignment.AlignSelf, container.Alignment.AlignItems);
        HasAutoCrossMargin = Box.AutoMargins(CrossAxis) != (false, false);
        var crossSize = Box.PreferredSize(CrossAxis);
        IsStretched = crossSize.Kind == LengthKind.Stretch
            || (crossSize.IsAuto && !HasAutoCrossMargin
                && Alignment.Keyword is AlignmentKeyword.Normal or AlignmentKeyword.Stretch);

        // What an item cannot depend on is left out of its space, so that the cache serves it at any size of the container.
        Space = Box.NeedsContainerBlockSize ? container.ContentBox : container.ContentBox with { Block = new(null) };

        // On a single line of a definite cross size, a stretched item has its cross size from the start (9.8).
        // A limit that needs its lines has to wait for the main size.
        var waits = CrossAxis != Box.OwnInlineAxis && (Box.MinSize(CrossAxis).IsIntrinsic || Box.MaxSize(CrossAxis).IsIntrinsic);
        if (IsStretched && !waits && !container.IsMultiLine && container.ContentBox[CrossAxis].Available is { } lineSize)
            Space = Space.WithFixedSize(CrossAxis, StretchedSize(lineSize));
    }

    public BoxModel Box { get; }

    /// <summary>Its place in order-modified document order.</summary>
    public int Index { get; init; }

    public FlexStyle Flex { get; }

    public Alignment Alignment { get; }

    public bool IsStretched { get; }

    /// <summary>Its space, in which each size is fixed once it is known.</summary>
    public ConstraintSpace Space { get; set; }

    public LayoutResult Result { get; private set; }

    public float BaseSize { get; private set; }

    /// <summary>Those of its main size, with the automatic minimum.</summary>
    public SizeConstraints Limits { get; private set; }

    public float HypotheticalSize => Limits.Clamp(BaseSize);

    public float OuterHypotheticalSize => HypotheticalSize + MainMargins;

    public float MainMargins => Box.Margin.Sum(MainAxis);

    public float InnerBaseSize => Box.ToContentBox(BaseSize, MainAxis);

    public float TargetSize { get; set; }

    public bool IsFrozen { get; set; }

    /// <summary>Null unless it takes part in baseline alignment.</summary>
    public ItemBaseline? Baseline { get; private set; }

    /// <summary>Of its border box from that of the container.</summary>
    public LogicalOffset Offset { get; set; }

    private bool HasAutoCrossMargin { get; }

    private Axis MainAxis => _container.MainAxis;

    private Axis CrossAxis => _container.CrossAxis;

    private LayoutPass Pass => _container.Pass;

    public IntrinsicSizes InlineContribution() => Sizing.Contribution(Box, Axis.Inline, Space, Pass);

    /// <summary>An item that cannot flex from a definite base size towards the size that it asks for stays as it is.</summary>
    public IntrinsicSizes WithinReachOfBaseSize(IntrinsicSizes asked)
    {
        if (!Flex.Basis.IsFixed || (Flex.Grow > 0 && Flex.Shrink > 0))
            return asked;
        FindBaseSize();
        return new(Reach(asked.Min), Reach(asked.Max));

        float Reach(float size) => (size > BaseSize + MainMargins ? Flex.Grow : Flex.Shrink) > 0 ? size : OuterHypotheticalSize;
    }

    /// <summary>Determines the flex base size and the limits of the main size (9.2, step 3, and 4.5).</summary>
    public void FindBaseSize()
    {
        var limits = Sizing.Constraints(Box, MainAxis, Space, Pass);
        var basis = Flex.Basis.IsAuto ? limits.Preferred
            : Flex.Basis.Kind == LengthKind.Content ? null
            : Sizing.Resolve(Box, Flex.Basis, MainAxis, Space.With(MainAxis, _container.ContentBox[MainAxis]), Pass);
        var hasAutomaticMinimum =
            Box.MinSize(MainAxis).IsAuto && !Box.Style.IsScrollContainer && !_container.Node.Style.Flex.IsWebKitBox;
        var hasContentMinimum = Pass.ContextOf(Box.Node).HasContentMinimum;
        var content = basis is null || hasAutomaticMinimum || hasContentMinimum ? ContentSizes() : default;

        if (hasAutomaticMinimum)
            limits = limits with { Min = Math.Min(Math.Min(content.Min, limits.Preferred ?? content.Min), limits.Max) };
        if (hasContentMinimum)
            limits = limits with { Min = Math.Max(limits.Min, content.Min) };
        Limits = limits;
        BaseSize = basis ?? content.Max;
        _isBaseSizeDefinite = basis is not null && !Flex.Basis.IsIntrinsic;
    }

    /// <summary>Lays it out at its flexed main size, which gives the hypothetical cross size (9.4, step 7).</summary>
    public void LayOut()
    {
        var isIndefinite = MainAxis == Axis.Block && Box.OwnInlineAxis == Axis.Inline && !_isBaseSizeDefinite
            && _container.ContentBox.Block.PercentageBase is null && !Sizing.HasRatio(Box);
        Space = Space.WithFixedSize(MainAxis, Pixels.SnapToNearest(TargetSize)) with
        {
            IsFixedBlockSizeIndefinite = isIndefinite,
        };
        Result = _isMeasured && MainAxis == Axis.Block ? Pass.Stretch(Result, Space) : Pass.Layout(Box.Node, Space);
        if (HasAutoCrossMargin || Alignment.Keyword is not (AlignmentKeyword.Baseline or AlignmentKeyword.LastBaseline))
            return;

        // With wrap-reverse, each group of baselines goes to the other side of the line.
        var baseline = ItemBaseline.Of(Result, _container.Axes, CrossAxis, Alignment.Keyword == AlignmentKeyword.LastBaseline);
        Baseline = _container.IsWrapReversed ? new(!baseline.IsAtEnd, Result.OuterSize(CrossAxis) - baseline.Distance) : baseline;
    }

    /// <summary>Determines the used cross size (9.4, step 11).</summary>
    public void StretchTo(float lineSize)
    {
        // An item that fits its content can use a line that has come out wider than its space.
        if (!IsStretched && CrossAxis == Box.OwnInlineAxis && _container.IsMultiLine && lineSize > Space[CrossAxis].Available)
        {
            Space = Space.With(CrossAxis, Space[CrossAxis] with { Available = lineSize });
            Result = Pass.Layout(Box.Node, Space);
        }

        if (!IsStretched || Space[CrossAxis].Fixed is not null)
            return;
        var size = StretchedSize(lineSize);
        Space = Space.WithFixedSize(CrossAxis, size);
        if (CrossAxis == Axis.Block)
            Result = Pass.Stretch(Result, Space);
        else if (size != Result.Size.Inline || Box.OwnInlineAxis != Axis.Inline)
            Result = Pass.Layout(Box.Node, Space);
    }

    /// <summary>An anonymous item does not shrink either, and text wraps in the container's width all the same.</summary>
    private FlexStyle InWebKitBox(FlexStyle flex) => flex with
    {
        Shrink = flex.Grow,
        Basis = flex.Basis.IsAuto && MainAxis == Axis.Inline && Box.PreferredSize(MainAxis).IsAuto
            ? Length.FitContent : flex.Basis,
    };

    private float StretchedSize(float lineSize) => Sizing.Constraints(Box, CrossAxis, Space, Pass)
        .Clamp(Math.Max(Box.BorderPadding.Sum(CrossAxis), lineSize - Box.Margin.Sum(CrossAxis)));

    /// <summary>The content size suggestion (4.5), and the size that <c>flex-basis: content</c> comes to.</summary>
    private IntrinsicSizes ContentSizes()
    {
        if (MainAxis != Box.OwnInlineAxis)
        {
            Result = Pass.Layout(Box.Node, Space with { IgnoresOwnBlockSize = true });
            _isMeasured = true;
            if (!Sizing.HasRatio(Box))
                return new(Result.Size[MainAxis]);
            var transferred = Sizing.Transferred(Box, Result.Size[CrossAxis], MainAxis);
            return new(Math.Max(transferred, Result.ContentBlockSize), transferred);
        }

        var sizes = Sizing.ContentSizes(Box, MainAxis, Space, Pass);
        if (Sizing.HasRatio(Box))
            return sizes with { Min = Math.Max(sizes.Min, Sizing.IntrinsicInlineSizes(Box, Space, Pass).Min) };

        // A picture that has a ratio and no size fills the available space.
        var isSizeless = Box.Node.Replaced is not null && sizes.Max <= Box.BorderPadding.Sum(MainAxis);
        return isSizeless && Box.PreferredSize(MainAxis).IsAuto
            ? sizes with { Max = Pass.Layout(Box.Node, Space).Size[MainAxis] }
            : sizes;
    }
}
