namespace Galley.Engine.Elements;

/// <summary>
/// A document that is read as one piece of a longer one: some of the body's children, between stand-ins for their
/// neighbours. Selectors see the stand-ins, but they give no text. A whole document is a piece without them.
/// </summary>
internal sealed class DocumentPiece(DomDocument dom)
{
    private List<DomElement>? _elements;
    private Dictionary<DomNode, int>? _numbers;

    public DomDocument Nodes => dom;

    public DomNode[] Before { get; init; } = [];

    public DomNode? After { get; init; }

    /// <summary>How many elements the bodies of the earlier pieces hold.</summary>
    public int FirstNumber { get; init; }

    public ReadingMemory? Memory { get; init; }

    public int ElementCount => Elements.Count;

    private List<DomElement> Elements => _elements ??= FindElements();

    public bool IsStandIn(DomNode node) => node == After || Array.IndexOf(Before, node) >= 0;

    /// <summary>An element's place among all that are in the whole document's body; negative for any other.</summary>
    public int NumberOf(DomNode element) =>
        (_numbers ??= Elements.Index().ToDictionary(DomNode (entry) => entry.Item, entry => FirstNumber + entry.Index))
            .GetValueOrDefault(element, -1);

    public DomElement? ElementAt(int? number) => number is { } known ? Elements.ElementAtOrDefault(known - FirstNumber) : null;

    private List<DomElement> FindElements() =>
        [.. (dom.Body?.Subtree.Skip(1) ?? dom.Root.Subtree).Where(element => !IsStandIn(element))];
}

/// <summary>What outlasts one reading of a document that is read again and again, so that the app is asked only once.</summary>
internal sealed class ReadingMemory
{
    private readonly Dictionary<int, (IReadOnlyDictionary<string, string> Attributes, IAttachmentRenderer? Answer)> _asked = [];

    public ResourceFetcher? Fetcher { get; set; }

    public ReaderState State { get; set; } = ReaderState.Initial;

    /// <summary>Options whose diagnostics are told each fault once, however often it is met.</summary>
    public static HtmlOptions ReportingOnce(HtmlOptions options)
    {
        if (options.Diagnostics is not { } report)
            return options;
        HashSet<Diagnostic> reported = [];
        return options with { Diagnostics = Report };

        void Report(Diagnostic diagnostic)
        {
            lock (reported)
            {
                if (reported.Add(diagnostic))
                    report(diagnostic);
            }
        }
    }

    public IAttachmentRenderer? RendererOf(int element, IReadOnlyDictionary<string, string> attributes, HtmlOptions options)
    {
        if (!_asked.TryGetValue(element, out var known) || !known.Attributes.SequenceEqual(attributes))
            _asked[element] = known = (attributes, options.Renderer!(attributes));
        return known.Answer;
    }
}
