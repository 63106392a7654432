namespace Galley.Engine.Layout;

/// <summary>The lines and tracks that a subgrid takes from its parent along one axis.</summary>
internal sealed record SubgridAxis(InheritedLines Lines, TrackPositions Tracks);

/// <summary>What a grid tells an item that is a subgrid, along the item's own axes (CSS Grid 2, 9).</summary>
/// <param name="Columns">Null if it has columns of its own.</param>
/// <param name="Rows">Null if it has rows of its own.</param>
/// <param name="Depth">How many subgrids in a row it is inside, with itself.</param>
internal sealed record Subgrid(SubgridAxis? Columns, SubgridAxis? Rows, int Depth)
{
    /// <summary>Each subgrid is gone through again for each one around it, so deeper ones become plain grids.</summary>
    private const int MaxDepth = 32;

    /// <summary>Whether a child of a grid takes its tracks along one of that grid's axes.</summary>
    public static bool Inherits(BoxNode child, GridContainer parent, Axis axis)
    {
        if (child.InnerDisplay != Display.Grid || (child.Style.Containment.Used & (Contain.Layout | Contain.Paint)) != 0
            || child.Style.Containment.ContainerType != ContainerType.Normal)
        {
            return false;
        }

        var isOrthogonal = WritingDirection.Of(child.Style).IsOrthogonalTo(parent.Axes);
        if (!ExplicitGrid.TemplateOf(child.Style.Grid, isOrthogonal ? axis.Other : axis).IsSubgrid)
            return false;
        if (parent.SubgridDepth >= MaxDepth)
        {
            parent.Pass.Resources.Report(
                new(DiagnosticKind.Clamped, $"A subgrid inside {MaxDepth} others has tracks of its own"));
        }

        return parent.SubgridDepth < MaxDepth;
    }

    /// <summary>What an item inherits from its container's tracks as they are now.</summary>
    public static Subgrid For(GridItem item, in BoxModel box)
    {
        var isOrthogonal = box.OwnInlineAxis == Axis.Block;
        var columns = Inherit(item, box, Axis.Inline);
        var rows = Inherit(item, box, Axis.Block);
        return new(isOrthogonal ? rows : columns, isOrthogonal ? columns : rows, item.Container.SubgridDepth + 1);
    }

    /// <summary>The margin, border and padding at the two ends of an axis.</summary>
    public static (float Start, float End) EdgesOf(in BoxModel box, Axis axis, bool isReversed)
    {
        var start = box.Margin.Start(axis) + box.BorderPadding.Start(axis);
        var end = box.Margin.End(axis) + box.BorderPadding.End(axis);
        return isReversed ? (end, start) : (start, end);
    }

    /// <summary>A subgrid with its items placed, and ready for them to be measured along one of its parent's axes.</summary>
    public static (GridContainer Grid, BoxModel Box) Open(GridItem item, Axis axis)
    {
        var space = item.SpaceInArea();
        var box = new BoxModel(item.Node, space);
        var pass = item.Container.Pass;
        var inline = box.OwnInlineAxis;
        var grid = new GridContainer(item.Node, Available(inline), Available(inline.Other), (Subgrid?)space.FromParent, pass);
        if (axis != inline)
            grid.SizeTracks(Axis.Inline);
        return (grid, box);

        SizeConstraints Available(Axis along) =>
            space[along].Fixed is { } size ? SizeConstraints.Exactly(box.ToContentBox(size, along)) : SizeConstraints.None;
    }

    /// <summary>
    /// The sizes of the border box of a subgrid that has columns of its own. How many rows it inherits decides where its items
    /// go, so they cannot be measured as those of any box are.
    /// </summary>
    public static IntrinsicSizes IntrinsicInlineSizes(GridItem item, in BoxModel box)
    {
        var pass = item.Container.Pass;
        var inherited = For(item, box);
        var key = (inherited.Rows?.Lines, pass.Resources.LoadedImages);
        if (item.Node.Prepared is not Measured known || known.Key != key)
        {
            // The result is kept for any size of the rows, so it is found with none.
            var unsized = inherited.Rows! with { Tracks = TrackPositions.Unsized(inherited.Rows.Tracks.Count) };
            var grid = new GridContainer(
                item.Node, SizeConstraints.None, SizeConstraints.None, inherited with { Rows = unsized }, pass);
            item.Node.Prepared = known = new(key, grid.IntrinsicInlineSizes());
        }

        return known.Sizes + box.BorderPadding.Sum(box.OwnInlineAxis);
    }

    private static SubgridAxis? Inherit(GridItem item, in BoxModel box, Axis axis)
    {
        if (!item.IsSubgridded(axis))
            return null;
        var parent = item.Container[axis];
        var span = item[axis];
        var isReversed = !box.Axes.StartsLike(WritingDirection.Of(box.Style), axis);
        var edges = EdgesOf(box, axis, isReversed);
        var gap = box.Style.Alignment.Gap(axis == box.OwnInlineAxis ? Axis.Inline : Axis.Block);
        var contentSize = Math.Max(0, parent.Tracks.SizeOf(span) - edges.Start - edges.End ?? 0);
        return new(
            new(parent.Explicit, span + -parent.Origin, isReversed),
            parent.Tracks.ForSubgrid(
                span, isReversed, edges, gap.IsAuto ? parent.Tracks.Gap : Math.Max(0, gap.Resolve(contentSize))));
    }

    private sealed record Measured((InheritedLines? Rows, int LoadedImages) Key, IntrinsicSizes Sizes);
}
