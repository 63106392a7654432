namespace Galley.Engine;

/// <summary>A box around paragraphs. Paragraphs that share an instance share the box.</summary>
public sealed class TextBlock
{
    internal TextBlock(BoxStyle style, BlockMeaning meaning, TextBlock? parent) =>
        (Style, Meaning, Parent, Depth) = (style, meaning, parent, parent is null ? 1 : parent.Depth + 1);

    /// <summary>Its margin, border, padding, size and background.</summary>
    public BoxStyle Style { get; }

    /// <summary>What it is in the document.</summary>
    public BlockMeaning Meaning { get; }

    /// <summary>The block around it.</summary>
    public TextBlock? Parent { get; }

    /// <summary>One for an outermost block.</summary>
    internal int Depth { get; }
}
