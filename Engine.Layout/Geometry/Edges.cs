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

/// <summary>The margin, border and padding of a box. A document has few different ones, so its boxes share them.</summary>
internal sealed record BoxEdges(Edges Margin, Edges Border, Edges Padding)
{
    /// <summary>The latest for each hash. Threads that race for a place only make equal ones.</summary>
    private static readonly BoxEdges?[] Recent = new BoxEdges?[127];

    public static BoxEdges None { get; } = new(default, default, default);

    public static BoxEdges Of(Edges margin, Edges border, Edges padding)
    {
        ref var recent = ref Recent[((((Hash(margin) * 31) + Hash(border)) * 31) + Hash(padding)) % Recent.Length];
        return recent is { } known && known.Margin == margin && known.Border == border && known.Padding == padding
            ? known
            : recent = new(margin, border, padding);
    }

    private static uint Hash(Edges edges) =>
        BitConverter.SingleToUInt32Bits(edges.Top + (3 * edges.Right) + (7 * edges.Bottom) + (13 * edges.Left));
}
