using AngleSharp.Dom;

namespace Galley.Engine;

/// <summary>A DOM with what the parser knew of it and the DOM has no place for.</summary>
internal sealed record ParsedTree(IDocument Dom)
{
    public string? Version { get; init; }

    /// <summary>The text nodes that were written as CDATA. To selectors and to rendering they are ordinary text.</summary>
    public IReadOnlySet<INode>? CDataSections { get; init; }

    /// <summary>Where the elements start, unless the document was parsed lean.</summary>
    public SourceLines? Lines { get; init; }
}
