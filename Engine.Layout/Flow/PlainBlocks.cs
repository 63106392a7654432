namespace Galley.Engine.Layout;

/// <summary>
/// The short cut for most paragraphs and headings: a block of text alone, which has margins and no size of its own.
/// </summary>
/// <remarks>It makes the very fragment that <see cref="BlockLayout"/> would.</remarks>
internal static class PlainBlocks
{
    /// <summary>Whether nothing around a plain block can break or align it, or make the flow rewind.</summary>
    public static bool MayBeIn(BlockFlow flow, in ContainingBlock container) =>
        flow is { Place.Container: null, Pass.UsesCache: true } && !(flow.HasFloats && flow.IsStillEmpty)
        && container is { BlockSize: null, Style.IsRightToLeft: false }
        && container.Style.Alignment.JustifyItems == AlignmentStyle.Default.JustifyItems;

    public static StackedChild LayOut(BoxNode node, BlockFlow flow, in ContainingBlock parent)
    {
        var edges = node.EdgesFor(parent.InlineSize);
        var inlineSize = Math.Max(0, parent.InlineSize - edges.Margin.Horizontal);
        var number = flow.TakeNumbers(2);
        var container = new ContainingBlock(node.Style, parent.Left + edges.Margin.Left, inlineSize, BlockSize: null)
        {
            Depth = flow.Open(ClearSide.None, edges.Margin.Top, number),
        };
        var text = ParagraphLayout.LayOut((ParagraphNode)node.Children[0], token: null, number + 1, flow, container).Fragment;

        var top = flow.Close();
        var blockSize = Math.Max(0, flow.Offset - top);
        flow.Offset = top + blockSize;
        flow.AddMargin(edges.Margin.Bottom);
        var fragment = new BoxFragment(node, edges, new(inlineSize, blockSize), [new(text, default)]);
        return new(fragment, new(container.Left, top), inlineSize, Break: null);
    }
}
