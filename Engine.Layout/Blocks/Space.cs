namespace Galley.Engine.Layout;

/// <summary>The room that a box is laid out in.</summary>
/// <param name="AvailableWidth">The room for its margin box.</param>
/// <param name="PercentWidth">The width of its containing block.</param>
/// <param name="PercentHeight">The height of its containing block, if that does not depend on the content.</param>
internal readonly record struct Space(float AvailableWidth, float PercentWidth, float? PercentHeight)
{
    /// <summary>Whether an automatic width fits the content instead of filling the room.</summary>
    public bool ShrinksToFit { get; init; }

    /// <summary>The width of its border box, where its parent has settled that.</summary>
    public float? Width { get; init; }

    /// <summary>The height of its border box, where its parent has settled that.</summary>
    public float? Height { get; init; }

    /// <summary>Whether its parent wants the height of its content, whatever its style says.</summary>
    public bool IgnoresOwnHeight { get; init; }
}
