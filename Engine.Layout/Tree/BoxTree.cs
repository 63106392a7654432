namespace Galley.Engine.Layout;

/// <summary>Rebuilds the nesting of boxes from the blocks that a text's paragraphs point to.</summary>
internal sealed class BoxTree
{
    private readonly AttributedString _text;
    private readonly SlotBudget _slots;
    private readonly bool _isLaterVersion;

    /// <summary>The open box at each depth, from the root.</summary>
    private readonly List<OpenBox> _open = [];
    private readonly Stack<TextBlock> _opening = new();

    /// <summary>Whether the latest attachment is in an inline box that is a containing block.</summary>
    private bool _isInPositionedInline;

    /// <summary>The boxes whose tables took slots. A later tree builds them anew, so that its own budget pays for them.</summary>
    private HashSet<BoxNode>? _spenders;

    /// <summary>Builds the tree. Blocks that are unchanged since an earlier version of the text keep their nodes.</summary>
    /// <remarks>With a number of paragraphs, it is the tree of the text's opening: of those, and up to as many more.</remarks>
    public BoxTree(
        AttributedString text,
        LayoutOptions options,
        CancellationToken cancellation,
        BoxTree? earlier = null,
        int? paragraphs = null)
    {
        var count = 2 * paragraphs ?? text.Paragraphs.Length;
        _text = text;

        // A limit that an opening reaches is left for the whole tree to report.
        var isClamped = false;
        _slots = new(paragraphs is null ? options : options with { Diagnostics = _ => isClamped = true });
        _isLaterVersion = earlier is not null;
        Paragraphs = new(earlier is null ? count : 0);
        Root = new(RootStyle(text)) { Role = BoxRole.InitialContainingBlock };
        var shared = earlier is null ? null : new EarlierTree(earlier, text);
        _open.Add(new(Root, Root, Root) { Earlier = shared?.Root, SlotsLeft = _slots.Left });
        var index = 0;
        while (index < count && LastOfOpening is null)
        {
            cancellation.ThrowIfCancellationRequested();
            if (MoveTo(index, shared) is { } next)
                index = next;
            else
                Add(index++);
            if (index >= paragraphs && Current.Children is [.., ParagraphNode last] && text.IsEnded(LastPartOf(last))
                && !OpenBoxesDependOnRest())
            {
                LastOfOpening = last;
            }
        }

        CloseDownTo(0, index < text.Paragraphs.Length ? text.Paragraphs[index].Range.Start : text.Length);
        if (isClamped)
            LastOfOpening = null;
    }

    /// <summary>The initial containing block.</summary>
    public BoxNode Root { get; }

    public AttributedString Text => _text;

    /// <summary>Those that were made for this tree, and not taken over with a block.</summary>
    public List<ParagraphNode> Paragraphs { get; }

    /// <summary>The images that were still loading when the tree was built.</summary>
    public List<Task> PendingImages { get; } = [];

    /// <summary>
    /// A layout of an opening that never comes to this paragraph is the same whatever follows. Null if there is no such one.
    /// </summary>
    public ParagraphNode? LastOfOpening { get; }

    private BoxNode Current => _open[^1].Node;

    private bool IsInCellOrItem => Current.IsInCellOrItem || Current.HasItems || Current.Style.Display == Display.TableCell;

    public bool SpentSlots(BoxNode node) => _spenders?.Contains(node) ?? false;

    /// <summary>The initial containing block takes the root element's writing mode (CSS Writing Modes 4, 8.1).</summary>
    private static BoxStyle RootStyle(AttributedString text)
    {
        var root = text.Paragraphs is [var first, ..] ? first.Block : null;
        while (root?.Parent is { } parent)
            root = parent;
        return root?.Style is { IsRoot: true } style && WritingDirection.Of(style) != default
            ? new() { WritingMode = style.WritingMode, IsRightToLeft = style.IsRightToLeft }
            : BoxStyle.Block;
    }

