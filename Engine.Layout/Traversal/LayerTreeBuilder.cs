using System.Numerics;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Goes once through the fragments that a walk wants, and sorts their steps into layers and phases.</summary>
internal sealed class LayerTreeBuilder
{
    private readonly FrameWalk _walk;
    private int _treeOrder;
    private bool _isRepeated;
    private bool _hasCanvas;

    private LayerTreeBuilder(FrameWalk walk) => _walk = walk;

    /// <summary>How a box stands in its parent.</summary>
    private enum Role { Block, Item, InLine }

    public static Layer Build(FrameWalk walk)
    {
        var root = new Layer(BoxStyle.Block, walk.Root) { Ink = BoxInk.Endless };
        var around = new Ancestry(root, root, root.Flow, walk.Space, walk.Space, walk.Space, walk.Space.FromFrame(walk.Area));
        var builder = new LayerTreeBuilder(walk);
        root.Background = builder.Step(StepKind.Box, walk.Root, around, Role.Block);
        builder.AddContent(walk.Root, around, Role.Block);
        if (!builder._hasCanvas)
            builder.AddCanvas(root, RootElementIn(walk.Root), PaintSpace.Frame);
        return root;
    }

    private static PlacedBox RootElementIn(PlacedBox frame)
    {
        var children = frame.ChildrenIn(Areas.Everywhere);
        return children.MoveNext() && children.Current.Box is { Style.IsRoot: true } root ? root : frame;
    }

    private void AddCanvas(Layer layer, PlacedBox rootElement, PaintSpace space)
    {
        layer.Background = new(StepKind.Canvas, rootElement, space, layer) { Next = layer.Background };
        _hasCanvas = true;
    }

    private void AddBox(PlacedBox box, in Ancestry around, Role role)
    {
        var style = box.Style;
        var wasRepeated = _isRepeated;
        _isRepeated |= box.IsRepeated;
        if (style.IsLayer || (role == Role.Item && style.ZIndex is not null) || IsOwnPlane(style, around))
        {
            AddLayer(box, around, role);
        }
        else if (style.IsRoot && around.Layer.Background is { Next: null } frame)
        {
            // The root element is a stacking context, so even a layer with a negative z-index lies over its border.
            frame.Next = Step(StepKind.Box, box, around, role);
            AddContent(box, around, role);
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
        var layer = new Layer(style, box) { ZIndex = zIndex ?? 0, Bounds = box.Bounds, Ink = box.Ink };

        // A drawing may blend, which no child layer tells.
        layer.IsIsolated = style.Effects.IsIsolated && box.Node.Replaced?.Drawing is not null;
        var isPlane = style.IsTransformed || around.Scene?.Context is not null;
        Scene? scene = null;
        if (isPlane)
            around = Transform(layer, around, out scene);
        else
            around.StackingContext.Add(layer);

        var inside = around.Inside(layer, isStackingContext: isPlane || style.IsStackingContext || zIndex is not null);
        layer.Background = Step(StepKind.Box, box, inside, role);
        if (style.IsRoot && style.HasEffects)
            AddCanvas(layer, box, inside.Space);
        AddContent(box, inside, role, scene);
        around.StackingContext.Enclose(layer);
    }

    /// <summary>Puts a layer where its transform takes it, and gives the scene that it sets for its children.</summary>
    private static Ancestry Transform(Layer layer, Ancestry around, out Scene? scene)
    {
        var box = layer.Fragment.Box!.Value;
        var style = box.Style;
        var matrix = style.Transform.ToMatrix(box.Bounds, box.ContentBox) * (around.Scene?.Matrix ?? Matrix4x4.Identity);
        var outerArea = around.Scene?.Area ?? around.Area;
        var context = around.Scene?.Context ?? (style.Preserves3D ? BeginContext(layer, around, outerArea) : null);
        if (context is null)
            around.StackingContext.Add(layer);
        else
            context.Add(layer, matrix, FlatInkOf(box));

        var space = (context?.Space ?? around.Space).Transformed(matrix.Flattened, box);
        if (style.Transform.HidesBackface && matrix.ShowsBack)
            space = space.Clipped(SKRect.Empty);
        var area = outerArea.Before(matrix.Flattened);
        var perspective = style.Transform.ToPerspectiveMatrix(box.Bounds);
        scene = style.Preserves3D ? new(perspective * matrix, context, outerArea)
            : style.Transform.Perspective is not null ? new(perspective, null, area)
            : null;
        return new(context?.Holder ?? around.StackingContext, around.Layer, around.Flow, space, space, space, area);
    }

    private static RenderingContext3D BeginContext(Layer first, in Ancestry around, SKRect area)
    {
        var holder = new Layer(BoxStyle.Block, first.Fragment)
        {
            ZIndex = first.ZIndex,
            Ink = BoxInk.Endless,
            EffectSpace = around.Space,
        };
        around.StackingContext.Add(holder);
        around.StackingContext.Enclose(holder);
        return holder.Context3D = new(holder, around.Space, area);
    }

    /// <summary>Whether a box without a transform is turned away with its parent, and so needs a layer to be hidden in.</summary>
    private static bool IsOwnPlane(BoxStyle style, in Ancestry around) =>
        around.Scene?.Context is not null && style.Transform.HidesBackface;

    /// <summary>What a box paints on in its own plane; null for a bare holder of other planes.</summary>
    private static SKRect? FlatInkOf(PlacedBox box)
    {
        var style = box.Style;
        var own = SKRect.Inflate(box.Bounds, Shadows.Reach(style), Shadows.Reach(style));
        SKRect? ink = style.HasDecoration || style.Outline is not null || box.Node.Replaced is not null ? own : null;
        foreach (var child in box.ChildrenIn(Areas.Everywhere))
        {
            var isEmpty = child.Paragraph is { Bounds.Height: 0 };
            if (!style.Preserves3D || !(isEmpty || child.Box is { Style.IsLayer: true }))
                ink = SKRect.Union(ink ?? own, child.Ink);
        }

        return ink;
    }

    private void AddContent(PlacedBox box, in Ancestry around, Role role, Scene? scene = null)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(
                static call => call.Self.AddContent(call.box, call.around, call.role, call.scene),
                (Self: this, box, around, role, scene));
            return;
        }

