using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A rectangle whose corners may be rounded, with CSS's rules for growing and shrinking it.</summary>
internal readonly record struct RoundedBox(
    SKRect Rect,
    SKPoint TopLeft = default,
    SKPoint TopRight = default,
    SKPoint BottomRight = default,
    SKPoint BottomLeft = default)
{
    public bool IsRounded => !(TopLeft.IsEmpty && TopRight.IsEmpty && BottomRight.IsEmpty && BottomLeft.IsEmpty);

    public bool IsEmpty => Rect.Width <= 0 || Rect.Height <= 0;

    public static RoundedBox From(SKRect rect, BorderRadius? radius)
    {
        return radius is null
            ? new(rect)
            : new RoundedBox(
                rect, Resolve(radius.TopLeft), Resolve(radius.TopRight), Resolve(radius.BottomRight), Resolve(radius.BottomLeft));

        SKPoint Resolve(CornerRadius corner) => Corner(corner.X.Resolve(rect.Width), corner.Y.Resolve(rect.Height));
    }

    public static RoundedBox Oval(SKRect bounds)
    {
        var radius = Corner(bounds.Width / 2, bounds.Height / 2);
        return new(bounds, radius, radius, radius, radius);
    }

    /// <summary>Scales all radii down by one factor until no two overlap.</summary>
    public RoundedBox Constrained()
    {
        var widest = Math.Max(TopLeft.X + TopRight.X, BottomLeft.X + BottomRight.X);
        var tallest = Math.Max(TopLeft.Y + BottomLeft.Y, TopRight.Y + BottomRight.Y);
        if (widest <= Rect.Width && tallest <= Rect.Height)
            return this;
        var factor = Math.Min(Rect.Width / widest, Rect.Height / tallest);
        return new(Rect, Scale(TopLeft), Scale(TopRight), Scale(BottomRight), Scale(BottomLeft));

        SKPoint Scale(SKPoint corner) => Corner(corner.X * factor, corner.Y * factor);
    }

    /// <summary>The shape inside a border or padding of these widths.</summary>
    public RoundedBox Inset(Edges by)
    {
        var left = Rect.Left + by.Left;
        var top = Rect.Top + by.Top;
        return new(
            new(left, top, Math.Max(left, Rect.Right - by.Right), Math.Max(top, Rect.Bottom - by.Bottom)),
            Corner(TopLeft.X - by.Left, TopLeft.Y - by.Top),
            Corner(TopRight.X - by.Right, TopRight.Y - by.Top),
            Corner(BottomRight.X - by.Right, BottomRight.Y - by.Bottom),
            Corner(BottomLeft.X - by.Left, BottomLeft.Y - by.Bottom));
    }

    /// <summary>The shape of a shadow.</summary>
    public RoundedBox Spread(float spread) => spread == 0 ? this
        : spread < 0 ? Inset(new(-spread, -spread, -spread, -spread))
        : Outset(new(spread, spread, spread, spread));

    /// <summary>
    /// The shape outside a margin. A radius smaller than the margin grows by less, so that sharp corners stay sharp.
    /// </summary>
    public RoundedBox Outset(Edges by)
    {
        return new(
            new(Rect.Left - by.Left, Rect.Top - by.Top, Rect.Right + by.Right, Rect.Bottom + by.Bottom),
            Corner(Grow(TopLeft.X, by.Left), Grow(TopLeft.Y, by.Top)),
            Corner(Grow(TopRight.X, by.Right), Grow(TopRight.Y, by.Top)),
            Corner(Grow(BottomRight.X, by.Right), Grow(BottomRight.Y, by.Bottom)),
            Corner(Grow(BottomLeft.X, by.Left), Grow(BottomLeft.Y, by.Bottom)));

        static float Grow(float radius, float margin) =>
            radius + (margin * (radius >= margin ? 1 : 1 + MathF.Pow((radius / margin) - 1, 3)));
    }

    public bool Contains(SKPoint point)
    {
        var rect = Rect;
        return rect.Contains(point)
            && IsInside(TopLeft, point.X - rect.Left, point.Y - rect.Top)
            && IsInside(TopRight, rect.Right - point.X, point.Y - rect.Top)
            && IsInside(BottomRight, rect.Right - point.X, rect.Bottom - point.Y)
            && IsInside(BottomLeft, point.X - rect.Left, rect.Bottom - point.Y);

        static bool IsInside(SKPoint radius, float x, float y) =>
            x >= radius.X || y >= radius.Y || float.Hypot(1 - (x / radius.X), 1 - (y / radius.Y)) <= 1;
    }

    public RoundedBox Offset(float x, float y) =>
        this with { Rect = SKRect.Create(Rect.Location + new SKPoint(x, y), Rect.Size) };

    public SKRoundRect ToSkia()
    {
        var shape = new SKRoundRect();
        shape.SetRectRadii(Rect, [TopLeft, TopRight, BottomRight, BottomLeft]);
        return shape;
    }

    /// <summary>The outline, clockwise from the end of the top left corner.</summary>
    public SKPath ToPath()
    {
        using var shape = ToSkia();
        using var builder = new SKPathBuilder();
        builder.AddRoundRect(shape, SKPathDirection.Clockwise, startIndex: 0);
        return builder.Detach();
    }

    private static SKPoint Corner(float x, float y) => x > 0 && y > 0 ? new(x, y) : default;
}
