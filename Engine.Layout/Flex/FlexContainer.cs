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
        if (LeastLines > 1 && contentBox[CrossAxis] is { Available: { } crossSize } cross)
        {
            var lineSize = Pixels.Snap(Math.Max(0, ((crossSize + CrossGap) / LeastLines) - CrossGap));
            ContentBox = ContentBox.With(CrossAxis, cross with { Available = lineSize });
        }
    }

    public BoxNode Node { get; }

    public LayoutPass Pass { get; }

    /// <summary>Its content box, as far as the size of that is definite. Across it, an item has one line's share.</summary>
    public ConstraintSpace ContentBox { get; }

    public WritingDirection Axes => ContentBox.Axes;

    public Axis MainAxis { get; }

    public Axis CrossAxis => MainAxis.Other;

    public bool IsReversed { get; }

    public bool IsMultiLine => Node.Style.Flex.Wrap != FlexWrap.NoWrap;

    public bool IsWrapReversed => Node.Style.Flex.Wrap.HasFlag(FlexWrap.Reverse);

    public bool IsBalanced => Node.Style.Flex.Wrap.HasFlag(FlexWrap.Balance);

    public int LeastLines => IsBalanced ? Node.Style.Flex.LineCount : 1;

    public float MainGap { get; }

    public float CrossGap { get; }

    public AlignmentStyle Alignment => Node.Style.Alignment;

    public BoxAlignment AlongMain => new(Axes, MainAxis, IsReversed);

    public BoxAlignment AlongCross => new(Axes, CrossAxis, IsWrapReversed);

    /// <summary>Generates the flex items (9.1).</summary>
    public ArraySegment<FlexItem> CreateItems()
    {
        var items = new FlexItem[Node.Children.Length];
        var count = 0;
        foreach (var child in Node.OrderedChildren)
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
        var ends = IsBalanced ? BalancedLineEnds([.. items.Select(item => item.OuterHypotheticalSize)], mainSize) : null;
        var lines = new List<FlexLine>(1);
        for (int start = 0, end; start < items.Count; start = end)
        {
            var used = items[start].OuterHypotheticalSize;
            for (end = start + 1; end < items.Count; end++)
            {
                var withNext = used + MainGap + items[end].OuterHypotheticalSize;
                if (ends is null ? IsMultiLine && withNext > mainSize + (Pixels.Epsilon / 2) : end == ends[lines.Count])
                    break;
                used = withNext;
            }

            lines.Add(new(items[start..end], used));
        }

        return lines;
    }

    /// <summary>The index after the last item of each line. Null if there are too many items to balance.</summary>
    public int[]? BalancedLineEnds(float[] sizes, float mainSize)
    {
        var ends = LineBalancing.LineEnds(sizes, MainGap, mainSize, LeastLines);
        if (ends is null)
            Pass.Resources.Report(new(DiagnosticKind.Clamped, "A flex container has too many items to balance its lines"));
        return ends;
    }

    private float Gap(Axis axis) => Pixels.Snap(Math.Max(0, Alignment.Gap(axis).Resolve(ContentBox[axis].PercentageBase ?? 0)));
}
