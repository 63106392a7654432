using System.Xml.XPath;
using AngleSharp.Dom;

namespace Galley.Engine;

internal sealed partial class NodeNavigator
{
    /// <summary>The current element's attribute or namespace declaration that the navigator is on, if any.</summary>
    private IAttr? _attribute;

    /// <summary>The declarations in scope, while the navigator is on one of them.</summary>
    private List<IAttr>? _declarations;

    /// <summary>The place among the element's attributes, or among the declarations.</summary>
    private int _index;

    /// <summary>An element comes first, then its namespaces, then its attributes.</summary>
    private (int Axis, int Index) Rank => _attribute is null ? (0, 0) : (_declarations is null ? 2 : 1, _index);

    public override bool MoveToFirstAttribute() => IsOnElement && GoToAttribute(0);

    public override bool MoveToNextAttribute() => NodeType == XPathNodeType.Attribute && GoToAttribute(_index + 1);

    public override bool MoveToFirstNamespace(XPathNamespaceScope namespaceScope) =>
        IsOnElement && GoToDeclaration(DeclarationsInScope(namespaceScope), 0);

    public override bool MoveToNextNamespace(XPathNamespaceScope namespaceScope) =>
        _declarations is not null && GoToDeclaration(_declarations, _index + 1);

    private static bool IsDeclaration(IAttr attribute) => attribute.NamespaceUri == NamespaceNames.XmlNsUri;

    private void PlaceOn(IAttr attribute)
    {
        _attribute = attribute;
        _declarations = IsDeclaration(attribute) ? [attribute] : null;
        _index = _declarations is null ? _table.Element(_node).Attributes.TakeWhile(other => other != attribute).Count() : 0;
    }

    private bool GoToAttribute(int index)
    {
        var attributes = _table.Element(_node).Attributes;
        while (index < attributes.Length && IsDeclaration(attributes[index]!))
            index++;
        if (index >= attributes.Length)
            return false;
        _attribute = attributes[index];
        _index = index;
        return true;
    }

    private bool GoToDeclaration(List<IAttr> declarations, int index)
    {
        if (index >= declarations.Count)
            return false;
        _attribute = declarations[index];
        _index = index;
        _declarations = declarations;
        return true;
    }

    private List<IAttr> DeclarationsInScope(XPathNamespaceScope scope)
    {
        var elements = Node.Ancestors().Prepend(Node).Take(scope == XPathNamespaceScope.Local ? 1 : int.MaxValue);
        var declarations = elements.SelectMany(element => ((IElement)element.Dom).Attributes).Where(IsDeclaration);
        if (scope == XPathNamespaceScope.All)
            declarations = declarations.Append(new Attr("xmlns", "xml", NamespaceNames.XmlUri, NamespaceNames.XmlNsUri));

        // The nearest declaration of a prefix holds, and an empty one takes the namespace away.
        return [.. declarations.DistinctBy(declaration => declaration.Name).Where(declaration => declaration.Value.Length > 0)];
    }
}
