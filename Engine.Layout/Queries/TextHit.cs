using SkiaSharp;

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

/// <summary>A place between two characters.</summary>
/// <param name="Index">The position in the text of the character after it.</param>
/// <param name="IsTrailing">
/// Whether it keeps to the character before it. That matters where the two are apart: where a line wraps or changes direction.
/// </param>
public readonly record struct TextPosition(int Index, bool IsTrailing = false);

/// <summary>A picture, media or drawing, and where a frame shows it.</summary>
/// <param name="Attachment">The attachment.</param>
/// <param name="Range">The one character that stands for it.</param>
/// <param name="Bounds">The room for its content, inside any border and padding.</param>
public readonly record struct FrameAttachment(TextAttachment Attachment, TextRange Range, SKRect Bounds);
