using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Finds where positions and ranges of the text are in a frame.</summary>
internal static class RangeGeometry
{
    private const int FirstReach = 16;

    public static SKRect? Caret(TextFrame frame, TextPosition position)
    {
        var (index, visible, elided) = (position.Index, frame.VisibleRange, frame.ElidedRange);
        if (index < visible.Start || index > visible.End || (index > elided.Start && index < elided.End))
            return null;

        if (LeafAt(frame, position) is not { } leaf)
            return null;
        var x = leaf.XOf(index);
        return leaf.Extent with { Left = x, Right = x };
    }

    /// <summary>The leaf that a caret stands at; null only in a frame that has none.</summary>
    public static Leaf? LeafAt(TextFrame frame, TextPosition position)
    {
        var (index, leaves) = (position.Index, LeavesAround(frame, position.Index));
        return leaves.FindLast(leaf => leaf.Has(position))
            ?? leaves.FindLast(leaf => leaf.Has(position with { IsTrailing = !position.IsTrailing }))
            ?? leaves.MinBy(
                leaf => (Math.Max(leaf.Range.Start - index, index - leaf.Range.End), leaf.IsToken, leaf.Range.Start > index));
    }

    public static List<SKRect> Rectangles(TextFrame frame, TextRange range, SKRect area)
    {
        var rectangles = new List<SKRect>();
        foreach (var leaf in (frame.Search with { Range = range, Area = area }).Leaves())
        {
            var part = leaf.Range.Intersect(range);
            if (part.IsEmpty || leaf.HoldsText || leaf.IsHidden || !leaf.Extent.IntersectsWithInclusive(area))
                continue;
            var covered = leaf.Extent with { Left = leaf.XOf(part.Start), Right = leaf.XOf(part.End) };
            rectangles.AddOrJoin(leaf.Clipped(covered.Standardized));
        }
        return rectangles;
    }

    /// <summary>
    /// The corner of the outermost block that starts at a position, or else of the position's place in its line.
    /// </summary>
    public static SKPoint? Place(TextFrame frame, int position)
    {
        if (frame.IsTruncated && position >= frame.VisibleRange.End)
            return null;
        var block = (frame.Search with { Range = new(position, 0) }).Fragments()
            .Select(found => found.Fragment as BoxFragment)
            .FirstOrDefault(box => box is { Node.Block: not null } && box.Node.Range.Start == position && box.Height > 0);
        return (block?.Bounds ?? Caret(frame, new(position)))?.Location;
    }

    /// <summary>The leaves at a position, or the nearest if it is in something that has no lines.</summary>
    private static List<Leaf> LeavesAround(TextFrame frame, int position)
    {
        for (long reach = 0; ; reach = Math.Max(FirstReach, reach * 4))
        {
            var range = TextRange.Between((int)Math.Max(0, position - reach), (int)Math.Min(frame.Text.Length, position + reach));
            var leaves = (frame.Search with { Range = range }).Leaves().ToList();
            if (leaves.Count > 0 || range.Length == frame.Text.Length)
                return leaves;
        }
    }
}
