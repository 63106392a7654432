using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Paints a box's border: in one piece where its sides are alike, else each side within its mitres.</summary>
internal static class BorderPainter
{
    public static void Paint(PaintContext context, in BoxShape shape)
    {
        ReadOnlySpan<BorderSide> sides = [shape.Border.Top, shape.Border.Right, shape.Border.Bottom, shape.Border.Left];
        if (SharedLook(sides) is { } look)
        {
            PaintRing(context, shape, look, BoxSide.Top);
            return;
        }

        for (var index = 0; index < sides.Length; index++)
        {
            if (sides[index] is { Width: > 0, Color.Alpha: > 0 } border)
                PaintSide(context, shape, border, (BoxSide)index);
        }
    }

    /// <summary>
    /// Fills a rectangle with a collapsed border or a column rule, in which inset is ridge and outset is groove.
    /// </summary>
    public static void PaintRule(PaintContext context, SKRect rect, BorderSide border, bool isHorizontal)
    {
        var style = border.Style switch
        {
            BorderStyle.Inset => BorderStyle.Ridge,
            BorderStyle.Outset => BorderStyle.Groove,
            var other => other,
        };
        var side = new BorderSide(isHorizontal ? rect.Height : rect.Width, border.Color, style);
        Paint(context, new(new(rect), isHorizontal ? new() { Top = side } : new() { Left = side }, default));
    }

    /// <summary>The one look of all sides that have width, if it needs no mitres.</summary>
    private static BorderSide? SharedLook(ReadOnlySpan<BorderSide> sides)
    {
        BorderSide? shared = null;
        foreach (var side in sides)
        {
            if (side.Width <= 0)
                continue;
            if (side.Style != BorderStyle.Solid || (shared is { } first && first.Color != side.Color))
                return null;
            shared = side;
        }

        return shared;
    }

    private static void PaintSide(PaintContext context, in BoxShape shape, BorderSide border, BoxSide side)
    {
        using var saved = context.Surface.Save();
        BorderMitres.Clip(context.Surface, shape, side);
        if (border.Style is BorderStyle.Dotted or BorderStyle.Dashed)
            PaintBroken(context, shape, border, side);
        else
            PaintRing(context, shape, border, side);
    }

    /// <summary>Paints all the way round in the look of one side.</summary>
    private static void PaintRing(PaintContext context, in BoxShape shape, BorderSide border, BoxSide side)
    {
        var facesLight = side is BoxSide.Top or BoxSide.Left;
        switch (border.Style)
        {
            case BorderStyle.DoubleLine when border.Width >= 3 * context.Grid.Pixel:
                PaintBand(context, shape, (0, 1 / 3f), border.Color);
                PaintBand(context, shape, (2 / 3f, 1), border.Color);
                break;
            case BorderStyle.Groove or BorderStyle.Ridge when border.Width >= 2 * context.Grid.Pixel:
                var startsDark = facesLight == (border.Style == BorderStyle.Groove);
                PaintBand(context, shape, (0, 0.5f), BorderShades.Of(border.Color, startsDark));
                PaintBand(context, shape, (0.5f, 1), BorderShades.Of(border.Color, !startsDark));
                break;
            case BorderStyle.Inset or BorderStyle.Outset:
                var isDark = facesLight == (border.Style == BorderStyle.Inset);
                PaintBand(context, shape, (0, 1), BorderShades.Of(border.Color, isDark));
                break;
            default:
                PaintBand(context, shape, (0, 1), border.Color);
                break;
        }
    }

    /// <summary>Fills between two depths of the border, where 0 is its outer edge and 1 its inner.</summary>
    private static void PaintBand(PaintContext context, in BoxShape shape, (float From, float To) depth, SKColor color)
    {
        var outer = AtDepth(shape, depth.From, context.Grid);
        var inner = AtDepth(shape, depth.To, context.Grid);
        var surface = context.Surface;
        if (outer.IsRounded)
        {
            surface.FillAround(outer, inner, color);
            return;
        }

        // Four rectangles are far quicker than a path with a hole.
        var around = outer.Rect;
        var hole = inner.Rect;
        surface.Fill(around with { Bottom = hole.Top }, color);
        surface.Fill(around with { Top = hole.Bottom }, color);
        surface.Fill(hole with { Left = around.Left, Right = hole.Left }, color);
        surface.Fill(hole with { Left = hole.Right, Right = around.Right }, color);
    }

    private static RoundedBox AtDepth(in BoxShape shape, float depth, PixelGrid grid)
    {
        var (top, right, bottom, left) = shape.BorderWidths;
        return shape.Outer.Inset(
            new(grid.Round(top * depth), grid.Round(right * depth), grid.Round(bottom * depth), grid.Round(left * depth)));
    }

    private static void PaintBroken(PaintContext context, in BoxShape shape, BorderSide border, BoxSide side)
    {
        var line = new BrokenLine(border.Color, border.Width, border.Style == BorderStyle.Dotted);
        var (top, right, bottom, left) = shape.BorderWidths;
        var outer = shape.Outer.Rect;
        var middle = shape.Outer.Inset(new(top / 2, right / 2, bottom / 2, left / 2));
        if (shape.Outer.IsRounded)
        {
            context.Surface.Clip(shape.Outer);
            context.Surface.ClipOut(shape.Area(BoxArea.Padding));
            line.PaintAround(context, middle);
        }
        else if (side is BoxSide.Top or BoxSide.Bottom)
        {
            line.PaintHorizontal(context, outer.Left, outer.Right, side == BoxSide.Top ? middle.Rect.Top : middle.Rect.Bottom);
        }
        else
        {
            line.PaintVertical(context, outer.Top, outer.Bottom, side == BoxSide.Left ? middle.Rect.Left : middle.Rect.Right);
        }
    }
}

/// <summary>The sides of a box, clockwise.</summary>
internal enum BoxSide { Top, Right, Bottom, Left }
