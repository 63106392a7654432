using AngleSharp.Dom;
using AngleSharp.Html.Dom;

namespace Galley.Engine;

/// <summary>A document as styles and elements read it.</summary>
internal sealed class DomDocument(DomElement root)
{
    /// <summary>Fewer children than this are not worth removing one by one: they go with their parent.</summary>
    private const int FewestRemoved = 16;

    /// <summary>For a copy that was asked to keep them, the node for each of AngleSharp's.</summary>
    private Dictionary<INode, DomNode>? _copies;

    public DomElement Root => root;

    /// <summary>False for XML, where names are case-sensitive.</summary>
    public bool IsHtml { get; private init; } = true;

    /// <summary>Whether the parser took a template out of the tree and hung its content on the parent.</summary>
    public bool HasShadowRoots { get; private set; }

    public DomElement? Body => root.Children.FirstOrDefault(child => child.LocalName == "body");

    /// <summary>Copies the elements and the text of AngleSharp's tree.</summary>
    /// <param name="source">The tree.</param>
    /// <param name="keepsPaths">Whether <see cref="PathTo"/> is going to be asked.</param>
    public static DomDocument CopyOf(IDocument source, bool keepsPaths = false) =>
        CopyOf(source.DocumentElement, source is IHtmlDocument, keepsPaths);

    /// <summary>The same, taking the source apart on the way, since a huge document has no room for both trees.</summary>
    public static DomDocument TakeFrom(IDocument source)
    {
        var copy = new DomDocument(Shell(source.DocumentElement)) { IsHtml = source is IHtmlDocument };
        copy.Fill(source.DocumentElement, emptiesSource: true);
        return copy;
    }

    /// <summary>The nodes from the root down to the one for a node of the source. What is no element counts as text.</summary>
    public List<DomNode> PathTo(INode node)
    {
        Stack<INode> path = [];
        for (var step = node; step is not (null or IDocument or IDocumentFragment); step = ParentOf(step))
            path.Push(step);

        // The content of a template is no part of the tree, and gets one of its own.
        var tree = path.Peek() is IElement top && !_copies!.ContainsKey(top) ? CopyOf(top, IsHtml, keepsPaths: true) : this;
        return [.. path.Select(step => tree._copies!.GetValueOrDefault(step) ?? TextOf(step))];

        static INode? ParentOf(INode node) => (node as IAttr)?.OwnerElement ?? node.Parent;

        static DomText TextOf(INode node) => new((node is IAttr or IText ? node.NodeValue : "").AsMemory());
    }

    private static DomDocument CopyOf(IElement source, bool isHtml, bool keepsPaths)
    {
        var copy = new DomDocument(Shell(source))
        {
            IsHtml = isHtml,
            _copies = keepsPaths ? new(ReferenceEqualityComparer.Instance) : null,
        };
        copy.Fill(source);
        return copy;
    }

    private static DomElement Shell(IElement element)
    {
        var source = element.Attributes;
        var attributes = source.Length == 0 ? [] : new DomAttribute[source.Length];
        for (var index = 0; index < attributes.Length; index++)
        {
            var attribute = source[index]!;
            attributes[index] = attribute.NamespaceUri is [_, ..] uri
                ? new(attribute.Prefix is null ? PrefixOf(uri) + attribute.Name : attribute.Name, attribute.Value, uri)
                : new(attribute.Name, attribute.Value);
        }

        // AngleSharp gives every other name in SVG its capitals back.
        var name = element is { LocalName: "fedropshadow", NamespaceUri: var space } && space == NamespaceNames.SvgUri
            ? "feDropShadow"
            : element.LocalName;
        return new(name, element.NamespaceUri ?? "", attributes);
    }

    /// <summary>AngleSharp drops the prefixes of the attributes in SVG and MathML.</summary>
    private static string PrefixOf(string namespaceUri) =>
        namespaceUri == NamespaceNames.XLinkUri ? "xlink:" : namespaceUri == NamespaceNames.XmlUri ? "xml:" : "";

    private void Fill(IElement source, bool emptiesSource = false)
    {
        _copies?.Add(source, root);
        Stack<(DomElement Copy, IElement Source)> pending = new([(root, source)]);
        while (pending.TryPop(out var parent))
        {
            HasShadowRoots |= parent.Source.ShadowRoot is not null;
            var children = parent.Source.ChildNodes;
            for (int index = 0, count = children.Length; index < count; index++)
            {
                var child = children[index];
                DomNode? copy = child is Element element ? Shell(element)
                    : child.NodeType is NodeType.Text or NodeType.CharacterData ? new DomText(child.NodeValue.AsMemory())
                    : null;
                if (copy is null)
                    continue;
                parent.Copy.Append(copy);
                _copies?.Add(child, copy);
                if (copy is DomElement inner)
                    pending.Push((inner, (Element)child));
            }

            if (emptiesSource && children.Length >= FewestRemoved)
            {
                for (var index = children.Length - 1; index >= 0; index--)
                    ((Node)parent.Source).RemoveNode(index, (Node)children[index]);
            }
        }
    }
}
