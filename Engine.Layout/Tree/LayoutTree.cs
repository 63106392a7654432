namespace Galley.Engine.Layout;

/// <summary>Rebuilds the nesting of boxes from the blocks that paragraphs point to.</summary>
internal sealed class LayoutTree
{
    private readonly AttributedString _text;
    private readonly SlotBudget _slots;

    /// <summary>The open box at each depth, from the root.</summary>
    private readonly List<OpenBox> _open = [];
    private readonly Stack<TextBlock> _opening = new();

    /// <summary>Builds the tree of a text, or of its first paragraphs.</summary>
    public LayoutTree(AttributedString text, LayoutOptions options, int mostParagraphs, CancellationToken cancellation)
    {
        var count = Math.Min(mostParagraphs, text.Paragraphs.Length);
        (_text, _slots) = (text, new(options));
        Paragraphs = new(count);
        _open.Add(new(Root, null));
        for (var index = 0; index < count; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            Add(index);
        }
        CloseDownTo(0, count == 0 ? 0 : text.Paragraphs[count - 1].Range.End);
    }

    public BoxNode Root { get; } = new(BoxStyle.Block);

    public List<ParagraphNode> Paragraphs { get; }

    /// <summary>The images that were still loading when the tree was built.</summary>
    public List<Task> PendingImages { get; } = [];

    private BoxNode Current => _open[^1].Node;

    private bool IsInCellOrFlex => Current.IsInCellOrFlex || Current.IsFlex || Current.Style.Display == Display.TableCell;

    private void Add(int index)
    {
        var part = _text.Paragraphs[index];
        MoveTo(part.Block, part.Range.Start);
        var runs = _text.RunsOf(part);
        if (runs.IsEmpty)
            return;
        if (runs[0].Attachment is { Style.IsAnchoredInText: false })
        {
            Current.Add(BoxFor(runs[0]));
            return;
        }

        var paragraph = ParagraphFor(index);
        paragraph.Range = TextRange.Between(paragraph.Range.Start, part.Range.End);
        foreach (ref readonly var run in runs)
        {
            if (run.Attachment is not null)
                paragraph.AddBox(BoxFor(run));
        }
    }

    /// <summary>A part goes on with the paragraph that a float or an inline-block interrupted, or else starts one.</summary>
    private ParagraphNode ParagraphFor(int index)
    {
        if (Current.Children is [.., ParagraphNode { IsEnded: false } interrupted])
        {
            interrupted.AddPart(index);
            return interrupted;
        }

        var paragraph = new ParagraphNode(_text, index)
        {
            Range = _text.Paragraphs[index].Range,
            Previous = _open[^1].LastParagraph,
            IsOutsideMarker = Current.Style.Display == Display.ListMarker,
        };
        paragraph.Previous?.Next = paragraph;
        _open[^1] = new(Current, paragraph);
        Current.Add(paragraph);
        Paragraphs.Add(paragraph);
        return paragraph;
    }

    private BoxNode BoxFor(in TextRun run)
    {
        var attachment = run.Attachment!;
        var image = attachment.ShownImage;
        if (image is { Loading.IsCompleted: false })
            PendingImages.Add(image.Loading);

        var block = (attachment as BoxAttachment)?.Block;
        var node = new BoxNode(attachment.Style)
        {
            Block = block,
            Replaced = block is null ? attachment : null,
            Link = run.Link,
            Range = run.Range,
            IsInCellOrFlex = IsInCellOrFlex,
        };

        // A substring may end between a box and its content, so that the box is never opened.
        if (node.IsTable)
            AnonymousBoxes.Complete(node, _slots);
        return node;
    }

    /// <summary>Closes and opens boxes until the given block is the innermost.</summary>
    private void MoveTo(TextBlock? block, int position)
    {
        for (; block is not null && (block.Depth >= _open.Count || _open[block.Depth].Node.Block != block); block = block.Parent)
            _opening.Push(block);
        CloseDownTo((block?.Depth ?? 0) + 1, position);
        while (_opening.TryPop(out var opened))
            _open.Add(new(Open(opened, position), null));
    }

    private BoxNode Open(TextBlock block, int position)
    {
        // The block of a float or an inline-block already has a node: that of its attachment.
        if (Current.Children is [.., ParagraphNode { Boxes: [.., var anchored] }] && anchored.Block == block)
            return anchored;

        var node = new BoxNode(block.Style) { Block = block, Range = new(position, 0), IsInCellOrFlex = IsInCellOrFlex };
        if (block.Style.Display == Display.ListMarker && Current is { Children: [], Marker: null, StacksBlocks: true })
            Current.Marker = node;
        else
            Current.Add(node);
        return node;
    }

    private void CloseDownTo(int count, int position)
    {
        while (_open.Count > count)
        {
            Current.Range = TextRange.Between(Current.Range.Start, position);
            AnonymousBoxes.Complete(Current, _slots);
            _open.RemoveAt(_open.Count - 1);
        }
    }

    private readonly record struct OpenBox(BoxNode Node, ParagraphNode? LastParagraph);
}
