using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>
/// Reads a growing source in pieces. Blocks that nothing later can change are read once more and settled; only the tail after
/// them is read for each version. A document whose parts act on each other from afar is read whole each time.
/// </summary>
internal sealed class PieceReader
{
    /// <summary>A noncharacter. A paragraph of it follows a piece, and comes out clean only if nothing is left open.</summary>
    private const string Sentinel = "\uFDD0";

    private readonly ReadingMemory _memory = new();
    private readonly MarkupFormat _format;
    private readonly CancellationToken _cancellation;
    private readonly bool _isAlwaysWhole;
    private Progress _progress = new();

    public PieceReader(MarkupFormat format, HtmlOptions options, CancellationToken cancellation)
    {
        _format = format;
        _cancellation = cancellation;
        _isAlwaysWhole = SourceCuts.LooksFar(options.StyleSheet)
            || (format == MarkupFormat.Html && options.Dialect == MarkupDialect.Compact);
        Options = ReadingMemory.ReportingOnce(options);
    }

    public HtmlOptions Options { get; private set; }

    public ReaderState State
    {
        get => _memory.State;
        set
        {
            _memory.State = value;
            _progress = new();
        }
    }

    public int SettledLength => _progress.IsWhole ? 0 : _progress.End;

    private bool IsMarkdown => _format == MarkupFormat.Markdown;

    private MarkupOptions Parsing => field ??= DialectDefinition.Of(Options, _format).Prepare(Options).LeanParsing;

    public void Resize(SKSize viewport)
    {
        Options = Options.WithViewport(viewport);
        _progress = new();
    }

    public AttributedString Read(ReadOnlySpan<char> source, bool completesMarkup, bool mayGrow)
    {
        if (mayGrow && !_isAlwaysWhole && !_progress.IsWhole)
            Settle(source);

        var shown = completesMarkup ? UnfinishedMarkup.Complete(source[_progress.End..], IsMarkdown, Options.Markdown) : null;
        var tail = shown ?? source[_progress.End..];
        if (SettledLength > 0 && ReadPiece(tail, isLast: true) is { } piece)
            return _progress.Text.FollowedBy(piece.Text);

        var document = Parse(string.Concat(source[.._progress.End], tail));
        return ElementTree.Read(document, Options, new(document.Nodes) { Memory = _memory }, _cancellation).Text;
    }

    /// <summary>
    /// How much a document says about itself as a whole: its metadata, and the attributes of its root and body.
    /// </summary>
    private static int CountDeclarations(MarkupDocument document) => ElementTree.FindMetadata(document.Nodes).Count
        + document.Nodes.Root.Attributes.Length + (document.Nodes.Body?.Attributes.Length ?? 0);

    private static DomElement? SentinelOf(MarkupDocument document) =>
        document.Nodes.Body?.Children.LastOrDefault() is { ChildElementCount: 0, Text.Span: Sentinel } last ? last : null;

    /// <summary>An element's name and attributes, for sibling selectors in the next piece. It keeps no document alive.</summary>
    private static DomElement StandInFor(DomElement element) => new(element.LocalName, element.NamespaceUri, element.Attributes);

    private void Settle(ReadOnlySpan<char> source)
    {
        var cuts = SourceCuts.Find(source, _progress.LastCut, IsMarkdown);
        if (cuts.Count == 0)
            return;
        if (_progress.LastCut == 0)
            FindPreamble(source[..cuts[0]]);

        // A cut fails inside a fence or an element. Going back in growing steps finds a good one in a few tries.
        for (var back = 1; back <= Math.Min(cuts.Count, 32) && !_progress.IsWhole; back *= 2)
        {
            var cut = cuts[^back];
            if (cut <= _progress.Preamble.Length || ReadPiece(source[_progress.End..cut], isLast: false) is not { } piece)
                continue;
            _progress.Text.Add(piece.Text);
            _progress.End = cut;
            _progress.Elements += piece.Elements;
            _progress.LastBlock = piece.LastBlock;
            _progress.HeadingIds = piece.HeadingIds;

            // Each piece has its own budget for generated content, so pieces must not add up to more than one.
            _progress.IsWhole = _progress.Text.Length > Options.Limits.MaxGeneratedContent;
            break;
        }
        _progress.LastCut = cuts[^1];
    }