    /// <summary>Whether the rest of the text may change what a layout shows that stops early in the open boxes.</summary>
    private bool OpenBoxesDependOnRest()
    {
        var aroundEnd = _text.Paragraphs[^1].Block;
        while (aroundEnd is not null && !IsOpen(aroundEnd))
            aroundEnd = aroundEnd.Parent;

        for (var depth = 1; depth < _open.Count; depth++)
        {
            // The paragraph around an anchored box goes on after it, and an inline box before a block may do so.
            var style = _open[depth].Node.Style;
            if (style.IsAnchoredInText || MayMeasureContent(style) || EndsInVisibleBox(_open[depth - 1].LastParagraph))
                return true;

            // What follows a box that its content overflows lies over that content.
            if (depth > (aroundEnd?.Depth ?? 0) && HasOwnHeight(style))
                return true;
        }

        return false;

        static bool MayMeasureContent(BoxStyle style) =>
            style.Width.IsIntrinsic || style.MinWidth.IsIntrinsic || style.MaxWidth.IsIntrinsic
            || style.AspectRatio is not null
            || style.Alignment.JustifySelf != AlignmentStyle.Default.JustifySelf
            || style.Alignment.JustifyItems != AlignmentStyle.Default.JustifyItems;

        static bool HasOwnHeight(BoxStyle style) =>
            style is not { Height.IsAuto: true, MaxHeight.IsAuto: true, SizeContainment: Contain.None };
    }

    private bool EndsInVisibleBox(ParagraphNode? paragraph)
    {
        var box = paragraph is null ? null : BoxAtEnd(paragraph);
        while (box is { Style: { HasInlineEdges: false, HasDecoration: false, Outline: null } })
            box = box.Parent;
        return box is not null;
    }

    private bool IsOpen(TextBlock block) => block.Depth < _open.Count && _open[block.Depth].Node.Block == block;

    private void Add(int index)
    {
        var part = _text.Paragraphs[index];
        var runs = _text.RunsOf(part);
        if (runs.IsEmpty)
            return;
        if (runs[0].Attachment is { Style.IsAnchoredInText: false })
        {
            Current.Add(BoxFor(runs[0]));
            return;
        }

        var paragraph = ParagraphFor(index, runs[0].Box);
        paragraph.Range = TextRange.Between(paragraph.Range.Start, part.Range.End);
        var outOfFlow = 0;
        foreach (ref readonly var run in runs)
        {
            if (run.Attachment is null)
                continue;
            paragraph.AddBox(BoxFor(run));
            outOfFlow += run.Attachment.Style.IsOutOfFlow ? 1 : 0;
        }

        paragraph.HasOnlyOutOfFlow &= !paragraph.Boxes.IsEmpty && _text.ContentEnd(part) - part.Range.Start == outOfFlow;
    }

    /// <summary>A part goes on with the paragraph that a float or an inline-block interrupted, or else starts one.</summary>
    private ParagraphNode ParagraphFor(int index, InlineBox? firstBox)
    {
        if (Current.Children is [.., ParagraphNode interrupted] && !_text.IsEnded(LastPartOf(interrupted)))
        {
            interrupted.AddPart(index);
            return interrupted;
        }

        var previous = _open[^1].LastParagraph;
        var paragraph = new ParagraphNode(index)
        {
            Range = _text.Paragraphs[index].Range,
            OpenBefore = previous is null || firstBox is null ? null : BoxAtEnd(previous),
            WritingMode = Current.Style.WritingMode,
            OutlivesText = _isLaterVersion,
            IsOutsideMarker = Current.Style.Display == Display.ListMarker,
        };
        previous?.OpenAfter = firstBox;
        _open[^1] = _open[^1] with { LastParagraph = paragraph };
        Current.Add(paragraph);
        Paragraphs.Add(paragraph);
        return paragraph;
    }

    private TextParagraph LastPartOf(ParagraphNode paragraph) => _text.Paragraphs[paragraph.Part(paragraph.PartCount - 1)];

    private InlineBox? BoxAtEnd(ParagraphNode paragraph)
    {
        // A "\n" that is a run of its own is in no box.
        var part = LastPartOf(paragraph);
        var runs = _text.RunsOf(part);
        var endsWithOwnRun = _text.IsEnded(part) && runs is [_, .., { Range.Length: 1 }];
        return runs[endsWithOwnRun ? ^2 : ^1].Box;
    }

