using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A picture, media or drawing, and where a frame shows it.</summary>
/// <param name="Attachment">The attachment.</param>
/// <param name="Range">The one character that stands for it.</param>
/// <param name="Bounds">The room for its content, inside any border and padding.</param>
public readonly record struct FrameAttachment(TextAttachment Attachment, TextRange Range, SKRect Bounds);
