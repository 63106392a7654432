namespace Galley.Engine;

/// <summary>The properties of tables and their parts.</summary>
internal sealed record TableStyle
{
    public static TableStyle Default { get; } = new();

    public bool IsFixed { get; init; }

    public bool CollapsesBorders { get; init; }

    public float SpacingX { get; init; }

    public float SpacingY { get; init; }

    public bool CaptionAtBottom { get; init; }

    public bool HidesEmptyCells { get; init; }
}
