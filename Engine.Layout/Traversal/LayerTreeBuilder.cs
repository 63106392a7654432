using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Goes once through the fragments that a walk wants, and sorts their steps into layers and phases.</summary>
internal sealed class LayerTreeBuilder
{
    private readonly FrameWalk _walk;
    private int _treeOrder;
    private bool _isRepeated;

    private LayerTreeBuilder(FrameWalk walk) => _walk = walk;

    /// <summary>How a box stands in its parent.</summary>
    private enum Role { Block, Item, InLine }

    public static Layer Build(FrameWalk walk)
    {
        var root = new Layer(BoxStyle.Block, walk.Root, walk.Space);
        var around = new Ancestry(root, root, root.Flow, walk.Space, walk.Space, walk.Space, walk.Space.FromFrame(walk.Area));
        var builder = new LayerTreeBuilder(walk);
        root.Background = builder.Step(StepKind.Box, walk.Root, around, Role.Block);
        builder.AddContent(walk.Root, around, Role.Block);
        return root;
    }

    private void AddBox(PlacedBox box, in Ancestry around, Role role)
    {
        var style = box.Style;
        var wasRepeated = _isRepeated;
        _isRepeated |= box.IsRepeated;
        if (style.IsLayer || (role == Role.Item && style.ZIndex is not null))
        {
            AddLayer(box, around, role);
        }
        else if (role == Role.Block && !style.IsFloating)
        {
            around.Flow.Backgrounds.Add(Step(StepKind.Box, box, around, role));
            AddContent(box, around, role);
        }
        else
        {
            // It is painted in one go, but the layers in it belong to the stacking context around it.
            var inside = around with { Flow = new() };
            inside.Flow.Backgrounds.Add(Step(StepKind.Box, box, inside, role));
            AddContent(box, inside, role);
            (style.IsFloating && role != Role.Item ? ref around.Flow.Floats : ref around.Flow.Foreground).Add(inside.Flow.Join());
        }

        _isRepeated = wasRepeated;
    }

    private void AddLayer(PlacedBox box, Ancestry around, Role role)
    {
        var style = box.Style;
        if (style.IsAbsolute)
            around = around with { Space = style.Position == Positioning.Fixed ? around.FixedSpace : around.AbsoluteSpace };

        var zIndex = style.Position != Positioning.Static || role == Role.Item ? style.ZIndex : null;
        var layer = new Layer(style, box, around.Space) { ZIndex = zIndex ?? 0, Ink = box.Ink };
        var inside = around.Inside(layer, isStackingContext: style.IsStackingContext || zIndex is not null);
        layer.Background = Step(StepKind.Box, box, inside, role);
        AddContent(box, inside, role);
        around.StackingContext.Enclose(layer);
    }

