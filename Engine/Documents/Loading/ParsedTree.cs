using AngleSharp.Dom;

namespace Galley.Engine;

/// <summary>A DOM with what the parser knew of it and the DOM has no place for.</summary>
internal sealed record ParsedTree
{
    private readonly Func<IDocument>? _parse;
    private IDocument? _dom;
    private DomDocument? _nodes;

    public ParsedTree(IDocument dom) => _dom = dom;

    /// <summary>A tree that is made to be rendered, for which AngleSharp's is parsed only if a query wants it.</summary>
    public ParsedTree(DomDocument nodes, Func<IDocument> parse)
    {
        _nodes = nodes;
        _parse = parse;
    }

    /// <summary>What queries read.</summary>
    public IDocument Dom => _dom ?? LazyInitializer.EnsureInitialized(ref _dom, _parse!);

    /// <summary>What styles and elements read.</summary>
    public DomDocument Nodes => _nodes ??= DomDocument.CopyOf(Dom);

    /// <summary>The same, for building a node that a query has found.</summary>
    public DomDocument NodesWithPaths => field ??= DomDocument.CopyOf(Dom, keepsPaths: true);

    public string? Version { get; init; }

    public DocumentMode Mode { get; init; }

    /// <summary>The text nodes that were written as CDATA. To selectors and to rendering they are ordinary text.</summary>
    public IReadOnlySet<INode>? CDataSections { get; init; }

    /// <summary>Where the elements start, unless the document was parsed lean.</summary>
    public SourceLines? Lines { get; init; }
}

/// <summary>The line of each start tag. Parsing only appends to a list; the rest waits for the first question.</summary>
/// <param name="source">The text, when places are offsets into it; null when they are lines already.</param>
internal sealed class SourceLines(string? source)
{
    private readonly ChunkedList<(INode Element, int Place)> _places = new();
    private Dictionary<INode, int>? _lines;

    /// <summary>Elements must be added in the order of the source.</summary>
    public void Add(INode element, int place) => _places.Add((element, place));

    public int? Find(INode element) =>
        LazyInitializer.EnsureInitialized(ref _lines, Index).TryGetValue(element, out var line) ? line : null;

    private Dictionary<INode, int> Index()
    {
        var lines = new Dictionary<INode, int>(_places.Count, ReferenceEqualityComparer.Instance);
        var line = 1;
        var counted = 0;
        for (var index = 0; index < _places.Count; index++)
        {
            var (element, place) = _places[index];
            if (source is null)
            {
                line = place;
            }
            else if (place > counted)
            {
                var passed = source.AsSpan(counted, Math.Min(place, source.Length) - counted);
                line += Spacing.CountLineBreaks(passed);
                counted += passed.Length;
            }

            lines[element] = line;
        }

        return lines;
    }
}
