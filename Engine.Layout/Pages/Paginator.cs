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
    private readonly PageSequence _pages;

    /// <summary>Makes a paginator. The work starts with the first question.</summary>
    /// <param name="layouter">The text, whose shaping is shared with its other frames and paginators.</param>
    /// <param name="pageSize">The room for content on a page: at least a pixel each way.</param>
    public Paginator(TextLayouter layouter, SKSize pageSize)
    {
        ArgumentNullException.ThrowIfNull(layouter);
        if (pageSize is not { Width: >= 1 and <= Pixels.Largest, Height: >= 1 and <= Pixels.Largest })
            throw new ArgumentOutOfRangeException(nameof(pageSize), pageSize, "Each side must be finite and at least 1.");
        PageSize = pageSize;
        var document = layouter.Text.Info;
        _pages = new(layouter.Typesetter, kind => OwnArea(document, kind) ?? pageSize);
    }

    /// <summary>The size of every page, but for a named page with a size of its own in a text that was read for print.</summary>
    public SKSize PageSize { get; }

    /// <summary>The page at an index from zero, or null past the last. Even an empty text has one page.</summary>
    /// <exception cref="LimitExceededException">There are more pages than <see cref="Limits.MaxPages"/>.</exception>
    public TextFrame? GetPage(int index, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        lock (_gate)
            return _pages.Find(index, cancellationToken) is null ? null : _pages.FrameOf(index, cancellationToken);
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
            return _pages.All(cancellationToken).Count;
    }

    /// <summary>The index of the page that shows the character at a position, or else the next that is shown.</summary>
    /// <inheritdoc cref="GetPage" path="/exception"/>
    public int FindPage(int position, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(position);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(position, _pages.Text.Length);
        lock (_gate)
            return _pages.IndexOf(position, cancellationToken);
    }

    private static SKSize? OwnArea(DocumentInfo document, PageKind kind) =>
        document.IsPrint && kind.Name is not null && Sheet.For(document, kind) is { Area: { Width: >= 1, Height: >= 1 } } sheet
        && sheet.Paper != Sheet.For(document, kind with { Name = null }).Paper
            ? sheet.Area.Size
            : null;
}
