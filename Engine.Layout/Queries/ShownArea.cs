using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A rectangle in the space in which it is shown. In the frame it may be any quadrilateral.</summary>
internal readonly record struct ShownArea(SKRect Rect, PaintSpace Space)
{
    /// <summary>Rounding leaves gaps narrower than this between pieces that adjoin.</summary>
    private const float Seam = 0.25f;

    /// <summary>The rectangle of the frame around what the clips leave of it.</summary>
    public SKRect Bounds => Space.VisibleBoundsOf(Rect);

    /// <summary>Whether it is turned or skewed, so that it does not fill its <see cref="Bounds"/>.</summary>
    public bool IsSlanted => !Space.ToFrame.KeepsAxes;

    /// <summary>Its corners in the frame: the top left one first, and then the top right, as its text reads.</summary>
    public SKPoint[] Corners => Space.ToFrame.MapPoints(
        [new(Rect.Left, Rect.Top), new(Rect.Right, Rect.Top), new(Rect.Right, Rect.Bottom), new(Rect.Left, Rect.Bottom)]);

    /// <summary>Adds what shows of a rectangle to a list, or widens the last one if the two adjoin side by side.</summary>
    public static void AddOrJoin(List<ShownArea> areas, SKRect rect, PaintSpace space)
    {
        rect = space.VisiblePart(rect);
        if (rect.Width <= 0 || rect.Height <= 0 || space.VisibleBoundsOf(rect) is not { Width: > 0, Height: > 0 })
            return;
        if (areas is [.., var last] && last.Space.ToFrame == space.ToFrame && Adjoin(last.Rect, rect))
            areas[^1] = new(SKRect.Union(last.Rect, rect), space.IsTransformed ? space : PaintSpace.Frame);
        else
            areas.Add(new(rect, space));
    }

    private static bool Adjoin(SKRect a, SKRect b) => a.Contains(b)
        || (a.Left <= b.Right + Seam && b.Left <= a.Right + Seam && a.DistanceY(b.MidY) == 0 && b.DistanceY(a.MidY) == 0);
}
