namespace Galley.Engine.Layout;

/// <summary>All that one text's frames and pages share: its tree, its shaping and its pictures.</summary>
internal sealed class Typesetter
{
    private const int OpeningParagraphs = 256;

    private readonly FontResolver _fonts;
    private BoxTree? _tree;
    private BoxTree? _opening;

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

    private Typesetter(Typesetter other, AttributedString text, BoxTree? earlier)
    {
        _fonts = other._fonts;
        _earlier = earlier;
        Resources = other.Resources with { Text = text, LoadedImages = 0 };
    }

    public LayoutResources Resources { get; }

    public AttributedString Text => Resources.Text;

    public LayoutOptions Options => Resources.Options;

    public ImageStore Images => Resources.Images;

    /// <summary>One for another version of the text. It shares this one's work, unless fonts have been added since.</summary>
    public Typesetter For(AttributedString text, FontResolver fonts) =>
        fonts == _fonts ? new(this, text, _tree ?? _earlier) : new(text, fonts, Options);

    /// <summary>One for an unrelated text, such as a page's header, with the same pictures and options.</summary>
    public Typesetter Beside(AttributedString text, FontResolver fonts) =>
        fonts == _fonts ? new(this, text, earlier: null) : new(text, fonts, Options);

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
        _earlier = _opening = null;
        return _tree;
    }

    /// <summary>The tree of a long text's first paragraphs, while the whole one is not built and may not be needed.</summary>
    public BoxTree? GetOpening(CancellationToken cancellation) =>
        _tree is null && _earlier is null && Text.Paragraphs.Length >= 4 * OpeningParagraphs
            ? _opening ??= new(Text, Options, cancellation, paragraphs: OpeningParagraphs)
            : null;

    /// <summary>
    /// Gets ready for a layout, and gives the root. One that may stop early shapes each paragraph that it reaches.
    /// </summary>
    public BoxNode Prepare(bool needsAllText, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var tree = GetTree(cancellation);
        if (tree.PendingImages.Count > 0)
            Resources.LoadedImages = tree.PendingImages.Count(image => image.IsCompleted);
        using var shaping = needsAllText ? ShapeAhead(cancellation) : null;
        shaping?.ShapeRest();
        shaping?.Finish();
        return tree.Root;
    }

    /// <summary>Starts shaping on other cores, for a layout of all the text. Null if too little is left to shape.</summary>
    public ShapingAhead? ShapeAhead(CancellationToken cancellation)
    {
        if (_isShaped || Text.Length < ShapingAhead.LeastText)
            return null;
        var paragraphs = GetTree(cancellation).Paragraphs;
        var unshaped = 0L;
        for (var index = 0; index < paragraphs.Count && unshaped < ShapingAhead.LeastText; index++)
            unshaped += paragraphs[index] is { Prepared: null } paragraph ? paragraph.Range.Length : 0;
        _isShaped = unshaped < ShapingAhead.LeastText;
        return _isShaped ? null : new(paragraphs, Resources, cancellation);
    }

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