        _walk.Cancellation.ThrowIfCancellationRequested();
        if (box.Node.Replaced is not null)
            around.Flow.Foreground.Add(Step(StepKind.Replaced, box, around, role));

        var inside = box.Style.ClipsOverflow
            ? around with { Space = around.Space.Clipped(BoxClips.OverflowEdge(box).Rect, box) }
            : around;
        if (_walk.Scrolling is { } scrolling && ScrollOffsets.Scrolls(box.Style))
            inside = (scrolling.IgnoresClips ? around : inside).ScrolledBy(scrolling.Of(box));

        // An anonymous box is not in the way between an element and the 3D space of its parent.
        if (box.Node is not { Block: null, Style.IsAnchoredInText: false })
            inside = inside with { Scene = scene };

        // Column rules lie under the content and scroll with it, and collapsed borders lie over the cells.
        var isTable = box.Style.Display is Display.Table or Display.InlineTable;
        if (box.HasRules && !isTable)
            around.Flow.Backgrounds.Add(Step(StepKind.Rules, box, inside, role));
        AddChildren(box, inside.ContainedBy(box.Style));

        if (box.Marks is not null)
            around.Flow.Foreground.Add(Step(StepKind.Marks, box, around, role));
        if (box.HasRules && isTable)
            around.Flow.Backgrounds.Add(Step(StepKind.Rules, box, around, role));
        if (box.Style.Outline is not null)
            around.Flow.Outlines.Add(Step(StepKind.Outline, box, around, role));
    }

    private void AddChildren(PlacedBox parent, in Ancestry around)
    {
        var role = parent.HasItems ? Role.Item : Role.Block;
        foreach (var child in parent.ChildrenIn(around.ChildArea, _walk.Range))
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
        var layers = InlineLayers.Of(paragraph);
        var lines = WantedLines(paragraph, around);
        AddLines(paragraph, lines, around, layers, node: 0);
        if (layers is not null)
        {
            AddInlineLayers(paragraph, lines, around, layers);
            return;
        }

        foreach (var child in paragraph.ChildrenIn(around.ChildArea))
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
        foreach (var child in paragraph.ChildrenIn(around.ChildArea))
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
                var style = nodes[next].Style;
                var outside = Outside(next) with { Scene = null };
                var own = LinesOf(nodes[next], paragraph, lines);
                var layer = new Layer(style, paragraph)
                {
                    ZIndex = style.Position == Positioning.Static ? 0 : style.ZIndex ?? 0,
                    Bounds = style.Effects == EffectStyle.None ? default : BoundsOf(next, paragraph),
                    Ink = InkOf(paragraph, own),
                };
                outside.StackingContext.Add(layer);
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

    private bool IsWanted(PlacedFragment child, in Ancestry around) =>
        child.Ink.IntersectsWithInclusive(around.ChildArea)
        && (_walk.Range is not { } range
            || (child.Range.End >= range.Start && child.Range.Start <= range.End && child.Box is not { IsInToken: true }));

    private (int Start, int End) WantedLines(PlacedParagraph paragraph, in Ancestry around)
    {
        var area = paragraph.LineTransform is { } turn ? around.Area.Before(turn) : around.Area;
        var (start, end) = paragraph.LinesBetween(area.Top, area.Bottom);
        if (_walk.Range is not { } range)
            return (start, end);

        start = Math.Max(start, paragraph.Lines.FirstIndex(
            (paragraph.Fragment, range.Start), static (line, key) => key.Fragment.SourcePosition(line.End) >= key.Start));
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

    /// <summary>The rectangle around all the lines of an inline box.</summary>
    private static SKRect BoundsOf(int node, PlacedParagraph paragraph)
    {
        SKRect? bounds = null;
        var (start, end) = LinesOf(paragraph.Content.Nodes[node], paragraph, (0, paragraph.Lines.Length));
        for (var index = start; index < end; index++)
        {
            foreach (var piece in paragraph.Compose(index).Boxes.Where(piece => piece.Node == node))
                bounds = SKRect.Union(bounds ?? piece.Bounds, piece.Bounds);
        }

        return (paragraph.LineTransform ?? SKMatrix.Identity).MapRect(bounds ?? default);
    }

    private static SKRect InkOf(PlacedParagraph paragraph, (int Start, int End) lines)
    {
        if (!paragraph.Node.Boxes.IsEmpty || paragraph.LineTransform is not null)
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
}
