using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Paints the background, border and shadows of a laid-out box, with the special cases of tables.</summary>
internal static class FragmentDecoration
{
    public static BoxShape ShapeOf(BoxFragment box, PixelGrid grid) =>
        BoxShape.From(box.Bounds, box.Style, box.Padding, grid) with { CutOff = box.CutOff };

    public static void Paint(PaintContext context, BoxFragment box, SKRect view)
    {
        if (!BoxPainter.HasDecoration(box.Style))
            return;
        var shape = ShapeOf(box, context.Grid);
        if (LegendLayout.Of(box) is { } legend)
        {
            PaintAroundLegend(context, box, legend);
        }
        else if (box.Node.Replaced is not null || !box.Style.Display.IsRowOrGroup)
        {
            BoxPainter.Paint(context, shape, box.Style);
        }
        else
        {
            BoxShadowPainter.PaintOuter(context, shape, box.Style.Shadows);
            PaintBehindCells(context, box, box, view);
        }
    }

    public static void PaintCollapsedBorders(PaintContext context, BoxFragment table, SKRect view)
    {
        if (table.CollapsedBorders is not { } segments || table.Style.IsHidden)
            return;
        foreach (var segment in segments)
        {
            var bounds = segment.Bounds;
            bounds.Offset(table.X, table.Y);
            if (bounds.IntersectsWithInclusive(view))
                BorderPainter.PaintCollapsed(context, context.Grid.Snap(bounds), segment.Side, segment.IsHorizontal);
        }
    }

    /// <summary>A fieldset's top border runs through the middle of its legend, and leaves a gap for it.</summary>
    private static void PaintAroundLegend(PaintContext context, BoxFragment fieldset, BoxFragment legend)
    {
        var bounds = fieldset.Bounds with { Top = Math.Max(fieldset.Y, legend.Bounds.MidY - (fieldset.Border.Top / 2)) };
        var shape = BoxShape.From(bounds, fieldset.Style, fieldset.Padding, context.Grid);
        BoxPainter.PaintBehindBorder(context, shape, fieldset.Style);

        using var saved = context.Surface.Save();
        var gap = legend.Bounds with { Top = fieldset.Y, Bottom = Math.Max(legend.Bottom, fieldset.Y + fieldset.Border.Top) };
        context.Surface.ClipOut(new(context.Grid.Snap(gap)));
        BoxPainter.PaintBorder(context, shape);
    }

    /// <summary>The background of a row or a group of rows shows behind its cells, and not in the spacing between them.</summary>
    private static void PaintBehindCells(PaintContext context, BoxFragment owner, Fragment part, SKRect view)
    {
        var placedBy = context.Grid.Snap(owner.Bounds);
        foreach (var child in part.ChildrenBetween(view.Top, view.Bottom))
        {
            if (child is BoxFragment { Style.Display: Display.TableRow })
                PaintBehindCells(context, owner, child, view);
            else if (child is BoxFragment { Style.Display: Display.TableCell })
                BackgroundPainter.Paint(context, owner.Style.Background, placedBy, context.Grid.Snap(child.Bounds));
        }
    }
}
