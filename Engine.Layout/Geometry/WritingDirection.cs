using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>
/// A writing mode and a direction, which together map flow-relative geometry to physical (CSS Writing Modes 4, 6.4).
/// </summary>
internal readonly record struct WritingDirection(WritingMode Mode, bool IsRightToLeft)
{
    public bool IsHorizontal => Mode == WritingMode.HorizontalTb;

    /// <summary>Whether the over side of a line is its block-end side, as it is in <c>vertical-lr</c> alone.</summary>
    public bool HasFlippedLines => Mode == WritingMode.VerticalLr;

    /// <summary>The same axes with inline-start at line-left, whatever the direction.</summary>
    public WritingDirection LineRelative => new(Mode, IsRightToLeft: false);

    public static WritingDirection Of(BoxStyle style) => new(style.WritingMode, style.IsRightToLeft);

    public bool IsOrthogonalTo(WritingDirection other) => IsHorizontal != other.IsHorizontal;

    /// <summary>Whether an axis runs from side to side of the screen.</summary>
    public bool RunsHorizontally(Axis axis) => IsHorizontal == (axis == Axis.Inline);

    /// <summary>Whether an axis starts at the right or at the bottom.</summary>
    public bool IsReversed(Axis axis) => axis == Axis.Inline
        ? IsRightToLeft != (Mode == WritingMode.SidewaysLr)
        : Mode is WritingMode.VerticalRl or WritingMode.SidewaysRl;

    /// <summary>Whether one of these axes starts on the same side as the axis of another that is parallel to it.</summary>
    public bool StartsLike(WritingDirection other, Axis axis) =>
        IsReversed(axis) == other.IsReversed(IsOrthogonalTo(other) ? axis.Other : axis);

    /// <summary>The values of the start and end sides of an axis.</summary>
    public (T Start, T End) Along<T>(Axis axis, in Sides<T> sides) => (RunsHorizontally(axis), IsReversed(axis)) switch
    {
        (true, false) => (sides.Left, sides.Right),
        (true, true) => (sides.Right, sides.Left),
        (false, false) => (sides.Top, sides.Bottom),
        (false, true) => (sides.Bottom, sides.Top),
    };

    public LogicalEdges ToLogical(in Edges edges)
    {
        if (this == default)
            return new(edges.Left, edges.Right, edges.Top, edges.Bottom);
        var sides = new Sides<float>(edges.Top, edges.Right, edges.Bottom, edges.Left);
        var inline = Along(Axis.Inline, sides);
        var block = Along(Axis.Block, sides);
        return new(inline.Start, inline.End, block.Start, block.End);
    }

    public Edges ToPhysical(in LogicalEdges edges)
    {
        var horizontal = IsHorizontal ? Axis.Inline : Axis.Block;
        var (left, right) = InPhysicalOrder(horizontal, edges);
        var (top, bottom) = InPhysicalOrder(horizontal.Other, edges);
        return new(top, right, bottom, left);
    }

    public LogicalSize ToLogical(SKSize size) => IsHorizontal ? new(size.Width, size.Height) : new(size.Height, size.Width);

    public SKSize ToPhysical(LogicalSize size) => IsHorizontal ? new(size.Inline, size.Block) : new(size.Block, size.Inline);

    /// <summary>The physical form of a vector, such as the offset of a relatively positioned box.</summary>
    public SKPoint ToPhysical(LogicalOffset vector) => ToPhysical(vector, default, default);

    /// <summary>The top left corner of a box of some size, which lies at an offset in a container.</summary>
    public SKPoint ToPhysical(LogicalOffset offset, SKSize size, SKSize container)
    {
        if (this == default)
            return new(offset.Inline, offset.Block);
        var horizontal = IsHorizontal ? Axis.Inline : Axis.Block;
        var x = offset[horizontal];
        var y = offset[horizontal.Other];
        return new(
            IsReversed(horizontal) ? container.Width - x - size.Width : x,
            IsReversed(horizontal.Other) ? container.Height - y - size.Height : y);
    }

    public SKRect ToPhysical(in LogicalRect rect, SKSize container)
    {
        var size = ToPhysical(rect.Size);
        return SKRect.Create(ToPhysical(rect.Offset, size, container), size);
    }

    public LogicalRect ToLogical(SKRect rect, SKSize container)
    {
        var horizontal = IsHorizontal ? Axis.Inline : Axis.Block;
        var x = IsReversed(horizontal) ? container.Width - rect.Right : rect.Left;
        var y = IsReversed(horizontal.Other) ? container.Height - rect.Bottom : rect.Top;
        return new(LogicalOffset.On(horizontal, x, y), ToLogical(rect.Size));
    }

    /// <summary>The sides as a line has them: line-over at the top, and line-left at the left.</summary>
    public Sides<T> ToLineRelative<T>(in Sides<T> sides) => Mode switch
    {
        WritingMode.HorizontalTb => sides,
        WritingMode.SidewaysLr => new(sides.Left, sides.Top, sides.Right, sides.Bottom),
        _ => new(sides.Right, sides.Bottom, sides.Left, sides.Top),
    };

    /// <inheritdoc cref="ToLineRelative{T}"/>
    public Edges ToLineRelative(in Edges edges)
    {
        var (top, right, bottom, left) = ToLineRelative(new Sides<float>(edges.Top, edges.Right, edges.Bottom, edges.Left));
        return new(top, right, bottom, left);
    }

    /// <summary>
    /// Turns the line-relative space of a paragraph of some physical size into that paragraph's physical space.
    /// </summary>
    public SKMatrix LineTransform(SKSize size) => Mode switch
    {
        WritingMode.HorizontalTb => SKMatrix.Identity,
        WritingMode.SidewaysLr => new(0, 1, 0, -1, 0, size.Height, 0, 0, 1),
        _ => new(0, -1, size.Width, 1, 0, 0, 0, 0, 1),
    };

    private (float First, float Second) InPhysicalOrder(Axis axis, in LogicalEdges edges) =>
        IsReversed(axis) ? (edges.End(axis), edges.Start(axis)) : (edges.Start(axis), edges.End(axis));
}
