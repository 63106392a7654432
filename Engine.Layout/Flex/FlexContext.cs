namespace Galley.Engine.Layout;

/// <summary>The formatting context of a flex container (CSS Flexbox 1).</summary>
internal sealed class FlexContext : FormattingContext
{
    public static FlexContext Instance { get; } = new();

    /// <summary>The intrinsic sizes as browsers have them, which is simpler than 9.9.</summary>
    public override IntrinsicSizes IntrinsicSizes(BoxNode node, SizeConstraints blockSize, LayoutPass pass)
    {
        var container = new FlexContainer(node, new(WritingDirection.Of(node.Style), null, blockSize.Definite), pass);
        return container.MainAxis == Axis.Inline ? RowSizes(container)
            : container.IsMultiLine ? WrappedColumnSizes(container, blockSize)
            : ColumnSizes(container);
    }

    public override LayoutResult Layout(BoxNode node, in ConstraintSpace space, BreakToken? token, LayoutPass pass)
    {
        var box = new BoxModel(node, space);
        var inlineSize = Sizing.InlineSize(box, space, pass);
        var blockSize = Sizing.BlockSize(box, space, inlineSize, pass);
        if (token?.Content is FlexFlows rest)
        {
            var resumed = new BoxBuilder(box, inlineSize, token, pass);
            return resumed.Finish(space, blockSize, rest.AddTo(resumed, space, blockSize, pass));
        }

        var inner = new ConstraintSpace(
            box.Axes, box.ToContentBox(inlineSize, Axis.Inline), Sizing.ContentPercentageBase(box, space, blockSize));
        var layout = new FlexLayout(new(node, inner, pass), box.BorderPadding, blockSize.Without(box.BorderPadding.BlockSum));
        var builder = new BoxBuilder(box, inlineSize, token, pass);
        var isWhole = space.Fragmentainer.Container is null;
        var content = isWhole
            ? new(builder.ContentBlockStart + layout.ContentBlockSize)
            : layout.ToFlows().AddTo(builder, space, blockSize, pass);
        layout.AddChildren(builder, withItems: isWhole);
        return builder.Finish(space, blockSize, content with { Baselines = layout.Baselines() });
    }

    private static IntrinsicSizes RowSizes(FlexContainer container)
    {
        var sum = new IntrinsicSizes(0);
        var widest = 0f;
        var gap = 0f;
        var toBalance = container.LeastLines > 1 ? new List<float>() : null;
        foreach (var child in container.Node.Children)
        {
            if (child is not BoxNode node)
                continue;
            var item = new FlexItem(node, container);
            var asked = item.InlineContribution();
            widest = Math.Max(widest, asked.Min);
            asked = item.WithinReachOfBaseSize(asked);
            sum = new(sum.Min + gap + asked.Min, sum.Max + gap + asked.Max);
            gap = container.MainGap;
            toBalance?.Add(asked.Max);
        }

        var min = Math.Max(0, container.IsMultiLine ? widest : sum.Min);
        return new(min, Math.Max(min, (toBalance is null ? null : LongestBalancedLine(container, [.. toBalance])) ?? sum.Max));
    }

    private static float? LongestBalancedLine(FlexContainer container, float[] sizes)
    {
        if (container.BalancedLineEnds(sizes, float.PositiveInfinity) is not [_, ..] ends)
            return null;
        var lines = ends.Zip(ends.Prepend(0), (end, start) => sizes[start..end]);
        return lines.Max(line => line.Sum() + (container.MainGap * (line.Length - 1)));
    }

    private static IntrinsicSizes ColumnSizes(FlexContainer container)
    {
        var sizes = new IntrinsicSizes(0);
        foreach (var child in container.Node.Children)
        {
            if (child is BoxNode node)
                sizes = sizes.Encompass(new FlexItem(node, container).InlineContribution());
        }

        return sizes;
    }

    /// <summary>The max-content size is that of the lines which the items make at their own max-content sizes (9.9.2).</summary>
    private static IntrinsicSizes WrappedColumnSizes(FlexContainer container, SizeConstraints blockSize)
    {
        var items = container.CreateItems();
        var min = 0f;
        foreach (var item in items)
        {
            var asked = item.InlineContribution();
            min = Math.Max(min, asked.Min);
            item.Space = item.Space.WithFixedSize(Axis.Inline, asked.Max - item.Box.Margin.InlineSum);
            item.FindBaseSize();
        }

        var max = -container.CrossGap;
        foreach (var line in container.CollectLines(items, blockSize.Largest))
        {
            var widest = 0f;
            foreach (var item in line.Items)
                widest = Math.Max(widest, item.Space.Inline.Fixed.GetValueOrDefault() + item.Box.Margin.InlineSum);
            max += container.CrossGap + widest;
        }

        return new(min, Math.Max(min, max));
    }
}
