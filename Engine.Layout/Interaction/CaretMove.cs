namespace Galley.Engine.Layout;

/// <summary>A step by which the keyboard moves the free end of a selection.</summary>
public enum CaretMove
{
    /// <summary>A grapheme back, or forward in a right-to-left paragraph.</summary>
    Left,

    /// <summary>A grapheme forward, or back in a right-to-left paragraph.</summary>
    Right,

    /// <summary>As <see cref="Left"/>, over a word.</summary>
    WordLeft,

    /// <summary>As <see cref="Right"/>, over a word.</summary>
    WordRight,

    /// <summary>To the line above.</summary>
    Up,

    /// <summary>To the line below.</summary>
    Down,

    /// <summary>To the start of the line.</summary>
    LineStart,

    /// <summary>To the end of the line.</summary>
    LineEnd,

    /// <summary>To the start of the text.</summary>
    TextStart,

    /// <summary>To the end of the text.</summary>
    TextEnd,
}
