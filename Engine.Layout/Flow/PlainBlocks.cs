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

    /// <summary>A block whose lines are all plain. It does not depend on its place, so any thread may make it.</summary>
    public static BoxFragment? TryMake(BoxNode node, float parentInlineSize)
    {
        var edges = node.EdgesFor(parentInlineSize);
        var inlineSize = Math.Max(0, parentInlineSize - edges.Margin.Horizontal);
        return PlainLines.TryMake((ParagraphNode)node.Children[0], inlineSize) is { } text
            ? new(node, edges, text.Size, [new(text, default)])
            : null;
    }

    /// <summary>Stacks a block, which another core may have made already.</summary>
    public static StackedChild LayOut(BoxNode node, BoxFragment? made, BlockFlow flow, in ContainingBlock parent)
    {
        var edges = node.EdgesFor(parent.InlineSize);
        var number = flow.TakeNumbers(2);
        var container = new ContainingBlock(
            node.Style,
            parent.Left + edges.Margin.Left,
            Math.Max(0, parent.InlineSize - edges.Margin.Horizontal),
            BlockSize: null)
        {
            Depth = flow.Open(ClearSide.None, edges.Margin.Top, number),
        };
        if (made is null)
            flow.Pass.Shape((ParagraphNode)node.Children[0]);

        var block = flow.LeavesLinesAlone ? made ?? TryMake(node, parent.InlineSize) : null;
        if (block is not null)
        {
            Stack((ParagraphFragment)block.Children[0].Fragment, flow);
        }
        else
        {
            var text = ParagraphLayout.LayOut((ParagraphNode)node.Children[0], token: null, number + 1, flow, container).Fragment;
            var blockSize = Math.Max(0, flow.Offset - flow.TopOf(container.Depth));
            block = new(node, edges, new(container.InlineSize, blockSize), [new(text, default)]);
        }

        var top = flow.Close();
        flow.Offset = top + block.Size.Height;
        flow.AddMargin(edges.Margin.Bottom);
        return new(block, new(container.Left, top), container.InlineSize, Break: null);
    }

    private static void Stack(ParagraphFragment text, BlockFlow flow)
    {
        var top = flow.ResolveMargins();
        var last = text.Lines[^1];
        flow.AddBaselines(new(top + last.Baseline, top + last.Top + last.Baseline, top + last.Top + last.Baseline));
        flow.LineCount += text.Lines.Length;
        flow.TakeNumbers(text.Lines.Length);
        flow.LastParagraph = (text, top + text.Size.Height);
    }
}
