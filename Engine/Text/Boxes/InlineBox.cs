namespace Galley.Engine;

/// <summary>A box around part of a paragraph, which may break across lines. Runs that share an instance share the box.</summary>
public sealed class InlineBox
{
    internal InlineBox(BoxStyle style, TextStyle textStyle, InlineBox? parent) =>
        (Style, TextStyle, Parent, Depth) = (style, textStyle, parent, parent is null ? 1 : parent.Depth + 1);

    /// <summary>Its margin, border, padding, background and vertical alignment.</summary>
    public BoxStyle Style { get; }

    /// <summary>The font and line height that give it its height.</summary>
    public TextStyle TextStyle { get; }

    /// <summary>The inline box around it, within the same block.</summary>
    public InlineBox? Parent { get; }

    /// <summary>One for an outermost box.</summary>
    internal int Depth { get; }
}
