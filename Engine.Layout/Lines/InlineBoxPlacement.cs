using System.Runtime.InteropServices;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>
/// Puts a paragraph's inline attachments, and the static positions of its absolute boxes, where their pieces are.
/// </summary>
internal static class InlineBoxPlacement
{
    /// <summary>Lays out the boxes that sit in a paragraph's lines.</summary>
    public static AtomicInlines LayOut(ParagraphNode paragraph, in ConstraintSpace space, LayoutPass pass)
    {
        if (!paragraph.HasBox(static box => !box.Style.IsOutOfFlow))
            return paragraph.Boxes.IsEmpty ? AtomicInlines.None : new(paragraph.Boxes.Length);

        var atomics = new AtomicInlines(paragraph.Boxes.Length);
        var isCentral = pass.Shape(paragraph).HasCentralBaseline;
        var fitting = space with { FitsContent = true };
        for (var index = 0; index < paragraph.Boxes.Length; index++)
        {
            if (!paragraph.Boxes[index].Style.IsOutOfFlow)
                atomics[index] = InLine(pass.Layout(paragraph.Boxes[index], fitting), space.Axes, isCentral);
        }

        return atomics;
    }

    /// <summary>A finished paragraph with other lines. It keeps its floats, and the boxes that are still in its lines.</summary>
    public static ParagraphFragment WithLines(ParagraphFragment paragraph, ReadOnlySpan<LineBox> lines)
    {
        var changed = paragraph.WithLines(lines);
        var placed = new List<ChildFragment>();
        foreach (ref readonly var line in lines)
            Add(placed, changed, line);

        // The boxes that it has may hold positioned boxes by now, so they are kept and only moved.
        var places = placed.Where(child => !IsOfLine(child))
            .ToLookup(child => child.Fragment.Range);
        var children = new List<ChildFragment>();
        foreach (var child in paragraph.Children)
        {
            if (child.Fragment is BoxFragment { Style.IsFloating: true })
                children.Add(child);
            else if (!IsOfLine(child) && places[child.Fragment.Range].ToArray() is [var now, ..])
            {
                children.Add(now.Fragment is StaticPosition ? child : child with { Offset = now.Offset });
            }
        }

        children.AddRange(placed.Where(IsOfLine));
        return (ParagraphFragment)changed.WithChildren([.. children]);

        static bool IsOfLine(ChildFragment child) =>
            child.Fragment is BoxFragment { Details: { IsInToken: true } or { IsRubyPart: true } };
    }

    private static void Add(List<ChildFragment> children, ParagraphFragment paragraph, in LineBox line)
    {
        var tokenHasBoxes = line.Edits?.Token?.Paragraph.Node.Boxes.Length > 0;
        if (!tokenHasBoxes && line.Edits?.RubyPart is null && !HasBoxes(paragraph.Content.ItemsBetween(line.Start, line.End)))
            return;

        foreach (var piece in LineComposer.Compose(paragraph, line).Pieces)
        {
            if (piece.Kind == InlineKind.Atomic)
                children.Add(PlaceAtomic(piece, paragraph, line));
            else if (piece is { Kind: InlineKind.Absolute, IsToken: false })
                children.Add(PlaceStatically(piece, paragraph, line));
        }
    }

    /// <summary>The paragraph with all its children, of which those that are not in a line are given.</summary>
    public static ParagraphFragment Finish(ParagraphFragment paragraph, List<ChildFragment> children, LayoutPass pass)
    {
        for (var index = 0; index < paragraph.Lines.Length; index++)
            Add(children, paragraph, paragraph.Lines[index]);
        children.Sort(static (first, second) => first.Fragment.Range.Start - second.Fragment.Range.Start);
        if (children.Exists(static child => child.Fragment.Has(FragmentTraits.PendingAbsolute)))
            PlaceInInlineBoxes(paragraph, CollectionsMarshal.AsSpan(children), pass);
        if (Leaders.AreIn(paragraph.Node))
            children = children.ConvertAll(child => Leaders.Fill(child, paragraph, pass));
        return (ParagraphFragment)paragraph.WithChildren([.. children]);
    }

    /// <summary>A static position at an offset from line-left, for a box that starts on the paragraph's start side.</summary>
    public static ChildFragment StaticPosition(ParagraphFragment paragraph, int box, LogicalOffset offset)
    {
        var share = new LogicalOffset(paragraph.Content.IsRightToLeft ? 1 : 0, 0);
        return new(
            new StaticPosition(paragraph.Node.Boxes[box], paragraph.Axes.ToPhysical(share, default, new(1, 1))),
            paragraph.Axes.ToPhysical(offset, default, paragraph.Size));
    }

    /// <summary>A box without a baseline stands on its margin edge, or on a central baseline is centred.</summary>
    public static AtomicInline InLine(in LayoutResult box, WritingDirection axes, bool isCentral)
    {
        var margin = axes.ToLineRelative(axes.ToPhysical(box.Margin));
        var size = box.OuterSize(Axis.Block);
        var style = box.Fragment.Node.Style;
        var hasBaseline = style.WritingMode == axes.Mode
            && (axes.IsHorizontal || !(style.IsScrollContainer || style.Control == ControlKind.Mark));
        var ascent = hasBaseline && box.InlineBaseline is { } baseline
            ? margin.Top + (axes.HasFlippedLines ? box.Size.Block - baseline : baseline)
            : isCentral ? size / 2 : size;
        return new(box.Fragment, box.Size, margin, new(ascent, size - ascent)) { Ruby = box.ForParent as RubyMetrics };
    }

