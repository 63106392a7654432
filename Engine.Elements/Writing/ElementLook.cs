namespace Galley.Engine.Elements;

/// <summary>How a written element must look. What is null it takes from the element around it.</summary>
internal sealed record ElementLook(HtmlTag Tag, BoxStyle Box)
{
    public TextStyle? Text { get; init; }

    public ParagraphStyle? Paragraph { get; init; }

    /// <summary>Whether <see cref="Box"/> is one of the text's own, and so has a direction and a visibility.</summary>
    public bool IsModelBox { get; init; } = true;

    /// <summary>Further declarations, as they are to be written.</summary>
    public string? ExtraCss { get; init; }

    /// <summary>The style of its list marker.</summary>
    public TextStyle? Marker { get; init; }
}

/// <summary>The CSS that gives an element its look, and what its children then inherit.</summary>
internal sealed record ElementCss(
    string Declarations, string MarkerDeclarations, string FirstLineDeclarations, InheritedCss Inherited);

/// <summary>What a reader of the written HTML passes down to an element. Its values are by the longhands' indices.</summary>
internal sealed record InheritedCss(
    string[] Values, TextStyle Text, ValueList<TextDecoration> Decorations, float? UnderlineOffset)
{
    public string Direction => Values[WritingModeProperties.Direction.Index];
}
