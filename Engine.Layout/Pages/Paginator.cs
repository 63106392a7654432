using System.Runtime.InteropServices;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Divides a text into pages of one size. It works on demand, and is safe for many threads.</summary>
/// <remarks>
/// A page is a <see cref="TextFrame"/> with its own top at zero, which draws and answers queries like any other. Its
/// <see cref="TextFrame.VisibleRange"/> is its text. Ranges overlap only where columns or a float run on to the next page.
/// </remarks>
public sealed class Paginator
{
    private readonly Lock _gate = new();
    private readonly List<PageWindow> _pages = [];
    private readonly GrowingLayout _layout;
    private readonly LayoutOptions _options;

    /// <summary>Makes a paginator. The work starts with the first question.</summary>
    /// <param name="layouter">The text, whose shaping is shared with its other frames and paginators.</param>
    /// <param name="pageSize">The room for content on a page: at least a pixel each way.</param>
    public Paginator(TextLayouter layouter, SKSize pageSize)
    {
        ArgumentNullException.ThrowIfNull(layouter);
        if (pageSize is not { Width: >= 1 and <= Pixels.Largest, Height: >= 1 and <= Pixels.Largest })
            throw new ArgumentOutOfRangeException(nameof(pageSize), pageSize, "Each side must be finite and at least 1.");
        (PageSize, _layout, _options) = (pageSize, new(layouter, pageSize), layouter.Typesetter.Options);
    }

    /// <summary>The size of every page.</summary>
    public SKSize PageSize { get; }

    private bool HasAllPages => _pages is [.., { IsLast: true }];

    /// <summary>The page at an index from zero, or null past the last. Even an empty text has one page.</summary>
    /// <exception cref="LimitExceededException">There are more pages than <see cref="Limits.MaxPages"/>.</exception>
    public TextFrame? GetPage(int index, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        lock (_gate)
        {
            while (index >= _pages.Count && !HasAllPages)
                AddPage(cancellationToken);
            return index < _pages.Count ? PageSlicer.MakeFrame(_pages[index]) : null;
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
            _layout.Whole(cancellationToken);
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
        ArgumentOutOfRangeException.ThrowIfGreaterThan(position, _layout.Text.Length);
        lock (_gate)
        {
            var y = _layout.Holding(position, cancellationToken).PieceAt(position)?.Extent.LeastCut ?? float.PositiveInfinity;
            while (_pages.Count == 0 || (!HasAllPages && _pages[^1].Cut < y))
                AddPage(cancellationToken);
            ReadOnlySpan<PageWindow> pages = CollectionsMarshal.AsSpan(_pages);
            return Math.Min(pages.Length - 1, pages.FirstIndex(y, static (page, at) => page.Cut >= at));
        }
    }

    /// <summary>How far content sticks out at the sides of the pages.</summary>
    internal float MeasureOverflow(CancellationToken cancellationToken)
    {
        lock (_gate)
            return _layout.Whole(cancellationToken).Survey.Overflow;
    }

    private void AddPage(CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (_pages.Count >= _options.Limits.MaxPages)
            throw new LimitExceededException(nameof(Limits.MaxPages), $"The text takes more than {_pages.Count} pages");

        var previous = _pages.LastOrDefault();
        var flow = _layout.Reaching(previous?.Resume ?? 0, cancellation);
        _pages.Add(PageCutter.Next(flow, previous));
        if (flow != previous?.Flow)
            ReportNewFaults(flow.Survey, previous?.Flow.Survey);
    }

    private void ReportNewFaults(FlowSurvey survey, FlowSurvey? earlier)
    {
        if (survey.Overflow > 0 && earlier is not { Overflow: > 0 })
            Report($"Some content is {Math.Ceiling(survey.Overflow)}px wider than the page, and may be cut off.");
        if (survey.HasOversizePiece && earlier is not { HasOversizePiece: true })
            Report("A line is taller than the page, and is cut off.");
    }

    private void Report(string message) => _options.Diagnostics?.Invoke(new(DiagnosticKind.Clamped, message));
}