    private static bool HasBoxes(ReadOnlySpan<InlineItem> items)
    {
        foreach (ref readonly var item in items)
        {
            if (item.Kind is InlineKind.Atomic or InlineKind.Absolute)
                return true;
        }

        return false;
    }

    private static ChildFragment PlaceAtomic(LinePiece piece, ParagraphFragment paragraph, in LineBox line)
    {
        var box = piece.IsRubyPart
            ? line.Edits!.RubyPart!.Value
            : (piece.IsToken ? line.Edits!.Token!.Paragraph : paragraph).Atomics[piece.Item.Box];
        var over = piece.Baseline - box.Extent.Ascent + box.Margin.Top;
        var bounds = ToPhysical(SKRect.Create(piece.X + box.Margin.Left, over, box.Size.Inline, box.Size.Block), paragraph);
        var axes = paragraph.Axes with { IsRightToLeft = paragraph.Content.IsRightToLeft };
        var shift = RelativePosition.Offset(box.Fragment.Style, axes, paragraph.InlineSize, paragraph.PercentageBlockSize);
        return new(
            piece.IsToken ? box.Fragment.With(static details => details with { IsInToken = true }) : box.Fragment,
            bounds.Location + axes.ToPhysical(shift));
    }

    /// <summary>
    /// A box that would have been a block starts at the edge, after the line if anything comes before it there.
    /// </summary>
    private static ChildFragment PlaceStatically(LinePiece piece, ParagraphFragment paragraph, in LineBox line) => StaticPosition(
        paragraph,
        piece.Item.Box,
        paragraph.Node.Boxes[piece.Item.Box].Style.IsInlineLevel
            ? new(piece.X, line.Top)
            : new(paragraph.Content.IsRightToLeft ? paragraph.InlineSize : 0, piece.Start > line.Start ? line.Bottom : line.Top));

    private static SKRect ToPhysical(SKRect area, ParagraphFragment paragraph) =>
        paragraph.Axes.IsHorizontal ? area : paragraph.Axes.LineTransform(paragraph.Size).MapRect(area);

    /// <summary>Lays out the absolute boxes whose containing block is one of the paragraph's inline boxes.</summary>
    private static void PlaceInInlineBoxes(ParagraphFragment paragraph, Span<ChildFragment> children, LayoutPass pass)
    {
        var nodes = paragraph.Content.Nodes;
        Dictionary<int, SKRect>? containingBlocks = null;
        foreach (ref readonly var item in paragraph.Content.Items.AsSpan())
        {
            if (item.Kind is not (InlineKind.Atomic or InlineKind.Absolute or InlineKind.Float))
                continue;
            var node = item.Kind == InlineKind.Atomic ? nodes[item.Node].Parent : item.Node;
            while (node != 0 && !nodes[node].Style.ContainsAbsoluteBoxes)
                node = nodes[node].Parent;
            if (node == 0)
                continue;

            var start = paragraph.Node.Boxes[item.Box].Range.Start;
            var index = children.FirstIndex(start, static (child, at) => child.Fragment.Range.Start >= at);
            if (index == children.Length || children[index].Fragment.Range.Start != start
                || !children[index].Fragment.Has(FragmentTraits.PendingAbsolute))
            {
                continue;
            }

            containingBlocks ??= [];
            if (!containingBlocks.TryGetValue(node, out var block))
                containingBlocks[node] = block = ContainingBlock(paragraph, node, children[index].Offset);
            var axes = paragraph.Axes with { IsRightToLeft = nodes[node].Style.IsRightToLeft };
            children[index] = AbsolutePlacement.PlaceIn(children[index], block, axes, pass);
        }
    }

    /// <summary>From the start of an inline box's first fragment to the end of its last (CSS Positioned Layout 3, 2.1).</summary>
    private static SKRect ContainingBlock(ParagraphFragment paragraph, int index, SKPoint withoutLines)
    {
        var node = paragraph.Content.Nodes[index];
        var lastLine = paragraph.Lines.Length - 1;
        var firstLine = Math.Min(lastLine, paragraph.Lines.FirstIndex(node.StartAnchor, static (line, at) => line.End > at));
        if (node.EndAnchor != InlineNode.Elsewhere)
            lastLine = Math.Min(lastLine, paragraph.Lines.FirstIndex(node.EndAnchor, static (line, at) => line.End > at));
        if (firstLine < 0 || BoundsOn(firstLine) is not { } first)
            return SKRect.Create(withoutLines, default);

        var last = BoundsOn(lastLine) ?? first;
        var border = Edges.Of(node.Style.Border);
        var left = (node.Style.IsRightToLeft ? last : first).Left + border.Left;
        var right = (node.Style.IsRightToLeft ? first : last).Right - border.Right;
        var top = Math.Min(first.Top, last.Top) + border.Top;
        var bottom = Math.Max(top, Math.Max(first.Bottom, last.Bottom) - border.Bottom);
        if (right < left)
            left = right = node.Style.IsRightToLeft ? right : left;
        return ToPhysical(new(left, top, right, bottom), paragraph);

        SKRect? BoundsOn(int line) => LineComposer.Compose(paragraph, paragraph.Lines[line]).Boxes
            .Where(box => box.Node == index)
            .Aggregate((SKRect?)null, (all, box) => all is { } some ? SKRect.Union(some, box.Bounds) : box.Bounds);
    }
}
