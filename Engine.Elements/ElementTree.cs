using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Galley.Engine.Elements;

/// <summary>Opens a document: chooses its dialect, reads its metadata, and makes its first element.</summary>
internal static class ElementTree
{
    /// <summary>So that building each of a document's many items does not search all of it again.</summary>
    private static readonly ConditionalWeakTable<DomDocument, List<DomElement>> KnownMetadata = [];

    [ModuleInitializer]
    [SuppressMessage("Usage", "CA2255", Justification = "It only stores a delegate, and depends on no other initializer.")]
    public static void Register() => HtmlElement.OpenTree =
        static (node, options, cancellationToken) => Build(node, options, keepsTree: true, cancellationToken);

    /// <summary>
    /// The text of a piece, and whether any element looked for another by its id, which may be in another piece.
    /// </summary>
    public static (AttributedString Text, bool UsesIds) Read(
        MarkupDocument document, HtmlOptions options, DocumentPiece piece, CancellationToken cancellationToken)
    {
        var root = Build(document, options, keepsTree: false, cancellationToken, piece: piece);
        return (root.ToAttributedString(), root.Document.UsesIds);
    }

    /// <summary>Reads the sheets and other metadata of a node's document, and gives the node's element.</summary>
    public static HtmlElement Build(
        MarkupNode node, HtmlOptions? options, bool keepsTree, CancellationToken cancellationToken, DocumentHost? outer = null,
        DocumentPiece? piece = null)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (node is MarkupDocument { Book: not null })
            throw new GalleyException("A book has a tree of elements for each chapter; build one of its Chapters.");
        if (node is MarkupDocument document && options is { Dialect: MarkupDialect.Compact } or { Renderer: not null })
            node = document.ReadAs(options.ToMarkupOptions(), cancellationToken);
        options ??= HtmlOptions.Default;
        var host = new DocumentHost(options, node.Document, outer, cancellationToken) { Memory = piece?.Memory };
        var isWhole = node is MarkupDocument;
        var nodes = piece?.Nodes ?? (isWhole ? node.Document.Nodes : node.Document.Tree.NodesWithPaths);
        var metadata = isWhole ? FindMetadata(nodes) : KnownMetadata.GetValue(nodes, FindMetadata);
        var context = Start(options);

        // Sheets choose the paper, and their lengths depend on it. They are read again, but nothing is fetched again.
        if (outer is null && options.PageArea is not null && context.Prepared.ForPaper(options, context.Info) is { } onPaper)
            context = Start(onPaper);
        host.FindEffect = context.FindEffect;
        host.DocumentFonts = context.Resolver.InitialStyle.Text.Font.DocumentFonts;
        if (nodes.HasShadowRoots)
            context.ReportOnce(DiagnosticKind.Unsupported, "<template shadowrootmode> is not supported, and is left out.");
        return isWhole ? context.Create(nodes.Root, null)! : context.Reach(nodes.PathTo(node.Dom));

        DocumentContext Start(HtmlOptions chosen)
        {
            var prepared = DialectDefinition.Of(chosen, node.Document).Prepare(chosen);
            var started = new DocumentContext(node.Document, nodes, chosen, prepared, host, piece, cancellationToken)
            {
                KeepsTree = keepsTree,
            };
            foreach (var element in metadata)
                (started.Create(element, null) as MetadataElement)?.Declare();
            foreach (var css in node.Document.Sheets?.Adopted ?? (IEnumerable<string>)[])
                started.Resolver.AddSheet(css);
            started.Info = started.Resolver.Definitions.Pages.Count == 0
                ? started.Info
                : new PageCascade(started.Resolver, root: null).Apply(started.Info);
            return started;
        }
    }

    /// <summary>The root of a page that one of a document's frames shows.</summary>
    public static HtmlElement BuildFrame(MarkupDocument page, DocumentContext outer) =>
        Build(page, outer.Options, keepsTree: false, outer.CancellationToken, outer.Host);

    public static List<DomElement> FindMetadata(DomDocument document)
    {
        List<DomElement> found = [];
        for (var element = document.Root; element is not null; element = element.NextIn(document.Root))
        {
            if (StandardElements.Metadata.Find(element.LocalName) is not null)
                found.Add(element);
        }

        return found;
    }
}
