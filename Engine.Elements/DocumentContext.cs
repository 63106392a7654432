using AngleSharp.Dom;

namespace Galley.Engine.Elements;

/// <summary>What the elements of one document share.</summary>
internal sealed class DocumentContext
{
    private readonly PreparedOptions _prepared;
    private readonly IDocument _dom;
    private StyleHints? _spareHints;
    private HashSet<string>? _reported;
    private Dictionary<string, IElement>? _byId;

    private DocumentContext(MarkupDocument document, HtmlOptions options, CancellationToken cancellationToken)
    {
        (_dom, Options, CancellationToken) = (document.Dom, options, cancellationToken);
        _prepared = Dialect.Of(options, document.Format).Prepare(options);
        Host = new(options, document.Url, cancellationToken);
        Resolver = new(_prepared.Environment, Host, cancellationToken);
    }

    public HtmlOptions Options { get; }

    public CancellationToken CancellationToken { get; }

    public DocumentHost Host { get; }

    public StyleResolver Resolver { get; }

    /// <summary>Whether elements keep their children, instead of making each for its fragment and letting it go.</summary>
    public bool KeepsTree { get; private init; }

    public bool ReadsStyles => !_prepared.Environment.IgnoresDocumentStyles;

    public DocumentInfo Info { get; set; } = DocumentInfo.Empty;

    /// <summary>The colour that the body's <c>link</c> attribute gives links, in CSS.</summary>
    public string? LinkColor { get; set; }

    /// <summary>Reads a document's sheets and other metadata, after which its elements can be styled.</summary>
    public static DocumentContext Open(
        MarkupDocument document, HtmlOptions? options, bool keepsTree, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var context = new DocumentContext(document, options ?? HtmlOptions.Default, cancellationToken) { KeepsTree = keepsTree };
        DomWalk.Visit(document.Dom, context, static (node, context) => context.Declare(node));
        context.Info = context.Resolver.WithPageRules(context.Info);
        return context;
    }

    /// <summary>The element for a node; null for a comment or the like.</summary>
    public HtmlElement? Create(INode node, HtmlElement? parent)
    {
        var factory = node.NodeType == NodeType.Element
            ? _prepared.Elements.Find(((IElement)node).LocalName) ?? _prepared.PlainFactory
            : DomWalk.IsText(node) ? _prepared.TextFactory : null;
        return factory is null
            ? null
            : factory(new(this, node, parent)) ?? throw new InvalidOperationException("An element's factory gave null.");
    }

    /// <summary>The element for any node, below those for its ancestors. The document stands for its root.</summary>
    public HtmlElement Reach(INode node)
    {
        var path = new Stack<INode>();
        for (var step = node == _dom ? _dom.DocumentElement : node; step is not (null or IDocument); step = step.Parent)
            path.Push(step);

        HtmlElement? element = null;
        foreach (var step in path)
        {
            element = element?.Children.FirstOrDefault(child => child.Dom == step) ?? Create(step, element)
                ?? throw new ArgumentException("Only a document, an element or text can be built.", nameof(node));
        }
        return element ?? throw new GalleyException("The document has no root element.");
    }

    /// <summary>A new link to where an element's <c>href</c> leads, if it has one.</summary>
    public TextLink? LinkOf(HtmlElement element) => element.GetAttribute("href")?.Trim() is { } url
        ? new(url.StartsWith('#') ? url : Host.Resolve(url), element.GetAttribute("title"))
        : null;

    /// <summary>Whether an element's <c>media</c> attribute holds, as a missing one does.</summary>
    public bool SuitsMedia(HtmlElement element) =>
        element.GetAttribute("media")?.Trim() is not { Length: > 0 } media || Resolver.MatchesMedia(media);

    public IElement? FindById(string id)
    {
        if (_byId is null)
        {
            DomWalk.Visit(_dom, _byId = [], static (node, byId) =>
            {
                if (node is IElement element && DomWalk.Attribute(element, "id") is { } name)
                    byId.TryAdd(name, element);
                return true;
            });
        }
        return _byId.GetValueOrDefault(id);
    }

    /// <summary>An empty collector. It is lent, since one element's hints may ask for another's style.</summary>
    public StyleHints BorrowHints()
    {
        var hints = _spareHints ?? new();
        _spareHints = null;
        return hints;
    }

    public string? ReturnHints(StyleHints hints) => (_spareHints = hints).Take();

    public void ReportOnce(DiagnosticKind kind, string message)
    {
        if ((_reported ??= []).Add(message))
            Host.Report(new(kind, message));
    }

    /// <summary>Lets a node that is metadata speak. Gives whether there may be more inside it.</summary>
    private bool Declare(INode node)
    {
        if (node.NodeType != NodeType.Element)
            return false;
        if (StandardElements.Metadata.Find(((IElement)node).LocalName) is not null)
            (Create(node, null) as MetadataElement)?.Declare();
        return true;
    }
}
