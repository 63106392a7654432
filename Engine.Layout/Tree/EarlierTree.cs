namespace Galley.Engine.Layout;

/// <summary>The tree of an earlier version of a text, from which the tree of a later one takes over whole blocks.</summary>
/// <remarks>
/// Nodes name their links, blocks and attachments by identity and their text by position. So only the opening that both
/// versions share object for object can serve, as that of a growing or a restyled text does.
/// </remarks>
internal sealed class EarlierTree
{
    private readonly BoxTree _tree;

    /// <summary>How many paragraphs both versions begin with.</summary>
    private readonly int _shared;

    public EarlierTree(BoxTree tree, AttributedString text)
    {
        _tree = tree;

        // What was measured while a picture was loading holds only for that tree's count of pictures.
        if (tree.PendingImages.Count == 0 && tree.Text.Info == text.Info)
            _shared = CountShared(tree.Text, text);
    }

    public BoxNode? Root => IfPlain(_tree.Root);

    /// <summary>The earlier node of the block that is about to become the next child of a box.</summary>
    /// <param name="parent">The earlier node of that box, if its children can be taken over.</param>
    /// <param name="index">How many children the box has so far.</param>
    /// <param name="block">The block.</param>
    public static BoxNode? ChildOf(BoxNode? parent, int index, TextBlock block) =>
        parent is not null && index < parent.Children.Length && parent.Children[index] is BoxNode child && child.Block == block
            ? child
            : null;

    /// <summary>The box, if it only stacks its children: it neither changes their nodes nor places anything in them.</summary>
    public static BoxNode? IfPlain(BoxNode? box) => box is
    {
        Role: BoxRole.None or BoxRole.InitialContainingBlock, Style.Display: Display.Block or Display.FlowRoot, Absolutes: null,
    } ? box : null;

    /// <summary>
    /// Gives a box the next children of its earlier node, for as long as they are blocks that end in what is shared.
    /// </summary>
    /// <returns>The index of the paragraph after them; null if there are none.</returns>
    public int? TakeOver(BoxNode parent, BoxNode earlierParent)
    {
        var paragraphs = _tree.Text.Paragraphs.AsSpan(0, _shared);
        var limit = paragraphs is [.., var lastShared] ? lastShared.Range.Start : 0;
        var children = earlierParent.Children[parent.Children.Length..];

        // The last must have text, by whose end the next paragraph is found.
        var count = 0;
        for (var index = 0; index < children.Length; index++)
        {
            if (children[index] is not BoxNode { Block: not null } child || child.Range.End >= limit || _tree.SpentSlots(child))
                break;
            count = child.Range.IsEmpty ? count : index + 1;
        }

        if (count == 0)
            return null;
        foreach (var child in children[..count])
        {
            ((BoxNode)child).IsKept = true;
            parent.Add(child);
        }

        // Empty blocks at its very end may be in it or after it.
        var last = (BoxNode)children[count - 1];
        var end = paragraphs.FirstIndex(last.Range.End, static (part, at) => part.Range.Start >= at);
        while (IsIn(paragraphs[end].Block, last.Block!))
            end++;
        return end;
    }

    private static bool IsIn(TextBlock? block, TextBlock outer)
    {
        while (block?.Depth > outer.Depth)
            block = block.Parent;
        return block == outer;
    }

    private static int CountShared(AttributedString before, AttributedString after)
    {
        var characters = before.Text.AsSpan().CommonPrefixLength(after.Text);
        var runs = before.Runs.AsSpan();
        var laterRuns = after.Runs.AsSpan();
        var sharedRuns = 0;
        while (sharedRuns < runs.Length && sharedRuns < laterRuns.Length && IsSame(runs[sharedRuns], laterRuns[sharedRuns]))
            sharedRuns++;

        var parts = before.Paragraphs.AsSpan();
        var laterParts = after.Paragraphs.AsSpan();
        var count = 0;
        while (count < parts.Length && count < laterParts.Length && IsSame(parts[count], laterParts[count])
            && parts[count].Range.End <= characters && parts[count].FirstRun + parts[count].RunCount <= sharedRuns)
        {
            count++;
        }
        return count;
    }

    private static bool IsSame(in TextRun first, in TextRun second) =>
        first.Range.Length == second.Range.Length && first.Kind == second.Kind && first.Link == second.Link
            && first.Box == second.Box
        && ReferenceEquals(first.Style, second.Style) && ReferenceEquals(first.Attachment, second.Attachment);

    private static bool IsSame(in TextParagraph first, in TextParagraph second) =>
        first.RunCount == second.RunCount && first.Block == second.Block && ReferenceEquals(first.Style, second.Style);
}
