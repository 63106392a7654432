using System.Text;
using AngleSharp.Dom;

namespace Galley.Engine;

/// <summary>A parsed HTML, XML or Markdown document. It never changes, so any number of threads may read it.</summary>
public sealed partial class MarkupDocument : MarkupNode
{
    private MarkupDocument(ParsedTree tree, MarkupFormat format, Encoding? encoding, Uri? url) : base(null, 0)
    {
        Tree = tree;
        Format = format;
        Encoding = encoding;
        Url = url;
    }

    /// <summary>The language that the document was read as.</summary>
    public MarkupFormat Format { get; }

    /// <summary>The encoding that its bytes were decoded with; null if it was given as a string.</summary>
    public Encoding? Encoding { get; }

    /// <summary>The version in its XML declaration, if it has one.</summary>
    public string? Version => Tree.Version;

    /// <summary>Its address: <see cref="MarkupOptions.BaseUrl"/>, or the file or URL that it came from.</summary>
    public Uri? Url { get; }

    /// <summary>The outermost element.</summary>
    public MarkupNode Root => Children().First();

    /// <summary>The <c>head</c> of an HTML or XHTML document.</summary>
    public MarkupNode? Head => HtmlPart("head");

    /// <summary>The <c>body</c> of an HTML or XHTML document.</summary>
    public MarkupNode? Body => HtmlPart("body");

    /// <summary>The title of an HTML or XHTML document, with its white space collapsed.</summary>
    public string? Title => Format == MarkupFormat.Xml
        ? null
        : Descendants().WithTag("title", Root.Namespace).FirstOrDefault()?.GetText(TextSpacing.Collapsed);

    /// <summary>What relative URLs in it start from: its <c>base</c> element, taken from <see cref="Url"/>.</summary>
    public Uri? BaseUrl => UrlFinder.BaseOf(this);

    internal new IDocument Dom => Tree.Dom;

    internal ParsedTree Tree { get; }

    /// <summary>Made for the first query; rendering reads the DOM and never pays for it.</summary>
    internal NodeTable Table => field ??= new NodeTable(Tree);

    /// <summary>The first namespace that each prefix is declared for.</summary>
    internal IReadOnlyDictionary<string, string> Prefixes => field ??= NamespaceBindings.DeclaredIn(this);

    /// <summary>The number of the first element with each id.</summary>
    internal IReadOnlyDictionary<string, int> Ids => field ??= NodeNavigator.IndexIds(this);

    /// <summary>Whether names are case-sensitive and namespaces are declared.</summary>
    internal bool IsXml => Format is MarkupFormat.Xml or MarkupFormat.Xhtml;

    internal StringComparison NameComparison => IsXml ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;

    private MarkupNode? HtmlPart(string tag) => Format == MarkupFormat.Xml ? null : Root.Children().WithTag(tag).FirstOrDefault();
}
