namespace Galley.Engine.Layout;

/// <summary>Finds the base size and the limits of a flex item (CSS Flexbox 1, 4.5 and 9.2).</summary>
internal static class FlexItemSizing
{
    public static FlexItem Measure(BoxNode node, FlexAxis main, BoxStyle container, Space room, LayoutPass pass)
    {
        var box = new BoxFragment(node, room.PercentWidth);
        var align = node.Style.Alignment.AlignSelf.Or(container.Alignment.AlignItems).Keyword;
        if (align is AlignmentKeyword.Normal or AlignmentKeyword.Stretch)
        {
            var crossSize = main.IsHorizontal ? node.Style.Height : node.Style.Width;
            var stretches = crossSize.IsAuto && main.Other.AutoMargins(node.Style) == (false, false);
            align = stretches ? AlignmentKeyword.Stretch : AlignmentKeyword.FlexStart;
        }

        // On a single line whose cross size is known, a stretched item has its cross size from the start.
        var space = room with { ShrinksToFit = true };
        var crossRoom = main.IsHorizontal ? room.PercentHeight : room.AvailableWidth;
        if (align == AlignmentKeyword.Stretch && container.Flex.Wrap == FlexWrap.NoWrap && crossRoom is { } known)
            space = main.Other.Settle(space, Stretched(box, main.Other, known, room, pass));

        var (baseSize, limits) = main.IsHorizontal ? Across(box, space, pass) : Down(box, space, pass);
        return new(box)
        {
            Space = space,
            Align = align,
            Margins = main.Sum(box.Margin),
            Inset = main.Sum(box.Inset),
            BaseSize = baseSize,
            Limits = limits,
        };
    }

    /// <summary>The cross size of an item that fills a line.</summary>
    public static float Stretched(BoxFragment box, FlexAxis cross, float lineSize, in Space room, LayoutPass pass) =>
        (cross.IsHorizontal ? Sizing.Width(box, room, pass.Widths) : Sizing.Height(box, room))
            .Clamp(lineSize - cross.Sum(box.Margin));

    private static (float BaseSize, SizeRule Limits) Across(BoxFragment box, in Space space, LayoutPass pass)
    {
        var (style, rule) = (box.Style, Sizing.Width(box, space, pass.Widths));
        var content = pass.Widths.Of(box.Node) + box.Inset.Horizontal;
        if (box.Node.Replaced is not null && rule.Given is null)
        {
            // A picture that is stretched to the line's height takes its width from that.
            var width = pass.LayOut(box.Node, space).Width;
            content = new(width, width);
        }

        var baseSize = Sizing.Width(box, style.Flex.Basis, space, pass.Widths) ?? rule.Given ?? content.Max;
        if (style.MinWidth.IsAuto && !style.IsScrollContainer)
            rule = WithAutomaticMinimum(rule, content.Min);
        return (baseSize, box.Node.IsTable ? rule with { Min = Math.Max(rule.Min, content.Min) } : rule);
    }

    private static (float BaseSize, SizeRule Limits) Down(BoxFragment box, in Space space, LayoutPass pass)
    {
        var (style, rule) = (box.Style, Sizing.Height(box, space));
        var content = pass.LayOutTrial(box.Node, space with { IgnoresOwnHeight = true }).Height;
        var basis = style.Flex.Basis.IsAuto ? rule.Given : Sizing.Height(box, style.Flex.Basis, space.PercentHeight);
        var keepsContent = style.MinHeight.IsAuto && !style.IsScrollContainer;
        return (basis ?? content, keepsContent ? WithAutomaticMinimum(rule, content) : rule);
    }

    private static SizeRule WithAutomaticMinimum(SizeRule rule, float content) =>
        rule with { Min = Math.Min(Math.Min(content, rule.Given ?? content), rule.Max) };
}
