namespace Galley.Engine.Layout;

/// <summary>The size of a frame, and what becomes of text that does not fit it.</summary>
/// <param name="Width">The width. An infinite one gives the text its natural width.</param>
public sealed record FrameOptions(float Width)
{
    /// <inheritdoc cref="FrameOptions" path="/param[@name='Width']"/>
    public float Width { get; init => field = NotNegative(value, nameof(Width)); } = NotNegative(Width, nameof(Width));

    /// <summary>The most lines to show, over the whole text. Lines that are side by side, as in a table, count as one.</summary>
    public int? MaxLines
    {
        get;
        init => field = value is null or > 0
            ? value
            : throw new ArgumentOutOfRangeException(nameof(MaxLines), value, "It must be at least 1.");
    }

    /// <summary>The greatest height. Only whole lines are shown, and always the first.</summary>
    public float? MaxHeight { get; init => field = value is { } height ? NotNegative(height, nameof(MaxHeight)) : null; }

    /// <summary>Which part of the last line gives way to the token when text is left out; null for no token.</summary>
    public EllipsisPosition? Ellipsis { get; init; } = EllipsisPosition.Tail;

    /// <summary>
    /// What stands for the text that is left out, such as a "more" link. By default, an ellipsis in the text's style.
    /// </summary>
    public AttributedString? TruncationToken { get; init; }

    internal bool HasLimit => MaxLines is not null || MaxHeight is not null;

    private static float NotNegative(float value, string name) =>
        value >= 0 ? value : throw new ArgumentOutOfRangeException(name, value, "It must be zero or more.");
}
