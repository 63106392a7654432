using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;

namespace Galley.Engine;

/// <summary>Builds a DOM from Markdown's events.</summary>
/// <remarks>They pass through the HTML parser, so that raw HTML among them nests and is repaired as in a browser.</remarks>
internal static partial class MarkdownTreeParser
{
    public static ParsedTree Parse(string markdown, MarkupOptions options, CancellationToken cancellationToken)
    {
        using var html = new StringWriter();
        var writer = new HtmlEventWriter(html);
        markdown = FrontMatter.Take(markdown, writer, options);

        // With the body open, a leading comment or style element stays where it was written.
        html.Write("<body>");
        MarkdownEventSource.Run(markdown, writer, options, cancellationToken);

        var hasRawHeadings = options.Markdown.UsesExtensions && RawHeading().IsMatch(markdown);
        var tree = hasRawHeadings
            ? HtmlTreeParser.ParseInFull(
                SelfClosingTags.Expand(html.ToString(), options.SelfClosing), isFragment: true, options, cancellationToken)
            : HtmlTreeParser.Parse(html.ToString(), isFragment: true, options, cancellationToken);
        if (hasRawHeadings)
            IdentifyRawHeadings(tree.Dom, options);

        // Lines of the HTML in between would mean nothing to the caller.
        return tree with { Lines = null };
    }

    /// <summary>GitHub gives an id to a heading that is written in HTML too.</summary>
    private static void IdentifyRawHeadings(IDocument document, MarkupOptions options)
    {
        var ids = new HeadingIds();
        var headings = document.Descendants<IHtmlHeadingElement>().ToLookup(heading => heading.HasAttribute("id"));
        options.HeadingIds?.HasRawHeadings = headings.Contains(false);
        foreach (var heading in headings[true])
            ids.Reserve(heading.GetAttribute("id")!);
        foreach (var heading in headings[false])
            ((Element)heading).AddAttribute(new Attr("id", ids.Next(heading.TextContent.Trim())));
    }

    [GeneratedRegex("<[hH][1-6]")]
    private static partial Regex RawHeading();
}
