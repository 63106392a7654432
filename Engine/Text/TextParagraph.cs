namespace Galley.Engine;

/// <summary>A paragraph, with the <c>\n</c> that ends it, or one part of a paragraph that a box interrupts.</summary>
/// <remarks>
/// The text of a float or an inline-block follows its <see cref="BoxAttachment"/> in the same string, so the paragraph
/// around it is listed in two parts, of which the first has no <c>\n</c>. An empty range stands for an empty block.
/// </remarks>
public readonly record struct TextParagraph
{
    /// <summary>Where the paragraph is.</summary>
    public TextRange Range { get; internal init; }

    /// <summary>How its lines are set.</summary>
    public ParagraphStyle Style { get; internal init; }

    /// <summary>The innermost block around it.</summary>
    public TextBlock? Block { get; internal init; }

    /// <summary>Its runs, as indices into the string's runs. Positions alone would not say where an empty run belongs.</summary>
    internal int FirstRun { get; init; }

    internal int RunCount { get; init; }
}
