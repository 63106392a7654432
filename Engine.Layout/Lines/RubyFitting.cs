namespace Galley.Engine.Layout;

/// <summary>Fits ruby into lines. An annotation reaches over the text beside it, and into the gap above its line.</summary>
internal static class RubyFitting
{
    /// <summary>Draws the text on either side of each ruby box in under its annotation. Says whether there is any ruby.</summary>
    public static bool ApplyOverhangs(ParagraphFragment paragraph)
    {
        var (items, hasRuby) = (paragraph.Content.Items, false);
        for (var index = 0; index < items.Length; index++)
        {
            if (RubyOf(paragraph, items[index]) is not { } box)
                continue;
            hasRuby = true;
            var (before, after) = (Over(index - 1, index, box), Over(index + 1, index, box));
            var (left, right) = paragraph.Content.IsRightToLeft ? (after, before) : (before, after);
            box.Margin += new Edges(0, -right, 0, -left);
        }
        return hasRuby;

        float Over(int neighbour, int own, BoxFragment box) =>
            neighbour >= 0 && neighbour < items.Length && items[neighbour].Kind == InlineKind.Text
            && items[neighbour].Font.Size <= items[own].Font.Size
                ? RubyLayout.Overhang(box)
                : 0;
    }

    /// <summary>Takes back any overhang at the two ends of a line. Says whether the line must be broken again.</summary>
    public static bool KeepInside(ParagraphFragment paragraph, int start, int end, float[] boxWidths)
    {
        var content = paragraph.Content;
        end = content.TrimEnd(start, end);
        return end > start && (Withdraw(start, !content.IsRightToLeft) || Withdraw(end - 1, content.IsRightToLeft));

        bool Withdraw(int position, bool isLeft)
        {
            var item = content.ItemAt(position);
            if (RubyOf(paragraph, item) is not { } box || (isLeft ? box.Margin.Left : box.Margin.Right) >= 0)
                return false;
            box.Margin = isLeft ? box.Margin with { Left = 0 } : box.Margin with { Right = 0 };
            boxWidths[item.Box] = box.MarginWidth;
            return true;
        }
    }

    /// <summary>The extent of a line with as much of its annotations as the room above it cannot take.</summary>
    public static Extent MakeRoom(ParagraphFragment paragraph, ReadOnlySpan<InlineItem> items, Extent line, float roomAbove)
    {
        foreach (ref readonly var item in items)
        {
            if (RubyOf(paragraph, item) is { } box)
                line = line with { Ascent = Math.Max(line.Ascent, RubyLayout.AnnotationAscent(box) - roomAbove) };
        }
        return line;
    }

    /// <summary>The gap at the bottom of a paragraph's last line, if the paragraph ends at a height.</summary>
    public static float RoomBelow(ParagraphFragment? paragraph, float y) =>
        paragraph is { Lines: [.., var last] } && Math.Abs(paragraph.Bottom - y) < Pixels.Epsilon
            ? RoomBelow(paragraph, last)
            : 0;

    /// <summary>The gap between the em boxes of a line's text and its bottom.</summary>
    public static float RoomBelow(ParagraphFragment paragraph, in LineBox line)
    {
        var descent = 0f;
        foreach (ref readonly var item in paragraph.Content.ItemsBetween(line.Start, line.End))
        {
            descent = Math.Max(descent, item.Kind == InlineKind.Atomic && RubyOf(paragraph, item) is null
                ? LineHeights.ExtentOf((BoxFragment)paragraph.Boxes[item.Box]).Descent
                : Math.Min(MathF.Ceiling(item.Font.EmBox.Descent), paragraph.Content.Nodes[item.Node].Font.Metrics.Descent));
        }
        return Math.Max(0, line.Height - line.Baseline - descent);
    }

    private static BoxFragment? RubyOf(ParagraphFragment paragraph, in InlineItem item) =>
        item.Kind == InlineKind.Atomic && paragraph.Boxes[item.Box] is BoxFragment { Style.Display: Display.Ruby } box
            ? box
            : null;
}