    private BoxNode BoxFor(in TextRun run)
    {
        var attachment = run.Attachment!;
        if (attachment.ShownImage is { Loading.IsCompleted: false } image)
            PendingImages.Add(image.Loading);
        var block = (attachment as BoxAttachment)?.Block;
        var node = new BoxNode(attachment.Style)
        {
            Block = block,
            Replaced = block is null ? attachment : null,
            Link = run.Link,
            Range = run.Range,
            IsInCellOrItem = IsInCellOrItem,
            PageName = (attachment.Style.IsAnchoredInText ? null : attachment.Style.Fragmentation.PageName) ?? Current.PageName,
        };
        _isInPositionedInline = IsPositioned(run.Box);
        if (attachment.Style.Position is Positioning.Absolute or Positioning.Fixed && ContainingBlockOf(node) is { } container)
            (container.Absolutes ??= []).Add(node);

        // A substring may end between a box and its content, so that the box is never opened.
        if (block is null || run.Range.End == _text.Length)
            AnonymousBoxes.Complete(node, _slots);
        return node;
    }

    private static bool IsPositioned(InlineBox? inline)
    {
        while (inline is { Style.ContainsAbsoluteBoxes: false })
            inline = inline.Parent;
        return inline is not null;
    }

    /// <summary>Null where it is an inline box.</summary>
    private BoxNode? ContainingBlockOf(BoxNode absolute) =>
        absolute.Style.Position == Positioning.Fixed ? _open[^1].FixedContainer
        : _isInPositionedInline ? null
        : _open[^1].AbsoluteContainer;

    /// <summary>Closes and opens boxes until the block of a paragraph is the innermost.</summary>
    /// <returns>The paragraph to go on with, if a block on the way was taken over whole.</returns>
    private int? MoveTo(int index, EarlierTree? shared)
    {
        var block = _text.Paragraphs[index].Block;
        var position = _text.Paragraphs[index].Range.Start;
        while (block is not null && !IsOpen(block))
        {
            _opening.Push(block);
            block = block.Parent;
        }

        CloseDownTo((block?.Depth ?? 0) + 1, position);
        while (_opening.TryPop(out var opened))
        {
            var earlier = EarlierTree.ChildOf(_open[^1].Earlier, Current.Children.Length, opened);
            if (earlier?.Range.Start == position && shared!.TakeOver(Current, _open[^1].Earlier!) is { } next)
            {
                _opening.Clear();
                return next;
            }

            var around = opened.Style is { Columns.SpansAll: true, IsAnchoredInText: false } ? AroundSpanner() : _open[^1];
            var node = Open(opened, position);
            _open.Add(new(
                node,
                opened.Style.ContainsAbsoluteBoxes ? node
                    : opened.Style.IsAnchoredInText && _isInPositionedInline ? null
                    : around.AbsoluteContainer,
                opened.Style.ContainsFixedBoxes ? node : around.FixedContainer)
            {
                Earlier = EarlierTree.IfPlain(earlier),
                SlotsLeft = _slots.Left,
            });
        }
        return null;
    }

    /// <summary>A spanner is laid out in its multi-column container, so the blocks in between contain nothing of it.</summary>
    private OpenBox AroundSpanner()
    {
        var nearest = _open.FindLast(
            static open => open.Node.Style.Columns.IsMultiColumn || TreeSummary.IsFormattingRoot(open.Node));
        return nearest.Node is { IsBlockContainer: true, Style.Columns.IsMultiColumn: true } ? nearest : _open[^1];
    }

    private BoxNode Open(TextBlock block, int position)
    {
        // The block of a float or an inline-block already has a node: that of its attachment.
        if (Current.Children is [.., ParagraphNode { Boxes: [.., var anchored] }] && anchored.Block == block)
            return anchored;
        var node = new BoxNode(block.Style)
        {
            Block = block,
            Range = new(position, 0),
            IsInCellOrItem = IsInCellOrItem,
            PageName = block.Style.Fragmentation.PageName ?? Current.PageName,
        };
        if (block.Style.Display == Display.ListMarker && Current is { Children: [], Marker: null, IsBlockContainer: true })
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
            if (Current is { TableGrid: null, Role: BoxRole.None or BoxRole.InitialContainingBlock })
                AnonymousBoxes.Complete(Current, _slots);
            if (_slots.Left != _open[^1].SlotsLeft)
                (_spenders ??= []).Add(Current);
            _open.RemoveAt(_open.Count - 1);
        }
    }

    private readonly record struct OpenBox(BoxNode Node, BoxNode? AbsoluteContainer, BoxNode FixedContainer)
    {
        public ParagraphNode? LastParagraph { get; init; }

        /// <summary>Its node in the earlier tree, if the children of that can be taken over.</summary>
        public BoxNode? Earlier { get; init; }

        public long SlotsLeft { get; init; }
    }
}
