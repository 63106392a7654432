using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A text's pages on sheets of paper: how large they are printed, and what stands around them.</summary>
internal sealed class PrintLayout
{
    /// <summary>As in Chromium, pages are laid out up to this much larger, and shrunk, for content that is too wide.</summary>
    private const float MostShrinking = 1.5f;

    /// <summary>Page numbers in the text may move the pages that they refer to, so it is laid out until they hold.</summary>
    private const int MostPasses = 5;

    /// <summary>The least room on either side of a header or footer.</summary>
    private const float Clearance = 12;

    private readonly TextLayouter _source;
    private readonly PdfOptions _options;
    private readonly CancellationToken _cancellation;
    private readonly Dictionary<PageKind, Sheet> _sheets = [];
    private readonly Dictionary<PageKind, PrintedFrame[]> _pageBoxes = [];
    private readonly MarginBoxLayout _margins;
    private (float Top, float Bottom) _room;
    private float _shrinking = 1;
    private PageSequence _pages = null!;
    private PageValues? _values;
    private TextFrame?[] _headers = [];
    private TextFrame?[] _footers = [];

    public PrintLayout(TextLayouter layouter, PdfOptions options, CancellationToken cancellation)
    {
        Layouter = _source = layouter;
        _options = options;
        _cancellation = cancellation;
        _margins = new(text => layouter.Beside(text).Typesetter, cancellation);
        LayOut();

        var room = (Top: RoomFor(_headers), Bottom: RoomFor(_footers));
        if (_sheets.Values.Any(sheet => sheet.Margin.Top < room.Top || sheet.Margin.Bottom < room.Bottom))
        {
            _room = room;
            _sheets.Clear();
            LayOut();
        }

        _pages.ReportFaults(cancellation);

        static float RoomFor(TextFrame?[] frames) => frames.Max(frame => frame?.Height + (2 * Clearance)) ?? 0;
    }

    /// <summary>That of the text with its page numbers filled in.</summary>
    public TextLayouter Layouter { get; private set; }

    public int PageCount => _pages.All(_cancellation).Count;

    public bool RunsRightToLeft => PageStart.IsRectoLeft(_source.Typesetter.GetTree(_cancellation).Root);

    /// <summary>The texts in margins that may have links.</summary>
    public IEnumerable<AttributedString> MarginTexts => _headers.Concat(_footers).OfType<TextFrame>().Select(frame => frame.Text)
        .Concat(Layouter.Text.Marks.Select(mark => mark.Event).OfType<ElementEvent>().Select(element => element.Value));

    /// <summary>Pages shrink this far to keep text on the paper. HTML may put text further out to hide it.</summary>
    private float MostShrinkingForText => _source.Text.Info.IsMarkdown ? 16 : 2;

    private PageValues Values => _values ??= new(_pages, _cancellation);

    /// <summary>The sheets in order, each made when it is reached.</summary>
    public IEnumerable<PrintedSheet> GetSheets()
    {
        foreach (var (index, page) in _pages.All(_cancellation).Index())
        {
            var sheet = SheetOf(page.Kind);
            var area = sheet.Area;
            List<PrintedFrame> frames =
                [.. _pageBoxes.GetValueOrDefault(page.Kind) ?? (_pageBoxes[page.Kind] = [.. PageBoxOf(sheet)])];
            var placement = SKMatrix.CreateScaleTranslation(1 / _shrinking, 1 / _shrinking, area.Left, area.Top);
            frames.Add(new(_pages.FrameOf(index, _cancellation), placement, IsInMargin: false)
            {
                Clip = _pages.FollowsFormatters ? null : page.Survey.Clip,
                Bleed = sheet.Margin == default ? sheet.Style.Bleed * _shrinking : 0,
                StartsWithoutText = page.Survey.StartsWithoutText,
            });
            frames.AddRange(_margins.LayOut(MarginContentsOf(sheet, index), sheet.LayoutPaper, sheet.Margin).Select(At));
            if (_headers.ElementAtOrDefault(index) is { } header)
                frames.Add(At((header, new(area.Left, (sheet.Margin.Top - header.Height) / 2))));
            if (_footers.ElementAtOrDefault(index) is { } footer)
                frames.Add(At((footer, new(area.Left, sheet.Paper.Height - ((sheet.Margin.Bottom + footer.Height) / 2)))));
            yield return new(sheet, frames);
        }
    }

    private static PrintedFrame At((TextFrame Frame, SKPoint Corner) placed) =>
        new(placed.Frame, SKMatrix.CreateTranslation(placed.Corner.X, placed.Corner.Y), IsInMargin: true);

    private Sheet SheetOf(PageKind kind) =>
        _sheets.GetValueOrDefault(kind) ?? (_sheets[kind] = _options.SheetFor(_source.Text.Info, kind, _room));

    private void LayOut()
    {
        _shrinking = 1;
        Paginate(_source);
        if (ChooseShrinking() is > 1 and var shrinking)
        {
            _shrinking = shrinking;
            Paginate(_source);
        }
        if (_source.Text.Info.IsPrint && TextField.In(_source.Text).Any(field => field is CounterField))
            FillFields();
        _headers = LayOutEach(_options.Header);
        _footers = LayOutEach(_options.Footer);
    }