    private void AddContent(PlacedBox box, in Ancestry around, Role role)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(
                static call => call.Self.AddContent(call.box, call.around, call.role), (Self: this, box, around, role));
            return;
        }

        _walk.Cancellation.ThrowIfCancellationRequested();
        if (box.Node.Replaced is not null)
            around.Flow.Foreground.Add(Step(StepKind.Replaced, box, around, role));

        var inside = box.Style.ClipsOverflow ? around with { Space = around.Space.Clipped(OverflowClipOf(box), box) } : around;
        if (_walk.Scrolling is { } scrolling && ScrollOffsets.Scrolls(box.Style))
            inside = (scrolling.IgnoresClips ? around : inside).ScrolledBy(scrolling.Of(box));
        AddChildren(box, inside.ContainedBy(box.Style));

        if (box.CollapsedBorders is not null)
            around.Flow.Backgrounds.Add(Step(StepKind.CollapsedBorders, box, around, role));
        if (box.Style.Outline is not null)
            around.Flow.Outlines.Add(Step(StepKind.Outline, box, around, role));
    }

    private void AddChildren(PlacedBox parent, in Ancestry around)
    {
        var role = parent.HasItems ? Role.Item : Role.Block;
        foreach (var child in parent.ChildrenIn(around.Area, _walk.Range))
        {
            if (!IsWanted(child, around))
                continue;
            if (child.Box is { } box)
                AddBox(box, around, role);
            else if (child.Paragraph is { } paragraph)
                AddParagraph(paragraph, around);
        }
    }

    private void AddParagraph(PlacedParagraph paragraph, in Ancestry around)
    {
        var layers = InlineLayers.Of(paragraph.Content);
        var lines = WantedLines(paragraph, around);
        AddLines(paragraph, lines, around, layers, node: 0);
        if (layers is not null)
        {
            AddInlineLayers(paragraph, lines, around, layers);
            return;
        }

        foreach (var child in paragraph.ChildrenIn(around.Area))
        {
            if (IsWanted(child, around) && child.Box is { } box)
                AddBox(box, around, RoleInParagraph(box));
        }
    }

    /// <summary>Adds the inline boxes that are layers and the paragraph's boxes, taking turns so as to keep tree order.</summary>
    private void AddInlineLayers(PlacedParagraph paragraph, (int Start, int End) lines, in Ancestry around, InlineLayers layers)
    {
        var nodes = paragraph.Content.Nodes;
        var inside = new Dictionary<int, Ancestry> { [0] = around };
        var next = 1;
        foreach (var child in paragraph.ChildrenIn(around.Area))
        {
            if (!IsWanted(child, around) || child.Box is not { } box)
                continue;
            var (owner, lastNode) = layers.PlaceOf(box);
            OpenUpTo(lastNode);
            AddBox(box, inside[owner], RoleInParagraph(box));
        }

        OpenUpTo(nodes.Length - 1);
        for (var node = nodes.Length - 1; node > 0; node--)
        {
            if (layers.OwnerOf(node) == node)
                Outside(node).StackingContext.Enclose(inside[node].Layer);
        }

        Ancestry Outside(int node) => inside[layers.OwnerOf(nodes[node].Parent)];

        void OpenUpTo(int lastNode)
        {
            for (; next <= lastNode; next++)
            {
                if (layers.OwnerOf(next) != next)
                    continue;
                var (style, outside) = (nodes[next].Style, Outside(next));
                var own = LinesOf(nodes[next], paragraph, lines);
                var layer = new Layer(style, paragraph, outside.Space)
                {
                    ZIndex = style.Position == Positioning.Static ? 0 : style.ZIndex ?? 0,
                    Ink = InkOf(paragraph, own),
                };
                inside[next] = outside.Inside(layer, style.IsStackingContext).ContainedBy(style);
                AddLines(paragraph, own, inside[next], layers, next);
            }
        }
    }

    private void AddLines(
        PlacedParagraph paragraph, (int Start, int End) lines, in Ancestry around, InlineLayers? layers, int node)
    {
        var space = paragraph.LineTransform is { } turn ? around.Space.Transformed(turn) : around.Space;
        var layer = around.Layer;
        around.Flow.Foreground.Add(Make(StepKind.Lines));
        if (layers is not null || HasOutlines(paragraph.Content))
            around.Flow.Outlines.Add(Make(StepKind.LineOutlines));

        PaintStep Make(StepKind kind) => new(kind, paragraph, space, layer)
        {
            TreeOrder = _treeOrder++,
            IsRepeated = _isRepeated,
            Lines = lines,
            InlineLayers = layers,
            InlineNode = node,
        };
    }

    private PaintStep Step(StepKind kind, PlacedBox box, in Ancestry at, Role role) => new(kind, box, at.Space, at.Layer)
    {
        TreeOrder = _treeOrder++,
        IsInLine = role == Role.InLine,
        IsRepeated = _isRepeated,
    };

    private bool IsWanted(PlacedFragment child, in Ancestry around) => child.Ink.IntersectsWithInclusive(around.Area)
        && (_walk.Range is not { } range
            || (child.Range.End >= range.Start && child.Range.Start <= range.End && child.Box is not { IsInToken: true }));

    private (int Start, int End) WantedLines(PlacedParagraph paragraph, in Ancestry around)
    {
        var area = paragraph.LineTransform is { } turn ? around.Area.MappedBy(turn.Invert()) : around.Area;
        var (start, end) = paragraph.LinesBetween(area.Top, area.Bottom);
        if (_walk.Range is not { } range)
            return (start, end);

        start = Math.Max(start, paragraph.Lines.FirstIndex(
            (paragraph.Content, range.Start), static (line, key) => key.Content.SourcePosition(line.End) >= key.Start));
        var last = start;
        while (last < end && paragraph.RangeOf(last).Start <= range.End)
            last++;
        return (start, last);
    }

    /// <summary>Those of some lines that an inline box may be on.</summary>
    private static (int Start, int End) LinesOf(in InlineNode node, PlacedParagraph paragraph, (int Start, int End) lines)
    {
        var start = paragraph.Lines.FirstIndex(node.StartAnchor, static (line, anchor) => line.End >= anchor);
        var end = node.EndAnchor == InlineNode.Elsewhere
            ? lines.End
            : paragraph.Lines.FirstIndex(node.EndAnchor, static (line, anchor) => line.Start > anchor);
        return (Math.Max(start, lines.Start), Math.Min(end, lines.End));
    }

    private static SKRect InkOf(PlacedParagraph paragraph, (int Start, int End) lines)
    {
        if (paragraph.Content.Boxes.Count > 0 || paragraph.LineTransform is not null)
            return paragraph.Ink;
        return lines.Start >= lines.End ? default : paragraph.Ink with
        {
            Top = paragraph.LineTop(lines.Start) - paragraph.Overhang,
            Bottom = paragraph.LineTop(lines.End - 1) + paragraph.Lines[lines.End - 1].Height + paragraph.Overhang,
        };
    }

    private static bool HasOutlines(InlineContent content)
    {
        foreach (ref readonly var node in content.Nodes.AsSpan(1))
        {
            if (node.Box is null && node.Style.Outline is not null)
                return true;
        }

        return false;
    }

    private static Role RoleInParagraph(PlacedBox box) => box.Style.IsOutOfFlow ? Role.Block : Role.InLine;

    private static SKRect OverflowClipOf(PlacedBox box) => box.Style switch
    {
        { OverflowX: Overflow.Visible } => box.PaddingBox with { Left = -Pixels.Largest, Right = Pixels.Largest },
        { OverflowY: Overflow.Visible } => box.PaddingBox with { Top = -Pixels.Largest, Bottom = Pixels.Largest },
        _ => box.PaddingBox,
    };

    /// <summary>What a fragment's ancestors mean for it.</summary>
    /// <param name="StackingContext">The layer that orders it, if it is a layer.</param>
    /// <param name="Layer">The layer that it is in otherwise.</param>
    /// <param name="Flow">The phases that it is then painted in.</param>
    /// <param name="Space">Its space.</param>
    /// <param name="AbsoluteSpace">Its space if it is absolute: it escapes the clips inside its containing block.</param>
    /// <param name="FixedSpace">The same if it is fixed.</param>
    /// <param name="Area">The walk's area, in the coordinates of these spaces.</param>
    private readonly record struct Ancestry(
        Layer StackingContext, Layer Layer, PaintPhases Flow,
        PaintSpace Space, PaintSpace AbsoluteSpace, PaintSpace FixedSpace, SKRect Area)
    {
        /// <summary>Adds a layer to the stacking context, and goes into it.</summary>
        public Ancestry Inside(Layer layer, bool isStackingContext)
        {
            StackingContext.Add(layer);
            return this with { StackingContext = isStackingContext ? layer : StackingContext, Layer = layer, Flow = layer.Flow };
        }

        public Ancestry ScrolledBy(SKPoint offset) => offset.IsEmpty ? this : this with
        {
            Space = Space.Transformed(SKMatrix.CreateTranslation(-offset.X, -offset.Y)),
            Area = Area.MovedBy(offset),
        };

        public Ancestry ContainedBy(BoxStyle style) => !style.ContainsAbsoluteBoxes
            ? this
            : this with { AbsoluteSpace = Space, FixedSpace = style.ContainsFixedBoxes ? Space : FixedSpace };
    }
}
