using AngleSharp.Dom;
using AngleSharp.Html;
using AngleSharp.Text;

namespace Galley.Engine;

/// <summary>Turns the events of an XML text into a DOM on which AngleSharp's selectors work.</summary>
internal sealed class XmlTreeBuilder(XmlTree document, XmlEventSource source, SourceLines? lines, long maxNodes) : IMarkupHandler
{
    private readonly HashSet<INode> _sections = new(ReferenceEqualityComparer.Instance);
    private INode _current = document;
    private int _depth;
    private int _deepest;
    private long _nodes;

    public static ParsedTree Parse(string xml, MarkupFormat format, MarkupOptions options, CancellationToken cancellationToken)
    {
        using var source = XmlEventSource.For(xml, format, options, cancellationToken);
        var document = new XmlTree();
        var lines = options.IsLean ? null : new SourceLines(null);
        var builder = new XmlTreeBuilder(document, source, lines, ParsingLimits.MaxNodes(xml.Length));
        source.Run(builder);
        TreeFlattener.Flatten(document, builder._deepest, options);
        return new ParsedTree(document) { Version = source.Version, CDataSections = builder._sections, Lines = lines };
    }

    public void StartElement(MarkupName name, ReadOnlySpan<MarkupAttribute> attributes)
    {
        var element = document.CreateElement(name);
        foreach (var (key, value) in attributes)
            element.AddAttribute(new Attr(NullIfEmpty(key.Prefix), key.LocalName, value, NullIfEmpty(key.Namespace)));
        lines?.Add(element, source.Line);
        _nodes += attributes.Length;
        _current = Add(element);
        _deepest = Math.Max(_deepest, ++_depth);
    }

    public void EndElement(MarkupName name)
    {
        _current = _current.Parent!;
        _depth--;
    }

    public void Characters(string text) => Add(document.CreateTextNode(text));

    public void CData(string text) => _sections.Add(Add(document.CreateTextNode(text)));

    public void Comment(string text) => Add(document.CreateComment(text));

    public void Instruction(string target, string data) => Add(document.CreateProcessingInstruction(target, data));

    private static string? NullIfEmpty(string text) => text.Length == 0 ? null : text;

    private INode Add(INode node)
    {
        if (++_nodes > maxNodes)
            throw ParsingLimits.TooManyNodes(nameof(Limits.MaxEntityExpansion), "Entities and default attributes");
        ((Node)_current).AddNode((Node)node);
        return node;
    }
}

/// <summary>The DOM document that XML is read into. It is never edited or copied.</summary>
internal sealed class XmlTree() : Document(new InertContext(new InertElements(long.MaxValue)), new TextSource(""))
{
    public override IElement DocumentElement => FirstElementChild!;

    public override IEntityProvider Entities => HtmlEntityProvider.Resolver;

    /// <summary>XHTML gets AngleSharp's HTML elements, which selectors such as <c>:link</c> look for.</summary>
    public Element CreateElement(MarkupName name) => name.Namespace == NamespaceNames.HtmlUri
        ? (Element)CreateElement(name.Namespace, name.ToString())
        : new PlainElement(this, name.LocalName, name.Prefix.Length == 0 ? null : name.Prefix, name.Namespace);

    public override Element CreateElementFrom(string name, string? prefix, NodeFlags flags = NodeFlags.None) =>
        new PlainElement(this, name, prefix, "");

    public override Node Clone(Document owner, bool deep) => throw new NotSupportedException();

    protected override void SetTitle(string? value) => throw new NotSupportedException();
}

/// <summary>An element without behaviour, in any namespace.</summary>
internal sealed class PlainElement(Document owner, string localName, string? prefix, string namespaceUri)
    : Element(owner, localName, prefix, namespaceUri)
{
    public override IElement ParseSubtree(string source) => throw new NotSupportedException();

    public override Node Clone(Document owner, bool deep) => throw new NotSupportedException();
}
