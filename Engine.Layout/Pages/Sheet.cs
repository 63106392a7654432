using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The paper of one kind of page, and the page area on it, in CSS pixels.</summary>
internal sealed record Sheet
{
    private const float DefaultMargin = 15 * 96 / 25.4f;

    private Sheet(PageStyle style) => Style = style;

    public PageStyle Style { get; }

    /// <summary>Its size when it is trimmed.</summary>
    public SKSize Paper { get; private init; }

    public Edges Margin { get; private init; }

    /// <summary>What the margins, the border and the padding leave. As in Chromium, it is rounded up to whole pixels.</summary>
    public SKRect Area => SKRect.Create(new SKPoint(MathF.Round(Around.Left), MathF.Round(Around.Top)), AreaAt(1));

    /// <summary>The paper that layout counts with, which may be a pixel or two larger.</summary>
    public SKSize LayoutPaper { get; private init; }

    private Edges Around => Margin + Edges.Of(Style.Box.Border) + Edges.Of(Style.Box.Padding, Paper.Width).AtLeastZero();

    /// <summary>The sheet for a page, where the caller may have chosen the paper, its orientation or its margins.</summary>
    public static Sheet For(
        DocumentInfo document, PageKind kind, SKSize? chosenPaper = null, bool? isLandscape = null, Sides<float>? margin = null)
    {
        var style = document.Pages?[kind] ?? new(BoxStyle.Block with { Margin = document.PageMargin })
        {
            Size = document.PageSize,
            IsLandscape = document.IsLandscape,
        };
        var paper = chosenPaper ?? style.Size ?? PaperSize.A4;
        var layoutPaper = chosenPaper is null && style.Size is not null ? paper : AsPrinted(paper);

        // A document that is made for wide paper keeps that shape on paper of another size.
        isLandscape ??= style.IsLandscape ?? (style.Size?.Width > style.Size?.Height ? true : null);
        if (isLandscape is { } isWide && isWide != (paper.Width > paper.Height))
        {
            paper = new(paper.Height, paper.Width);
            layoutPaper = new(layoutPaper.Height, layoutPaper.Width);
        }

        var (top, right, bottom, left) = style.Box.Margin;
        return new(style)
        {
            Paper = paper,
            LayoutPaper = layoutPaper,
            Margin = margin is { } given
                ? new(Down(given.Top), Down(given.Right), Down(given.Bottom), Down(given.Left))
                : new(Used(top, paper.Height), Used(right, paper.Width), Used(bottom, paper.Height), Used(left, paper.Width)),
        };

        static float Used(Length margin, float side) => margin.IsAuto ? Down(DefaultMargin) : Math.Max(0, margin.Resolve(side));
    }

    /// <summary>The size of the area for a layout that is shrunk by some factor.</summary>
    public SKSize AreaAt(float factor) => Rounded(factor, Up);

    /// <summary>What <c>vw</c>, <c>vh</c> and the insets of positioned boxes go by, which Chromium rounds down.</summary>
    public SKSize ViewportAt(float factor) => Rounded(factor, Down);

    /// <summary>The same sheet with at least the given margins above and below.</summary>
    public Sheet WithRoom(float top, float bottom) =>
        this with { Margin = Margin with { Top = Math.Max(top, Margin.Top), Bottom = Math.Max(bottom, Margin.Bottom) } };

    /// <summary>Chromium takes its paper in whole points, and its drivers ask for A4 as 8.27 by 11.7 inches.</summary>
    private static SKSize AsPrinted(SKSize paper)
    {
        const float Point = 96 / 72f;
        var asked = paper == PaperSize.A4 ? new(8.27f * 96, 11.7f * 96) : paper;
        return new(Up(asked.Width / Point) * Point, Up(asked.Height / Point) * Point);
    }

    private static float Up(float size) => MathF.Ceiling(size - Pixels.Epsilon);

    private static float Down(float size) => MathF.Floor(size + Pixels.Epsilon);

    private SKSize Rounded(float factor, Func<float, float> round) => new(
        round(round(LayoutPaper.Width - Around.Horizontal) * factor),
        round(round(LayoutPaper.Height - Around.Vertical) * factor));
}
