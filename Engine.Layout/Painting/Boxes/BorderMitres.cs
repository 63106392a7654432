using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Divides a border among its sides, along the line from each outer corner through the inner one.</summary>
internal static class BorderMitres
{
    /// <summary>Clips the surface to one side's share.</summary>
    public static void Clip(Surface surface, in BoxShape shape, BoxSide side)
    {
        ReadOnlySpan<BorderSide> sides = [shape.Border.Top, shape.Border.Right, shape.Border.Bottom, shape.Border.Left];
        var own = sides[(int)side];
        var before = sides[((int)side + 3) % 4];
        var after = sides[((int)side + 1) % 4];

        // Dots and dashes run on into a square corner that they share, so that it holds one whole dot.
        var isBroken = own.Style is BorderStyle.Dotted or BorderStyle.Dashed;
        if (isBroken && !shape.Outer.IsRounded && Joins(own, before) && Joins(own, after))
            return;

        var start = Mitre(shape, (int)side);
        var end = Mitre(shape, ((int)side + 1) % 4);
        using var builder = new SKPathBuilder();
        builder.AddPoly([start.Outer, end.Outer, end.Inner, start.Inner]);
        using var share = builder.Detach();

        // Two soft edges of one colour would leave a seam.
        surface.Clip(share, antialias: own.Color != before.Color && own.Color != after.Color);
    }

    private static bool Joins(BorderSide own, BorderSide neighbour) =>
        neighbour.Width <= 0 || (neighbour.Style == own.Style && neighbour.Color == own.Color);

    /// <summary>The mitre of a corner, counted clockwise from the top left. It reaches to the chord of the inner curve.</summary>
    private static (SKPoint Outer, SKPoint Inner) Mitre(in BoxShape shape, int corner)
    {
        var outer = shape.Outer.Rect;
        var inner = shape.Area(BoxArea.Padding);
        var (from, to, radius) = corner switch
        {
            0 => (new SKPoint(outer.Left, outer.Top), new SKPoint(inner.Rect.Left, inner.Rect.Top), inner.TopLeft),
            1 => (new(outer.Right, outer.Top), new(inner.Rect.Right, inner.Rect.Top), inner.TopRight),
            2 => (new(outer.Right, outer.Bottom), new(inner.Rect.Right, inner.Rect.Bottom), inner.BottomRight),
            _ => (new(outer.Left, outer.Bottom), new(inner.Rect.Left, inner.Rect.Bottom), inner.BottomLeft),
        };
        var step = to - from;
        var further = radius.IsEmpty || step.IsEmpty ? 0 : 1 / ((Math.Abs(step.X) / radius.X) + (Math.Abs(step.Y) / radius.Y));
        return (from, new(to.X + (step.X * further), to.Y + (step.Y * further)));
    }
}
