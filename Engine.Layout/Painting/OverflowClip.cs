namespace Galley.Engine.Layout;

/// <summary>Keeps what a box holds inside its padding box, where <c>overflow</c> says so.</summary>
internal static class OverflowClip
{
    public static bool Clips(BoxStyle style) =>
        (style.OverflowX != Overflow.Visible || style.OverflowY != Overflow.Visible) && !style.Display.IsRowOrGroup;

    public static void Apply(PaintContext context, BoxFragment box)
    {
        var area = FragmentDecoration.ShapeOf(box, context.Grid).Area(BoxArea.Padding);
        if (box.Style.OverflowX == Overflow.Visible)
            area = new(area.Rect with { Left = box.Ink.Left, Right = box.Ink.Right });
        else if (box.Style.OverflowY == Overflow.Visible)
            area = new(area.Rect with { Top = box.Ink.Top, Bottom = box.Ink.Bottom });
        area.Clip(context.Canvas);
    }
}
