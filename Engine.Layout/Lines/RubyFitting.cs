namespace Galley.Engine.Layout;

/// <summary>Fits ruby into lines. An annotation reaches over the text beside it, and into the gap above its line.</summary>
internal static class RubyFitting
{
    /// <summary>Draws the text on either side of each ruby box in under its annotation. Says whether there is any ruby.</summary>
    public static bool ApplyOverhangs(InlineContent content, AtomicInlines atomics)
    {
        var items = content.Items;
        var hasRuby = false;
        for (var index = 0; index < items.Length; index++)
        {
            if (RubyOf(atomics, items[index]) is not { } ruby)
                continue;
            hasRuby = true;
            var before = MayOverhang(index - 1, index) ? ruby.Overhang : 0;
            var after = MayOverhang(index + 1, index) ? ruby.Overhang : 0;
            var (left, right) = content.IsRightToLeft ? (after, before) : (before, after);
            var box = atomics[items[index].Box];
            atomics[items[index].Box] = box with { Margin = box.Margin + new Edges(0, -right, 0, -left) };
        }

        return hasRuby;

        bool MayOverhang(int neighbour, int own) => neighbour >= 0 && neighbour < items.Length
            && items[neighbour].Kind == InlineKind.Text && items[neighbour].Font.Size <= items[own].Font.Size;
    }

    /// <summary>Takes back any overhang at the two ends of a line. Says whether the line must be broken again.</summary>
    public static bool KeepInside(InlineContent content, AtomicInlines atomics, int start, int end)
    {
        end = content.TrimEnd(start, end);
        return end > start && (Withdraw(start, !content.IsRightToLeft) || Withdraw(end - 1, content.IsRightToLeft));

        bool Withdraw(int position, bool isLeft)
        {
            var item = content.ItemAt(position);
            if (RubyOf(atomics, item) is null
                || atomics[item.Box] is var box && (isLeft ? box.Margin.Left : box.Margin.Right) >= 0)
            {
                return false;
            }

            atomics[item.Box] = box with { Margin = isLeft ? box.Margin with { Left = 0 } : box.Margin with { Right = 0 } };
            return true;
        }
    }

    /// <summary>The extent of a line with as much of its annotations as the gap above it cannot take.</summary>
    public static Extent Enlarge(AtomicInlines atomics, ReadOnlySpan<InlineItem> items, Extent line, float gapAbove)
    {
        foreach (ref readonly var item in items)
        {
            if (RubyOf(atomics, item) is { } ruby)
                line = line with { Ascent = Math.Max(line.Ascent, ruby.Ascent - gapAbove) };
        }

        return line;
    }

    /// <summary>The gap between the em boxes of a line's text and its bottom.</summary>
    public static float GapBelow(InlineContent content, AtomicInlines atomics, in LineBox line)
    {
        var descent = 0f;
        foreach (ref readonly var item in content.ItemsBetween(line.Start, line.End))
        {
            descent = Math.Max(descent, item.Kind == InlineKind.Atomic && RubyOf(atomics, item) is null
                ? atomics[item.Box].Extent.Descent
                : Math.Min(MathF.Ceiling(item.Font.EmBox.Descent), content.Nodes[item.Node].Font.Metrics.Descent));
        }

        return Math.Max(0, line.Height - line.Baseline - descent);
    }

    private static RubyMetrics? RubyOf(AtomicInlines atomics, in InlineItem item) =>
        item.Kind == InlineKind.Atomic ? atomics[item.Box].Ruby : null;
}
