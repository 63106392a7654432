namespace Galley.Engine.Layout;

/// <summary>Stacks a box that starts a formatting context. It goes beside floats if it fits there, and else below them.</summary>
internal static class FloatAvoidance
{
    public static StackedChild LayOut(BoxNode node, BreakToken? token, int number, BlockFlow flow, in ContainingBlock container)
    {
        var box = new BoxModel(node, container.Space);
        flow.Open(box, number, isResumed: token is not null);
        var top = flow.ResolveMargins();
        flow.Close();
        if (flow.IsRewinding)
            return default;

        var inside = flow.TakeNumbers(1);
        var (result, left) = Fit(box, token, flow, container, ref top, shortenedBy: null);
        if (flow.Breaks?.Plan?.Number == inside && result.Token is null)
        {
            (result, left) = Fit(box, token, flow, container, ref top, shortenedBy: result.Size.Block);
            result = Filling(result, flow.Place.At(top).SpaceLeft);
        }

        flow.AddBaselines(WritingDirection.Of(node.Style).Mode == container.Axes.Mode ? result.Baselines.Moved(top) : default);
        if (flow.Place.IsLimit)
            flow.LineCount += result.Break?.LineCount ?? 0;
        flow.Offset = top + result.Size.Block;
        if (!result.BreaksInFlow && token is not { IsAtBlockEnd: true })
            flow.AddMargin(box.Margin.BlockEnd);
        return new(result.Fragment, new(left, top), result.Size.Inline, Weigh(result, token, number, flow, top));
    }

    private static BreakOutcome? Weigh(in LayoutResult result, BreakToken? token, int number, BlockFlow flow, float top)
    {
        if (flow.Breaks is not { } breaks)
            return result.Break;
        if (result.Break is null || breaks.Container.AvoidsInside(result.Fragment.Node.Style))
            breaks.Container.NoteUnbreakable(result.Size.Block);

        var outcome = breaks.Weigh(result, token is null ? number : null, top);
        if (token is null && outcome is { Token: null, UnusedAppeal: { } unused and > BreakAppeal.LastResort })
        {
            var avoids = breaks.Container.AvoidsInside(result.Fragment.Node.Style);
            breaks.Offer(number + 1, avoids ? BreakAppeal.ViolatesAvoid : unused, flow.Offset);
        }

        return outcome;
    }

    /// <summary>Tries again further on where the box is too wide, and narrower where it reaches more floats.</summary>
    private static (LayoutResult Result, float Left) Fit(
        in BoxModel box, BreakToken? token, BlockFlow flow, in ContainingBlock container, ref float top, float? shortenedBy)
    {
        var margin = box.Margin;
        var blockSize = 0f;
        while (true)
        {
            // Margins may lie under floats; only the border box must stay clear.
            var band = flow.BandAt(top, blockSize, container);
            var start = band.Left > container.Left ? Math.Max(container.Left, band.Left - margin.InlineStart) : container.Left;
            var end = band.Right < container.Right ? Math.Min(container.Right, band.Right + margin.InlineEnd) : container.Right;
            var space = container.SpaceFor(box.Node) with { Fragmentainer = PlaceFor(flow, top, shortenedBy) };
            if (band.NextChange is not null)
                space = space with { Inline = space.Inline with { Available = Math.Max(0, end - start) } };

            var result = OrthogonalFlow.LayOut(box, space, token, flow.Pass);
            var left = container.LeftOf(box, result.Size.Inline, start, end - start);
            if (token is null && band.NextChange is { } below
                && OverlapsFloats(left, result.Size.Inline, margin, band, container))
            {
                top = below;
                blockSize = 0;
            }
            else if (result.Size.Block > blockSize && flow.BandAt(top, result.Size.Block, container).Width < band.Width)
            {
                blockSize = result.Size.Block;
            }
            else
            {
                return (result, left);
            }
        }
    }

    /// <summary>A box that has broken early reaches the end of its fragmentainer all the same.</summary>
    private static LayoutResult Filling(in LayoutResult box, float spaceLeft) =>
        box.BreaksInFlow && float.IsFinite(spaceLeft) && spaceLeft > box.Size.Block
            ? box with
            {
                Fragment = box.Fragment.WithBlockSize(spaceLeft, 0, box.Fragment.Details),
                Size = box.Size with { Block = spaceLeft },
            }
            : box;

    /// <summary>A box whose best break is wanted, although it fits, is given just too little space for its size.</summary>
    private static FragmentainerSpace PlaceFor(BlockFlow flow, float top, float? shortenedBy) =>
        flow.Place.Container is null || (flow.Place.IsLimit && flow.HasFloats) ? default
        : flow.Place.IsLimit ? flow.Place.At(top) with { LinesLeft = flow.Place.LinesLeft - flow.LineCount }
        : shortenedBy is { } size ? flow.Place.At(top) with { SpaceLeft = size - (4 * Pixels.Epsilon) }
        : flow.Place.At(top);

    private static bool OverlapsFloats(float left, float size, in LogicalEdges margin, Band band, in ContainingBlock container) =>
        (band.Left > container.Left && left < band.Left - Pixels.Epsilon)
        || (band.Right < container.Right && left + size > band.Right + Pixels.Epsilon)
        || size > band.Width + Math.Max(0, -margin.InlineStart) + Math.Max(0, -margin.InlineEnd) + Pixels.Epsilon;
}
