using System.Diagnostics;

namespace Galley.Engine.Elements;

/// <summary>
/// A node of a document with its style. It gives its own fragment of attributed text, and a subclass holds all that is
/// special to a tag. A tree is for one thread at a time.
/// </summary>
[DebuggerDisplay("{DebugDescription,nq}")]
public partial class HtmlElement
{
    private HtmlElement[]? _children;
    private Dictionary<string, string>? _attributes;

    /// <summary>Makes the plain element, which is its box around its children.</summary>
    public HtmlElement(ElementContext context)
    {
        Document = context.Document
            ?? throw new ArgumentException("Only a registry's factory is given a context.", nameof(context));
        Dom = context.Dom;
        DomElement = context.Dom as DomElement;
        Parent = context.Parent;
        Depth = Parent is null ? 0 : Parent.Depth + 1;
    }

    /// <summary>The tag's name without a prefix, or <c>#text</c>.</summary>
    public string Name => DomElement?.LocalName ?? ElementRegistry.TextName;

    /// <summary>The element around it.</summary>
    public HtmlElement? Parent { get; }

    /// <summary>The elements and the text in it.</summary>
    public IReadOnlyList<HtmlElement> Children => _children ??= [.. MakeChildren()];

    /// <summary>Its attributes, by name in any case.</summary>
    public IReadOnlyDictionary<string, string> Attributes => OwnAttributes;

    /// <summary>All the text in it, as the source has it.</summary>
    public string Text => Dom.Text.ToString();

    /// <summary>The options that it was built with.</summary>
    public HtmlOptions Options => Document.Options;

    /// <summary>The subtree, one node a line.</summary>
    public string DebugDescription => Describe(DumpDetails.None);

    /// <summary>What opens a document. It is handed in when the library loads, since it names all the subclasses.</summary>
    internal static Func<MarkupNode, HtmlOptions?, CancellationToken, HtmlElement> OpenTree { get; set; } = null!;

    internal DocumentContext Document { get; }

    internal DomNode Dom { get; }

    /// <summary>Null for text.</summary>
    internal DomElement? DomElement { get; }

    internal int Depth { get; }

    private Dictionary<string, string> OwnAttributes => _attributes ??= CopyAttributes();

    /// <summary>Builds the tree of a document, and gives its root.</summary>
    /// <param name="document">The document.</param>
    /// <param name="options">Null for the defaults.</param>
    /// <param name="cancellationToken">Cancels this, and the fragments that the tree is asked for later.</param>
    public static HtmlElement Build(
        MarkupDocument document, HtmlOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(document);
        return OpenTree(document, options, cancellationToken);
    }

    /// <summary>Builds the tree of any node of a document, styled as it is there.</summary>
    /// <inheritdoc cref="Build(MarkupDocument, HtmlOptions?, CancellationToken)"/>
    public static HtmlElement Build(MarkupNode node, HtmlOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(node);
        return OpenTree(node, options, cancellationToken);
    }

    /// <summary>The value of an attribute, or null if there is none.</summary>
    /// <param name="name">Its name in lower case.</param>
    public string? GetAttribute(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return _attributes is null ? DomElement?.GetAttribute(name) : _attributes.GetValueOrDefault(name);
    }

    /// <summary>
    /// Changes an attribute that the element itself reads, such as <c>href</c>, <c>src</c> or <c>width</c>; null removes it.
    /// The document stays as it is, and so does what the cascade reads from it: <c>class</c>, <c>style</c> and the like.
    /// </summary>
    public void SetAttribute(string name, string? value)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        if (value is null)
            OwnAttributes.Remove(name);
        else
            OwnAttributes[name] = value;
        ForgetStyles();
    }

    /// <summary>As <see cref="DebugDescription"/>, with more about each node.</summary>
    public string Describe(DumpDetails details) => ElementDump.Of(this, details);

    /// <inheritdoc/>
    public override string ToString() => ElementDump.Heading(this);

    internal bool HasAttribute(string name) => GetAttribute(name) is not null;

    /// <summary>What makes the element for a child, where that is not the registry's to say.</summary>
    internal virtual Func<ElementContext, HtmlElement>? FactoryFor(DomNode child) => null;

    /// <summary>For a drawing, a file that fills any box through one of its masks, clipping paths or filters.</summary>
    internal virtual string? ToEffect(string id, string localName) => null;

    /// <summary>The value of an attribute as a dump shows it.</summary>
    internal virtual string DescribeAttribute(string name, string value) => value;

    /// <summary>The children, without keeping them unless the tree is kept.</summary>
    internal IEnumerable<HtmlElement> EnumerateChildren() =>
        _children is not null || Document.KeepsTree ? Children : MakeChildren();

    private Dictionary<string, string> CopyAttributes()
    {
        Dictionary<string, string> attributes = new(StringComparer.OrdinalIgnoreCase);
        foreach (var attribute in DomElement?.Attributes ?? [])
            attributes.TryAdd(attribute.Name, attribute.Value);
        return attributes;
    }

    private IEnumerable<HtmlElement> MakeChildren()
    {
        for (var node = DomElement?.FirstChild; node is not null; node = node.NextSibling)
        {
            if (Document.Create(node, this) is { } child)
                yield return child;
        }
    }
}
