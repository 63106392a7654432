using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A text's pages on sheets of paper, with their headers and footers.</summary>
internal sealed class PrintLayout
{
    /// <summary>As in browsers, content that is too wide is shrunk to fit, down to half its size.</summary>
    private const float LeastScale = 0.5f;

    /// <summary>The least room on either side of a header or footer.</summary>
    private const float Clearance = 12;

    private readonly Sheet _sheet;
    private readonly Paginator _pages;

    /// <summary>From a page's coordinates to the paper's.</summary>
    private readonly float _scale;

    private readonly TextFrame?[] _headers;
    private readonly TextFrame?[] _footers;
    private int? _count;

    private PrintLayout(TextLayouter layouter, Sheet sheet, PdfOptions options, CancellationToken cancellation)
    {
        var area = sheet.Area.Size;
        var typesetter = layouter.Typesetter;
        _sheet = sheet;
        _pages = new(layouter, area);
        _scale = Math.Max(LeastScale, area.Width / (area.Width + _pages.MeasureOverflow(cancellation)));
        if (_scale < 1)
            _pages = new(layouter, new(area.Width / _scale, area.Height / _scale));
        _headers = LayOutEach(options.Header);
        _footers = LayOutEach(options.Footer);

        TextFrame?[] LayOutEach(Func<PageNumber, AttributedString?>? textOf) => textOf is null ? [] :
        [
            .. Enumerable.Range(1, CountPages(cancellation)).Select(number => textOf(new(number, _count!.Value)) is { } text
                ? new TextLayouter(text, layouter.Fonts, typesetter.Options).Layout(new(area.Width), cancellation)
                : null),
        ];
    }

    /// <summary>All headers and footers.</summary>
    public IEnumerable<TextFrame> MarginFrames => _headers.Concat(_footers).OfType<TextFrame>();

    public static PrintLayout Of(TextLayouter layouter, PdfOptions options, CancellationToken cancellation)
    {
        var layout = new PrintLayout(layouter, Sheet.For(options, layouter.Text.Info), options, cancellation);
        var sheet = layout._sheet.WithRoom(RoomFor(layout._headers), RoomFor(layout._footers));
        return sheet == layout._sheet ? layout : new(layouter, sheet, options, cancellation);

        static float RoomFor(TextFrame?[] frames) => frames.Max(frame => frame?.Height + (2 * Clearance)) ?? 0;
    }

    /// <summary>It may cost a layout of all the text, so it is asked only for a caller who shows the number.</summary>
    public int CountPages(CancellationToken cancellation) => _count ??= _pages.CountPages(cancellation);

    /// <summary>The sheets in order, each made when it is reached.</summary>
    public IEnumerable<PrintedSheet> GetSheets(CancellationToken cancellation)
    {
        var area = _sheet.Area;
        foreach (var (index, page) in _pages.GetPages(cancellation).Index())
        {
            var placement = SKMatrix.CreateScaleTranslation(_scale, _scale, area.Left, area.Top);
            List<PrintedFrame> frames = [new(page, placement, IsInMargin: false)];
            AddInMargin(_headers.ElementAtOrDefault(index), 0, area.Top);
            AddInMargin(_footers.ElementAtOrDefault(index), area.Bottom, _sheet.Paper.Height);
            yield return new(_sheet.Paper, frames);

            void AddInMargin(TextFrame? frame, float top, float bottom)
            {
                if (frame is not null)
                    frames.Add(
                        new(frame, SKMatrix.CreateTranslation(area.Left, (top + bottom - frame.Height) / 2), IsInMargin: true));
            }
        }
    }
}

/// <summary>One page of a PDF: its size in CSS pixels, and what is on it from the back to the front.</summary>
internal sealed record PrintedSheet(SKSize Paper, IReadOnlyList<PrintedFrame> Frames);

/// <summary>A frame on a sheet.</summary>
/// <param name="Frame">The frame.</param>
/// <param name="Placement">From its coordinates to the paper's.</param>
/// <param name="IsInMargin">Whether it is a header or the like, which is no part of the document's content.</param>
internal readonly record struct PrintedFrame(TextFrame Frame, SKMatrix Placement, bool IsInMargin);
