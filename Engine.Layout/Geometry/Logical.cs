namespace Galley.Engine.Layout;

/// <summary>The axis along which lines run, or that along which they stack (CSS Writing Modes 4, 6.1).</summary>
internal enum Axis : byte { Inline, Block }

internal static class AxisExtensions
{
    extension(Axis axis)
    {
        public Axis Other => axis == Axis.Inline ? Axis.Block : Axis.Inline;
    }
}

internal readonly record struct LogicalSize(float Inline, float Block)
{
    public float this[Axis axis] => axis == Axis.Inline ? Inline : Block;
}

/// <summary>A distance from the inline-start and block-start edges of a box.</summary>
internal readonly record struct LogicalOffset(float Inline, float Block)
{
    public float this[Axis axis] => axis == Axis.Inline ? Inline : Block;

    public static LogicalOffset operator +(LogicalOffset a, LogicalOffset b) => new(a.Inline + b.Inline, a.Block + b.Block);

    /// <summary>
    /// The offset that is <paramref name="along"/> on the given axis, and <paramref name="cross"/> on the other.
    /// </summary>
    public static LogicalOffset On(Axis axis, float along, float cross) =>
        axis == Axis.Inline ? new(along, cross) : new(cross, along);
}

internal readonly record struct LogicalRect(LogicalOffset Offset, LogicalSize Size)
{
    public LogicalRect(float inlineOffset, float blockOffset, float inlineSize, float blockSize)
        : this(new(inlineOffset, blockOffset), new(inlineSize, blockSize))
    {
    }

    public float End(Axis axis) => Offset[axis] + Size[axis];
}

/// <summary>The four widths of a margin, a border or a padding, by the flow-relative names of their sides.</summary>
internal readonly record struct LogicalEdges(float InlineStart, float InlineEnd, float BlockStart, float BlockEnd)
{
    public float InlineSum => InlineStart + InlineEnd;

    public float BlockSum => BlockStart + BlockEnd;

    public float Start(Axis axis) => axis == Axis.Inline ? InlineStart : BlockStart;

    public float End(Axis axis) => axis == Axis.Inline ? InlineEnd : BlockEnd;

    public float Sum(Axis axis) => axis == Axis.Inline ? InlineSum : BlockSum;
}

/// <summary>The min-content and max-content sizes of something along one axis (CSS Sizing 3, 2.1).</summary>
internal readonly record struct IntrinsicSizes(float Min, float Max)
{
    public IntrinsicSizes(float both)
        : this(both, both)
    {
    }

    public static IntrinsicSizes operator +(IntrinsicSizes sizes, float extra) => new(sizes.Min + extra, sizes.Max + extra);

    public float FitContent(float available) => Math.Max(Min, Math.Min(Max, available));

    public IntrinsicSizes Encompass(IntrinsicSizes other) => new(Math.Max(Min, other.Min), Math.Max(Max, other.Max));
}
