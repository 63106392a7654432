namespace Galley.Engine.Layout;

/// <summary>A grid while it is laid out or measured: the grid layout algorithm (CSS Grid 2, 12).</summary>
internal sealed class GridContainer
{
    private TrackSizing? _columnSizing;
    private TrackSizing? _rowSizing;

    /// <summary>Makes the grid, and places the items in it.</summary>
    /// <param name="node">The container.</param>
    /// <param name="inlineSize">What is known of its content box's inline size.</param>
    /// <param name="blockSize">The same of the block size.</param>
    /// <param name="subgrid">What it takes from its parent, if anything.</param>
    /// <param name="pass">The layout that it is part of.</param>
    public GridContainer(
        BoxNode node, in SizeConstraints inlineSize, in SizeConstraints blockSize, Subgrid? subgrid, LayoutPass pass)
    {
        Node = node;
        Pass = pass;
        Axes = WritingDirection.Of(node.Style);
        SubgridDepth = subgrid?.Depth ?? 0;
        Columns = new(node.Style, Axis.Inline, inlineSize, subgrid?.Columns, pass);
        Rows = new(node.Style, Axis.Block, blockSize, subgrid?.Rows, pass);
        Items = new(node.Children.Length);
        foreach (var child in node.OrderedChildren)
        {
            if (child is BoxNode box)
                Items.Add(new(box, this));
        }

        AutoPlacement.Place(this);
        Initialize(Axis.Inline);
        Initialize(Axis.Block);
    }

    public BoxNode Node { get; }

    public LayoutPass Pass { get; }

    public WritingDirection Axes { get; }

    public int SubgridDepth { get; }

    public GridAxis Columns { get; }

    public GridAxis Rows { get; }

    /// <summary>In order-modified document order.</summary>
    public List<GridItem> Items { get; }

    public GridAxis this[Axis axis] => axis == Axis.Inline ? Columns : Rows;

    /// <summary>The <c>justify-self</c> or <c>align-self</c> of a child.</summary>
    public Alignment AlignmentOf(BoxNode child, Axis axis) => axis == Axis.Inline
        ? BoxAlignment.Self(child.Style.Alignment.JustifySelf, Node.Style.Alignment.JustifyItems)
        : BoxAlignment.Self(child.Style.Alignment.AlignSelf, Node.Style.Alignment.AlignItems);

    /// <summary>The sums of its columns under a min-content and a max-content constraint (5.2).</summary>
    public IntrinsicSizes IntrinsicInlineSizes()
    {
        var estimatedRows = Rows.Tracks;
        var dependsOnRows = !Rows.IsSubgridded && Items.Exists(static item => item.DependsOnRows);
        var max = SumOfColumns(SizingConstraint.MaxContent);
        var min = SumOfColumns(SizingConstraint.MinContent);
        return new(min, Math.Max(min, max));

        float SumOfColumns(SizingConstraint constraint)
        {
            Rows.Tracks = estimatedRows;
            SizeTracks(Axis.Inline, constraint);
            if (dependsOnRows && SizeRows())
                SizeTracks(Axis.Inline, constraint);
            return Columns.Tracks.Size;
        }
    }

    /// <summary>Sizes the tracks (12.1), lays the items out in them, and gives the block size that the rows ask for.</summary>
    public float LayOut()
    {
        // Steps 1 and 2: the columns, and then the rows.
        SizeTracks(Axis.Inline);
        var isSizedAgain = SizeRows();
        var blockSize = Rows.Tracks.Size;

        // Percentages and flexible rows are resolved against the size that the container has come to.
        var wasIndefinite = Rows.Available.Definite is null;
        Rows.Available = SizeConstraints.Exactly(Rows.Available.Resolve(blockSize));

        // Steps 3 and 4: both once more, if the rows have changed what the items ask of the columns.
        if (isSizedAgain)
            SizeTracks(Axis.Inline);
        if (isSizedAgain || (wasIndefinite && _rowSizing is { DependsOnAvailableSize: true }))
            SizeTracks(Axis.Block);
        else if (wasIndefinite && Rows.ContentAlignment.Keyword != AlignmentKeyword.Normal)
            _rowSizing?.Align();

        ShareBaselines(Axis.Inline);
        ShareBaselines(Axis.Block);
        foreach (var item in Items)
            item.Place();
        return blockSize;
    }

    /// <summary>Runs the track sizing algorithm on an axis, unless its tracks are a parent's.</summary>
    public void SizeTracks(Axis axis, SizingConstraint constraint = SizingConstraint.None)
    {
        if (SizingOf(axis) is { HasRun: true })
            Initialize(axis);
        SizingOf(axis)?.Run(constraint);
    }

    /// <summary>
    /// Whether the size of some tracks depends on their items. A subgrid does not know, and takes it that it does.
    /// </summary>
    public bool HasContentSizedTrack(Axis axis, GridSpan span) => SizingOf(axis)?.HasContentSizedTrack(span) ?? true;

    private ref TrackSizing? SizingOf(Axis axis) => ref axis == Axis.Inline ? ref _columnSizing : ref _rowSizing;

    private void Initialize(Axis axis) => SizingOf(axis) = this[axis].IsSubgridded ? null : new(this, axis);

    /// <summary>Sizes the rows, and tells whether that may change what an item asks of the columns.</summary>
    private bool SizeRows()
    {
        var estimate = Rows.Tracks;
        SizeTracks(Axis.Block);
        foreach (var item in Items)
        {
            if (estimate.SizeOf(item[Axis.Block]) != Rows.Tracks.SizeOf(item[Axis.Block]) && item.DependsOnRows)
                return true;
        }

        return false;
    }

    private void ShareBaselines(Axis axis)
    {
        foreach (var item in Items)
        {
            if (!item.IsBaselineAligned(axis) && !item.IsSubgridded(axis))
                continue;
            SizingOf(axis)?.ShareFinalBaselines();
            return;
        }
    }
}
