namespace Galley.Engine.Layout;

/// <summary>Stacks a box that starts a formatting context. It goes beside floats if it fits there, and else below them.</summary>
internal static class FloatAvoidance
{
    public static BoxFragment LayOut(BoxNode node, BlockFlow flow, in Container container)
    {
        var outline = new BoxFragment(node, container.Width);
        flow.Begin(outline);
        var box = Fit(node, outline.Margin, flow, container, flow.ResolveMargins());

        // Chromium passes over tables when it looks for the last line of an inline-block.
        var last = node.IsTable || node.Replaced is not null ? null : InlineBaseline.Of(box);
        if (node.Style.OverflowY == Overflow.Hidden && node.Replaced is null)
            last = box.Height + box.Margin.Bottom;
        flow.AddBaselines(box.Y + (node.Replaced is null ? box.FirstBaseline : null), box.Y + last);
        flow.Y = box.Bottom;
        flow.AddMargin(box.Margin.Bottom);
        return box;
    }

    private static BoxFragment Fit(BoxNode node, Edges margin, BlockFlow flow, in Container container, float y)
    {
        for (var height = 0f; ;)
        {
            // Margins may lie under floats; only the border box must stay clear.
            var band = flow.BandAt(y, height, container);
            var left = band.Left > container.Left ? Math.Max(container.Left, band.Left - margin.Left) : container.Left;
            var right = band.Right < container.Right ? Math.Min(container.Right, band.Right + margin.Right) : container.Right;
            var space = container.Space with { AvailableWidth = Math.Max(0, right - left) };
            var inner = flow.ShareBudget(node.Style, y);
            var box = flow.HasFloats ? flow.Pass.Try(node, space) : flow.Pass.LayOut(node, space, inner);
            flow.CountLinesOf(inner);
            (box.X, box.Y) = (AutoMargins.Left(box, left, right - left, container.Style), y);

            var overlaps = (band.Left > container.Left && box.X < band.Left - Pixels.Epsilon)
                || (band.Right < container.Right && box.Right > band.Right + Pixels.Epsilon)
                || box.Width > band.Width + Math.Max(0, -margin.Left) + Math.Max(0, -margin.Right) + Pixels.Epsilon;
            if (overlaps && band.NextChange is { } below)
                (y, height) = (below, 0);
            else if (box.Height > height && flow.BandAt(y, box.Height, container).Width < band.Width)
                height = box.Height;
            else
                return box;
        }
    }
}
