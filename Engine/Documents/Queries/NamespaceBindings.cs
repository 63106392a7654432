using System.Xml;
using AngleSharp.Dom;

namespace Galley.Engine;

/// <summary>The prefixes that a query may use: the caller's, then the first declaration of each in the document.</summary>
internal sealed class NamespaceBindings(MarkupDocument document, IReadOnlyDictionary<string, string>? given)
    : IXmlNamespaceResolver
{
    /// <summary>The namespace whose elements XPath finds by plain names, by taking them to be in none.</summary>
    private readonly string? _plain =
        given?.GetValueOrDefault("") ?? (document.Format == MarkupFormat.Xhtml ? NamespaceNames.HtmlUri : null);

    public MarkupDocument Document => document;

    /// <summary>The namespace that XPath sees for a node in the given one.</summary>
    public string Shown(string? uri) => uri is null || uri == _plain || !document.IsXml ? "" : uri;

    public string? Find(string prefix) => given?.GetValueOrDefault(prefix)
        ?? (prefix == "xml" ? NamespaceNames.XmlUri : document.Prefixes.GetValueOrDefault(prefix));

    public string? LookupNamespace(string prefix) => prefix.Length == 0 ? "" : Find(prefix) is { } uri ? Shown(uri) : null;

    /// <summary>The document's own prefix for a namespace.</summary>
    public string? LookupPrefix(string namespaceName) =>
        document.Prefixes.FirstOrDefault(declared => declared.Value == namespaceName).Key;

    public IDictionary<string, string> GetNamespacesInScope(XmlNamespaceScope scope) => new Dictionary<string, string>();

    public static Dictionary<string, string> DeclaredIn(MarkupDocument document)
    {
        Dictionary<string, string> prefixes = [];
        foreach (var attribute in document.Descendants().SelectMany(element => ((IElement)element.Dom).Attributes))
        {
            if (attribute.Prefix == "xmlns")
                prefixes.TryAdd(attribute.LocalName, attribute.Value);
        }

        return prefixes;
    }
}
