namespace Galley.Engine;

/// <summary>The properties of a flex container and of a flex item.</summary>
internal sealed record FlexStyle
{
    public static FlexStyle Default { get; } = new();

    public FlexDirection Direction { get; init; }

    public FlexWrap Wrap { get; init; }

    public float Grow { get; init; }

    public float Shrink { get; init; } = 1;

    /// <summary>May be <see cref="Length.Content"/>.</summary>
    public Length Basis { get; init; } = Length.Auto;

    public int Order { get; init; }
}

internal enum FlexDirection : byte { Row, RowReverse, Column, ColumnReverse }

internal enum FlexWrap : byte { NoWrap, Wrap, WrapReverse }
