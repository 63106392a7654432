namespace Galley.Engine.Layout;

/// <summary>The four widths of a margin, a border or a padding, in pixels.</summary>
internal readonly record struct Edges(float Top, float Right, float Bottom, float Left)
{
    public float Horizontal => Left + Right;

    public float Vertical => Top + Bottom;

    public static Edges operator +(Edges a, Edges b) =>
        new(a.Top + b.Top, a.Right + b.Right, a.Bottom + b.Bottom, a.Left + b.Left);

    /// <summary>Resolves margins or padding. Percentages are of a width on all four sides, and <c>auto</c> is zero.</summary>
    public static Edges Of(in Sides<Length> sides, float percentWidth) => new(
        Pixels.Snap(sides.Top.Resolve(percentWidth)),
        Pixels.Snap(sides.Right.Resolve(percentWidth)),
        Pixels.Snap(sides.Bottom.Resolve(percentWidth)),
        Pixels.Snap(sides.Left.Resolve(percentWidth)));

    public static Edges Of(in Sides<BorderSide> border) =>
        new(border.Top.Width, border.Right.Width, border.Bottom.Width, border.Left.Width);

    public static Edges BorderAndPadding(BoxStyle style, float percentWidth) =>
        Of(style.Border) + Of(style.Padding, percentWidth);

    public Edges AtLeastZero() => new(Math.Max(0, Top), Math.Max(0, Right), Math.Max(0, Bottom), Math.Max(0, Left));
}
