namespace Galley.Engine;

/// <summary>The properties of a flex container and of a flex item.</summary>
internal sealed record FlexStyle
{
    public static FlexStyle Default { get; } = new();

    public FlexDirection Direction { get; init; }

    public FlexWrap Wrap { get; init; }

    public Length RowGap { get; init; }

    public Length ColumnGap { get; init; }

    public FlexAlign JustifyContent { get; init; }

    public FlexAlign AlignContent { get; init; }

    public FlexAlign AlignItems { get; init; }

    /// <summary>Null for <c>auto</c>.</summary>
    public FlexAlign? AlignSelf { get; init; }

    public float Grow { get; init; }

    public float Shrink { get; init; } = 1;

    /// <summary><c>content</c> is <see cref="Length.MaxContent"/>.</summary>
    public Length Basis { get; init; } = Length.Auto;

    public int Order { get; init; }
}

internal enum FlexDirection : byte { Row, RowReverse, Column, ColumnReverse }

internal enum FlexWrap : byte { NoWrap, Wrap, WrapReverse }

internal enum FlexAlign : byte
{
    Normal, Stretch, FlexStart, FlexEnd, Start, End, Left, Right, Center, Baseline, SpaceBetween, SpaceAround, SpaceEvenly,
}
