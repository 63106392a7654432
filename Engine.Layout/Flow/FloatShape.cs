using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The area of a float with <c>shape-outside</c>, which lines keep out of (CSS Shapes 1, section 6).</summary>
internal sealed class FloatShape
{
    /// <summary>In the physical space of the margin box. It is left to the collector, as the float area has no end.</summary>
    private readonly SKPath _outline;
    private readonly SKSize _size;
    private readonly WritingDirection _axes;

    private FloatShape(SKPath outline, SKSize size, WritingDirection axes)
    {
        _outline = outline;
        _size = size;
        _axes = axes;
    }

    /// <summary>Null for a float whose area is its margin box.</summary>
    public static FloatShape? Of(BoxFragment box, in ContainingBlock container)
    {
        var style = box.Node.Style;
        if (style.Float.Shape is not { } shape)
            return null;
        var margin = box.Margin;
        var borderBox = RoundedBox.From(SKRect.Create(new(margin.Left, margin.Top), box.Size), style.Radius).Constrained();
        var reference = BasicShapes.AreaOf(shape.Box, borderBox, box.Border, box.Padding, margin);
        if (BasicShapes.Path(shape.Shape, reference) is not { } outline)
            return null;
        var size = box.Size + new SKSize(margin.Horizontal, margin.Vertical);
        return new(Spread(outline, style.Float.ShapeMargin.Resolve(container.InlineSize)), size, container.Axes);
    }

    /// <summary>A float's margin box, narrowed to what the shape takes of a band. Null if it takes nothing.</summary>
    public SKRect? Narrow(SKRect marginBox, float top, float blockSize)
    {
        var start = Math.Max(0, top - marginBox.Top);
        var end = Math.Min(marginBox.Height, top - marginBox.Top + Math.Max(blockSize, 1));
        using var band = new RoundedBox(
            _axes.ToPhysical(new LogicalRect(new(0, start), new(marginBox.Width, end - start)), _size))
            .ToPath();
        using var part = _outline.Op(band, SKPathOp.Intersect);
        if (part is null || part.IsEmpty)
            return part is null ? marginBox : null;
        var bounds = _axes.ToLogical(part.TightBounds, _size);
        var left = marginBox.Left + bounds.Offset.Inline;

        // A line that does not fit looks again a little further on, in a bounded number of steps.
        const int MostSteps = 1024;
        var next = Math.Min(marginBox.Bottom, Math.Max(float.BitIncrement(top), top + Math.Max(1, marginBox.Height / MostSteps)));
        return new(Pixels.SnapToNearest(left), marginBox.Top, Pixels.SnapToNearest(left + bounds.Size.Inline), next);
    }

    private static SKPath Spread(SKPath outline, float margin)
    {
        if (margin <= 0)
            return outline;
        using var pen = new SKPaint
        {
            Style = SKPaintStyle.StrokeAndFill,
            StrokeWidth = 2 * margin,
            StrokeJoin = SKStrokeJoin.Round,
        };
        return pen.GetFillPath(outline) ?? outline;
    }
}
