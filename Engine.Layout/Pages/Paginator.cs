using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Divides a text into pages of one size. It works on demand, and is safe for many threads.</summary>
/// <remarks>
/// A page is a <see cref="TextFrame"/> with its own top at zero, which draws and answers queries like any other. Its
/// <see cref="TextFrame.VisibleRange"/> is its text. Ranges overlap only where columns or a float run on to the next page.
/// </remarks>
public sealed class Paginator
{
    /// <summary>Past this many characters or paragraphs, pages are not kept but laid out again from where they start.</summary>
    private const int MostKeptText = 4_000_000;

    private const int MostKeptParagraphs = 60_000;

    private readonly Lock _gate = new();
    private readonly List<Page> _pages = [];
    private readonly Typesetter _typesetter;
    private readonly LayoutResources _resources;
    private (int Index, BoxFragment Root)? _latest;

    /// <summary>Makes a paginator. The work starts with the first question.</summary>
    /// <param name="layouter">The text, whose shaping is shared with its other frames and paginators.</param>
    /// <param name="pageSize">The room for content on a page: at least a pixel each way.</param>
    public Paginator(TextLayouter layouter, SKSize pageSize)
    {
        ArgumentNullException.ThrowIfNull(layouter);
        if (pageSize is not { Width: >= 1 and <= Pixels.Largest, Height: >= 1 and <= Pixels.Largest })
            throw new ArgumentOutOfRangeException(nameof(pageSize), pageSize, "Each side must be finite and at least 1.");
        PageSize = pageSize;
        _typesetter = layouter.Typesetter;
        var isLarge = Text.Length > MostKeptText || Text.Paragraphs.Length > MostKeptParagraphs;
        _resources = _typesetter.Resources with { KeepsShaping = !isLarge };
    }

    /// <summary>The size of every page.</summary>
    public SKSize PageSize { get; }

    private AttributedString Text => _typesetter.Text;

    private bool HasAllPages => _pages is [.., { Next: null }];

    /// <summary>The page at an index from zero, or null past the last. Even an empty text has one page.</summary>
    /// <exception cref="LimitExceededException">There are more pages than <see cref="Limits.MaxPages"/>.</exception>
    public TextFrame? GetPage(int index, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        lock (_gate)
        {
            while (index >= _pages.Count && !HasAllPages)
                AddPage(cancellationToken);
            if (index >= _pages.Count)
                return null;
            var root = _pages[index].Root
                ?? (_latest?.Index == index ? _latest.Value.Root : LayOut(index, cancellationToken).Root);
            return new(_typesetter, root, cut: null) { VisibleRange = _pages[index].Range };
        }
    }

    /// <summary>The pages in order, each made when it is reached.</summary>
    /// <inheritdoc cref="GetPage" path="/exception"/>
    public IEnumerable<TextFrame> GetPages(CancellationToken cancellationToken = default)
    {
        for (var index = 0; GetPage(index, cancellationToken) is { } page; index++)
            yield return page;
    }

    /// <summary>How many pages there are. To know that, all the text is laid out.</summary>
    /// <inheritdoc cref="GetPage" path="/exception"/>
    public int CountPages(CancellationToken cancellationToken = default)
    {
        lock (_gate)
        {
            _typesetter.Prepare(needsAllText: _resources.KeepsShaping, cancellationToken);
            while (!HasAllPages)
                AddPage(cancellationToken);
            return _pages.Count;
        }
    }

    /// <summary>The index of the page that shows the character at a position, or else the next that is shown.</summary>
    /// <inheritdoc cref="GetPage" path="/exception"/>
    public int FindPage(int position, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(position);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(position, Text.Length);
        lock (_gate)
        {
            (int Page, int Start)? next = null;
            for (var index = 0; index < _pages.Count || !HasAllPages; index++)
            {
                if (index == _pages.Count)
                    AddPage(cancellationToken);
                if (_pages[index].Range.End <= position)
                    continue;
                foreach (var range in _pages[index].Survey.Shown)
                {
                    if (range.Contains(position))
                        return index;
                    if (range.Start > position && !(next?.Start <= range.Start))
                        next = (index, range.Start);
                }
            }

            return next?.Page ?? _pages.Count - 1;
        }
    }

    /// <summary>How far content sticks out at the sides of the pages.</summary>
    internal float MeasureOverflow(CancellationToken cancellationToken)
    {
        CountPages(cancellationToken);
        lock (_gate)
            return _pages.Max(page => page.Survey.Overflow);
    }

    private void AddPage(CancellationToken cancellation)
    {
        if (_pages.Count >= _resources.Options.Limits.MaxPages)
            throw new LimitExceededException(nameof(Limits.MaxPages), $"The text takes more than {_pages.Count} pages");

        var (root, next) = LayOut(_pages.Count, cancellation);
        var survey = new PageSurvey(root);
        ReportNewFaults(survey);
        _pages.Add(new(next, RangeOf(survey, isLast: next is null), survey, _resources.KeepsShaping ? root : null));
    }

    private (BoxFragment Root, BreakToken? Next) LayOut(int index, CancellationToken cancellation)
    {
        var node = _typesetter.Prepare(needsAllText: false, cancellation);
        _resources.LoadedImages = _typesetter.Resources.LoadedImages;
        var axes = WritingDirection.Of(node.Style);
        var blockSize = axes.ToLogical(PageSize).Block;
        var space = FrameLayout.SpaceOf(axes, PageSize) with
        {
            Fragmentainer = new(new(FragmentainerKind.Page, blockSize), blockSize),
        };
        var result = new LayoutPass(_resources, PageSize, cancellation) { IsPaged = true }
            .Layout(node, space, index == 0 ? null : _pages[index - 1].Next);
        var root = result.Fragment.WithBlockSize(blockSize, 0, details: null);
        _latest = (index, root);
        return (root, result.Token);
    }

    /// <summary>Text that is on no line, as in a hidden box, goes with what follows, so that ranges leave no gaps.</summary>
    private TextRange RangeOf(PageSurvey survey, bool isLast)
    {
        var previousEnd = _pages is [.., var previous] ? previous.Range.End : 0;
        var start = survey.Shown is [var first, ..] ? Math.Min(first.Start, previousEnd) : previousEnd;
        var end = survey.Shown is [.., var last] ? last.End : previousEnd;
        return TextRange.Between(start, isLast ? Text.Length : end);
    }

    private void ReportNewFaults(PageSurvey survey)
    {
        if (survey.Overflow > 0 && !_pages.Exists(page => page.Survey.Overflow > 0))
            Report($"Some content is {Math.Ceiling(survey.Overflow)}px wider than the page, and may be cut off.");
        if (survey.HasOversizeLine && !_pages.Exists(page => page.Survey.HasOversizeLine))
            Report("A line is taller than the page, and is cut off.");
    }

    private void Report(string message) => _resources.Options.Diagnostics?.Invoke(new(DiagnosticKind.Clamped, message));

    /// <summary>A page that has been laid out. It has its root if that is kept.</summary>
    private sealed record Page(BreakToken? Next, TextRange Range, PageSurvey Survey, BoxFragment? Root);
}
