namespace Galley.Engine;

/// <summary>What a box is to paged media (CSS Generated Content for Paged Media 3).</summary>
internal sealed record PagedStyle
{
    public static PagedStyle None { get; } = new();

    /// <summary>The name in <c>position: running()</c>.</summary>
    public string? RunningName { get; init; }

    /// <summary>Whether, as a <see cref="Positioning.PageFloat"/>, it has a number and goes into the footnote area.</summary>
    public bool IsFootnote { get; init; }

    /// <summary>For an empty inline-block, the pattern with which it fills the rest of its line.</summary>
    public string? Leader { get; init; }

    /// <summary>For an inline box, what its text stands for.</summary>
    public TextField? Field { get; init; }
}
