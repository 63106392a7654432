using System.Text;
using AngleSharp.Dom;

namespace Galley.Engine;

/// <summary>A parsed document of any <see cref="MarkupFormat"/>. It never changes, so many threads may read it.</summary>
public sealed partial class MarkupDocument : MarkupNode
{
    /// <summary>A document with the same nodes as another, to which a book or a message adds what it knows.</summary>
    internal MarkupDocument(MarkupDocument source, MarkupFormat? format = null)
        : this(source.Tree, format ?? source.Format, source.Encoding, source.Url)
    {
    }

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

    /// <summary>The title of a page or a book, or the subject of a message, with its white space collapsed.</summary>
    public string? Title => Info?.Title ?? (Format == MarkupFormat.Xml
        ? null
        : Descendants().WithTag("title", Root.Namespace).FirstOrDefault()?.GetText(TextSpacing.Collapsed));

    /// <summary>A book's chapters in the order of its spine; otherwise empty. Each is parsed when it is asked for.</summary>
    public IReadOnlyList<MarkupDocument> Chapters => Book ?? (IReadOnlyList<MarkupDocument>)[];

    /// <summary>
    /// A book's table of contents; otherwise empty. An anchor is a chapter's path in the book, and then any <c>#</c> and id.
    /// </summary>
    public IReadOnlyList<OutlineEntry> Contents => Info?.Outline ?? [];

    /// <summary>What relative URLs in it start from: its <c>base</c> element, taken from <see cref="Url"/>.</summary>
    public Uri? BaseUrl => UrlFinder.BaseOf(this);

    internal new IDocument Dom => Tree.Dom;

    internal DocumentMode Mode => Tree.Mode;

    internal DomDocument Nodes => Tree.Nodes;

    internal ParsedTree Tree { get; }

    internal EpubBook? Book { get; init; }

    /// <summary>What a message shows in place of its own nodes: its heading and each of its bodies.</summary>
    internal IReadOnlyList<MarkupDocument>? Parts { get; init; }

    /// <summary>What a book or a message says of itself, outside its markup.</summary>
    internal DocumentInfo? Info { get; init; }

    /// <summary>The files that came with it, in a book or a message.</summary>
    internal IDocumentFiles? Files { get; init; }

    /// <summary>The sheets that came with an app's DOM and are in none of its elements.</summary>
    internal CssomSheets? Sheets { get; init; }

    /// <summary>Made for the first query; rendering reads the DOM and never pays for it.</summary>
    internal NodeTable Table => field ??= new NodeTable(Tree);

    /// <summary>The first namespace that each prefix is declared for.</summary>
    internal IReadOnlyDictionary<string, string> Prefixes => field ??= NamespaceBindings.DeclaredIn(this);

    /// <summary>The number of the first element with each id.</summary>
    internal IReadOnlyDictionary<string, int> Ids => field ??= NodeNavigator.IndexIds(this);

    /// <summary>Whether names are case-sensitive and namespaces are declared.</summary>
    internal bool IsXml => Format is MarkupFormat.Xml or MarkupFormat.Xhtml or MarkupFormat.Epub;

    internal StringComparison NameComparison => IsXml ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;

    private MarkupNode? HtmlPart(string tag) => Format == MarkupFormat.Xml ? null : Root.Children().WithTag(tag).FirstOrDefault();
}
