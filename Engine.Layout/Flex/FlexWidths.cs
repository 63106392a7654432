namespace Galley.Engine.Layout;

/// <summary>Measures a flex container's content widths from those of its items.</summary>
internal static class FlexWidths
{
    public static ContentWidths Measure(BoxNode node, ContentMeasurer widths)
    {
        var style = node.Style.Flex;
        var items = node.Children.OfType<BoxNode>().Select(widths.Contribution).DefaultIfEmpty().ToList();
        if (!FlexAxis.MainOf(style).IsHorizontal)
            return new(items.Max(item => item.Min), items.Max(item => item.Max));

        var gaps = style.ColumnGap.Resolve(0) * (items.Count - 1);
        var min = style.Wrap == FlexWrap.NoWrap ? items.Sum(item => item.Min) + gaps : items.Max(item => item.Min);
        return new(Math.Max(0, min), Math.Max(0, Math.Max(min, items.Sum(item => item.Max) + gaps)));
    }
}
