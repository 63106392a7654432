using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A text's pages on a sheet of paper, with their headers and footers.</summary>
internal sealed class PrintLayout
{
    /// <summary>As in browsers, content that is too wide is shrunk to fit, down to half its size.</summary>
    private const float LeastScale = 0.5f;

    /// <summary>The least room on either side of a header or footer.</summary>
    private const float Clearance = 12;

    private PrintLayout(TextLayouter layouter, Sheet sheet, PdfOptions options, CancellationToken cancellation)
    {
        var (area, typesetter) = (sheet.Area.Size, layouter.Typesetter);
        (Sheet, Pages) = (sheet, new(layouter, area));
        Scale = Math.Max(LeastScale, area.Width / (area.Width + Pages.MeasureOverflow(cancellation)));
        if (Scale < 1)
            Pages = new(layouter, new(area.Width / Scale, area.Height / Scale));
        Count = Pages.CountPages(cancellation);
        (Headers, Footers) = (LayOutEach(options.Header), LayOutEach(options.Footer));

        TextFrame?[] LayOutEach(Func<PageNumber, AttributedString?>? textOf) =>
        [
            .. Enumerable.Range(1, Count).Select(number => textOf?.Invoke(new(number, Count)) is { } text
                ? new TextLayouter(text, typesetter.Fonts, typesetter.Options).Layout(new(area.Width), cancellation)
                : null),
        ];
    }

    public Sheet Sheet { get; }

    public Paginator Pages { get; }

    /// <summary>From a page's coordinates to the paper's.</summary>
    public float Scale { get; }

    public int Count { get; }

    public TextFrame?[] Headers { get; }

    public TextFrame?[] Footers { get; }

    public static PrintLayout Of(TextLayouter layouter, PdfOptions options, CancellationToken cancellation)
    {
        var layout = new PrintLayout(layouter, Sheet.For(options, layouter.Text.Info), options, cancellation);
        var sheet = layout.Sheet.WithRoom(RoomFor(layout.Headers), RoomFor(layout.Footers));
        return sheet == layout.Sheet ? layout : new(layouter, sheet, options, cancellation);

        static float RoomFor(TextFrame?[] frames) => frames.Max(frame => frame?.Height + (2 * Clearance)) ?? 0;
    }

    /// <summary>Where a header or footer goes, to be in the middle of a margin.</summary>
    public SKPoint Center(TextFrame frame, Stretch margin) =>
        new(Sheet.Area.Left, margin.Top + ((margin.Height - frame.Height) / 2));
}
