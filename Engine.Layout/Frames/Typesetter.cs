using System.Runtime.ExceptionServices;

namespace Galley.Engine.Layout;

/// <summary>All that one text's frames share: its tree, its shaping, its images and its content widths.</summary>
internal sealed class Typesetter
{
    /// <summary>Below this many characters, waking other cores costs more than it saves.</summary>
    private const int LeastTextForAllCores = 16 * 1024;

    /// <summary>Below this many, slabs would be mostly empty.</summary>
    private const int LeastTextForSlabs = 64 * 1024;

    private const int OpeningParagraphs = 256;

    private LayoutTree? _tree;
    private LayoutTree? _opening;
    private bool _isShaped;

    public Typesetter(AttributedString text, FontCollection fonts, LayoutOptions options)
    {
        (Text, Fonts) = (text, fonts);
        Options = options.Diagnostics is { } report ? options with { Diagnostics = OneAtATime(report) } : options;
        (Shaper, Images, Tokens) = (new(fonts, Options.Diagnostics), new(Options), new(this));
    }

    public AttributedString Text { get; }

    public FontCollection Fonts { get; }

    public LayoutOptions Options { get; }

    public TextShaper Shaper { get; }

    public ImageStore Images { get; }

    public LineTokens Tokens { get; }

    /// <summary>The tree of a long text's first paragraphs, while the whole one is not built and may not be needed.</summary>
    public LayoutTree? Opening => _tree is not null || Text.Paragraphs.Length < 4 * OpeningParagraphs
        ? null
        : _opening ??= new(Text, Options, OpeningParagraphs, CancellationToken.None);

    /// <summary>How many of the images that were loading had come when the latest layout began.</summary>
    public int LoadedImages { get; private set; }

    /// <summary>The tree of all the text, built on first use. Threads that race all get the first to be finished.</summary>
    public LayoutTree GetTree(CancellationToken cancellation)
    {
        if (_tree is null)
            Interlocked.CompareExchange(ref _tree, new(Text, Options, int.MaxValue, cancellation), null);
        return _tree;
    }

    /// <summary>Gets ready for a layout. One that may stop early leaves each paragraph to be shaped when it is reached.</summary>
    public void Prepare(LayoutTree tree, bool needsAllText, CancellationToken cancellation)
    {
        // Counting both trees keeps the number from ever going back to one that older widths were kept under.
        LoadedImages = LoadedIn(_opening) + LoadedIn(_tree);
        if (_isShaped || !needsAllText || Text.Length < LeastTextForAllCores)
            return;

        try
        {
            ShapeAll(tree, cancellation);
            _isShaped = true;
        }
        catch (AggregateException faults)
        {
            ExceptionDispatchInfo.Throw(faults.InnerExceptions[0]);
        }
    }

    private static int LoadedIn(LayoutTree? tree) =>
        tree is { PendingImages.Count: > 0 } ? tree.PendingImages.Count(image => image.IsCompleted) : 0;

    private void ShapeAll(LayoutTree tree, CancellationToken cancellation) => Parallel.ForEach(
        tree.Paragraphs,
        new()
        {
            CancellationToken = cancellation,
            MaxDegreeOfParallelism = Options.UsesAllCores ? Environment.ProcessorCount : 1,
        },
        () => Text.Length < LeastTextForSlabs ? Shaper : Shaper.WithSlabs(),
        (paragraph, _, shaper) =>
        {
            paragraph.Shape(shaper, cancellation);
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
