namespace Galley.Engine;

/// <summary>Builds a DOM from Markdown's events.</summary>
/// <remarks>They pass through the HTML parser, so that raw HTML among them nests and is repaired as in a browser.</remarks>
internal static class MarkdownTreeParser
{
    public static ParsedTree Parse(string markdown, MarkupOptions options, CancellationToken cancellationToken)
    {
        // With the body open, a leading comment or style element stays where it was written.
        using var html = new StringWriter();
        html.Write("<body>");
        MarkdownEventSource.Run(markdown, new HtmlEventWriter(html), options, cancellationToken);

        // Lines of the HTML in between would mean nothing to the caller.
        return HtmlTreeParser.Parse(html.ToString(), options, cancellationToken) with { Lines = null };
    }
}
