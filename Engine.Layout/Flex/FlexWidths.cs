namespace Galley.Engine.Layout;

/// <summary>Measures a flex container's content widths from those of its items.</summary>
internal static class FlexWidths
{
    public static ContentWidths Measure(BoxNode node, ContentMeasurer widths)
    {
        var style = node.Style.Flex;
        var boxes = node.ChildrenOf<BoxNode>().ToList();
        var items = boxes.Select(widths.Contribution).DefaultIfEmpty().ToList();
        if (!FlexAxis.MainOf(style).IsHorizontal)
            return new(items.Max(item => item.Min), items.Max(item => item.Max));

        var gaps = node.Style.Alignment.ColumnGap.Resolve(0) * (items.Count - 1);
        var flexed = boxes.Zip(items, (box, item) => WithinReachOfBasis(box, item, widths)).ToList();
        var min = style.Wrap == FlexWrap.NoWrap ? flexed.Sum(item => item.Min) + gaps : items.Max(item => item.Min);
        return new(Math.Max(0, min), Math.Max(0, Math.Max(min, flexed.Sum(item => item.Max) + gaps)));
    }

    /// <summary>An item that cannot grow or shrink from its basis to the width that it asks for asks for its basis.</summary>
    private static ContentWidths WithinReachOfBasis(BoxNode node, ContentWidths asked, ContentMeasurer widths)
    {
        var flex = node.Style.Flex;
        if (!flex.Basis.IsFixed || (flex.Grow > 0 && flex.Shrink > 0))
            return asked;

        var (box, style) = (new BoxFragment(node, 0), node.Style);
        var content = widths.Of(node).Min + box.Inset.Horizontal;
        var automaticMin = style.IsScrollContainer ? 0 : Math.Min(content, Given(style.Width) ?? content);
        var max = Given(style.MaxWidth) ?? float.PositiveInfinity;
        var limits = new SizeRule(Given(flex.Basis), Given(style.MinWidth) ?? Math.Min(automaticMin, max), max);
        var basis = limits.Resolve(0) + box.Margin.Horizontal;
        return new(Reach(asked.Min), Reach(asked.Max));

        float? Given(in Length length) => length.IsFixed ? Sizing.Width(box, length, default, widths) : null;

        float Reach(float width) => (width > basis ? flex.Grow : flex.Shrink) > 0 ? width : basis;
    }
}
