using System.Runtime.CompilerServices;
using AngleSharp.Dom;
using AngleSharp.Html.Construction;
using AngleSharp.Html.Parser;
using AngleSharp.Text;

namespace Galley.Engine;

/// <summary>Runs AngleSharp's HTML parser within the limits. A fragment is parsed in standards mode.</summary>
/// <remarks>Its token middleware drops text that is only white space, so the parser is watched as it makes elements.</remarks>
internal sealed class HtmlTreeParser(string html, bool isFragment, MarkupOptions options, CancellationToken cancellationToken)
{
    /// <summary>The parser closes open templates by recursion, where it cannot be watched. So many fit any stack.</summary>
    private const int SafeTemplates = 16;

    /// <summary>The length from which AngleSharp's tree may take tens of megabytes.</summary>
    private const int HugeText = 1_000_000;

    private readonly SourceLines? _lines = options.IsLean ? null : new SourceLines(html);
    private readonly InertElements _elements = new(ParsingLimits.MaxNodes(html.Length));
    private readonly DepthGauge _depth = new();
    private IElement? _previous;
    private int _templates;

    private bool HasOwnStack { get; init; }

    public static ParsedTree Parse(string html, MarkupOptions options, CancellationToken cancellationToken) =>
        Parse(html, options.StartsInBody ? true : null, options, cancellationToken);

    /// <summary>Null for <paramref name="isFragment"/> leaves that to the text.</summary>
    public static ParsedTree Parse(string html, bool? isFragment, MarkupOptions options, CancellationToken cancellationToken)
    {
        html = SelfClosingTags.Expand(options.StartsInBody ? "<body>" + html : html, options.SelfClosing);
        var isPart = isFragment ?? DocumentModes.IsFragment(html);
        if (!options.IsLean)
            return ParseInFull(html, isPart, options, cancellationToken);

        if (FastHtmlParser.TryParse(html, isPart, options.Limits, cancellationToken) is not var (nodes, mode))
        {
            var full = ParseInFull(html, isPart, options, cancellationToken);
            nodes = DomDocument.TakeFrom(full.Dom);
            mode = full.Mode;
            if (html.Length >= HugeText)
                ReturnFreedMemory();
        }

        return new(nodes, () => ParseInFull(html, isPart, options with { Diagnostics = null }, default).Dom) { Mode = mode };
    }

    /// <summary>Parses with AngleSharp, and keeps its tree.</summary>
    public static ParsedTree ParseInFull(string html, bool isFragment, MarkupOptions options, CancellationToken cancellationToken)
    {
        ParsedTree tree;
        var parser = new HtmlTreeParser(html, isFragment, options, cancellationToken);
        try
        {
            tree = parser.Run();
        }
        catch (InsufficientExecutionStackException)
        {
            parser = new HtmlTreeParser(html, isFragment, options, cancellationToken) { HasOwnStack = true };
            tree = StackGuard.Continue(static again => again.Run(), parser);
        }

        TreeFlattener.Flatten(tree.Dom, parser._depth.Deepest, options);
        return tree;
    }

    /// <summary>An HTML document without any node, not even a root.</summary>
    public static Document CreateEmpty()
    {
        var document = (Document)Parse("", MarkupOptions.Default, CancellationToken.None).Dom;
        document.RemoveNode(0, (Node)document.DocumentElement);
        return document;
    }

    /// <summary>Near a heap limit the collector keeps what is freed for small objects, and then refuses large arrays.</summary>
    private static void ReturnFreedMemory()
    {
        var heap = GC.GetGCMemoryInfo();
        if (heap.TotalCommittedBytes > heap.TotalAvailableMemoryBytes / 2)
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
    }

    private ParsedTree Run()
    {
        var settings = new HtmlParserOptions
        {
            DisableElementPositionTracking = true,
            SkipComments = options.IsLean,
            SkipScriptText = options.IsLean,

            // AngleSharp's own flattening would hide the depth at which a document must be refused.
            MaximumDepth = int.MaxValue,
            OnCreated = OnCreated,
        };
        var parser = new HtmlParser(settings, new InertContext(_elements));
        var document = parser.ParseDocument(HtmlSyntax.WithoutFalseEnds(html));
        SettleMode(document);
        MeasurePrevious();

        // The builder holds on to the tokenizer and its lists.
        ((IConstructableDocument)document).Builder = null;
        return new ParsedTree(document) { Lines = _lines, Mode = isFragment ? default : DocumentModes.Of(document) };
    }

    private void OnCreated(IElement element, TextPosition position)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (_previous is null)
        {
            SettleMode(element.Owner!);
            LoadEvents.Skip((Document)element.Owner!);
        }
        MeasurePrevious();
        CheckStack(element);
        _previous = element;
        _lines?.Add(element, position.Position);
    }

    /// <summary>An element is announced before it has a parent, so each is measured when the next one comes.</summary>
    private void MeasurePrevious()
    {
        if (_previous is not null)
            options.Limits.CheckDepth(_elements.Depth = _depth.Measure(_previous));
    }

    /// <summary>The parser recurses for each <c>pre</c> that directly follows another, and for templates.</summary>
    private void CheckStack(IElement element)
    {
        if (HasOwnStack)
        {
            if (StackGuard.IsLow)
                throw ParsingLimits.TooDeep(_depth.Deepest - 1);
        }
        else if (StackGuard.IsLow || (element.LocalName == "template" && ++_templates > SafeTemplates))
        {
            throw new InsufficientExecutionStackException();
        }
    }

    private void SettleMode(IDocument document)
    {
        if (isFragment)
            ((IConstructableDocument)document).QuirksMode = QuirksMode.Off;
    }
}

/// <summary>Measures the depth of elements as a tree grows, without walking to the root for each.</summary>
internal sealed class DepthGauge
{
    private readonly List<INode> _path = [];

    public int Deepest { get; private set; }

    public int Measure(INode element)
    {
        var parent = element.Parent;
        var depth = _path.Count;
        while (depth > 0 && !ReferenceEquals(_path[depth - 1], parent))
            depth--;
        _path.RemoveRange(depth, _path.Count - depth);

        // The parser made or moved the parent unannounced, as it does with body and tbody.
        if (depth == 0)
        {
            for (var ancestor = parent; ancestor is { NodeType: NodeType.Element }; ancestor = ancestor.Parent)
                _path.Add(ancestor);
            _path.Reverse();
        }

        _path.Add(element);
        Deepest = Math.Max(Deepest, _path.Count);
        return _path.Count;
    }
}

/// <summary>Keeps AngleSharp from firing a page's load events, which nothing hears and which cost a fifth of a message.</summary>
/// <remarks>It fires them only for a document that is still loading, and has no option for that.</remarks>
internal static class LoadEvents
{
    public static bool CanBeSkipped { get; private set; } = true;

    public static void Skip(Document document)
    {
        if (!CanBeSkipped)
            return;
        try
        {
            ReadyState(document) = DocumentReadyState.Complete;
        }
        catch (MissingFieldException)
        {
            // An app may bring a later AngleSharp. The tree is the same with the events.
            CanBeSkipped = false;
        }
    }

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_ready")]
    private static extern ref DocumentReadyState ReadyState(Document document);
}
