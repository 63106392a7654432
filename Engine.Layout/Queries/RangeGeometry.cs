using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Finds where positions and ranges of the text are in a frame.</summary>
internal static class RangeGeometry
{
    private const int FirstReach = 16;

    public static SKRect? Caret(FrameContent frame, TextPosition position)
    {
        var index = position.Index;
        var visible = frame.VisibleRange;
        var elided = frame.ElidedRange;
        if (index < visible.Start || index > visible.End || (index > elided.Start && index < elided.End))
            return null;

        if (LeafAt(frame, position) is not { } leaf)
            return null;
        var x = leaf.XOf(index);
        return leaf.Space.BoundsOf(leaf.Extent with { Left = x, Right = x });
    }

    /// <summary>The leaf that a caret stands at; null only in a frame that has none.</summary>
    public static Leaf? LeafAt(FrameContent frame, TextPosition position)
    {
        var index = position.Index;
        var leaves = LeavesAround(frame, index);
        return leaves.FindLast(leaf => leaf.Has(position))
            ?? leaves.FindLast(leaf => leaf.Has(position with { IsTrailing = !position.IsTrailing }))
            ?? leaves.MinBy(
                leaf => (Math.Max(leaf.Range.Start - index, index - leaf.Range.End), leaf.IsToken, leaf.Range.Start > index));
    }

    public static List<ShownArea> Covered(FrameContent frame, TextRange range, SKRect area)
    {
        var areas = new List<ShownArea>();
        foreach (var leaf in (frame.Walk with { Range = range, Area = area }).Leaves())
        {
            var part = leaf.Range.Intersect(range);
            if (part.IsEmpty || leaf.HoldsText || leaf.IsHidden
                || !leaf.Space.BoundsOf(leaf.Extent).IntersectsWithInclusive(area))
            {
                continue;
            }

            var covered = leaf.Extent with { Left = leaf.XOf(part.Start), Right = leaf.XOf(part.End) };
            ShownArea.AddOrJoin(areas, covered.Standardized, leaf.Space);
        }
        return areas;
    }

    /// <summary>
    /// The corner of the outermost block that starts at a position, or else of the position's place in its line.
    /// </summary>
    public static SKPoint? Place(FrameContent frame, int position)
    {
        if (frame.IsTruncated && position >= frame.VisibleRange.End)
            return null;
        var block = (frame.Walk with { Range = new(position, 0) }).Boxes()
            .FirstOrDefault(step => step.Box is { Node.Block: not null, Bounds.Height: > 0 } box && box.Range.Start == position);
        return (block?.Space.BoundsOf(block.Box.Bounds) ?? Caret(frame, new(position)))?.Location;
    }

    /// <summary>The leaves at a position, or the nearest if it is in something that has no lines.</summary>
    private static List<Leaf> LeavesAround(FrameContent frame, int position)
    {
        for (long reach = 0; ; reach = Math.Max(FirstReach, reach * 4))
        {
            var range = TextRange.Between((int)Math.Max(0, position - reach), (int)Math.Min(frame.Text.Length, position + reach));
            var leaves = (frame.Walk with { Range = range }).Leaves().ToList();
            if (leaves.Count > 0 || range.Length == frame.Text.Length)
                return leaves;
        }
    }
}
