using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Keeps what a box holds inside its padding box, where <c>overflow</c> says so.</summary>
internal static class OverflowClip
{
    public static bool Clips(BoxStyle style) =>
        (style.OverflowX != Overflow.Visible || style.OverflowY != Overflow.Visible) && !style.Display.IsRowOrGroup;

    /// <summary>The rectangle through which a fragment's content shows; null if it clips nothing.</summary>
    public static SKRect? OpeningOf(Fragment fragment) => fragment is not BoxFragment box || !Clips(box.Style)
        ? null
        : box.Style switch
        {
            { OverflowX: Overflow.Visible } => box.PaddingBox with { Left = float.MinValue, Right = float.MaxValue },
            { OverflowY: Overflow.Visible } => box.PaddingBox with { Top = float.MinValue, Bottom = float.MaxValue },
            _ => box.PaddingBox,
        };

    public static void Apply(PaintContext context, BoxFragment box)
    {
        var area = FragmentDecoration.ShapeOf(box, context.Grid).Area(BoxArea.Padding);
        if (box.Style.OverflowX == Overflow.Visible)
            area = new(area.Rect with { Left = box.Ink.Left, Right = box.Ink.Right });
        else if (box.Style.OverflowY == Overflow.Visible)
            area = new(area.Rect with { Top = box.Ink.Top, Bottom = box.Ink.Bottom });
        context.Surface.Clip(area);
    }
}
