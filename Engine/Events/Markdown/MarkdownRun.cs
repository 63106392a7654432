using Markdig;

namespace Galley.Engine;

/// <summary>What the shared parsers need to know about the one text that they are reading.</summary>
internal sealed class MarkdownRun(MarkupOptions options, CancellationToken cancellationToken) : MarkdownParserContext
{
    public MarkupOptions Options => options;

    public CancellationToken CancellationToken => cancellationToken;

    /// <summary>No rule starts before this position, since the character there cannot be part of it.</summary>
    public int NoRuleBefore { get; set; }
}
