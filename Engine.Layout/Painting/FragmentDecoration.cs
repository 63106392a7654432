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

    public static void PaintCollapsedBorders(PaintContext context, PlacedBox table)
    {
        if (table.Style.IsHidden)
            return;
        var view = context.Surface.ClipBounds;
        foreach (var (bounds, side, isHorizontal) in table.RulesIn(view))
        {
            if (bounds.IntersectsWithInclusive(view))
                BorderPainter.PaintCollapsed(context, context.Grid.Snap(bounds), side, isHorizontal);
        }
    }

    /// <summary>A fieldset's top border runs through the middle of its legend, and leaves a gap for it.</summary>
    private static void PaintAroundLegend(PaintContext context, PlacedBox fieldset, PlacedBox legend)
    {
        var top = fieldset.Bounds.Top;
        var bounds = fieldset.Bounds with { Top = Math.Max(top, legend.Bounds.MidY - (fieldset.Border.Top / 2)) };
        var shape = BoxShape.From(bounds, fieldset.Style, fieldset.Padding, context.Grid);
        BoxPainter.PaintBehindBorder(context, shape, fieldset.Style, paintText: null);

        using var saved = context.Surface.Save();
        var gap = legend.Bounds with { Top = top, Bottom = Math.Max(legend.Bounds.Bottom, top + fieldset.Border.Top) };
        context.Surface.ClipOut(new(context.Grid.Snap(gap)));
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