    private void FindPreamble(ReadOnlySpan<char> start)
    {
        var document = Parse(string.Concat(start, SourceCuts.Paragraph(Sentinel, IsMarkdown)));
        if (SentinelOf(document) is not { Index: 0 } sentinel
            || sentinel.Parent!.ChildNodes.TakeWhile(node => node != sentinel).Any(node => !node.Text.Span.IsWhiteSpace()))
        {
            return;
        }

        _progress.Preamble = start.ToString();
        _progress.Declarations = CountDeclarations(document);
        _progress.IsWhole = SourceCuts.LooksFar(_progress.Preamble);
    }

    /// <summary>Reads what follows the settled text. Null if it would not read the same in the whole document.</summary>
    private Piece? ReadPiece(ReadOnlySpan<char> markup, bool isLast)
    {
        var preamble = _progress.End == 0 ? "" : _progress.Preamble;
        var source = string.Concat(preamble, markup, isLast ? "" : SourceCuts.Paragraph(Sentinel, IsMarkdown));
        if (!isLast && IsMarkdown && SourceCuts.EndsInFormula(markup, Parsing))
            return null;

        var ids = _progress.HeadingIds.Copy();
        var document = Parse(source, ids);
        if (CountDeclarations(document) != _progress.Declarations || ids.HasRawHeadings
            || (IsMarkdown && SourceCuts.HasDefinitions(source, Parsing)))
        {
            _progress.IsWhole = true;
            return null;
        }

        var after = isLast ? null : SentinelOf(document);
        if (document.Nodes.Body is not { } body || (!isLast && after is null))
            return null;

        var lastBlock = after is { Index: > 0 } ? StandInFor(body.Children.ElementAt(after.Index - 1)) : null;

        // A stand-in is empty, and quirks mode looks past empty blocks for the start of the body. The second one stops it.
        DomElement[] before =
            _progress.LastBlock is { } earlier ? [StandInFor(earlier), new(Sentinel, body.NamespaceUri, [])] : [];
        foreach (var standIn in before)
            body.Prepend(standIn);
        var piece = new DocumentPiece(document.Nodes)
        {
            Before = before,
            After = after,
            FirstNumber = _progress.Elements,
            Memory = _memory,
        };
        var (text, usesIds) = ElementTree.Read(document, Options, piece, _cancellation);
        _progress.IsWhole = usesIds;
        var fits = text.Paragraphs is [var first, ..]
            && (before is []
                ? SettledText.HasTextInOwnBlock(text)
                : SettledText.IsInOwnBlock(first) && text.Info == _progress.Text.Info)
            && (isLast || (lastBlock is not null && SettledText.IsInOwnBlock(text.Paragraphs[^1])));
        return fits && !usesIds ? new(text, isLast ? 0 : piece.ElementCount, lastBlock, ids) : null;
    }

    private MarkupDocument Parse(string source, HeadingIds? ids = null) => IsMarkdown
        ? MarkupDocument.ParseMarkdown(source, Parsing with { HeadingIds = ids }, _cancellation)
        : MarkupDocument.ParseHtml(source, Parsing, _cancellation);

    private sealed record Piece(AttributedString Text, int Elements, DomElement? LastBlock, HeadingIds HeadingIds);

    private sealed class Progress
    {
        public SettledText Text { get; } = new();

        /// <summary>Where the settled part of the source ends.</summary>
        public int End { get; set; }

        /// <summary>The last place at which a cut was considered.</summary>
        public int LastCut { get; set; }

        public int Elements { get; set; }

        public DomElement? LastBlock { get; set; }

        public HeadingIds HeadingIds { get; set; } = new();

        /// <summary>What comes before the body's content, such as a head or front matter. Every piece is read after it.</summary>
        public string Preamble { get; set; } = "";

        public int Declarations { get; set; }

        /// <summary>Whether something has turned up that acts from afar, such as a sheet or a link's definition.</summary>
        public bool IsWhole { get; set; }
    }
}
