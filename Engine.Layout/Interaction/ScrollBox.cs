using System.Runtime.CompilerServices;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A box whose content the reader can scroll. Its rectangles are in its space.</summary>
/// <param name="Box">The box.</param>
/// <param name="Space">The space that it is in.</param>
/// <param name="Reach">The least and the greatest offsets. Right-to-left content scrolls to negative ones.</param>
/// <param name="Offset">How far it is scrolled.</param>
internal sealed record ScrollBox(PlacedBox Box, PaintSpace Space, SKRect Reach, SKPoint Offset)
{
    private static readonly ConditionalWeakTable<object, StrongBox<SKRect>> Reaches = [];

    public ScrollKey Key => ScrollKey.Of(Box);

    public SKRect Scrollport => Box.PaddingBox;

    public IEnumerable<ScrollBar> Bars =>
        new ScrollBar[] { new(this, IsVertical: true), new(this, IsVertical: false) }.Where(bar => bar.Span > 0);

    /// <summary>The boxes that a walk finds with something to scroll to, inner ones first.</summary>
    public static IEnumerable<ScrollBox> In(FrameWalk walk) => walk.Boxes()
        .Where(step => ScrollOffsets.Scrolls(step.Box.Style) && step.Box is { Node.Replaced: null, Style.IsHidden: false })
        .Select(step => new ScrollBox(
            step.Box, step.Space, ReachOf(step.Box), walk.Scrolling?.ByBox.GetValueOrDefault(ScrollKey.Of(step.Box)) ?? default))
        .Where(box => box.Reach != default)
        .Reverse();

    public static IEnumerable<ScrollBox> At(TextFrame frame, SKPoint point) =>
        In(frame.Content.Walk with { Area = Areas.Around(point, 0) }).Where(box => box.Space.Shows(box.Box.Bounds, point));

    /// <summary>The box of a key, if there is one, and those around it.</summary>
    public static IEnumerable<ScrollBox> Around(TextFrame frame, ScrollKey key) =>
        In(frame.Content.Walk with { Range = new(key.Position, 0) })
            .Where(box => box.Key == key || (box.Box.Range.Contains(key.Position) && box.Key.Depth < key.Depth));

    public SKPoint Clamped(SKPoint offset) =>
        new(Math.Clamp(offset.X, Reach.Left, Reach.Right), Math.Clamp(offset.Y, Reach.Top, Reach.Bottom));

    /// <summary>The least distance to scroll by for an area of the frame to show. Its start wins if it is too large.</summary>
    public SKPoint DistanceToShow(SKRect area, bool goesToTop)
    {
        var own = Space.FromFrame(area);
        var port = Box.ContentBox;
        return new(
            Math.Min(own.Left - port.Left, Math.Max(0, own.Right - port.Right)),
            goesToTop ? own.Top - port.Top : Math.Min(own.Top - port.Top, Math.Max(0, own.Bottom - port.Bottom)));
    }

    private static SKRect ReachOf(PlacedBox box)
    {
        if (!Reaches.TryGetValue(box.Fragment, out var reach))
            Reaches.AddOrUpdate(box.Fragment, reach = new(Measure(box)));
        return reach.Value;
    }

    /// <summary>Overflow past the start edges cannot be reached (CSS Overflow 3, section 2.3).</summary>
    private static SKRect Measure(PlacedBox box)
    {
        var area = ScrollableOverflow(box);
        var port = box.ContentBox;
        var style = box.Style;
        var isVertical = style.WritingMode != WritingMode.HorizontalTb;
        var growsLeft = isVertical ? style.WritingMode is WritingMode.VerticalRl or WritingMode.SidewaysRl : style.IsRightToLeft;
        var growsUp = isVertical && style.IsRightToLeft != (style.WritingMode == WritingMode.SidewaysLr);
        var x = Usable(growsLeft ? port.Left - area.Left : area.Right - port.Right, style.OverflowX);
        var y = Usable(growsUp ? port.Top - area.Top : area.Bottom - port.Bottom, style.OverflowY);
        return SKRect.Create(growsLeft ? -x : 0, growsUp ? -y : 0, x, y);

        static float Usable(float excess, Overflow overflow) => overflow >= Overflow.Scroll ? MathF.Round(excess) : 0;
    }

    /// <summary>The boxes and lines inside a box, as far as no other box clips them (CSS Overflow 3, section 2.2).</summary>
    private static SKRect ScrollableOverflow(PlacedBox scroller)
    {
        var area = scroller.ContentBox;
        var walk = new FrameWalk(scroller, PaintSpace.Frame) { Scrolling = ScrollOffsets.None };
        foreach (var step in walk.Fragments().Skip(1).Where(step => !IsClippedInside(step.Space, scroller)))
        {
            if (step.Kind == StepKind.Box)
                area = SKRect.Union(area, step.Space.BoundsOf(step.Box.Bounds));
            foreach (var line in FoundLine.In(step))
                area = SKRect.Union(area, step.Space.BoundsOf(line.Bounds));
        }
        return area;
    }

    private static bool IsClippedInside(PaintSpace? space, PlacedBox scroller)
    {
        while (space is { ClippingBox: null })
            space = space.Parent;
        return space?.ClippingBox != scroller;
    }
}

/// <summary>The thin bar along one edge of a box. It lies over the content, so that it takes no part in layout.</summary>
internal readonly record struct ScrollBar(ScrollBox Box, bool IsVertical)
{
    /// <summary>The width of the strip that answers the pointer.</summary>
    private const float TrackWidth = 10;

    private const float EndGap = 3, LeastThumb = 24;

    public float Span => IsVertical ? Box.Reach.Height : Box.Reach.Width;

    public SKRect Track => Box.Scrollport is var port && !IsVertical
        ? new(port.Left + EndGap, port.Bottom - TrackWidth, port.Right - EndGap, port.Bottom)
        : SKRect.Create(
            Box.Box.Style.IsRightToLeft ? port.Left : port.Right - TrackWidth, port.Top + EndGap, TrackWidth, TrackLength);

    public SKRect Thumb => IsVertical
        ? Track with { Top = ThumbStart, Bottom = ThumbStart + ThumbLength }
        : Track with { Left = ThumbStart, Right = ThumbStart + ThumbLength };

    private float PortLength => IsVertical ? Box.Scrollport.Height : Box.Scrollport.Width;

    private float TrackLength => Math.Max(0, PortLength - (2 * EndGap));

    private float ThumbLength => Math.Max(Math.Min(LeastThumb, TrackLength / 2), TrackLength * PortLength / (PortLength + Span));

    private float Travel => Math.Max(1, TrackLength - ThumbLength);

    private float ThumbStart => Along(Track.Location) + (Along(Box.Offset - Box.Reach.Location) / Span * Travel);

    /// <summary>How far along the thumb a point of the frame holds it. A press beside the thumb takes it by its middle.</summary>
    public float GripAt(SKPoint point) =>
        Box.Space.FromFrame(point) is var own && Thumb.Contains(own) ? Along(own) - ThumbStart : ThumbLength / 2;

    /// <summary>The distance to scroll by for a grip on the thumb to come to a point of the frame.</summary>
    public SKPoint DistanceTo(SKPoint point, float grip)
    {
        var distance = (Along(Box.Space.FromFrame(point)) - grip - ThumbStart) / Travel * Span;
        return IsVertical ? new(0, distance) : new(distance, 0);
    }

    private float Along(SKPoint point) => IsVertical ? point.Y : point.X;
}
