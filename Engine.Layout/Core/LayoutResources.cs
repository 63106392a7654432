using System.Collections.Concurrent;

namespace Galley.Engine.Layout;

/// <summary>What all layouts of one text share, on any thread: the text, its shaping and its pictures.</summary>
internal sealed record LayoutResources(
    AttributedString Text,
    LayoutOptions Options,
    TextShaper Shaper,
    ImageStore Images,
    Func<BoxNode, FormattingContext> ContextOf)
{
    private ConcurrentDictionary<TextStyle, LineToken>? _hyphens;
    private ConcurrentDictionary<Diagnostic, bool>? _reported;

    /// <summary>The marker of this text that was shaped last. Most bullets are like the one before.</summary>
    private ParagraphNode? _lastMarker;

    public AttributedString Text
    {
        get;
        init
        {
            field = value;
            _lastMarker = null;
        }
    } = Text;

    /// <summary>How many of the images that were loading had come when the latest layout began.</summary>
    public int LoadedImages { get; set; }

    /// <summary>Off for a text so long that its pages had better shape each paragraph again than keep them all.</summary>
    public bool KeepsShaping { get; init; } = true;

    /// <summary>The hyphen that has been laid out for each style.</summary>
    public ConcurrentDictionary<TextStyle, LineToken> Hyphens =>
        LazyInitializer.EnsureInitialized(ref _hyphens, static () => new(ReferenceEqualityComparer.Instance));

    private Hyphenator? Hyphenator => Options.Hyphenation is { } find ? field ??= new(find, Report) : null;

    public InlineContent Shape(ParagraphNode paragraph, CancellationToken cancellation, TextShaper? shaper = null)
    {
        if (paragraph.Prepared is InlineContent known)
            return known;
        if (paragraph.IsOutsideMarker && _lastMarker is { } last && EarlierShaping.AreAlike(last, paragraph, Text))
            return (InlineContent)(paragraph.Prepared = last.Prepared!);
        var content = InlineCollector.Collect(paragraph, Text, shaper ?? Shaper, Hyphenator, cancellation);
        if (!KeepsShaping)
            return content;
        paragraph.Prepared = content;
        if (paragraph.IsOutsideMarker)
            _lastMarker = paragraph;
        return content;
    }

    /// <summary>Tells the app of something once, however many layouts come upon it.</summary>
    public void Report(Diagnostic diagnostic)
    {
        if (Options.Diagnostics is { } report && LazyInitializer.EnsureInitialized(ref _reported).TryAdd(diagnostic, true))
            report(diagnostic);
    }
}
