using System.Runtime.ExceptionServices;

namespace Galley.Engine.Layout;

/// <summary>All that one text's frames and pages share: its tree, its shaping and its pictures.</summary>
internal sealed class Typesetter
{
    /// <summary>Below this many characters, waking other cores costs more than it saves.</summary>
    private const int LeastTextForAllCores = 16 * 1024;

    /// <summary>Below this many, slabs would be mostly empty.</summary>
    private const int LeastTextForSlabs = 64 * 1024;

    private BoxTree? _tree;
    private bool _isShaped;

    public Typesetter(AttributedString text, FontResolver fonts, LayoutOptions options)
    {
        if (options.Diagnostics is { } report)
            options = options with { Diagnostics = OneAtATime(report) };

        Resources = new(text, options, new(fonts, options.Diagnostics), new(options), FormattingContexts.Of);
    }

    public LayoutResources Resources { get; }

    public AttributedString Text => Resources.Text;

    public LayoutOptions Options => Resources.Options;

    public ImageStore Images => Resources.Images;

    /// <summary>The tree of the text, built on first use. Threads that race all get the first to be finished.</summary>
    public BoxTree GetTree(CancellationToken cancellation)
    {
        if (_tree is null)
            Interlocked.CompareExchange(ref _tree, new(Text, Options, cancellation), null);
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
        if (_isShaped || !needsAllText || Text.Length < LeastTextForAllCores)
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
