using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The main button, a pen or a finger going down.</summary>
/// <param name="Point">Where, in the frame's coordinates.</param>
public readonly record struct PointerPress(SKPoint Point)
{
    /// <summary>Its place in a quick series of presses. The second selects a word, and the third a paragraph.</summary>
    public int ClickCount { get; init; } = 1;

    /// <summary>Whether it extends the selection, as with Shift held.</summary>
    public bool Extends { get; init; }

    /// <summary>Whether it is a finger, for which small links are larger and dragging is left to scrolling.</summary>
    public bool IsTouch { get; init; }
}
