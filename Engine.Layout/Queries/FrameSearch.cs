using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Lists what a walk finds as queries want it: boxes, lines or leaves, in tree order.</summary>
internal static class FrameSearch
{
    private static readonly TextRange AllText = new(0, int.MaxValue);

    extension(FrameWalk walk)
    {
        /// <summary>The steps of the frame's own text, from the back to the front.</summary>
        public List<PaintStep> TextSteps() => (walk.Range is null ? walk with { Range = AllText } : walk).Steps();

        /// <summary>One step for each box and each paragraph, parents first.</summary>
        public List<PaintStep> Fragments()
        {
            var steps = walk.TextSteps();
            steps.RemoveAll(static step => step is not ({ Kind: StepKind.Box } or { Kind: StepKind.Lines, InlineNode: 0 }));
            steps.Sort(static (first, second) => first.TreeOrder - second.TreeOrder);
            return steps;
        }

        public IEnumerable<PaintStep> Boxes() => walk.Fragments().Where(step => step.Kind == StepKind.Box);

        public IEnumerable<FoundLine> Lines() => walk.Fragments().SelectMany(FoundLine.In);

        /// <summary>The leaves of whole lines, so some may lie outside the area and the range.</summary>
        public IEnumerable<Leaf> Leaves() => walk.Leaves(static line => line.Leaves());

        /// <summary>The same, for a caller that keeps the leaves of lines or wants only some.</summary>
        public IEnumerable<Leaf> Leaves(Func<FoundLine, IEnumerable<Leaf>> leavesOfLine) => walk.Fragments().SelectMany(
            step => step is { Kind: StepKind.Box, IsInLine: false, Box.Node.Replaced: not null }
                ? [Leaf.Of(step.Box, step.Space)]
                : FoundLine.In(step).SelectMany(leavesOfLine));
    }
}

/// <summary>A line, and the line-relative space in which it is shown.</summary>
internal readonly record struct FoundLine(PlacedParagraph Paragraph, int Index, PaintSpace Space)
{
    /// <summary>The rectangle of its content.</summary>
    public SKRect Bounds => SKRect.Create(Paragraph.LineArea.Left + Box.X, Paragraph.LineTop(Index), Box.Width, Box.Height);

    public LineBox Box => Paragraph.Lines[Index];

    /// <summary>False saves composing it.</summary>
    public bool MayHaveLink
    {
        get
        {
            var line = Box;
            foreach (ref readonly var item in Paragraph.Content.ItemsBetween(line.Start, line.End))
            {
                if (item.Link is not null)
                    return true;
            }

            return line.Edits?.Token is { IsHyphen: false };
        }
    }

    public static IEnumerable<FoundLine> In(PaintStep step)
    {
        for (var index = step.Lines.Start; index < step.Lines.End; index++)
            yield return new(step.Paragraph, index, step.Space);
    }

    public ComposedLine Compose() => Paragraph.Compose(Index);

    /// <summary>Its leaves, from left to right.</summary>
    public List<Leaf> Leaves()
    {
        var composed = Compose();
        var content = Paragraph.Content;
        var row = SKRect.Create(
            Paragraph.LineArea.Left + Box.Available.Left, Paragraph.LineTop(Index), Box.Available.Width, Box.Height);
        var isVertical = Paragraph.LineTransform is not null;
        var leaves = new List<Leaf>(composed.Pieces.Count);
        var buttons = composed.Boxes.ToLookup(box => LinkThatFills(box, content), box => box.Bounds);
        foreach (var piece in composed.Pieces.Where(piece => piece.End > piece.Start))
        {
            PlacedBox? box = piece.Kind == InlineKind.Atomic ? Paragraph.BoxOf(piece, Index) : null;
            var bounds = box is { } atomic ? LineRelative(atomic.Bounds) : piece.Bounds;
            leaves.Add(new(box is { IsInToken: false } own ? own.Fragment.ShownRange : piece.Range, bounds, Space)
            {
                Row = row,
                Piece = piece,
                Box = box,
                Link = piece.Link,
                LinkArea = piece is { Link: not null, IsToken: false } ? LinkArea(bounds, buttons[piece.Link]) : bounds,
                IsRightToLeft = piece.IsRightToLeft,
                IsVertical = isVertical,
            });
        }

        if (leaves.Count > 0)
            return leaves;
        var place = Bounds with { Right = Bounds.Left };
        return [new(new(Paragraph.RangeOf(Index).Start, 0), place, Space) { Row = row, IsVertical = isVertical }];
    }

    /// <summary>A link that is styled as a button can be pressed on its padding too.</summary>
    private static SKRect LinkArea(SKRect bounds, IEnumerable<SKRect> buttons) =>
        SKRect.Union(bounds, buttons.FirstOrDefault(button => button.Contains(bounds.MidX, bounds.MidY), bounds));

    private static TextLink? LinkThatFills(InlineBoxPiece box, InlineContent content)
    {
        var node = content.Nodes[box.Node];
        return LinkAt(node.StartAnchor) is { } link && link == LinkAt(node.EndAnchor) ? link : null;

        TextLink? LinkAt(int position) =>
            position != InlineNode.Elsewhere && content.ItemsBetween(position, position + 1) is [.., var item] ? item.Link : null;
    }

    private SKRect LineRelative(SKRect area) => Paragraph.LineTransform is { } turn ? turn.Invert().MapRect(area) : area;
}
