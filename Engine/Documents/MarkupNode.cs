using System.Diagnostics;
using AngleSharp.Dom;

namespace Galley.Engine;

/// <summary>A read-only view of one node of a <see cref="MarkupDocument"/>. Two views of the same node are equal.</summary>
[DebuggerDisplay("{ToString(),nq}")]
public partial class MarkupNode : IEquatable<MarkupNode>
{
    private readonly IAttr? _attribute;

    /// <param name="document">The document, or null for the document itself.</param>
    /// <param name="number">The node's number in the table; for an attribute, its element's.</param>
    /// <param name="attribute">The attribute, if the node is one.</param>
    internal MarkupNode(MarkupDocument? document, int number, IAttr? attribute = null)
    {
        Document = document ?? (MarkupDocument)this;
        Number = number;
        _attribute = attribute;
    }

    /// <summary>The document that the node belongs to.</summary>
    public MarkupDocument Document { get; }

    /// <summary>What the node is.</summary>
    public MarkupNodeKinds Kind => _attribute is null ? Document.Table[Number].Kind : MarkupNodeKinds.Attribute;

    /// <summary>The local name of an element or attribute, or an instruction's target; otherwise empty.</summary>
    public string Tag => Name.LocalName;

    /// <summary>The prefix of an element or attribute, or empty.</summary>
    public string Prefix => Name.Prefix;

    /// <summary>The namespace URI of an element or attribute, or empty.</summary>
    public string Namespace => Name.Namespace;

    /// <summary>The line, from 1, of the start tag of this element or of the nearest around it; null for Markdown.</summary>
    public int? LineNumber => Ancestors().Prepend(this).Select(node => Document.Tree.Lines?.Find(node.Dom))
        .FirstOrDefault(line => line is not null);

    /// <summary>The attributes of an element, in the order written.</summary>
    public IReadOnlyList<MarkupNode> Attributes =>
        Dom is IElement element ? [.. element.Attributes.Select(attribute => new MarkupNode(Document, Number, attribute))] : [];

    /// <summary>The markup of the node's children, as HTML or XML like its document.</summary>
    public string InnerMarkup => NodeReplay.Markup(Children(MarkupNodeKinds.All), Document);

    /// <summary>The markup of the node with all below it, as HTML or XML like its document.</summary>
    public string OuterMarkup => NodeReplay.Markup([this], Document);

    /// <summary>The node and all below it, one to a line and indented.</summary>
    public string DebugDescription => NodeDump.Of(this);

    internal INode Dom => _attribute ?? (Number == 0 ? Document.Dom : Document.Table[Number].Dom);

    internal int Number { get; }

    /// <summary>To XPath, text and CDATA that touch are one node (XPath 1.0, 5.7). This is the first of them.</summary>
    internal bool JoinsAdjacentText { get; init; }

    internal MarkupName Name => NameOf(Dom);

    /// <summary>The value of the attribute written with this name, such as <c>href</c> or <c>xml:lang</c>; or null.</summary>
    public string? this[string name] => FindAttribute(name, null)?.Value;

    /// <summary>The value of the attribute with this local name and namespace; or null.</summary>
    public string? this[string localName, string namespaceUri] => FindAttribute(localName, namespaceUri)?.Value;

    /// <summary>Whether two views are of the same node.</summary>
    public static bool operator ==(MarkupNode? left, MarkupNode? right) => Equals(left, right);

    /// <summary>Whether two views are of different nodes.</summary>
    public static bool operator !=(MarkupNode? left, MarkupNode? right) => !Equals(left, right);

    /// <summary>An attribute as a node, whose value can be converted; or null.</summary>
    /// <param name="name">The name as written, or with a namespace, the local name.</param>
    /// <param name="namespaceUri">The attribute's namespace, if it is to be found by that.</param>
    public MarkupNode? Attribute(string name, string? namespaceUri = null) =>
        FindAttribute(name, namespaceUri) is { } attribute ? new MarkupNode(Document, Number, attribute) : null;

    /// <summary>Sends the node and all below it to a handler, as a document of its own.</summary>
    public void WriteTo(IMarkupHandler handler)
    {
        ArgumentNullException.ThrowIfNull(handler);
        NodeReplay.Send([this], Document.Format, handler);
    }

    /// <inheritdoc/>
    public bool Equals(MarkupNode? other) => ReferenceEquals(Dom, other?.Dom);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as MarkupNode);

    /// <inheritdoc/>
    public override int GetHashCode() => Number;

    /// <summary>The node alone, as its first line in <see cref="DebugDescription"/>.</summary>
    public override string ToString() => NodeDump.Line(this);

    internal static MarkupName NameOf(INode node) => node switch
    {
        Element element => new(element.LocalName, element.Prefix ?? "", element.NamespaceUri ?? ""),
        IAttr attribute => new(attribute.LocalName, attribute.Prefix ?? "", attribute.NamespaceUri ?? ""),
        IProcessingInstruction instruction => new(instruction.Target),
        _ => new(""),
    };

    private IAttr? FindAttribute(string name, string? namespaceUri)
    {
        ArgumentNullException.ThrowIfNull(name);
        if (Dom is not IElement { Attributes: var attributes })
            return null;
        for (var index = 0; index < attributes.Length; index++)
        {
            var attribute = attributes[index]!;
            var isFound = namespaceUri is null
                ? attribute.Name.Equals(name, Document.NameComparison)
                : attribute.LocalName.Equals(name, Document.NameComparison) && (attribute.NamespaceUri ?? "") == namespaceUri;
            if (isFound)
                return attribute;
        }

        return null;
    }
}
