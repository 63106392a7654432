using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Paints the background, border and shadows of a laid-out box, with the special cases of tables.</summary>
internal static class FragmentDecoration
{
    public static BoxShape ShapeOf(PlacedBox box, PixelGrid grid) =>
        BoxShape.From(box.Bounds, box.Style, box.Padding, grid) with
        {
            CutOff = box.CutOff,
            WholeBorderWidths = box.Style.BorderImage is null ? null : Edges.Of(box.Node.Style.Border),
        };

    /// <summary>The root element places the canvas's images, though they fill all of it (CSS Backgrounds 3, 2.11.1).</summary>
    public static void PaintCanvas(PaintContext context, PlacedBox root)
    {
        if (context.Frame.Text.Info.Background is not { IsVisible: true } background)
            return;
        var ground = context.Options.Ground ?? context.Grid.Snap(context.Frame.Root.Bounds);
        var filled = SKRect.Intersect(ground.Before(context.Coordinates.ToFrame), context.Surface.ClipBounds);
        new BackgroundPainter(context, ShapeOf(root, context.Grid), root.Style.IsPixelated) { Filled = filled }.Paint(background);
    }

    public static void Paint(PaintContext context, PlacedBox box, Action? paintText)
    {
        if (!box.Style.HasDecoration)
            return;
        var shape = ShapeOf(box, context.Grid);
        if (box.Legend is { } legend)
        {
            PaintAroundLegend(context, box, legend);
        }
        else if (shape.CutOff != default && box.Style.Shadows.Count > 0 && !box.Style.Display.IsRowOrGroup)
        {
            PaintSlice(context, shape, box.Style, paintText);
        }
        else if (box.Node.Replaced is not null || !box.Style.Display.IsRowOrGroup)
        {
            BoxPainter.Paint(context, shape, box.Style, paintText);
        }
        else
        {
            BoxShadowPainter.PaintOuter(context, shape, box.Style.Shadows, isCovered: false);
            PaintBehindCells(context, box, box, context.Surface.ClipBounds);
        }
    }

    public static void PaintRules(PaintContext context, PlacedBox box)
    {
        if (box.Style.IsHidden)
            return;
        var view = context.Surface.ClipBounds;
        foreach (var (bounds, side, isHorizontal) in box.RulesIn(view))
        {
            if (bounds.IntersectsWithInclusive(view))
                BorderPainter.PaintRule(context, context.Grid.Snap(bounds), side, isHorizontal);
        }
    }

    /// <summary>A box casts no shadow from an edge where it is cut, so the shadows are those of the whole box, clipped.</summary>
    private static void PaintSlice(PaintContext context, in BoxShape shape, BoxStyle style, Action? paintText)
    {
        var reach = Shadows.Reach(style.Shadows) + 1;
        var slice = new RoundedBox(shape.Outer.Rect);
        var longer = shape with { Outer = shape.Outer with { Rect = slice.Outset(shape.CutOff).Rect }, CutOff = default };
        using (context.Surface.Save())
        {
            context.Surface.Clip(slice.Outset(shape.OnWholeSides(new(reach, reach, reach, reach))).Rect);
            BoxPainter.PaintBehindBorder(context, longer, style, paintText);
        }

        BoxPainter.PaintBorder(context, shape, style);
    }

    /// <summary>A fieldset's block-start border runs through the middle of its legend, and leaves a gap for it.</summary>
    private static void PaintAroundLegend(PaintContext context, PlacedBox fieldset, PlacedBox legend)
    {
        var axes = WritingDirection.Of(fieldset.Style);
        var corner = fieldset.Bounds.Location;
        var size = fieldset.Bounds.Size;
        var place = axes.ToLogical(legend.Bounds.MovedBy(new(-corner.X, -corner.Y)), size);
        var border = axes.ToLogical(fieldset.Border).BlockStart;
        var lowered =
            axes.ToPhysical(new LogicalEdges(0, 0, Math.Max(0, place.Offset.Block + ((place.Size.Block - border) / 2)), 0));
        var shape =
            BoxShape.From(new RoundedBox(fieldset.Bounds).Inset(lowered).Rect, fieldset.Style, fieldset.Padding, context.Grid);
        BoxPainter.PaintBehindBorder(context, shape, fieldset.Style, paintText: null);

        using var saved = context.Surface.Save();
        var gap = new LogicalRect(place.Offset.Inline, 0, place.Size.Inline, Math.Max(place.End(Axis.Block), border));
        context.Surface.ClipOut(new(context.Grid.Snap(axes.ToPhysical(gap, size).MovedBy(corner))));
        BoxPainter.PaintBorder(context, shape, fieldset.Style);
    }

    /// <summary>The background of a row or a group of rows shows behind its cells, and not in the spacing between them.</summary>
    private static void PaintBehindCells(PaintContext context, PlacedBox owner, PlacedBox part, SKRect view)
    {
        var painter =
            new BackgroundPainter(context, new(new(context.Grid.Snap(owner.Bounds)), default, default), owner.Style.IsPixelated);
        foreach (var child in part.ChildrenIn(view))
        {
            if (child.Box is { Style.Display: Display.TableRow } row)
                PaintBehindCells(context, owner, row, view);
            else if (child.Box is { Style.Display: Display.TableCell } cell)
                (painter with { Filled = context.Grid.Snap(cell.Bounds) }).Paint(owner.Style.Background);
        }
    }
}
