namespace Galley.Engine.Layout;

/// <summary>
/// Adds the boxes that CSS implies: missing parts of tables (CSS 2.1, 17.2.1), and flex items around bare text.
/// </summary>
internal static class AnonymousBoxes
{
    /// <summary>Completes a box whose children are all complete.</summary>
    public static void Complete(BoxNode box, SlotBudget slots)
    {
        if (box.IsTable)
        {
            Wrap(box, Display.TableRowGroup, slots, static child => !DisplayOf(child).IsTableChild);
            box.Grid = new TableGrid(box, slots);
        }
        else if (box.IsFlex)
        {
            Wrap(box, Display.Block, slots, static child => child is ParagraphNode paragraph && !HoldsOnlyAbsolutes(paragraph));
        }
        else if (box.Style.Display.IsRowGroup)
        {
            Wrap(box, Display.TableRow, slots, static child => DisplayOf(child) != Display.TableRow);
        }
        else if (box.Style.Display == Display.TableRow)
        {
            Wrap(box, Display.TableCell, slots, static child => DisplayOf(child) != Display.TableCell);
        }
        else if (box.Style.Display != Display.TableColumnGroup)
        {
            Wrap(box, Display.Table, slots, static child => DisplayOf(child).IsTablePart);
        }
    }

    private static Display DisplayOf(LayoutNode node) =>
        node is BoxNode { Replaced: null } box ? box.Style.Display : Display.Block;

    private static bool HoldsOnlyAbsolutes(ParagraphNode paragraph)
    {
        var length = paragraph.IsEnded ? -1 : 0;
        for (var index = 0; index < paragraph.PartCount; index++)
            length += paragraph.Part(index).Range.Length;
        return length > 0 && length == paragraph.Boxes.Count(box => box.Style.IsAbsolute);
    }

    /// <summary>Puts each stretch of misplaced children into a box of its own.</summary>
    private static void Wrap(BoxNode parent, Display display, SlotBudget slots, Predicate<LayoutNode> isMisplaced)
    {
        if (!parent.HasChild(isMisplaced))
            return;

        var style = new BoxStyle
        {
            Display = display,
            IsRightToLeft = parent.Style.IsRightToLeft,
            ChildAlignment = parent.Style.ChildAlignment,
            Table = parent.Style.Table with { IsFixed = false },
        };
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
                IsInCellOrFlex = parent.IsInCellOrFlex || display != Display.Table,
            };
            foreach (var child in children.AsSpan(start..end))
                wrapper.Add(child);
            Complete(wrapper, slots);
            parent.Add(wrapper);
        }
    }
}