    private void Paginate(TextLayouter layouter)
    {
        Layouter = layouter;
        _values = null;
        var paper = new OnPaper(kind => SheetOf(kind).ViewportAt(_shrinking), MostShrinking / _shrinking);
        _pages = new(layouter.Typesetter, kind => SheetOf(kind).AreaAt(_shrinking), paper);
    }

    private float ChooseShrinking()
    {
        float forBoxes = 1, forText = 1;
        var isHorizontal = _source.Typesetter.GetTree(_cancellation).Root.Style.WritingMode == WritingMode.HorizontalTb;
        foreach (var page in _pages.All(_cancellation))
        {
            var sheet = SheetOf(page.Kind);
            var size = isHorizontal ? sheet.Area.Width : sheet.Area.Height;
            var margin = isHorizontal ? Math.Min(sheet.Margin.Left, sheet.Margin.Right) : sheet.Margin.Bottom;
            forBoxes = Math.Max(forBoxes, (size + page.Survey.ScrollableOverflow) / size);
            if (page.Survey.TextOverflow > margin + sheet.Style.Bleed)
                forText = Math.Max(forText, (size + page.Survey.TextOverflow) / size);
        }

        // A formatter never shrinks a page, so the boxes that reach into its margins are meant to.
        var shrinking = Math.Min(MostShrinking, _pages.FollowsFormatters ? forText : forBoxes);
        return forText <= MostShrinkingForText ? Math.Max(shrinking, forText) : shrinking;
    }

    private void FillFields()
    {
        for (var pass = 1; TextField.Fill(_source.Text, field => Values.TextOf(field, 0)) is var text
            && text.Text != Layouter.Text.Text; pass++)
        {
            if (pass == MostPasses)
            {
                Report(DiagnosticKind.Clamped, "The page numbers in the text keep moving its pages, and some may be wrong.");
                break;
            }
            Paginate(_source.Update(text));
        }
        if (Values.Missing.FirstOrDefault() is { } name)
            Report(DiagnosticKind.Unsupported, $"A page number is empty, since '#{name}' is not shown.");
    }

    private void Report(DiagnosticKind kind, string message) => _source.Typesetter.Resources.Report(new(kind, message));

    private TextFrame?[] LayOutEach(Func<PageNumber, AttributedString?>? textOf) => textOf is null ? [] :
    [
        .. _pages.All(_cancellation).Select((page, index) => textOf(new(index + 1, PageCount)) is { } text
            ? _source.Beside(text).Layout(new(SheetOf(page.Kind).Area.Width), _cancellation)
            : null),
    ];

    /// <summary>The page's background, which covers the paper and the bleed, and its border inside the margins.</summary>
    private IEnumerable<PrintedFrame> PageBoxOf(Sheet sheet)
    {
        var style = sheet.Style.Box;
        if (style.Background.IsVisible)
        {
            var bled = new PageBoxes(sheet).Bleed;
            yield return At((_margins.FrameOf(BoxStyle.Block with { Background = style.Background }, bled.Size), bled.Location));
        }
        if (Edges.Of(style.Border) != default)
        {
            var size = sheet.LayoutPaper - new SKSize(sheet.Margin.Horizontal, sheet.Margin.Vertical);
            var border = BoxStyle.Block with { Border = style.Border, Radius = style.Radius, BorderImage = style.BorderImage };
            yield return At((_margins.FrameOf(border, size), new(sheet.Margin.Left, sheet.Margin.Top)));
        }
    }

    /// <summary>The caller's header or footer takes the place of the document's.</summary>
    private IEnumerable<(MarginBox, AttributedString)> MarginContentsOf(Sheet sheet, int page) =>
        from box in sheet.Style.MarginBoxes
        where (box.Place is >= MarginPlace.TopLeft and <= MarginPlace.TopRight ? _options.Header
            : box.Place is >= MarginPlace.BottomLeft and <= MarginPlace.BottomRight ? _options.Footer
            : null) is null
        let content = box.Element is { } element ? Values.ElementOf(element, page) : box.Content
        where content is not null
        select (box, TextField.Fill(content, field => Values.TextOf(field, page)));
}

/// <summary>One page of a PDF: its paper, and what is on it from the back to the front.</summary>
internal sealed record PrintedSheet(Sheet Sheet, IReadOnlyList<PrintedFrame> Frames);

/// <summary>A frame on a sheet.</summary>
/// <param name="Frame">The frame.</param>
/// <param name="Placement">From its coordinates to the paper's.</param>
/// <param name="IsInMargin">Whether it is a header or the like, which is no part of the document's content.</param>
internal readonly record struct PrintedFrame(TextFrame Frame, SKMatrix Placement, bool IsInMargin)
{
    /// <summary>Where it is cut off, if it is, as Chromium cuts a page off at its margins.</summary>
    public SKRect? Clip { get; init; }

    /// <summary>How far its canvas reaches beyond its edges.</summary>
    public float Bleed { get; init; }

    /// <inheritdoc cref="PageSurvey.StartsWithoutText"/>
    public IReadOnlyList<MarkedBlock> StartsWithoutText { get; init; } = [];
}
