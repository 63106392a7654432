namespace Galley.Engine.Elements;

/// <summary>What the elements of one document share.</summary>
internal sealed class DocumentContext
{
    private readonly DocumentPiece? _piece;
    private StyleHints? _spareHints;
    private HashSet<string>? _reported;
    private Dictionary<string, DomElement>? _byId;
    private Dictionary<(string Id, string LocalName), string?>? _effects;

    /// <summary>The elements on the way to the node that was asked for, made before their parents' other children.</summary>
    private Dictionary<DomNode, HtmlElement>? _reached;

    public DocumentContext(
        MarkupDocument document,
        DomDocument nodes,
        HtmlOptions options,
        PreparedOptions prepared,
        DocumentHost host,
        DocumentPiece? piece,
        CancellationToken cancellationToken)
    {
        Nodes = nodes;
        Options = options;
        CancellationToken = cancellationToken;
        Prepared = prepared;
        Info = document.Mode == DocumentMode.NoQuirks ? Prepared.Info : Prepared.Info with { Mode = document.Mode };
        IsMarkdown = document.Format == MarkupFormat.Markdown;
        _piece = piece;

        // Elements are known by their number in one document, so those of the page in a frame cannot be told apart.
        Hotspots =
            options.IsInteractive && !host.IsFrame ? new(piece ?? new(nodes), piece?.Memory?.State ?? ReaderState.Initial) : null;
        Host = host;
        var environment = document.Mode == DocumentMode.Quirks ? Prepared.QuirksEnvironment : Prepared.Environment;
        Resolver = new(environment, Host, cancellationToken) { UserActions = Hotspots?.Actions, IsHtml = nodes.IsHtml };
    }

    public HtmlOptions Options { get; }

    public PreparedOptions Prepared { get; }

    public CancellationToken CancellationToken { get; }

    public DocumentHost Host { get; }

    public StyleResolver Resolver { get; }

    public bool IsMarkdown { get; }

    public DomDocument Nodes { get; }

    /// <summary>Null unless the text is interactive.</summary>
    public Hotspots? Hotspots { get; }

    /// <summary>Whether elements keep their children, instead of making each for its fragment and letting it go.</summary>
    public bool KeepsTree { get; init; }

    public bool ReadsStyles => !Prepared.Environment.IgnoresDocumentStyles;

    /// <summary>Whether any element has looked for another by its id.</summary>
    public bool UsesIds => _byId is not null;

    public DocumentInfo Info { get; set; }

    /// <summary>Null unless a fragment is being built for print.</summary>
    public PagedElements? Paged { get; set; }

    /// <summary>The colour that the body's <c>link</c> attribute gives links, in CSS.</summary>
    public string? LinkColor { get; set; }

    /// <summary>The element for a node; null for a stand-in.</summary>
    public HtmlElement? Create(DomNode node, HtmlElement? parent)
    {
        if (_reached is not null && _reached.TryGetValue(node, out var known))
            return known;
        if (_piece is not null && _piece.IsStandIn(node))
            return null;
        if (parent?.FactoryFor(node) is { } factory)
            return Create(factory, node, parent);
        return node is DomElement element
            ? Create(Prepared.Elements.Find(element.LocalName) ?? Prepared.PlainFactory, node, parent)
            : Create(Prepared.TextFactory, node, parent);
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

    public DomElement? FindById(string id)
    {
        if (_byId is null)
        {
            _byId = [];
            foreach (var element in Nodes.Root.Subtree)
            {
                if (element.GetAttribute("id") is { } name)
                    _byId.TryAdd(name, element);
            }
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
    public string? FindEffect(string id, string localName)
    {
        if (!(_effects ??= []).TryAdd((id, localName), null))
            return _effects[(id, localName)];
        var drawing = FindById(id) is { } target && target.LocalName == localName
            ? target.Closest(outer => outer.LocalName == "svg")
            : null;
        var markup = drawing is null ? null : Create(drawing, null)!.ToEffect(id, localName);
        if (markup is null)
            ReportOnce(DiagnosticKind.Image, $"The {localName} '#{id}' is missing or needs an SVG decoder, and is left out.");
        return _effects[(id, localName)] = markup;
    }

    private HtmlElement Create(Func<ElementContext, HtmlElement> factory, DomNode node, HtmlElement? parent) =>
        factory(new(this, node, parent)) ?? throw new InvalidOperationException("An element's factory gave null.");

    /// <summary>The element for the last node of a path from the root, below those for the others.</summary>
    public HtmlElement Reach(IEnumerable<DomNode> path)
    {
        HtmlElement? element = null;
        _reached = [];
        foreach (var step in path)
            _reached[step] = element = Create(step, element)!;
        return element!;
    }
}
