namespace Galley.Engine.Layout;

/// <summary>Stacks blocks and paragraphs (CSS 2.1, 9.4.1).</summary>
internal static class BlockLayout
{
    /// <summary>Lays out the content of a box that starts a block formatting context, and gives the box its height.</summary>
    public static void LayOutRoot(BoxFragment box, in Space space, BlockFlow flow)
    {
        var height = Sizing.HeightWithRatio(box, space);
        flow.Y = box.Inset.Top;
        var container = ContainerOf(box, 0, height);
        if (box.Node.Legend is { } legend)
            LegendLayout.LayOut(legend, box, flow, container);
        LayOutChildren(box, flow, container);

        var bottom = Math.Max(flow.ResolveMargins(), flow.Clearance(ClearSide.Both));
        (box.FirstBaseline, box.LastBaseline) = (flow.FirstBaseline, flow.LastBaseline);
        if (box.Style.LineClamp > 0 && flow.LineCount > box.Style.LineClamp)
            bottom = LineClamp.Apply(box, flow.Pass.Typesetter.Tokens) ?? bottom;
        box.Height = height.Resolve(bottom + box.Inset.Bottom);
    }

    private static Container ContainerOf(BoxFragment box, float left, SizeRule height) =>
        new(box.Style, left + box.Inset.Left, box.ContentWidth, height.Definite - box.Inset.Vertical);

    private static void LayOutChildren(BoxFragment box, BlockFlow flow, in Container container)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(static call => LayOutChildren(call.box, call.flow, call.container), (box, flow, container));
            return;
        }

        if (box.Node.Marker is not null)
            flow.Markers.Begin(box, container);
        if (!flow.HasBudget)
            box.Reserve(box.Node.Children.Length);
        foreach (var child in box.Node.Children[(box.Node.Legend is null ? 0 : 1)..])
        {
            flow.Pass.Cancellation.ThrowIfCancellationRequested();
            if (flow.HasEnough)
                break;
            box.Add(child switch
            {
                BoxNode { StartsFormattingContext: true } root => FloatAvoidance.LayOut(root, flow, container),
                BoxNode block => LayOutBlock(block, box, flow, container),
                _ => ParagraphLayout.LayOut((ParagraphNode)child, flow, container),
            });
        }
        if (box.Node.Marker is not null)
            flow.Markers.End(box);
    }

    private static BoxFragment LayOutBlock(BoxNode node, BoxFragment parent, BlockFlow flow, in Container container)
    {
        var (box, space) = (new BoxFragment(node, container.Width), container.Space);
        box.Width = Sizing.UsedWidth(box, space, flow.Pass.Widths);
        box.X = AutoMargins.Left(box, container.Left, container.Width, container.Style);
        var (height, inset) = (Sizing.HeightWithRatio(box, space), box.Inset);

        flow.Begin(box);
        if (inset.Top > 0)
            flow.Y = flow.ResolveMargins() + inset.Top;
        LayOutChildren(box, flow, ContainerOf(box, box.X, height));

        if (flow.IsStillEmpty && height.Resolve(0) == 0)
            flow.EndEmpty(box, parent);
        else
            EndWithHeight(box, flow, height);
        flow.AddMargin(box.Margin.Bottom);
        return box;
    }

    private static void EndWithHeight(BoxFragment box, BlockFlow flow, SizeRule height)
    {
        if (!flow.MarginsMayLeave || box.Inset.Bottom > 0)
            flow.ResolveMargins();
        var automatic = flow.Y - box.Y + box.Inset.Bottom;
        box.Height = height.Resolve(automatic);

        // The last child's margin comes out through the bottom only if that is where the content ends.
        if (height.Given is not null || box.Height != Math.Max(0, automatic))
            flow.DiscardMargins();
        flow.Y = box.Bottom;
    }
}
