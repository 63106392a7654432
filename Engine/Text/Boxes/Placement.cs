namespace Galley.Engine;

/// <summary>The side that a box floats to.</summary>
public enum FloatSide
{
    /// <summary>It stays in the flow.</summary>
    None,

    /// <summary>The left.</summary>
    Left,

    /// <summary>The right.</summary>
    Right,
}

/// <summary>The side whose floats a box goes below.</summary>
public enum ClearSide
{
    /// <summary>Neither.</summary>
    None,

    /// <summary>The left.</summary>
    Left,

    /// <summary>The right.</summary>
    Right,

    /// <summary>Both.</summary>
    Both,
}

/// <summary>The values of CSS <c>vertical-align</c>.</summary>
public enum VerticalAlign
{
    /// <summary>On the parent's baseline.</summary>
    Baseline,

    /// <summary>As a subscript.</summary>
    Subscript,

    /// <summary>As a superscript.</summary>
    Superscript,

    /// <summary>At the top of the line or row.</summary>
    Top,

    /// <summary>Centred on the parent's lower-case letters, or in the row.</summary>
    Middle,

    /// <summary>At the bottom of the line or row.</summary>
    Bottom,

    /// <summary>At the top of the parent's font.</summary>
    TextTop,

    /// <summary>At the bottom of the parent's font.</summary>
    TextBottom,

    /// <summary>Centred on the parent's baseline, as <c>align="middle"</c> sets an image.</summary>
    BaselineMiddle,

    /// <summary>Above the parent's baseline by the length that a style sheet gave.</summary>
    Raised,
}

internal enum Positioning : byte
{
    Static, Relative, Absolute, Fixed, Sticky,

    /// <summary>At the end of the page that its place in the text is on, as a footnote is.</summary>
    PageFloat,
}

/// <summary>CSS <c>overflow</c>. If one axis is <see cref="Hidden"/> or a later value, so is the other.</summary>
internal enum Overflow : byte { Visible, Clip, Hidden, Scroll, Auto }

/// <summary><c>overflow-clip-margin</c>: how far outside which box <see cref="Overflow.Clip"/> cuts.</summary>
internal sealed record OverflowClipMargin(BoxArea Area, float Offset)
{
    public static OverflowClipMargin Default { get; } = new(BoxArea.Padding, 0);
}

internal enum WritingMode : byte { HorizontalTb, VerticalRl, VerticalLr, SidewaysRl, SidewaysLr }

internal enum UnicodeBidi : byte { Normal, Embed, Isolate, Override, IsolateOverride, Plaintext }

internal enum ChildAlignment : byte { None, Left, Center, Right }

internal enum ObjectFit : byte { Fill, Contain, Cover, None, ScaleDown }

/// <summary>The ways in which the box of a form control differs from any other.</summary>
internal enum ControlKind : byte
{
    None,

    /// <summary>With a percentage for its inline size, it can shrink to nothing (CSS Sizing 3, section 5.2.2).</summary>
    Field,

    /// <summary>It offers a line its content's baseline even if it clips, and without one the end of its content box.</summary>
    Button,

    /// <summary>It shrinks as a field does, and stands on the baseline with its border edge.</summary>
    Mark,
}

/// <summary>CSS <c>text-box-trim</c>: whether a block's first and last lines lose their leading.</summary>
[Flags]
internal enum TextBoxTrim : byte { None = 0, Start = 1, End = 2, Both = Start | End }

/// <summary>How lines go around a float, where its margin box alone does not say.</summary>
internal sealed record FloatStyle
{
    public static FloatStyle Default { get; } = new();

    /// <summary><c>shape-outside</c>.</summary>
    public ClipPath? Shape { get; init; }

    public Length ShapeMargin { get; init; } = Length.Zero;

    public InitialLetter? InitialLetter { get; init; }
}

/// <summary>CSS <c>initial-letter</c>.</summary>
/// <param name="Size">How many lines the letter is high.</param>
/// <param name="Sink">The line, from one, on whose baseline it stands.</param>
internal readonly record struct InitialLetter(float Size, int Sink);
