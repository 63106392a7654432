namespace Galley.Engine.Layout;

/// <summary>Stacks a box that starts a formatting context. It goes beside floats if it fits there, and else below them.</summary>
internal static class FloatAvoidance
{
    public static BoxFragment LayOut(BoxNode node, BlockFlow flow, in Container container)
    {
        var outline = new BoxFragment(node, container.Width);
        flow.Begin(outline);
        var box = Fit(node, outline.Margin, flow, container, flow.ResolveMargins());
        if (node.Replaced is null)
            flow.AddBaselines(box.Y + box.FirstBaseline, box.Y + LastBaselineOf(box));
        flow.Y = box.Bottom;
        flow.AddMargin(box.Margin.Bottom);
        return box;
    }

    private static float? LastBaselineOf(BoxFragment box)
    {
        if (box.Node.Style.IsScrollContainer)
            return box.Height + box.Margin.Bottom;

        // Chromium passes over tables when it looks for the last line of an inline-block.
        return box.Node.IsTable ? null : InlineBaseline.Of(box);
    }

    /// <summary>Tries again lower down where the box is too wide, and narrower where it reaches down to more floats.</summary>
    private static BoxFragment Fit(BoxNode node, Edges margin, BlockFlow flow, in Container container, float y)
    {
        var height = 0f;
        while (true)
        {
            // Margins may lie under floats; only the border box must stay clear.
            var band = flow.BandAt(y, height, container);
            var left = band.Left > container.Left ? Math.Max(container.Left, band.Left - margin.Left) : container.Left;
            var right = band.Right < container.Right ? Math.Min(container.Right, band.Right + margin.Right) : container.Right;
            var space = container.Space with { AvailableWidth = Math.Max(0, right - left) };
            var inner = flow.ShareBudget(node.Style, y);
            var box = flow.HasFloats ? flow.Pass.LayOutTrial(node, space) : flow.Pass.LayOut(node, space, inner);
            flow.CountLinesOf(inner);
            (box.X, box.Y) = (AutoMargins.Left(box, left, right - left, container.Style), y);

            if (band.NextChange is { } below && OverlapsFloats(box, margin, band, container))
                (y, height) = (below, 0);
            else if (box.Height > height && flow.BandAt(y, box.Height, container).Width < band.Width)
                height = box.Height;
            else
                return box;
        }
    }

    private static bool OverlapsFloats(BoxFragment box, Edges margin, Band band, in Container container) =>
        (band.Left > container.Left && box.X < band.Left - Pixels.Epsilon)
        || (band.Right < container.Right && box.Right > band.Right + Pixels.Epsilon)
        || box.Width > band.Width + Math.Max(0, -margin.Left) + Math.Max(0, -margin.Right) + Pixels.Epsilon;
}
