namespace Galley.Engine;

/// <summary>The properties of CSS Multi-column Layout. The gap is in <see cref="AlignmentStyle"/>.</summary>
internal sealed record ColumnStyle
{
    public static ColumnStyle Default { get; } = new();

    /// <summary>Null for <c>auto</c>.</summary>
    public int? Count { get; init; }

    /// <summary>Null for <c>auto</c>.</summary>
    public float? Width { get; init; }

    /// <summary>False for <c>column-fill: auto</c>.</summary>
    public bool Balances { get; init; } = true;

    /// <summary><c>column-span: all</c>.</summary>
    public bool SpansAll { get; init; }

    public BorderSide Rule { get; init; }

    public bool IsMultiColumn => Count is not null || Width is not null;
}
