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
        return BasicShapes.AreaOf(area, borderBox, border, padding, margin: default).Spread(offset);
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
            ? BasicShapes.AreaOf(clip.Box, borderBox, box.Border, box.Padding, box.Margin)
            : borderBox;
        return BasicShapes.Path(clip.Shape, reference);
    }
}
