namespace Galley.Engine.Layout;

/// <summary>Works out what a finished box takes over from its children: their traits, and the breaks at their ends.</summary>
internal static class TreeSummary
{
    public static void Gather(BoxNode box)
    {
        var style = box.Style;
        var sizesItsChildren = box.HasItems || box.InnerDisplay == Display.Table || box.Role != BoxRole.None;
        box.Traits = sizesItsChildren || AlignsContent(style) ? SubtreeTraits.DependsOnBlockSize : SubtreeTraits.None;
        if (box.Replaced is not null)
            box.Traits = SubtreeTraits.DependsOnBlockSize | SubtreeTraits.InlineSizesDependOnBlockSize;
        else if (box.HasItems && AddsColumnsWhenFull(box))
            box.Traits |= SubtreeTraits.InlineSizesDependOnBlockSize;

        foreach (var child in box.Children)
        {
            if (child is BoxNode { IsKept: true } kept)
            {
                box.Traits |= kept.TraitsForParent;
                continue;
            }

            if (child is BoxNode block)
            {
                block.IsItem = box.HasItems;
                block.IsFormattingRoot = IsFormattingRoot(block) || block.Style.WritingMode != style.WritingMode;
                block.IsPlainBlock = IsPlainBlock(block);
                AddChild(box, block, sizesItsChildren);
                continue;
            }

            foreach (var anchored in ((ParagraphNode)child).Boxes)
                AddChild(box, anchored, isSizedByParent: false);
        }

        if (box.InnerDisplay == Display.Grid && box.Has(SubtreeTraits.InlineSizesDependOnBlockSize))
            box.CyclicGridDepth = byte.CreateSaturating(box.CyclicGridDepth + 1);
        GatherBreaks(box);
    }

    /// <summary>The value that wins where two meet at one break point (CSS Fragmentation 3, 3.1).</summary>
    public static BreakBetween Join(BreakBetween earlier, BreakBetween later) =>
        later >= BreakBetween.Left || later >= earlier ? later : earlier;

    private static bool AlignsContent(BoxStyle style) => style.Alignment.AlignContent.Keyword != AlignmentKeyword.Normal;

    public static bool IsFormattingRoot(BoxNode box) =>
        box is not { Replaced: null, Role: BoxRole.None, Style.Display: Display.Block or Display.ListItem }
        || box.Style is not { IsRoot: false, IsScrollContainer: false, LineClamp: 0, Columns.SpansAll: false }
        || box.Style.Containment.ContainerType != ContainerType.Normal
        || (box.Style.Containment.Used & (Contain.Layout | Contain.Paint)) != 0
        || AlignsContent(box.Style);

    private static bool IsPlainBlock(BoxNode box) =>
        box is { IsFormattingRoot: false, Marker: null, Children: [ParagraphNode { Boxes: [] }] }
        && box.Style is
        {
            Width.IsAuto: true, MinWidth.IsAuto: true, MaxWidth.IsAuto: true,
            Height.IsAuto: true, MinHeight.IsAuto: true, MaxHeight.IsAuto: true, AspectRatio: null,
            Position: Positioning.Static, Clear: ClearSide.None, TextBoxTrim: TextBoxTrim.None,
            WritingMode: WritingMode.HorizontalTb, IsRightToLeft: false,
            Alignment.JustifySelf.Keyword: AlignmentKeyword.Auto or AlignmentKeyword.Normal, Containment.Used: Contain.None,
        }
        && box.FixedEdges is { } edges && edges.Border == default && edges.Padding == default;

    private static bool AddsColumnsWhenFull(BoxNode container) => container.InnerDisplay == Display.Grid
        ? container.Style.Grid.TemplateRows.Entries.Any(static entry => entry is TrackRepeat { Kind: not RepeatKind.Count })
        : container.Style.Flex is { Wrap: not FlexWrap.NoWrap, Direction: FlexDirection.Column or FlexDirection.ColumnReverse };

    private static void AddChild(BoxNode parent, BoxNode child, bool isSizedByParent)
    {
        var style = child.Style;
        var isOrthogonal = WritingDirection.Of(style).IsOrthogonalTo(WritingDirection.Of(parent.Style));
        var followsParent = isOrthogonal || NeedsContainerBlockSize(style);
        if (followsParent || style.IsAbsolute || style.Position == Positioning.Relative)
            child.TraitsForParent |= SubtreeTraits.DependsOnBlockSize;

        var hasRatio = style.AspectRatio is not null || child.Has(SubtreeTraits.InlineSizesDependOnBlockSize);
        if (!style.IsAbsolute && (isOrthogonal || (hasRatio && (followsParent || isSizedByParent))))
            child.TraitsForParent |= SubtreeTraits.InlineSizesDependOnBlockSize;

        parent.CyclicGridDepth = Math.Max(parent.CyclicGridDepth, child.CyclicGridDepth);

        var breaks = style.Fragmentation;
        if (child.Has(SubtreeTraits.HasForcedBreaks) || breaks.PageName is not null
            || Join(breaks.BreakBefore, breaks.BreakAfter) >= BreakBetween.Column)
        {
            child.TraitsForParent |= SubtreeTraits.HasForcedBreaks;
        }
        parent.Traits |= child.TraitsForParent;
    }

    private static bool NeedsContainerBlockSize(BoxStyle style) => style.WritingMode == WritingMode.HorizontalTb
        ? IsRelative(style.Height) || IsRelative(style.MinHeight) || IsRelative(style.MaxHeight)
        : IsRelative(style.Width) || IsRelative(style.MinWidth) || IsRelative(style.MaxWidth);

    private static bool IsRelative(in Length size) => size.Kind is LengthKind.Relative or LengthKind.Stretch;

    /// <summary>There is no break point before a first child, so what it asks for passes to its parent (3.1.1).</summary>
    private static void GatherBreaks(BoxNode box)
    {
        var own = box.Style.Fragmentation;
        box.BreakBefore = own.BreakBefore;
        box.BreakAfter = own.BreakAfter;
        var first = InFlowChild(box, fromEnd: false);
        var last = InFlowChild(box, fromEnd: true);
        box.StartPage = first?.StartPage ?? box.PageName;
        box.EndPage = last?.EndPage ?? box.PageName;
        if (box.InnerDisplay == Display.TableRow)
        {
            foreach (var cell in box.Children)
                TakeBreaks(box, cell as BoxNode, cell as BoxNode);
        }
        else
        {
            TakeBreaks(box, first, last);
        }
    }

    private static void TakeBreaks(BoxNode box, BoxNode? first, BoxNode? last)
    {
        box.BreakBefore = Join(box.BreakBefore, first?.BreakBefore ?? BreakBetween.Auto);
        box.BreakAfter = Join(last?.BreakAfter ?? BreakBetween.Auto, box.BreakAfter);
    }

    /// <summary>The first or last child, if it is a box. Absolutely positioned boxes before or after it do not count.</summary>
    private static BoxNode? InFlowChild(BoxNode box, bool fromEnd)
    {
        var children = box.Children;
        for (var index = 0; index < children.Length; index++)
        {
            var child = children[fromEnd ? children.Length - 1 - index : index];
            if (child is not ParagraphNode { HasOnlyOutOfFlow: true } paragraph
                || paragraph.HasBox(static anchored => anchored.Style.IsFloating))
            {
                return child as BoxNode;
            }
        }

        return null;
    }
}
