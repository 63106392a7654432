using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The pages of a text, each laid out when it is first asked for. It is for one thread at a time.</summary>
/// <param name="typesetter">The text.</param>
/// <param name="areaOf">The size of the page area of each kind of page.</param>
/// <param name="paper">Null for pages that have no paper around them.</param>
internal sealed class PageSequence(Typesetter typesetter, Func<PageKind, SKSize> areaOf, OnPaper? paper = null)
{
    /// <summary>Past this many characters or paragraphs, pages are not kept but laid out again from where they start.</summary>
    private const int MostKeptText = 4_000_000;
    private const int MostKeptParagraphs = 60_000;

    private readonly List<Page> _pages = [];

    private readonly LayoutResources _resources = typesetter.Resources with
    {
        KeepsShaping = typesetter.Text is { Length: <= MostKeptText, Paragraphs.Length: <= MostKeptParagraphs },
    };

    private readonly HashSet<TextBlock>? _marked =
        typesetter.Text.Marks.IsEmpty ? null : [.. typesetter.Text.Marks.Select(mark => mark.Block).OfType<TextBlock>()];

    private readonly Dictionary<TextBlock, int> _pagesWithoutText = [];
    private (int Index, BoxFragment Root)? _latest;
    private (int End, int Page)[]? _shownUpTo;
    private bool _hasReportedWidth;
    private bool _hasReportedHeight;

    /// <summary>
    /// Whether the text has running headers or a bleed, which no browser prints. Its author then expects what a formatter for
    /// paged media does.
    /// </summary>
    public bool FollowsFormatters { get; } = typesetter.Text.Info.Pages is { HasBleed: true }
        || typesetter.Text.Marks.Any(mark => mark.Event is StringEvent or ElementEvent);

    public AttributedString Text => typesetter.Text;

    /// <summary>Whether the pages lie in spreads, so that a break to a left or a right page may leave one blank.</summary>
    private bool HasSides => paper is not null || Text.Info.IsPrint;

    private bool HasAllPages => _pages is [.., { Next: null }];

    /// <summary>Null past the last page.</summary>
    public Page? Find(int index, CancellationToken cancellation)
    {
        while (index >= _pages.Count && !HasAllPages)
            AddPage(cancellation);
        return index < _pages.Count ? _pages[index] : null;
    }

    public IReadOnlyList<Page> All(CancellationToken cancellation)
    {
        if (!HasAllPages)
            typesetter.Prepare(needsAllText: _resources.KeepsShaping, cancellation);
        Find(int.MaxValue, cancellation);
        return _pages;
    }

    /// <summary>The frame of a page that has been found.</summary>
    public TextFrame FrameOf(int index, CancellationToken cancellation)
    {
        var page = _pages[index];
        var root = page.Root ?? (_latest?.Index == index ? _latest.Value.Root : LayOut(index, page.Start, cancellation).Root);
        return new(typesetter, root, cut: null) { VisibleRange = page.Range };
    }

    /// <summary>The index of the page that shows the character at a position, or else the next that is shown.</summary>
    public int IndexOf(int position, CancellationToken cancellation)
    {
        // A reader's place is found without laying out the rest of the book.
        for (var index = 0; _shownUpTo is null && Find(index, cancellation) is { } page && !HasAllPages; index++)
        {
            if (page.Range.End > position && page.Survey.Shows(position))
                return index;
        }
        _shownUpTo ??=
        [
            .. All(cancellation).SelectMany((page, index) => page.Survey.Shown.Select(range => (range.End, Page: index))).Order(),
        ];
        var first = _shownUpTo.FirstIndex(position, static (shown, at) => shown.End > at);
        return first < _shownUpTo.Length ? _shownUpTo[first].Page : _pages.Count - 1;
    }

    /// <summary>The same for a place, which may be in a box without text.</summary>
    public int IndexOf(TextPlace place, CancellationToken cancellation)
    {
        All(cancellation);
        return place.Block is { } block && _pagesWithoutText.TryGetValue(block, out var index)
            ? index
            : IndexOf(place.Position, cancellation);
    }

    /// <summary>Reports what does not fit. Pages on paper wait for this, as they may yet be laid out at another scale.</summary>
    public void ReportFaults(CancellationToken cancellation)
    {
        foreach (var page in All(cancellation))
            ReportNewFaults(page.Survey);
    }

    private void AddPage(CancellationToken cancellation)
    {
        if (_pages.Count >= _resources.Options.Limits.MaxPages)
            throw new LimitExceededException(nameof(Limits.MaxPages), $"The text takes more than {_pages.Count} pages");
        var start = _pages is [.., var previous]
            ? previous.Next!
            : PageStart.First(typesetter.Prepare(needsAllText: false, cancellation), HasSides);
        var (root, next) = LayOut(_pages.Count, start, cancellation);
        var survey = new PageSurvey(root, _marked);
        foreach (var box in survey.StartsWithoutText)
            _pagesWithoutText.TryAdd(box.Block, _pages.Count);
        if (paper is null)
            ReportNewFaults(survey);
        _pages.Add(new(start, next, RangeOf(survey, isLast: next is null), survey, _resources.KeepsShaping ? root : null));
    }

    private (BoxFragment Root, PageStart? Next) LayOut(int index, PageStart start, CancellationToken cancellation)
    {
        var node = typesetter.Prepare(needsAllText: false, cancellation);
        _resources.LoadedImages = typesetter.Resources.LoadedImages;
        var pass = new LayoutPass(_resources, areaOf(start.Kind), cancellation)
        {
            LargestPicture = paper is null ? new(1, 1) : new(paper.WidestPicture, float.PositiveInfinity),
            PositioningSize = paper?.ViewportOf(start.Kind),
            FollowsFormatters = FollowsFormatters,
        };
        var (root, next) = new PageLayout(node, start, hasMargins: paper is not null, pass).LayOut();
        _latest = (index, root);
        return (root, next?.OnPageAfter(start.Kind, node, HasSides));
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
        var overflow = FollowsFormatters ? survey.TextOverflow : survey.Overflow;
        if (overflow > 0 && !_hasReportedWidth)
            Report($"Some content is {Math.Ceiling(overflow)}px wider than the page, and may be cut off.");
        if (survey.HasOversizeLine && !_hasReportedHeight)
            Report("A line is taller than the page, and is cut off.");
        _hasReportedWidth |= overflow > 0;
        _hasReportedHeight |= survey.HasOversizeLine;
    }

    private void Report(string message) => _resources.Options.Diagnostics?.Invoke(new(DiagnosticKind.Clamped, message));
}

/// <summary>How pages are printed. Text that is nudged over their edges still shows, and tall pictures run on.</summary>
/// <param name="ViewportOf">The containing block of positioned boxes, which is not quite the page area.</param>
/// <param name="WidestPicture">The widest picture that is not shrunk, in page areas.</param>
internal sealed record OnPaper(Func<PageKind, SKSize> ViewportOf, float WidestPicture);

/// <summary>A page that has been laid out. It has its root if that is kept.</summary>
internal sealed record Page(PageStart Start, PageStart? Next, TextRange Range, PageSurvey Survey, BoxFragment? Root)
{
    public PageKind Kind => Start.Kind;
}
