using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The outlines of the shapes of <c>clip-path</c> and <c>shape-outside</c> (CSS Shapes 1, section 3).</summary>
internal static class BasicShapes
{
    /// <summary>A shape in its reference box, or without a shape that box. Null if its path data cannot be read.</summary>
    public static SKPath? Path(BasicShape? shape, in RoundedBox reference) => shape switch
    {
        InsetShape inset => Inset(inset, reference.Rect).ToPath(),
        EllipseShape ellipse => RoundedBox.Oval(Bounds(ellipse, reference.Rect)).ToPath(),
        PolygonShape polygon => Polygon(polygon, reference.Rect),
        PathShape path => Parse(path, reference.Rect.Location),
        _ => reference.ToPath(),
    };

    public static RoundedBox AreaOf(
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
