namespace Galley.Engine;

/// <summary>How the lines of a paragraph are set.</summary>
public sealed record ParagraphStyle
{
    /// <summary>Left to right, aligned at the start.</summary>
    public static ParagraphStyle Default { get; } = new();

    /// <summary>How lines are aligned.</summary>
    public TextAlign Align { get; init; }

    /// <summary>The base direction.</summary>
    public TextDirection Direction { get; init; }

    /// <summary>The indent of the first line.</summary>
    public Length Indent { get; init; } = Length.Zero;

    /// <summary>Where a line that is wider than its box gives way to an ellipsis; null lets it overflow.</summary>
    public EllipsisPosition? Ellipsis { get; init; }

    /// <summary>
    /// The block's own text style, whose font and line height every line has at least. Without it only the text counts.
    /// </summary>
    internal TextStyle? Strut { get; init; }

    /// <summary><c>text-align-last</c>; null for <c>auto</c>.</summary>
    internal TextAlign? LastLineAlign { get; init; }

    /// <summary><c>unicode-bidi: bidi-override</c> on the block.</summary>
    internal bool OverridesBidi { get; init; }

    /// <summary>Cuts lines off at the box's edges, for a paragraph that has no box of its own to do so.</summary>
    internal bool IsClipped { get; init; }

    internal LineWrapping Wrapping { get; init; }

    internal IndentedLines IndentedLines { get; init; }

    internal TextBoxEdge TextBoxEdge { get; init; }

    /// <summary>Set on the paragraph that holds the first line of a block with <c>::first-line</c> rules.</summary>
    internal FirstLineStyle? FirstLine { get; init; }
}

/// <summary>The keywords of <c>text-indent</c>. Without any, the first line is indented.</summary>
[Flags]
internal enum IndentedLines : byte { First = 0, Hanging = 1, EachLine = 2 }

/// <summary>CSS <c>text-box-edge</c>: where <c>text-box-trim</c> cuts a line on its over and under sides.</summary>
internal readonly record struct TextBoxEdge(OverEdge Over, bool IsAlphabetic);

internal enum OverEdge : byte { Text, Cap, Ex }

/// <summary>CSS <c>text-wrap-style</c>.</summary>
internal enum LineWrapping : byte { Greedy, Balance, Pretty }

/// <summary>How lines are aligned in their box.</summary>
public enum TextAlign
{
    /// <summary>To the side where the paragraph's direction starts.</summary>
    Start,

    /// <summary>To the side where it ends.</summary>
    End,

    /// <summary>To the left.</summary>
    Left,

    /// <summary>To the right.</summary>
    Right,

    /// <summary>In the middle.</summary>
    Center,

    /// <summary>To both sides, except for the last line.</summary>
    Justify,
}

/// <summary>The base direction of text.</summary>
public enum TextDirection
{
    /// <summary>Left to right.</summary>
    LeftToRight,

    /// <summary>Right to left.</summary>
    RightToLeft,

    /// <summary>That of the paragraph's first strong character.</summary>
    Auto,
}

/// <summary>Which part of a line an ellipsis replaces.</summary>
public enum EllipsisPosition
{
    /// <summary>Its end.</summary>
    Tail,

    /// <summary>Its middle.</summary>
    Middle,

    /// <summary>Its start.</summary>
    Head,
}
