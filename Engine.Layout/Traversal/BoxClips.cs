using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The shapes to which a box clips: by <c>overflow</c>, <c>clip</c> and <c>clip-path</c>.</summary>
internal static class BoxClips
{
    /// <summary>The overflow clip edge (CSS Overflow 3, section 3.2). An axis that does not clip reaches without end.</summary>
    public static RoundedBox OverflowEdge(BoxStyle style, in RoundedBox borderBox, Edges border, Edges padding)
    {
        var containsPaint = (style.Containment.Used & Contain.Paint) != 0;
        if (!containsPaint && style.OverflowX == Overflow.Visible)
            return new(borderBox.Inset(border).Rect with { Left = -Pixels.Largest, Right = Pixels.Largest });
        if (!containsPaint && style.OverflowY == Overflow.Visible)
            return new(borderBox.Inset(border).Rect with { Top = -Pixels.Largest, Bottom = Pixels.Largest });
        var (area, offset) = style.IsScrollContainer ? OverflowClipMargin.Default : style.OverflowClipMargin;
        return AreaOf(area, borderBox, border, padding, margin: default).Spread(offset);
    }

    public static RoundedBox OverflowEdge(PlacedBox box) =>
        OverflowEdge(box.Style, RoundedBox.From(box.Bounds, box.Style.Radius).Constrained(), box.Border, box.Padding);

    /// <summary>The rectangle of CSS 2's <c>clip</c>, in which <c>auto</c> is the border box's edge.</summary>
    public static SKRect Rectangle(in Sides<Length> clip, SKRect box)
    {
        var left = box.Left + clip.Left.Pixels;
        var top = box.Top + clip.Top.Pixels;
        var right = clip.Right.IsAuto ? box.Right : box.Left + clip.Right.Pixels;
        var bottom = clip.Bottom.IsAuto ? box.Bottom : box.Top + clip.Bottom.Pixels;
        return new(left, top, Math.Max(left, right), Math.Max(top, bottom));
    }

    /// <summary>The outline of a layer's <c>clip-path</c>; null if its path data cannot be read.</summary>
    public static SKPath? Path(ClipPath clip, Layer layer)
    {
        var borderBox = RoundedBox.From(layer.Bounds, layer.Style.Radius).Constrained();
        var reference = layer.Fragment.Box is { } box
            ? AreaOf(clip.Box, borderBox, box.Border, box.Padding, box.Margin)
            : borderBox;
        var area = reference.Rect;
        return clip.Shape switch
        {
            InsetShape inset => Inset(inset, area).ToPath(),
            EllipseShape ellipse => RoundedBox.Oval(Bounds(ellipse, area)).ToPath(),
            PolygonShape polygon => Polygon(polygon, area),
            PathShape path => Parse(path, area.Location),
            _ => reference.ToPath(),
        };
    }

    private static RoundedBox AreaOf(
        BoxArea area, in RoundedBox borderBox, Edges border, Edges padding, Edges margin) => area switch
        {
            BoxArea.Padding => borderBox.Inset(border),
            BoxArea.Content => borderBox.Inset(border + padding),
            BoxArea.Margin => borderBox.Outset(margin),
            _ => borderBox,
        };

    private static RoundedBox Inset(InsetShape inset, SKRect area)
    {
        var (top, right, bottom, left) = inset.Insets;
        var edges =
            new Edges(top.Resolve(area.Height), right.Resolve(area.Width), bottom.Resolve(area.Height), left.Resolve(area.Width));
        return (RoundedBox.From(area, inset.Radius) with { Rect = new RoundedBox(area).Inset(edges).Rect }).Constrained();
    }

    private static SKRect Bounds(EllipseShape ellipse, SKRect area)
    {
        var center = PointIn(area, ellipse.Center);
        float[] toSidesX = [Math.Abs(center.X - area.Left), Math.Abs(center.X - area.Right)];
        float[] toSidesY = [Math.Abs(center.Y - area.Top), Math.Abs(center.Y - area.Bottom)];
        if (ellipse.RadiusY is not { } radiusY)
            return Areas.Around(
                center,
                Radius(ellipse.RadiusX, float.Hypot(area.Width, area.Height) / MathF.Sqrt(2), [.. toSidesX, .. toSidesY]));
        return SKRect.Inflate(
            Areas.Around(center, 0), Radius(ellipse.RadiusX, area.Width, toSidesX), Radius(radiusY, area.Height, toSidesY));

        static float Radius(ShapeRadius radius, float basis, float[] toSides) =>
            Math.Max(0, radius.Length.TryResolve(basis) ?? (radius.ReachesFarthestSide ? toSides.Max() : toSides.Min()));
    }

    private static SKPath Polygon(PolygonShape polygon, SKRect area)
    {
        using var builder = new SKPathBuilder { FillType = FillType(polygon.IsEvenOdd) };
        builder.AddPoly([.. polygon.Points.Select(point => PointIn(area, point))]);
        return builder.Detach();
    }

    private static SKPath? Parse(PathShape shape, SKPoint origin)
    {
        using var parsed = SKPath.ParseSvgPathData(shape.Data);
        if (parsed is null)
            return null;
        using var builder = new SKPathBuilder();
        builder.AddPath(parsed, origin.X, origin.Y);
        builder.FillType = FillType(shape.IsEvenOdd);
        return builder.Detach();
    }

    private static SKPathFillType FillType(bool isEvenOdd) => isEvenOdd ? SKPathFillType.EvenOdd : SKPathFillType.Winding;

    private static SKPoint PointIn(SKRect area, (Length X, Length Y) point) =>
        new(area.Left + point.X.Resolve(area.Width), area.Top + point.Y.Resolve(area.Height));
}
