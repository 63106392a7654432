namespace Galley.Engine.Layout;

/// <summary>All that a box's layout depends on, apart from the box itself. It is the key of the layout cache.</summary>
/// <remarks>A parent fills it in along its own axes. <see cref="LayoutPass"/> turns it for a child that has others.</remarks>
/// <param name="Axes">The axes that the rest is given along.</param>
/// <param name="Inline">The space along the inline axis.</param>
/// <param name="Block">The space along the block axis.</param>
internal readonly record struct ConstraintSpace(WritingDirection Axes, AxisSpace Inline, AxisSpace Block)
{
    /// <summary>The space in a containing block of some size, which is null where it is indefinite.</summary>
    public ConstraintSpace(WritingDirection axes, float? inlineSize, float? blockSize)
        : this(axes, new AxisSpace(inlineSize), new AxisSpace(blockSize))
    {
    }

    /// <summary>What percentages of margins and padding are of: the inline size of the containing block.</summary>
    public float EdgePercentageBase { get; init; } = Inline.PercentageBase ?? 0;

    /// <summary>Whether an automatic inline size is <c>fit-content</c>. Otherwise it fills the available space.</summary>
    public bool FitsContent { get; init; }

    /// <summary>Whether the parent wants the block size of the content, whatever the box's own style says.</summary>
    public bool IgnoresOwnBlockSize { get; init; }

    /// <summary>
    /// Whether a fixed block size counts as indefinite for the percentages of the content (CSS Flexbox 1, 9.8).
    /// </summary>
    public bool IsFixedBlockSizeIndefinite { get; init; }

    /// <summary>Whether a fixed block size gives way to content that breaks have pushed further on.</summary>
    public bool GrowsWithContent { get; init; }

    /// <summary>The share of its spare block size that goes before the content, as a table cell is aligned.</summary>
    public float ContentShare { get; init; }

    /// <summary>How far the content is moved along the block axis, to bring a cell's baseline to its row's.</summary>
    public float ContentOffset { get; init; }

    /// <summary>The page or column that the box starts or goes on in.</summary>
    public FragmentainerSpace Fragmentainer { get; init; }

    /// <summary>What one formatting context tells a child of its own kind, as a grid tells a subgrid its tracks.</summary>
    /// <remarks>It must compare by value.</remarks>
    public object? FromParent { get; init; }

    public AxisSpace this[Axis axis] => axis == Axis.Inline ? Inline : Block;

    public ConstraintSpace With(Axis axis, AxisSpace space) =>
        axis == Axis.Inline ? this with { Inline = space } : this with { Block = space };

    /// <summary>The same space, in which the border box must have a size along one axis, or with null need not.</summary>
    public ConstraintSpace WithFixedSize(Axis axis, float? size) => With(axis, this[axis] with { Fixed = size });

    /// <summary>
    /// The same space along other axes. A box at right angles to its parent fits its content (Writing Modes 4, 7.3).
    /// </summary>
    public ConstraintSpace In(WritingDirection axes) => !Axes.IsOrthogonalTo(axes)
        ? this with { Axes = axes }
        : this with { Axes = axes, Inline = Block, Block = Inline, FitsContent = true, Fragmentainer = default };
}

/// <summary>The space along one axis. Null stands for indefinite, and is kept as NaN so that the whole stays small.</summary>
internal readonly record struct AxisSpace
{
    private readonly float _available;
    private readonly float _percentageBase;
    private readonly float _fixed;

    public AxisSpace(float? containerSize)
    {
        _available = _percentageBase = containerSize ?? float.NaN;
        _fixed = float.NaN;
    }

    /// <summary>The space for the margin box.</summary>
    public float? Available { get => Known(_available); init => _available = value ?? float.NaN; }

    /// <summary>What the percentages of sizes are of.</summary>
    public float? PercentageBase { get => Known(_percentageBase); init => _percentageBase = value ?? float.NaN; }

    /// <summary>The size of the border box, where the parent has settled it.</summary>
    public float? Fixed { get => Known(_fixed); init => _fixed = value ?? float.NaN; }

    private static float? Known(float size) => float.IsNaN(size) ? null : size;
}
