using AngleSharp.Dom;
using AngleSharp.Html.Dom;

namespace Galley.Engine;

/// <summary>A document as styles and elements read it.</summary>
internal sealed class DomDocument(DomElement root)
{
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
    public static DomDocument CopyOf(IDocument source, bool keepsPaths = false)
    {
        var copy = new DomDocument(Shell(source.DocumentElement))
        {
            IsHtml = source is IHtmlDocument,
            _copies = keepsPaths ? new(ReferenceEqualityComparer.Instance) : null,
        };
        copy.Fill(copy.Root, source.DocumentElement);
        return copy;
    }

    /// <summary>The nodes from the root down to the one for a node of the source. What is no element counts as text.</summary>
    public Stack<DomNode> PathTo(INode node)
    {
        Stack<DomNode> path = [];
        for (var step = node; step is not (null or IDocument or IDocumentFragment); step = ParentOf(step))
            path.Push(_copies!.GetValueOrDefault(step) ?? Outsider(step));
        return path;

        static INode? ParentOf(INode node) => (node as IAttr)?.OwnerElement ?? node.Parent;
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

        return new(element.LocalName, element.NamespaceUri ?? "", attributes);
    }

    /// <summary>AngleSharp drops the prefixes of the attributes in SVG and MathML.</summary>
    private static string PrefixOf(string namespaceUri) =>
        namespaceUri == NamespaceNames.XLinkUri ? "xlink:" : namespaceUri == NamespaceNames.XmlUri ? "xml:" : "";

    /// <summary>A node for an attribute, a comment or the content of a template, which the tree lacks.</summary>
    private static DomNode Outsider(INode node)
    {
        if (node is not IElement element)
            return new DomText((node is IAttr or IText ? node.NodeValue : "").AsMemory());
        var apart = new DomDocument(Shell(element));
        apart.Fill(apart.Root, element);
        return apart.Root;
    }

    private void Fill(DomElement top, IElement source)
    {
        _copies?.Add(source, top);
        Stack<(DomElement Copy, IElement Source)> pending = new([(top, source)]);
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
        }
    }
}
