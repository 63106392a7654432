using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Finds what is under a point, or else the nearest place for a caret.</summary>
internal static class HitTesting
{
    private const float FirstReach = 32;

    public static TextHit Test(FrameContent frame, SKPoint point)
    {
        var steps = (frame.Walk with { Area = Areas.Around(point, 0) }).TextSteps();
        var hits = InPaintOrder(steps).Where(hit => IsUnder(hit.Leaf) || IsLinked(hit.Leaf)).ToList();

        // The front layer hides all others.
        var leaves = hits.Where(hit => hit.Layer == hits[^1].Layer).Select(hit => hit.Leaf).ToList();
        var under = leaves.FindLast(IsUnder);
        var linked = under?.Link is not null ? under : leaves.FindLast(IsLinked);
        return new(Shown(frame, under?.PositionAt(point) ?? Nearest(frame, steps, point)))
        {
            IsOnText = under is { Box: null },
            Link = linked is null ? null : LinkGeometry.Of(frame, linked),
            Attachment = under?.Attachment,
        };

        bool IsUnder(Leaf leaf) => !leaf.HoldsText && leaf.Shows(leaf.Box is null ? leaf.Extent : leaf.Bounds, point);

        bool IsLinked(Leaf leaf) => leaf.Link is not null && leaf.Shows(leaf.LinkArea, point);
    }

    /// <summary>Of the leaves that pass a test, the one on the nearest line, and then the nearest along that.</summary>
    /// <param name="walk">Where to look.</param>
    /// <param name="point">A point of the frame.</param>
    /// <param name="isVertical">Whether most lines are expected to be vertical, which only makes the search cheaper.</param>
    /// <param name="test">The test.</param>
    public static Leaf? NearestIn(FrameWalk walk, SKPoint point, bool isVertical, Func<Leaf, bool>? test = null)
    {
        var ink = walk.Space.BoundsOf(walk.Root.Ink);
        for (var reach = FirstReach; ; reach *= 4)
        {
            var band = isVertical
                ? Areas.Everywhere with { Left = point.X - reach, Right = point.X + reach }
                : Areas.Everywhere with { Top = point.Y - reach, Bottom = point.Y + reach };
            var nearest = (walk with { Area = band }).Leaves()
                .Where(leaf => leaf.Piece?.Content.IsOutsideMarker != true && leaf.Space.Touches(leaf.Extent))
                .Where(leaf => test?.Invoke(leaf) != false)
                .MinBy(leaf => leaf.DistanceTo(point));
            if (nearest?.DistanceTo(point).ToLine <= reach || band.Contains(ink) || reach > Pixels.Largest)
                return nearest;
        }
    }

    /// <summary>The leaves of some steps. A box in a line comes with the line, and again when it is painted.</summary>
    private static IEnumerable<(Leaf Leaf, Layer Layer)> InPaintOrder(List<PaintStep> steps)
    {
        var lines = new Dictionary<(PlacedParagraph, int), ILookup<int, Leaf>>();
        var inLines = new Dictionary<BoxNode, Leaf>();
        foreach (var step in steps)
        {
            if (step.Kind == StepKind.Replaced)
            {
                var leaf = Leaf.Of(step.Box, step.Space);
                var inLine = inLines.GetValueOrDefault(step.Box.Node, leaf);
                yield return (leaf with { IsRightToLeft = inLine.IsRightToLeft }, step.Layer);
            }

            foreach (var line in step.Kind == StepKind.Lines ? FoundLine.In(step) : [])
            {
                if (!lines.TryGetValue((line.Paragraph, line.Index), out var byOwner))
                {
                    lines[(line.Paragraph, line.Index)] = byOwner =
                        line.Leaves().ToLookup(leaf => leaf.Piece is { } piece ? step.InlineLayers?.OwnerOf(piece) ?? 0 : 0);
                }

                foreach (var leaf in byOwner[step.InlineNode])
                {
                    if (leaf.Box is { } box)
                        inLines[box.Node] = leaf;
                    if (leaf.Box is not { Node.Replaced: not null, Style.IsLayer: true, IsInToken: false })
                        yield return (leaf, step.Layer);
                }
            }
        }
    }

    /// <summary>A token takes the place of text, which may have had no width, or a box that is still there.</summary>
    private static TextPosition Shown(FrameContent frame, TextPosition position)
    {
        var visible = frame.VisibleRange;
        var elided = frame.ElidedRange;
        return position.Index > visible.End ? new(visible.End, IsTrailing: true)
            : position.Index < visible.Start ? new(visible.Start)
            : position.Index > elided.Start && position.Index < elided.End ? new(elided.End)
            : position;
    }

    /// <summary>The innermost box around the point has the first say, so that a click in a cell stays in that cell.</summary>
    private static TextPosition Nearest(FrameContent frame, List<PaintStep> steps, SKPoint point)
    {
        var axes = WritingDirection.Of(frame.Root.Style);
        var size = frame.Root.Bounds.Size;
        var blockOffset = axes.ToLogical(Areas.Around(point, 0), size).Offset.Block;
        if (blockOffset < 0)
            return new(frame.VisibleRange.Start);

        var around = steps
            .Where(step => step.Kind == StepKind.Box && step.Space.Shows(step.Box.Bounds, point))
            .OrderByDescending(step => step.TreeOrder)
            .Select(step => frame.Walk with { Root = step.Box, Space = step.Space });
        var nearest = blockOffset > axes.ToLogical(size).Block ? null : around.Append(frame.Walk)
            .Select(walk => NearestIn(walk, point, walk.Root.Style.WritingMode != WritingMode.HorizontalTb))
            .FirstOrDefault(leaf => leaf is not null);
        return nearest?.PositionAt(point) ?? new(frame.VisibleRange.End, IsTrailing: true);
    }
}
