namespace Galley.Engine;

public partial class MarkupNode
{
    /// <summary>The elements below the node that match a CSS selector, in document order.</summary>
    /// <param name="selector">The selector. <c>:scope</c> is this node, and <c>prefix|name</c> names a namespace.</param>
    /// <param name="namespaces">Prefixes and their URIs, besides those that the document declares.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    /// <exception cref="QueryException">The selector is not valid.</exception>
    public IReadOnlyList<MarkupNode> Css(
        string selector, IReadOnlyDictionary<string, string>? namespaces = null, CancellationToken cancellationToken = default) =>
        new[] { this }.Css(selector, namespaces, cancellationToken);

    /// <summary>The nodes that an XPath 1.0 expression selects from this one, in document order.</summary>
    /// <param name="expression">The expression.</param>
    /// <param name="namespaces">
    /// Prefixes and their URIs, besides those that the document declares. The empty prefix gives the namespace of plain names.
    /// </param>
    /// <param name="cancellationToken">Stops the search.</param>
    /// <exception cref="QueryException">The expression is not valid, or gives something other than nodes.</exception>
    public IReadOnlyList<MarkupNode> XPath(
        string expression,
        IReadOnlyDictionary<string, string>? namespaces = null,
        CancellationToken cancellationToken = default) =>
        new[] { this }.XPath(expression, namespaces, cancellationToken);

    /// <summary>The value of an XPath 1.0 expression, as a number, a string, a boolean or nodes.</summary>
    /// <inheritdoc cref="XPath" path="/param"/>
    /// <exception cref="QueryException">The expression is not valid.</exception>
    public XPathValue Evaluate(
        string expression, IReadOnlyDictionary<string, string>? namespaces = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(expression);
        return new XPathQuery(expression, new NamespaceBindings(Document, namespaces), cancellationToken).Evaluate(this);
    }

    /// <summary>The URLs that the node and the elements below it refer to, in document order.</summary>
    /// <param name="sources">The elements to take them from.</param>
    /// <param name="resolve">Whether relative URLs are made absolute, where the document has a base.</param>
    public IReadOnlyList<string> Urls(UrlSources sources = UrlSources.All, bool resolve = false) =>
        new[] { this }.Urls(sources, resolve);
}
