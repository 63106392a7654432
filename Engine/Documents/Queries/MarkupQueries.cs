namespace Galley.Engine;

/// <summary>Queries a selection again. Each node is found once, and those of one document come in its order.</summary>
public static class MarkupQueries
{
    /// <summary>The elements below any of the nodes that match a CSS selector.</summary>
    /// <inheritdoc cref="MarkupNode.Css" path="/exception"/>
    public static IReadOnlyList<MarkupNode> Css(
        this IEnumerable<MarkupNode> nodes,
        string selector,
        IReadOnlyDictionary<string, string>? namespaces = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(selector);
        return Gather(nodes, namespaces, bindings => new CssQuery(selector, bindings, cancellationToken).Select);
    }

    /// <summary>The nodes that an XPath 1.0 expression selects from any of the nodes.</summary>
    /// <inheritdoc cref="MarkupNode.XPath" path="/exception"/>
    public static IReadOnlyList<MarkupNode> XPath(
        this IEnumerable<MarkupNode> nodes,
        string expression,
        IReadOnlyDictionary<string, string>? namespaces = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(expression);
        return Gather(nodes, namespaces, bindings => new XPathQuery(expression, bindings, cancellationToken).Select);
    }

    /// <summary>The URLs that the nodes and the elements below them refer to.</summary>
    /// <param name="nodes">Where to look.</param>
    /// <param name="sources">The elements to take them from.</param>
    /// <param name="resolve">Whether relative URLs are made absolute, where the document has a base.</param>
    public static IReadOnlyList<string> Urls(
        this IEnumerable<MarkupNode> nodes, UrlSources sources = UrlSources.All, bool resolve = false) =>
    [
        .. Gather(nodes, null, _ => node => [node, .. node.Descendants()])
            .GroupBy(element => element.Document)
            .SelectMany(elements => UrlFinder.Find(elements, sources, resolve)),
    ];

    private static List<MarkupNode> Gather(
        IEnumerable<MarkupNode> nodes,
        IReadOnlyDictionary<string, string>? namespaces,
        Func<NamespaceBindings, Func<MarkupNode, IReadOnlyList<MarkupNode>>> prepare)
    {
        ArgumentNullException.ThrowIfNull(nodes);
        List<MarkupNode> found = [];
        foreach (var group in nodes.GroupBy(node => node.Document))
        {
            var select = prepare(new NamespaceBindings(group.Key, namespaces));
            found.AddRange(group.Count() == 1
                ? select(group.First())
                : group.SelectMany(select).Distinct().OrderBy(node => (node.Number, node.Kind == MarkupNodeKinds.Attribute)));
        }

        return found;
    }
}

/// <summary>A CSS selector or an XPath expression is not valid.</summary>
public sealed class QueryException : GalleyException
{
    internal QueryException(string language, string query, string cause, Exception? innerException = null)
        : base($"Bad {language} {Spacing.Quote(query)}: {cause}", innerException) => Query = query;

    /// <summary>The selector or expression.</summary>
    public string Query { get; }
}
