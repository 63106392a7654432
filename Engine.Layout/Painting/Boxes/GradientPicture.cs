using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A CSS gradient.</summary>
internal sealed class GradientPicture(Gradient gradient) : ShadedPicture
{
    /// <summary>Stands in for a radius of zero, as the specification asks.</summary>
    private const float TinyRadius = 0.01f;

    public override Shading? Shade(SKRect bounds) => gradient.Stops.Count == 0 || bounds.Width <= 0 || bounds.Height <= 0 ? null
        : gradient is RadialGradient radial ? Radial(radial, bounds)
        : gradient is ConicGradient conic ? Conic(conic, bounds)
        : Linear((LinearGradient)gradient, bounds);

    private static LinearShading Linear(LinearGradient linear, SKRect box)
    {
        var (sin, cos) = MathF.SinCos(float.DegreesToRadians(linear.Angle));
        var direction = linear.AimsAtCorner
            ? SKPoint.Normalize(new(MathF.CopySign(box.Height, sin), MathF.CopySign(box.Width, -cos)))
            : new(sin, -cos);
        var length = Math.Abs(box.Width * direction.X) + Math.Abs(box.Height * direction.Y);
        var ramp = ColorRamp.From(linear, length);
        return new(At(ramp.Start), At(ramp.End), ramp.Colors, ramp.Offsets, linear.Repeats);

        SKPoint At(float distance) =>
            new(box.MidX + (direction.X * (distance - (length / 2))), box.MidY + (direction.Y * (distance - (length / 2))));
    }

    private static RadialShading Radial(RadialGradient radial, SKRect box)
    {
        var center = new SKPoint(box.Left + radial.CenterX.Resolve(box.Width), box.Top + radial.CenterY.Resolve(box.Height));
        var radii = radial.Radii is var (x, y) ? new(x.Resolve(box.Width), y.Resolve(box.Height)) : Extent(radial, center, box);
        var width = Math.Max(radii.Width, TinyRadius);
        var height = Math.Max(radii.Height, TinyRadius);
        var ramp = ColorRamp.From(radial, width);
        ramp = ramp.Start >= 0 ? ramp : radial.Repeats ? ramp.ShiftedPastZero() : ramp.CutAtZero();
        var squash = SKMatrix.CreateScale(1, height / width, center.X, center.Y);
        return new(center, ramp.Start, ramp.End, ramp.Colors, ramp.Offsets, radial.Repeats) { Matrix = squash };
    }

    private static ConicShading Conic(ConicGradient conic, SKRect box)
    {
        var center = new SKPoint(box.Left + conic.Center.X.Resolve(box.Width), box.Top + conic.Center.Y.Resolve(box.Height));
        var ramp = ColorRamp.From(conic, length: 360);
        var turn = SKMatrix.CreateRotationDegrees(conic.Angle - 90, center.X, center.Y);
        return new(center, ramp.Start, ramp.End, ramp.Colors, ramp.Offsets, conic.Repeats) { Matrix = turn };
    }

    private static SKSize Extent(RadialGradient radial, SKPoint center, SKRect box)
    {
        Func<float, float, float> pick =
            radial.Extent is RadialExtent.ClosestSide or RadialExtent.ClosestCorner ? Math.Min : Math.Max;
        var x = pick(Math.Abs(center.X - box.Left), Math.Abs(center.X - box.Right));
        var y = pick(Math.Abs(center.Y - box.Top), Math.Abs(center.Y - box.Bottom));
        var reachesCorner = radial.Extent is RadialExtent.ClosestCorner or RadialExtent.FarthestCorner;
        if (!radial.IsCircle)
            return reachesCorner ? new(x * MathF.Sqrt(2), y * MathF.Sqrt(2)) : new(x, y);
        var radius = reachesCorner ? float.Hypot(x, y) : pick(x, y);
        return new(radius, radius);
    }
}
