namespace Galley.Engine.Layout;

/// <summary>Paints what a box has of its own, from the back: shadows, background, inner shadows and border.</summary>
internal static class BoxPainter
{
    /// <param name="context">The drawing.</param>
    /// <param name="shape">The box's edges.</param>
    /// <param name="style">Its style.</param>
    /// <param name="paintText">Paints the shapes of its text, if its background is clipped to that.</param>
    public static void Paint(PaintContext context, in BoxShape shape, BoxStyle style, Action? paintText)
    {
        PaintBehindBorder(context, shape, style, paintText);
        PaintBorder(context, shape, style);
    }

    public static void PaintBehindBorder(PaintContext context, in BoxShape shape, BoxStyle style, Action? paintText)
    {
        BoxShadowPainter.PaintOuter(
            context, shape, style.Shadows, style.Background is { Color.Alpha: 255, Clip: BoxArea.Border });
        if (style.Background.IsVisible)
            new BackgroundPainter(context, shape, style.IsPixelated) { PaintText = paintText }.Paint(style.Background);
        BoxShadowPainter.PaintInner(context, shape, style.Shadows);
    }

    public static void PaintBorder(PaintContext context, in BoxShape shape, BoxStyle style)
    {
        if (!BorderImagePainter.TryPaint(context, shape, style) && shape.BorderWidths != default)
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
}
