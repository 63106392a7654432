namespace Galley.Engine.Layout;

/// <summary>A flex container's axes and gaps, and the space that it gives its items (CSS Flexbox 1, 2 and 5).</summary>
internal sealed class FlexContainer
{
    public FlexContainer(BoxNode node, in ConstraintSpace contentBox, LayoutPass pass)
    {
        var flex = node.Style.Flex;
        Node = node;
        Pass = pass;
        ContentBox = contentBox with { FitsContent = true };
        MainAxis = flex.Direction is FlexDirection.Row or FlexDirection.RowReverse ? Axis.Inline : Axis.Block;
        IsReversed = flex.Direction is FlexDirection.RowReverse or FlexDirection.ColumnReverse;
        MainGap = Gap(MainAxis);
        CrossGap = Gap(CrossAxis);
    }

    public BoxNode Node { get; }

    public LayoutPass Pass { get; }

    /// <summary>Its content box, as far as the size of that is definite.</summary>
    public ConstraintSpace ContentBox { get; }

    public WritingDirection Axes => ContentBox.Axes;

    public Axis MainAxis { get; }

    public Axis CrossAxis => MainAxis.Other;

    public bool IsReversed { get; }

    public bool IsMultiLine => Node.Style.Flex.Wrap != FlexWrap.NoWrap;

    public bool IsWrapReversed => Node.Style.Flex.Wrap == FlexWrap.WrapReverse;

    public float MainGap { get; }

    public float CrossGap { get; }

    public AlignmentStyle Alignment => Node.Style.Alignment;

    public BoxAlignment AlongMain => new(Axes, MainAxis, IsReversed);

    public BoxAlignment AlongCross => new(Axes, CrossAxis, IsWrapReversed);

    /// <summary>Its children in order-modified document order (5.4). Absolutely positioned ones have the order 0.</summary>
    public ReadOnlySpan<LayoutNode> OrderedChildren => Node.HasChild(static child => OrderOf(child) != 0)
        ? Node.Children.ToArray().OrderBy(OrderOf).ToArray()
        : Node.Children;

    /// <summary>Generates the flex items (9.1).</summary>
    public ArraySegment<FlexItem> CreateItems()
    {
        var items = new FlexItem[Node.Children.Length];
        var count = 0;
        foreach (var child in OrderedChildren)
        {
            if (child is not BoxNode box)
                continue;
            items[count] = new(box, this) { Index = count };
            count++;
        }

        return new(items, 0, count);
    }

    /// <summary>Collects items into lines of some main size (9.3, step 5).</summary>
    public List<FlexLine> CollectLines(ArraySegment<FlexItem> items, float mainSize)
    {
        var lines = new List<FlexLine>(1);
        for (int start = 0, end; start < items.Count; start = end)
        {
            var used = items[start].OuterHypotheticalSize;
            for (end = start + 1; end < items.Count; end++)
            {
                var withNext = used + MainGap + items[end].OuterHypotheticalSize;
                if (IsMultiLine && withNext > mainSize + Pixels.Epsilon)
                    break;
                used = withNext;
            }

            lines.Add(new(items[start..end], used));
        }

        return lines;
    }

    private static int OrderOf(LayoutNode child) => child is BoxNode box ? box.Style.Flex.Order : 0;

    private float Gap(Axis axis) =>
        Math.Max(0, (axis == Axis.Inline ? Alignment.ColumnGap : Alignment.RowGap).Resolve(ContentBox[axis].PercentageBase ?? 0));
}
