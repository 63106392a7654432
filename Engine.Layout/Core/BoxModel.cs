namespace Galley.Engine.Layout;

/// <summary>A box's edges and size properties along some axes: its own, or those of the parent that sizes it.</summary>
internal readonly struct BoxModel
{
    public BoxModel(BoxNode node, WritingDirection axes, float percentageBase)
    {
        Node = node;
        Axes = axes;
        Edges = node.EdgesFor(percentageBase);
        Margin = axes.ToLogical(Edges.Margin);
        BorderPadding = axes.ToLogical(Edges.Border + Edges.Padding);
    }

    public BoxModel(BoxNode node, in ConstraintSpace space)
        : this(node, space.Axes, space.EdgePercentageBase)
    {
    }

    public BoxNode Node { get; }

    public BoxStyle Style => Node.Style;

    public WritingDirection Axes { get; }

    public BoxEdges Edges { get; }

    /// <summary>Margins that are <c>auto</c> are zero.</summary>
    public LogicalEdges Margin { get; }

    public LogicalEdges BorderPadding { get; }

    /// <summary>Which of the axes is the one that the box's own lines run along.</summary>
    public Axis OwnInlineAxis => Axes.IsOrthogonalTo(WritingDirection.Of(Style)) ? Axis.Block : Axis.Inline;

    /// <summary>Whether its size or its place can depend on the size of its containing block along the block axis.</summary>
    public bool NeedsContainerBlockSize =>
        HasRelativeSize(Axis.Block) || OwnInlineAxis != Axis.Inline || Style.Position == Positioning.Relative;

    public Length PreferredSize(Axis axis) => Axes.RunsHorizontally(axis) ? Style.Width : Style.Height;

    public Length MinSize(Axis axis) => Axes.RunsHorizontally(axis) ? Style.MinWidth : Style.MinHeight;

    public Length MaxSize(Axis axis) => Axes.RunsHorizontally(axis) ? Style.MaxWidth : Style.MaxHeight;

    /// <summary>Whether its size or a limit of that is a percentage or <c>stretch</c>.</summary>
    public bool HasRelativeSize(Axis axis) =>
        IsRelative(PreferredSize(axis)) || IsRelative(MinSize(axis)) || IsRelative(MaxSize(axis));

    public (bool Start, bool End) AutoMargins(Axis axis)
    {
        var (start, end) = Axes.Along(axis, Style.Margin);
        return (start.IsAuto, end.IsAuto);
    }

    /// <summary>The border box's size for a size of the box that <c>box-sizing</c> names.</summary>
    public float ToBorderBox(float size, Axis axis)
    {
        var edges = BorderPadding.Sum(axis);
        return Pixels.Snap(Math.Max(edges, Style.SizesBorderBox ? size : size + edges));
    }

    public float ToContentBox(float borderBoxSize, Axis axis) => Math.Max(0, borderBoxSize - BorderPadding.Sum(axis));

    private static bool IsRelative(in Length size) => size.Kind is LengthKind.Relative or LengthKind.Stretch;
}
