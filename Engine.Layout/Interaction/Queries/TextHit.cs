namespace Galley.Engine.Layout;

/// <summary>What is at a point of a frame.</summary>
/// <param name="Position">The nearest place for a caret, which is never inside a grapheme.</param>
public readonly record struct TextHit(TextPosition Position)
{
    /// <summary>Whether the point is on a character, and not merely nearest to one.</summary>
    public bool IsOnText { get; init; }

    /// <summary>The link under the point.</summary>
    public FrameLink? Link { get; init; }

    /// <summary>The picture, media or drawing under the point.</summary>
    public FrameAttachment? Attachment { get; init; }
}
