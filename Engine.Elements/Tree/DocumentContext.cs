using AngleSharp.Dom;

namespace Galley.Engine.Elements;

/// <summary>What the elements of one document share.</summary>
internal sealed class DocumentContext
{
    private readonly IDocument _dom;
    private readonly DocumentPiece? _piece;
    private readonly bool _isDisposable;
    private StyleHints? _spareHints;
    private HashSet<string>? _reported;
    private Dictionary<string, IElement>? _byId;
    private Dictionary<(string Id, string LocalName), ImageSource?>? _masks;

    /// <summary>The elements on the way to the node that was asked for, made before their parents' other children.</summary>
    private Dictionary<INode, HtmlElement>? _reached;

    public DocumentContext(
        MarkupDocument document, HtmlOptions options, PreparedOptions prepared, DocumentHost host, DocumentPiece? piece,
        CancellationToken cancellationToken)
    {
        _dom = document.Dom;
        Options = options;
        CancellationToken = cancellationToken;
        Prepared = prepared;
        Info = document.Mode == DocumentMode.NoQuirks ? Prepared.Info : Prepared.Info with { Mode = document.Mode };
        IsMarkdown = document.Format == MarkupFormat.Markdown;
        LiftedSheets = document.LiftedSheets;
        _piece = piece;
        _isDisposable = document.IsLean && piece is null;

        // Elements are known by their number in one document, so a frame's or a chapter's cannot be told apart.
        Hotspots =
            options.IsInteractive && !host.IsFrame ? new(piece ?? new(_dom), piece?.Memory?.State ?? ReaderState.Initial) : null;
        Host = host;
        var environment = document.Mode == DocumentMode.Quirks ? Prepared.QuirksEnvironment : Prepared.Environment;
        Resolver = new(environment, Host, cancellationToken) { UserActions = Hotspots?.Actions };
    }

    public HtmlOptions Options { get; }

    public PreparedOptions Prepared { get; }

    public CancellationToken CancellationToken { get; }

    public DocumentHost Host { get; }

    public StyleResolver Resolver { get; }

    public bool IsMarkdown { get; }

    public LiftedSheets? LiftedSheets { get; }

    /// <summary>Null unless the text is interactive.</summary>
    public Hotspots? Hotspots { get; }

    /// <summary>Whether elements keep their children, instead of making each for its fragment and letting it go.</summary>
    public bool KeepsTree { get; init; }

    public bool ReadsStyles => !Prepared.Environment.IgnoresDocumentStyles;

    /// <summary>Whether any element has looked for another by its id.</summary>
    public bool UsesIds => _byId is not null;

    /// <summary>Whether parts of the DOM have been let go, so that the document cannot be built again.</summary>
    public bool IsSpent { get; private set; }

    public DocumentInfo Info { get; set; }

    /// <summary>Null unless a fragment is being built for print.</summary>
    public PagedElements? Paged { get; set; }

    /// <summary>The colour that the body's <c>link</c> attribute gives links, in CSS.</summary>
    public string? LinkColor { get; set; }

    /// <summary>The element for a node; null for a comment or the like.</summary>
    public HtmlElement? Create(INode node, HtmlElement? parent)
    {
        if (_reached is not null && _reached.TryGetValue(node, out var known))
            return known;
        if (_piece is not null && _piece.IsStandIn(node))
            return null;
        if (parent?.FactoryFor(node) is { } factory)
            return Create(factory, node, parent);
        if (node.NodeType == NodeType.Element)
            return Create(Prepared.Elements.Find(((IElement)node).LocalName) ?? Prepared.PlainFactory, node, parent);
        return DomWalk.IsText(node) ? Create(Prepared.TextFactory, node, parent) : null;
    }

    /// <summary>Whether to let go of what is in the children of an element as they are built.</summary>
    public bool ReleasesChildren(int count)
    {
        var releases = count >= DomRelease.FewestChildren && _isDisposable && !Resolver.LooksBack;
        IsSpent |= releases;
        return releases;
    }

    /// <summary>A new link to where an element's <c>href</c> leads, if it has one.</summary>
    public TextLink? LinkOf(HtmlElement element) => element.GetAttribute("href")?.Trim() is { } url
        ? new(url.StartsWith('#') ? Urls.Clean(url) : Host.Resolve(url), element.GetAttribute("title"))
        : null;

    /// <summary>What the app's callback draws in an element's place, if anything.</summary>
    public IAttachmentRenderer? RendererOf(HtmlElement element) => Options.Renderer is not null && _piece?.Memory is { } memory
        ? memory.RendererOf(_piece.NumberOf(element.Dom), element.Attributes, Options)
        : Options.Renderer?.Invoke(element.Attributes);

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

    /// <summary>
    /// The drawing is styled apart from the page, since the cascade is in the middle of one of the page's elements.
    /// </summary>
    public ImageSource? FindMask(string id, string localName)
    {
        if (!(_masks ??= []).TryAdd((id, localName), null))
            return _masks[(id, localName)];
        var drawing = FindById(id) is { } target && target.LocalName == localName ? target.Closest("svg") : null;
        var mask = drawing is null ? null : Create(drawing, null)!.ToMask(id, localName);
        if (mask is null)
            ReportOnce(DiagnosticKind.Image, $"The {localName} '#{id}' is missing or needs an SVG decoder, and is left out.");
        return _masks[(id, localName)] = mask;
    }

    private HtmlElement Create(Func<ElementContext, HtmlElement> factory, INode node, HtmlElement? parent) =>
        factory(new(this, node, parent)) ?? throw new InvalidOperationException("An element's factory gave null.");

    /// <summary>The element for any node, below those for its ancestors. What is not an element is text.</summary>
    public HtmlElement Reach(INode node)
    {
        var path = new Stack<INode>();
        for (var step = node; step is not (null or IDocument); step = (step as IAttr)?.OwnerElement ?? step.Parent)
            path.Push(step);

        HtmlElement? element = null;
        _reached = [];
        foreach (var step in path)
            _reached[step] = element = Create(step, element) ?? Create(Prepared.TextFactory, step, element);
        return element!;
    }
}
