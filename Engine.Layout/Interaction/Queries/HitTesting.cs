using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Finds what is under a point, or else the nearest place for a caret.</summary>
internal static class HitTesting
{
    private const float FirstReach = 32;

    public static TextHit Test(TextFrame frame, SKPoint point)
    {
        var search = frame.Search with { Area = Areas.Around(point, 0) };
        var leaves = StackingOrder.Layers(frame.Root, search).LastOrDefault(layer => layer.Any(IsHit), []).ToList();

        // Within a layer, what comes later is painted over what came before.
        var under = leaves.FindLast(IsUnder);
        var linked = under?.Link is not null ? under : leaves.FindLast(IsLinked);
        return new(Shown(frame, under?.PositionAt(point.X) ?? Nearest(frame, search, point)))
        {
            IsOnText = under is { Box: null },
            Link = linked is null ? null : LinkGeometry.Of(frame, linked),
            Attachment = under?.Attachment,
        };

        bool IsHit(Leaf leaf) => IsUnder(leaf) || IsLinked(leaf);

        bool IsUnder(Leaf leaf) => !leaf.HoldsText && leaf.Shows(leaf.Box?.Bounds ?? leaf.Extent, point);

        bool IsLinked(Leaf leaf) => leaf.Link is not null && leaf.Shows(leaf.LinkArea, point);
    }

    /// <summary>A token takes the place of text, which may have had no width, or a box that is still there.</summary>
    private static TextPosition Shown(TextFrame frame, TextPosition position)
    {
        var (visible, elided) = (frame.VisibleRange, frame.ElidedRange);
        return position.Index > visible.End ? new(visible.End, IsTrailing: true)
            : position.Index < visible.Start ? new(visible.Start)
            : position.Index > elided.Start && position.Index < elided.End ? new(elided.End)
            : position;
    }

    /// <summary>The innermost box around the point has the first say, so that a click in a cell stays in that cell.</summary>
    private static TextPosition Nearest(TextFrame frame, FrameSearch search, SKPoint point)
    {
        if (point.Y < 0)
            return new(frame.VisibleRange.Start);

        var around = search.Fragments()
            .Where(found => found.Fragment is BoxFragment && found.Fragment.Bounds.Contains(point) && found.Clip.Contains(point))
            .Select(found => found.Fragment);
        var nearest = point.Y > frame.Height
            ? null
            : around.Prepend(frame.Root).Reverse().Select(box => NearestIn(box, point)).FirstOrDefault(leaf => leaf is not null);
        return nearest?.PositionAt(point.X) ?? new(frame.VisibleRange.End, IsTrailing: true);
    }

    /// <summary>Of the leaves that pass a test, the one nearest in height, and then in width.</summary>
    public static Leaf? NearestIn(Fragment box, SKPoint point, Func<Leaf, bool>? test = null)
    {
        for (var reach = FirstReach; ; reach *= 4)
        {
            var band = Areas.Everywhere with { Top = point.Y - reach, Bottom = point.Y + reach };
            var nearest = new FrameSearch(box) { Area = band }.Leaves()
                .Where(leaf => leaf.Piece?.Content.IsOutsideMarker != true && leaf.Clip.IntersectsWithInclusive(leaf.Extent))
                .Where(leaf => test?.Invoke(leaf) != false)
                .MinBy(leaf =>
                    (leaf.Row.DistanceDown(point.Y), leaf.Row.DistanceAcross(point.X), leaf.Bounds.DistanceAcross(point.X)));
            if (nearest?.Row.DistanceDown(point.Y) <= reach || !(band.Top > box.Ink.Top || band.Bottom < box.Ink.Bottom))
                return nearest;
        }
    }
}
