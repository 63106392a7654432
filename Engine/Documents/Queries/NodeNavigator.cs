using System.Xml;
using System.Xml.XPath;
using AngleSharp.Dom;

namespace Galley.Engine;

/// <summary>Shows a document to System.Xml in XPath's data model.</summary>
/// <remarks>In that model, text and CDATA that touch are one node, and a namespace declaration is not an attribute.</remarks>
internal sealed partial class NodeNavigator : XPathNavigator
{
    private readonly NamespaceBindings _namespaces;
    private readonly NodeTable _table;
    private readonly CancellationToken _cancellationToken;
    private int _node;

    public NodeNavigator(MarkupNode node, NamespaceBindings namespaces, CancellationToken cancellationToken)
    {
        _namespaces = namespaces;
        _table = node.Document.Table;
        _cancellationToken = cancellationToken;
        _node = node.Number;
        if (node.Dom is IAttr attribute)
            PlaceOn(attribute);
        else if (IsText(_node))
            _node = StartOfText(_node);
    }

    public MarkupNode Node => _attribute is not null ? new MarkupNode(Document, _node, _attribute)
        : IsText(_node) ? new MarkupNode(Document, _node) { JoinsAdjacentText = true }
        : Document.At(_node)!;

    public override XmlNameTable NameTable => field ??= new NameTable();

    public override string BaseURI => "";

    public override bool IsEmptyElement => false;

    public override XPathNodeType NodeType => _attribute is not null
        ? _declarations is null ? XPathNodeType.Attribute : XPathNodeType.Namespace
        : TypeOf(_node);

    public override string LocalName => _attribute is not null
        ? _declarations is not null && _attribute.Prefix is null ? "" : _attribute.LocalName
        : _table[_node].Kind switch
        {
            MarkupNodeKinds.Element => _table.Element(_node).LocalName,
            MarkupNodeKinds.Instruction => _table[_node].Dom.NodeName,
            _ => "",
        };

    public override string Prefix => _declarations is null ? MarkupNode.NameOf(_attribute ?? _table[_node].Dom).Prefix : "";

    public override string Name => new MarkupName(LocalName, Prefix).ToString();

    public override string NamespaceURI => _attribute is not null
        ? _declarations is null ? _namespaces.Shown(_attribute.NamespaceUri) : ""
        : IsOnElement ? _namespaces.Shown(_table.Element(_node).NamespaceUri) : "";

    public override string Value => _attribute?.Value ?? _table[_node].Kind switch
    {
        MarkupNodeKinds.Element or MarkupNodeKinds.Document => _table.Text(_node),
        MarkupNodeKinds.Text or MarkupNodeKinds.CData => _table.JoinedText(_node),
        _ => _table[_node].Dom.NodeValue,
    };

    public override string XmlLang => Node.Ancestors().Prepend(Node)
        .Select(node => node["xml:lang"] ?? (Document.Format == MarkupFormat.Xml ? null : node["lang"]))
        .FirstOrDefault(language => language is not null) ?? "";

    private MarkupDocument Document => _namespaces.Document;

    private bool IsOnElement => _attribute is null && _table[_node].Kind == MarkupNodeKinds.Element;

    public static Dictionary<string, int> IndexIds(MarkupDocument document)
    {
        Dictionary<string, int> ids = [];
        foreach (var element in document.Descendants())
        {
            if ((element["xml:id"] ?? element["id"]) is { } id)
                ids.TryAdd(id, element.Number);
        }

        return ids;
    }

    public override XPathNavigator Clone() => (XPathNavigator)MemberwiseClone();

    public override bool MoveTo(XPathNavigator other)
    {
        if (other is not NodeNavigator that || that._table != _table)
            return false;
        _node = that._node;
        _attribute = that._attribute;
        _index = that._index;
        _declarations = that._declarations;
        return true;
    }

    public override bool IsSamePosition(XPathNavigator other) => ComparePosition(other) == XmlNodeOrder.Same;

    public override XmlNodeOrder ComparePosition(XPathNavigator? nav) => nav is NodeNavigator that && that._table == _table
        ? (_node, Rank).CompareTo((that._node, that.Rank)) switch
        {
            < 0 => XmlNodeOrder.Before,
            0 => XmlNodeOrder.Same,
            _ => XmlNodeOrder.After,
        }
        : XmlNodeOrder.Unknown;

    public override void MoveToRoot() => Go(0);

    public override bool MoveToId(string id) => Go(Document.Ids.GetValueOrDefault(id, NodeTable.None));

    public override bool MoveToParent() => Go(_attribute is null ? _table[_node].Parent : _node);

    public override bool MoveToFirstChild() => _attribute is null && Go(_table.FirstChild(_node));

    public override bool MoveToNext()
    {
        var next = _table.NextSibling(_node);
        while (IsText(_node) && IsText(next))
            next = _table.NextSibling(next);
        return _attribute is null && Go(next);
    }

    public override bool MoveToPrevious()
    {
        var previous = _table[_node].PreviousSibling;
        return _attribute is null && Go(IsText(previous) ? StartOfText(previous) : previous);
    }

    /// <summary>Serves <c>//name</c>, the commonest step, by a scan of the table.</summary>
    public override XPathNodeIterator SelectDescendants(string name, string namespaceURI, bool matchSelf) =>
        _attribute is null && name.Length > 0
            ? new NamedDescendants((NodeNavigator)Clone(), name, namespaceURI, matchSelf ? _node : _node + 1)
            : base.SelectDescendants(name, namespaceURI, matchSelf);

    private bool Go(int node)
    {
        _cancellationToken.ThrowIfCancellationRequested();
        if (node == NodeTable.None)
            return false;
        _node = node;
        _attribute = null;
        _declarations = null;
        return true;
    }

    private XPathNodeType TypeOf(int node) => _table[node].Kind switch
    {
        MarkupNodeKinds.Element => XPathNodeType.Element,
        MarkupNodeKinds.Comment => XPathNodeType.Comment,
        MarkupNodeKinds.Instruction => XPathNodeType.ProcessingInstruction,
        MarkupNodeKinds.Document => XPathNodeType.Root,
        _ => XPathNodeType.Text,
    };

    private bool IsText(int node) => _table.IsText(node);

    private int StartOfText(int node)
    {
        while (IsText(_table[node].PreviousSibling))
            node--;
        return node;
    }

    private sealed class NamedDescendants(NodeNavigator navigator, string name, string namespaceUri, int next) : XPathNodeIterator
    {
        private int _position;

        public override XPathNavigator Current => navigator;

        public override int CurrentPosition => _position;

        private int End { get; init; } = navigator._table[navigator._node].End;

        public override XPathNodeIterator Clone() =>
            new NamedDescendants((NodeNavigator)navigator.Clone(), name, namespaceUri, next) { End = End, _position = _position };

        public override bool MoveNext()
        {
            var table = navigator._table;
            while (next < End)
            {
                var node = next++;
                if (table[node].Kind == MarkupNodeKinds.Element && table.Element(node) is var element && element.LocalName == name
                    && navigator._namespaces.Shown(element.NamespaceUri) == namespaceUri)
                {
                    _position++;
                    return navigator.Go(node);
                }
            }

            return false;
        }
    }
}
