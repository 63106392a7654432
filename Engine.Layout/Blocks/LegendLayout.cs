namespace Galley.Engine.Layout;

/// <summary>Sets a legend on the top border of its fieldset (HTML, "The fieldset and legend elements").</summary>
internal static class LegendLayout
{
    /// <summary>The legend of a laid-out box, if it has one.</summary>
    public static BoxFragment? Of(BoxFragment box) =>
        box.Children is [BoxFragment legend, ..] && legend.Node == box.Node.Legend ? legend : null;

    /// <summary>Adds the legend, and starts the flow below it or the border, whichever reaches lower.</summary>
    public static void LayOut(BoxNode node, BoxFragment fieldset, BlockFlow flow, in Container container)
    {
        var legend = flow.Pass.LayOut(node, container.Space with { ShrinksToFit = true });
        legend.X = AutoMargins.Left(legend, container.Left, container.Width, container.Style);
        legend.Y = Math.Max(0, (fieldset.Border.Top - legend.Height) / 2);
        fieldset.Add(legend);
        flow.Y = Math.Max(fieldset.Border.Top, legend.Bottom + legend.Margin.Bottom) + fieldset.Padding.Top;
    }
}
