using System.Runtime.ExceptionServices;

namespace Galley.Engine.Layout;

/// <summary>All that one text's frames and pages share: its tree, its shaping and its pictures.</summary>
internal sealed class Typesetter
{
    /// <summary>Below this many characters, waking other cores costs more than it saves.</summary>
    private const int LeastTextForAllCores = 16 * 1024;

    /// <summary>Below this many, slabs would be mostly empty.</summary>
    private const int LeastTextForSlabs = 64 * 1024;

    private readonly FontResolver _fonts;
    private BoxTree? _tree;

    /// <summary>The latest tree of an earlier version of the text, until this one has its own.</summary>
    private BoxTree? _earlier;

    private bool _isShaped;

    public Typesetter(AttributedString text, FontResolver fonts, LayoutOptions options)
    {
        if (options.Diagnostics is { } report)
            options = options with { Diagnostics = OneAtATime(report) };

        _fonts = fonts;
        Resources = new(text, options, new(fonts, options.Diagnostics), new(options), FormattingContexts.Of);
    }

    private Typesetter(Typesetter earlier, AttributedString text)
    {
        _fonts = earlier._fonts;
        _earlier = earlier._tree ?? earlier._earlier;
        Resources = earlier.Resources with { Text = text, LoadedImages = 0 };
    }

    public LayoutResources Resources { get; }

    public AttributedString Text => Resources.Text;

    public LayoutOptions Options => Resources.Options;

    public ImageStore Images => Resources.Images;

    /// <summary>One for another version of the text. It shares this one's work, unless fonts have been added since.</summary>
    public Typesetter For(AttributedString text, FontResolver fonts) =>
        fonts == _fonts ? new(this, text) : new(text, fonts, Options);

    /// <summary>The tree of the text, built on first use. Threads that race all get the first to be finished.</summary>
    public BoxTree GetTree(CancellationToken cancellation)
    {
        if (_tree is not null)
            return _tree;

        var earlier = _earlier;
        var tree = new BoxTree(Text, Options, cancellation, earlier);
        if (earlier is not null)
            EarlierShaping.Transfer(earlier, tree);
        Interlocked.CompareExchange(ref _tree, tree, null);
        _earlier = null;
        return _tree;
    }

    /// <summary>
    /// Gets ready for a layout, and gives the root. One that may stop early shapes each paragraph that it reaches.
    /// </summary>
    public BoxNode Prepare(bool needsAllText, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var tree = GetTree(cancellation);
        if (tree.PendingImages.Count > 0)
            Resources.LoadedImages = tree.PendingImages.Count(image => image.IsCompleted);
        if (_isShaped || !needsAllText || Text.Length < LeastTextForAllCores || !IsWorthAllCores(tree))
            return tree.Root;

        try
        {
            ShapeAll(tree, cancellation);
            _isShaped = true;
        }
        catch (AggregateException faults)
        {
            ExceptionDispatchInfo.Throw(faults.InnerExceptions[0]);
        }

        return tree.Root;
    }

    private static bool IsWorthAllCores(BoxTree tree)
    {
        var unshaped = 0L;
        for (var index = 0; index < tree.Paragraphs.Count && unshaped < LeastTextForAllCores; index++)
            unshaped += tree.Paragraphs[index] is { Prepared: null } paragraph ? paragraph.Range.Length : 0;
        return unshaped >= LeastTextForAllCores;
    }

    private void ShapeAll(BoxTree tree, CancellationToken cancellation) => Parallel.ForEach(
        tree.Paragraphs,
        new()
        {
            CancellationToken = cancellation,
            MaxDegreeOfParallelism = Options.UsesAllCores ? Environment.ProcessorCount : 1,
        },
        () => Text.Length < LeastTextForSlabs ? Resources.Shaper : Resources.Shaper.WithSlabs(),
        (paragraph, _, shaper) =>
        {
            Resources.Shape(paragraph, cancellation, shaper);
            return shaper;
        },
        static _ => { });

    private static Action<Diagnostic> OneAtATime(Action<Diagnostic> report)
    {
        var gate = new Lock();
        return diagnostic =>
        {
            lock (gate)
                report(diagnostic);
        };
    }
}
