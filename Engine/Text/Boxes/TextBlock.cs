namespace Galley.Engine;

/// <summary>A box around paragraphs. Paragraphs that share an instance share the box.</summary>
public sealed class TextBlock
{
    internal TextBlock(BoxStyle style, BlockMeaning meaning, TextBlock? parent)
    {
        Style = style;
        Meaning = meaning;
        Parent = parent;
        Depth = parent is null ? 1 : parent.Depth + 1;
    }

    /// <summary>Its margin, border, padding, size and background.</summary>
    public BoxStyle Style { get; }

    /// <summary>What it is in the document.</summary>
    public BlockMeaning Meaning { get; }

    /// <summary>The block around it.</summary>
    public TextBlock? Parent { get; }

    /// <summary>One for an outermost block.</summary>
    internal int Depth { get; }
}

/// <summary>A box around part of a paragraph, which may break across lines. Runs that share an instance share the box.</summary>
public sealed class InlineBox
{
    internal InlineBox(BoxStyle style, TextStyle textStyle, InlineBox? parent)
    {
        Style = style;
        TextStyle = textStyle;
        Parent = parent;
        Depth = parent is null ? 1 : parent.Depth + 1;
    }

    /// <summary>Its margin, border, padding, background and vertical alignment.</summary>
    public BoxStyle Style { get; }

    /// <summary>The font and line height that give it its height.</summary>
    public TextStyle TextStyle { get; }

    /// <summary>The inline box around it, within the same block.</summary>
    public InlineBox? Parent { get; }

    /// <summary>One for an outermost box.</summary>
    internal int Depth { get; }
}
