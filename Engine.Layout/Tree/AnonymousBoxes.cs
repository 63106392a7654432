namespace Galley.Engine.Layout;

/// <summary>
/// Adds the boxes that CSS implies: missing parts of tables (CSS 2, 17.2.1), the wrapper of a table with captions,
/// items around the bare text of a flex or grid container, and the box whose fragments are a container's columns.
/// </summary>
internal static class AnonymousBoxes
{
    /// <summary>Completes a box whose children are all complete.</summary>
    public static void Complete(BoxNode box, SlotBudget slots)
    {
        switch (box.InnerDisplay)
        {
            case Display.Table when box.HasChild(IsCaption):
                WrapTable(box, slots);
                break;
            case Display.Table:
                Wrap(box, Display.TableRowGroup, slots, static child => !DisplayOf(child).IsTableChild);
                box.TableGrid = new TableGrid(box, slots);
                break;
            case Display.Flex or Display.Grid:
                Wrap(box, Display.Block, slots, static child => child is ParagraphNode text && !HoldsOnlyAbsolutes(text));
                break;
            case Display.TableRowGroup or Display.TableHeaderGroup or Display.TableFooterGroup:
                Wrap(box, Display.TableRow, slots, static child => DisplayOf(child) != Display.TableRow);
                break;
            case Display.TableRow:
                Wrap(box, Display.TableCell, slots, static child => DisplayOf(child) != Display.TableCell);
                break;
            case Display.TableColumnGroup:
                break;
            default:
                Wrap(box, Display.Table, slots, static child => DisplayOf(child).IsTablePart);
                if (box.Style.Columns is not { Count: null, Width: null } && box.IsBlockContainer)
                    WrapColumnContent(box, slots);
                break;
        }

        TreeSummary.Gather(box);
    }

    private static Display DisplayOf(LayoutNode node) => node is BoxNode box ? box.InnerDisplay : Display.Block;

    private static bool IsCaption(LayoutNode node) => DisplayOf(node) == Display.TableCaption;

    private static bool HoldsOnlyAbsolutes(ParagraphNode paragraph) =>
        paragraph is { HasOnlyOutOfFlow: true, Boxes.IsEmpty: false } && !paragraph.HasBox(static box => !box.Style.IsAbsolute);

    /// <summary>An anonymous box inherits from the box around it, and has initial values otherwise.</summary>
    private static BoxStyle AnonymousStyle(BoxStyle parent, Display display) => new()
    {
        Display = display,
        WritingMode = parent.WritingMode,
        IsRightToLeft = parent.IsRightToLeft,
        ChildAlignment = parent.ChildAlignment,
        Table = parent.Table with { IsFixed = false },
        Fragmentation = FragmentationStyle.Default with
        {
            Orphans = parent.Fragmentation.Orphans,
            Widows = parent.Fragmentation.Widows,
        },
    };

    /// <summary>Puts each sequence of misplaced children into a box of its own.</summary>
    private static void Wrap(BoxNode parent, Display display, SlotBudget slots, Predicate<LayoutNode> isMisplaced)
    {
        if (!parent.HasChild(isMisplaced))
            return;
        var style = AnonymousStyle(parent.Style, display);
        var children = parent.TakeChildren();
        for (int start = 0, end; start < children.Length; start = end)
        {
            end = start + 1;
            if (!isMisplaced(children[start]))
            {
                parent.Add(children[start]);
                continue;
            }

            while (end < children.Length && isMisplaced(children[end]))
                end++;
            var wrapper = new BoxNode(style)
            {
                Range = TextRange.Between(children[start].Range.Start, children[end - 1].Range.End),
                IsInCellOrItem = parent.IsInCellOrItem || display != Display.Table,
                PageName = parent.PageName,
            };
            parent.Add(Filled(wrapper, children.AsSpan(start..end), slots));
        }
    }

    private static BoxNode Filled(BoxNode box, ReadOnlySpan<LayoutNode> children, SlotBudget slots)
    {
        foreach (var child in children)
            box.Add(child);
        Complete(box, slots);
        return box;
    }

    /// <summary>The wrapper keeps what places the table, and the table inside it takes the decorations.</summary>
    private static void WrapTable(BoxNode wrapper, SlotBudget slots)
    {
        var style = wrapper.Style;
        var children = wrapper.TakeChildren();
        var tableStyle = AnonymousStyle(style, Display.Table) with
        {
            Table = style.Table,
            Border = style.Border,
            Padding = style.Padding,
            BorderImage = style.BorderImage,
            Radius = style.Radius,
            Background = style.Background,
            Shadows = style.Shadows,
            IsHidden = style.IsHidden,
            OverflowX = style.OverflowX,
            OverflowY = style.OverflowY,
            SizesBorderBox = style.SizesBorderBox,
            Width = style.Width,
            MinWidth = style.MinWidth,
            MaxWidth = style.MaxWidth,
            Height = style.Height,
            MinHeight = style.MinHeight,
            MaxHeight = style.MaxHeight,
        };
        var table = new BoxNode(tableStyle)
        {
            Range = wrapper.Range,
            Role = BoxRole.WrappedTable,
            IsInCellOrItem = wrapper.IsInCellOrItem,
            PageName = wrapper.PageName,
        };
        var captions = children.Where(IsCaption).ToLookup(caption => ((BoxNode)caption).Style.Table.CaptionAtBottom);
        Filled(table, Array.FindAll(children, static child => !IsCaption(child)), slots);
        foreach (var child in captions[false].Append(table).Concat(captions[true]))
            wrapper.Add(child);

        wrapper.Role = BoxRole.TableWrapper;
        wrapper.Style = style with
        {
            Border = default,
            Padding = default,
            BorderImage = null,
            Radius = null,
            Background = Background.None,
            Shadows = [],
            Height = Length.Auto,
            MinHeight = Length.Auto,
            MaxHeight = Length.Auto,
            OverflowX = Overflow.Visible,
            OverflowY = Overflow.Visible,
        };
    }

    private static void WrapColumnContent(BoxNode container, SlotBudget slots)
    {
        var content = new BoxNode(AnonymousStyle(container.Style, Display.FlowRoot))
        {
            Range = container.Range,
            IsInCellOrItem = container.IsInCellOrItem,
            Marker = container.Marker,
            PageName = container.PageName,
        };
        container.Marker = null;
        container.Add(Filled(content, container.TakeChildren(), slots));
        container.Role = BoxRole.ColumnContainer;
    }
}
