namespace Galley.Engine.Layout;

/// <summary>Paints what a box has of its own, from the back: shadows, background, inner shadows and border.</summary>
internal static class BoxPainter
{
    public static bool HasDecoration(BoxStyle style) =>
        !style.IsHidden && (style.Background.IsVisible || style.Shadows.Count > 0 || HasBorder(style.Border));

    public static void Paint(PaintContext context, in BoxShape shape, BoxStyle style)
    {
        BoxShadowPainter.PaintOuter(context, shape, style.Shadows);
        BackgroundPainter.Paint(context, shape, style.Background);
        BoxShadowPainter.PaintInner(context, shape, style.Shadows);
        if (HasBorder(shape.Border))
            BorderPainter.Paint(context, shape);
    }

    private static bool HasBorder(in Sides<BorderSide> border) =>
        border.Top.Width > 0 || border.Right.Width > 0 || border.Bottom.Width > 0 || border.Left.Width > 0;
}
