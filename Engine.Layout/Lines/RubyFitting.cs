namespace Galley.Engine.Layout;

/// <summary>Fits ruby into lines. An annotation reaches over the text beside it, and into the gap between lines.</summary>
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
            var before = MayOverhang(index - 1, index) ? ruby.StartOverhang : 0;
            var after = MayOverhang(index + 1, index) ? ruby.EndOverhang : 0;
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

    /// <summary>How far the annotations and emphasis marks among some items reach from their line's baseline.</summary>
    public static Extent Reach(InlineContent content, AtomicInlines atomics, ReadOnlySpan<InlineItem> items)
    {
        var reach = Extent.None;
        foreach (ref readonly var item in items)
        {
            if (RubyOf(atomics, item) is { } ruby)
                reach = reach.Unite(ruby.Reach.Lowered(-content.Root.DominantBaseline));
            else if (item is { Kind: InlineKind.Text, Style.Emphasis.Marks: not null })
                reach = reach.Unite(ReachOfMarks(content, item));
        }

        return reach;
    }

    /// <summary>How far the em boxes of some items and their annotations reach. The rest of their line is blank.</summary>
    public static Extent Occupied(InlineContent content, AtomicInlines atomics, ReadOnlySpan<InlineItem> items)
    {
        var occupied = default(Extent);
        foreach (ref readonly var item in items)
        {
            ref readonly var node = ref content.Nodes[item.Node];
            var own = item.Kind == InlineKind.Atomic && RubyOf(atomics, item) is null
                ? atomics[item.Box].Extent.Lowered(-content.Root.DominantBaseline)
                : EmBox(item.Font, node.Font, content.HasCentralBaseline)
                    .Lowered(item.Kind == InlineKind.Atomic ? 0 : node.DominantBaseline - content.Root.DominantBaseline);
            occupied = occupied.Unite(own);
        }

        return occupied.Unite(Reach(content, atomics, items));
    }

    /// <summary>The blank at the block-end side of a line, which the annotations of the next may use.</summary>
    public static float SpaceAfter(InlineContent content, AtomicInlines atomics, in LineBox line, bool hasFlippedLines)
    {
        var occupied = Occupied(content, atomics, content.ItemsBetween(line.Start, line.End));
        return Math.Max(0, hasFlippedLines ? line.Baseline - occupied.Ascent : line.Height - line.Baseline - occupied.Descent);
    }

    /// <summary>A font's em box in whole pixels, within the ascent and descent of the first available font.</summary>
    public static Extent EmBox(SizedFont font, SizedFont primary, bool isCentral)
    {
        var box = isCentral ? new Extent(font.Size / 2, font.Size / 2).Lowered(-primary.CentralBaseline) : font.EmBox;
        return new(
            Math.Min(MathF.Ceiling(box.Ascent), primary.Metrics.Ascent),
            Math.Min(MathF.Ceiling(box.Descent), primary.Metrics.Descent));
    }

    private static Extent ReachOfMarks(InlineContent content, in InlineItem item)
    {
        ref readonly var node = ref content.Nodes[item.Node];
        var size = MathF.Ceiling(item.Style.Font.Size * TextEmphasis.Scale);
        var text = EmBox(item.Font, node.Font, content.HasCentralBaseline);
        var reach = item.Style.Emphasis.IsUnder(content.WritingMode)
            ? Extent.None with { Descent = text.Descent + size }
            : Extent.None with { Ascent = text.Ascent + size };
        return reach.Lowered(node.DominantBaseline - content.Root.DominantBaseline);
    }

    private static RubyMetrics? RubyOf(AtomicInlines atomics, in InlineItem item) =>
        item.Kind == InlineKind.Atomic ? atomics[item.Box].Ruby : null;
}
