using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Finds what a frame has in an area and a range, by binary search at each level of its tree.</summary>
internal sealed record FrameSearch(Fragment Root)
{
    public SKRect Clip { get; init; } = Areas.Everywhere;

    public SKRect Area { get; init; } = Areas.Everywhere;

    /// <summary>What only touches the range, at either end, is found too.</summary>
    public TextRange Range { get; init; } = new(0, int.MaxValue);

    /// <summary>Whether lines that have no link are passed over, which saves composing them.</summary>
    public bool NeedsLinks { get; init; }

    /// <summary>The fragments, parents first.</summary>
    public IEnumerable<FoundFragment> Fragments()
    {
        var pending = new Stack<FoundFragment>([new(Root, Clip, Clip, IsInLine: false)]);
        while (pending.TryPop(out var found))
        {
            yield return found;
            PushChildren(found, pending);
        }
    }

    /// <summary>The lines, each with the clip of the boxes around it.</summary>
    public IEnumerable<(ParagraphFragment Paragraph, int Index, SKRect Clip)> Lines() => Fragments().SelectMany(LinesOf);

    /// <summary>The leaves of whole lines, so some may lie outside the area and the range.</summary>
    public IEnumerable<Leaf> Leaves() => Leaves(LineLeaves.Of);

    /// <summary>The same, for a caller that keeps the leaves of lines or wants only some.</summary>
    public IEnumerable<Leaf> Leaves(Func<ParagraphFragment, int, SKRect, IEnumerable<Leaf>> leavesOfLine) =>
        Fragments().SelectMany(found => LeavesOf(found, leavesOfLine));

    public IEnumerable<Leaf> LeavesOf(
        FoundFragment found, Func<ParagraphFragment, int, SKRect, IEnumerable<Leaf>> leavesOfLine) =>
        found is { Fragment: BoxFragment { Node.Replaced: not null } box, IsInLine: false }
            ? [LeafOf(box, found.Clip)]
            : LinesOf(found).SelectMany(line => leavesOfLine(line.Paragraph, line.Index, line.Clip));

    private static Leaf LeafOf(BoxFragment box, SKRect clip) =>
        new(box.Node.Range, box.Bounds, clip) { Box = box, Link = box.Node.Link, IsRightToLeft = box.Style.IsRightToLeft };

    private IEnumerable<(ParagraphFragment Paragraph, int Index, SKRect Clip)> LinesOf(FoundFragment found)
    {
        if (found.Fragment is not ParagraphFragment paragraph)
            yield break;

        var (start, end) = paragraph.LinesBetween(Area.Top, Area.Bottom);
        start = Math.Max(start, paragraph.Lines.FirstIndex(
            (paragraph.Content, Range.Start), static (line, key) => key.Content.SourcePosition(line.End) >= key.Start));
        for (var index = start; index < end && paragraph.RangeOf(index).Start <= Range.End; index++)
        {
            if (!NeedsLinks || LineLeaves.MayHaveLink(paragraph, index))
                yield return (paragraph, index, found.Clip);
        }
    }

    private void PushChildren(FoundFragment parent, Stack<FoundFragment> pending)
    {
        var children = parent.Fragment.ChildrenBetween(Area.Top, Area.Bottom);

        // Tables and flex boxes may reorder their children, a line may hold the boxes of a token, and a page ends with
        // the fixed boxes that it repeats.
        if (parent.Fragment is BoxFragment { Node: { IsTable: false, IsFlex: false } }
            && children is not [.., BoxFragment { Style.Position: Positioning.Fixed }])
        {
            children = children[children.FirstIndex(Range.Start, static (child, start) => child.Range.End >= start)..];
            children = children[..children.FirstIndex(Range.End, static (child, end) => child.Range.Start > end)];
        }

        for (var index = children.Length - 1; index >= 0; index--)
        {
            var (child, range) = (children[index], children[index].Range);
            var isWanted = range.End >= Range.Start && range.Start <= Range.End && child.Ink.IntersectsWithInclusive(Area);
            if (isWanted && child is not BoxFragment { IsInToken: true })
                pending.Push(parent.Enter(child));
        }
    }
}
