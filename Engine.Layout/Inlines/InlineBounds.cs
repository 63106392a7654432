namespace Galley.Engine.Layout;

/// <summary>What can be said of the height and the ink of a paragraph's lines before they are broken.</summary>
internal static class InlineBounds
{
    /// <summary>The extent that every line will have, or null if lines must be measured one by one.</summary>
    public static Extent? UniformExtent(InlineNode[] nodes, InlineItem[] items)
    {
        var extent = nodes[0].Strut;
        if (extent == Extent.None && items.Length > 0 && AreAlike(items))
            extent = items[0].Extent;
        if (extent == Extent.None)
            return null;

        foreach (ref readonly var node in nodes.AsSpan(1))
        {
            if (node.Box is not null || node.Style.VerticalAlign != VerticalAlign.Baseline || !extent.Covers(node.Strut)
                || node.DominantBaseline != nodes[0].DominantBaseline)
            {
                return null;
            }
        }
        foreach (ref readonly var item in items.AsSpan())
        {
            if (!extent.Covers(item.Extent))
                return null;
        }
        return extent;
    }

    public static float PercentShift(InlineNode[] nodes)
    {
        var share = 0f;
        foreach (ref readonly var node in nodes.AsSpan(1))
        {
            if (node.Style.Position == Positioning.Relative)
                share += (node.RelativeOffset(100, 100) - node.RelativeOffset(0, 0)).Length / 100;
        }
        return share;
    }

    /// <summary>A generous guess at how far glyphs, shadows and inline boxes reach outside their line.</summary>
    public static float Overhang(InlineNode[] nodes, InlineItem[] items)
    {
        float ofText = 0, ofBoxes = 0, ofShifts = 0;
        foreach (ref readonly var item in items.AsSpan())
            ofText = Math.Max(ofText, item.Font.Size + Shadows.Reach(item.Style.Shadows) + (item.Style.Outline?.Width ?? 0));
        foreach (ref readonly var node in nodes.AsSpan(1))
        {
            var style = node.Style;
            var edges = Edges.BorderAndPadding(style, 0);
            ofBoxes = Math.Max(ofBoxes, Math.Max(edges.Top, edges.Bottom) + node.Font.Size + Shadows.Reach(style));
            var shift = node.RelativeOffset(0, 0);
            ofShifts += Math.Abs(shift.X) + Math.Abs(shift.Y);
        }
        return Math.Max(ofText, ofBoxes) + ofShifts;
    }

    private static bool AreAlike(InlineItem[] items)
    {
        foreach (ref readonly var item in items.AsSpan(1))
        {
            if (item.Extent != items[0].Extent)
                return false;
        }

        return true;
    }
}
