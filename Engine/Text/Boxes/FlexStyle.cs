namespace Galley.Engine;

/// <summary>The properties of a flex container and of a flex item.</summary>
internal sealed record FlexStyle
{
    public static FlexStyle Default { get; } = new();

    public FlexDirection Direction { get; init; }

    public FlexWrap Wrap { get; init; }

    /// <summary><c>flex-line-count</c>: the least number of lines that balanced items are divided into.</summary>
    public int LineCount { get; init; } = 1;

    public float Grow { get; init; }

    public float Shrink { get; init; } = 1;

    /// <summary>May be <see cref="Length.Content"/>.</summary>
    public Length Basis { get; init; } = Length.Auto;

    public int Order { get; init; }

    /// <summary>Whether it is a <c>-webkit-box</c>, whose items fit their content and have no automatic minimum.</summary>
    public bool IsWebKitBox { get; init; }

    /// <summary>Whether its factors and order are those of an item of a <c>-webkit-box</c>.</summary>
    public bool IsInWebKitBox { get; init; }
}

internal enum FlexDirection : byte { Row, RowReverse, Column, ColumnReverse }

/// <summary>The other two come only with <see cref="Wrap"/>.</summary>
[Flags]
internal enum FlexWrap : byte { NoWrap = 0, Wrap = 1, Reverse = 2, Balance = 4 }
