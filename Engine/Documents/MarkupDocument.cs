using System.Text;
using AngleSharp.Dom;

namespace Galley.Engine;

/// <summary>A parsed HTML, XML or Markdown document. It never changes, so any number of threads may read it.</summary>
public sealed partial class MarkupDocument : MarkupNode
{
    private readonly ParsedTree _tree;

    private MarkupDocument(ParsedTree tree, MarkupFormat format, Encoding? encoding, Uri? url) : base(tree.Dom, null)
    {
        _tree = tree;
        Format = format;
        Encoding = encoding;
        Url = url;
    }

    /// <summary>The language that the document was read as.</summary>
    public MarkupFormat Format { get; }

    /// <summary>The encoding that its bytes were decoded with; null if it was given as a string.</summary>
    public Encoding? Encoding { get; }

    /// <summary>The version in its XML declaration, if it has one.</summary>
    public string? Version => _tree.Version;

    /// <summary>Its address: <see cref="MarkupOptions.BaseUrl"/>, or the file or URL that it came from.</summary>
    public Uri? Url { get; }

    /// <summary>The outermost element.</summary>
    public MarkupNode Root => new(Dom.DocumentElement, this);

    internal new IDocument Dom => _tree.Dom;

    /// <summary>Whether names are case-sensitive and namespaces are declared.</summary>
    internal bool IsXml => Format is MarkupFormat.Xml or MarkupFormat.Xhtml;
}
