namespace Galley.Engine.Layout;

/// <summary>Paints what a box has of its own, from the back: shadows, background, inner shadows and border.</summary>
internal static class BoxPainter
{
    public static bool HasDecoration(BoxStyle style) =>
        !style.IsHidden && (style.Background.IsVisible || style.Shadows.Count > 0 || HasBorder(style.Border));

    public static void Paint(PaintContext context, in BoxShape shape, BoxStyle style)
    {
        PaintBehindBorder(context, shape, style);
        PaintBorder(context, shape);
    }

    public static void PaintBehindBorder(PaintContext context, in BoxShape shape, BoxStyle style)
    {
        BoxShadowPainter.PaintOuter(context, shape, style.Shadows);
        BackgroundPainter.Paint(context, shape, style.Background);
        BoxShadowPainter.PaintInner(context, shape, style.Shadows);
    }

    public static void PaintBorder(PaintContext context, in BoxShape shape)
    {
        if (HasBorder(shape.Border))
            BorderPainter.Paint(context, shape);
    }

    /// <summary>An outline is a border around the border, which is painted over the box's content.</summary>
    public static void PaintOutline(PaintContext context, in BoxShape shape, BoxOutline outline)
    {
        var line = outline.Line with { Width = context.Grid.SnapWidth(outline.Line.Width) };
        var outer = shape.Outer.Spread(context.Grid.Round(outline.Offset) + line.Width);
        if (!outer.IsEmpty)
            BorderPainter.Paint(context, new(outer, new(line), default));
    }

    private static bool HasBorder(in Sides<BorderSide> border) =>
        border.Top.Width > 0 || border.Right.Width > 0 || border.Bottom.Width > 0 || border.Left.Width > 0;
}
