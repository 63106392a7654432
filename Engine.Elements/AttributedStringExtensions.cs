namespace Galley.Engine.Elements;

/// <summary>The ways between markup and an <see cref="AttributedString"/>.</summary>
public static class AttributedStringExtensions
{
    extension(AttributedString)
    {
        /// <summary>Reads HTML, or the compact dialect if the options say so.</summary>
        /// <exception cref="GalleyException">The input is past one of the <see cref="Limits"/>.</exception>
        public static AttributedString FromHtml(
            string html, HtmlOptions? options = null, CancellationToken cancellationToken = default)
        {
            options ??= HtmlOptions.Default;
            var parsing = DialectDefinition.Of(options, MarkupFormat.Html).Prepare(options).LeanParsing;
            return AttributedString.FromNode(
                MarkupDocument.ParseHtml(html, parsing, cancellationToken), options, cancellationToken);
        }

        /// <summary>Reads Markdown, and styles it with a sheet made for it.</summary>
        /// <exception cref="GalleyException">The input is past one of the <see cref="Limits"/>.</exception>
        public static AttributedString FromMarkdown(
            string markdown, HtmlOptions? options = null, CancellationToken cancellationToken = default)
        {
            options ??= HtmlOptions.Default;
            var parsing = DialectDefinition.Of(options, MarkupFormat.Markdown).Prepare(options).LeanParsing;
            return AttributedString.FromNode(
                MarkupDocument.ParseMarkdown(markdown, parsing, cancellationToken), options, cancellationToken);
        }

        /// <summary>The text of a document, or of any node in one, styled as it is there.</summary>
        /// <remarks>A book gives all its chapters, each on a new page, and a message its heading and its bodies.</remarks>
        /// <exception cref="GalleyException">The document is past one of the <see cref="Limits"/>.</exception>
        public static AttributedString FromNode(
            MarkupNode node, HtmlOptions? options = null, CancellationToken cancellationToken = default)
        {
            ArgumentNullException.ThrowIfNull(node);
            return node is MarkupDocument { Book: not null } or MarkupDocument { Parts: not null }
                ? CompoundText.Of(node.Document, options, cancellationToken)
                : ElementTree.Build(node, options, keepsTree: false, cancellationToken).ToAttributedString();
        }
    }

    /// <summary>
    /// A whole HTML document that reads back to the same text and layout, with equal styles gathered into classes.
    /// A link to a script is written as plain text.
    /// </summary>
    public static string ToHtml(this AttributedString text, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(text);
        return AttributedStringWriter.Write(text, isDocument: true, cancellationToken);
    }

    /// <summary>As <see cref="ToHtml"/>, but only the content of a body, with its styles in <c>style</c> attributes.</summary>
    public static string ToHtmlFragment(this AttributedString text, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(text);
        return AttributedStringWriter.Write(text, isDocument: false, cancellationToken);
    }
}
