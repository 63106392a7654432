using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The paper of a PDF and its margins, in CSS pixels.</summary>
internal sealed class Sheet
{
    public const float PointsPerPixel = 0.75f;

    private const float DefaultMargin = 15 * 96 / 25.4f;

    /// <summary>The format allows from 3 points to 200 inches.</summary>
    private const float ShortestSide = 4, LongestSide = 200 * 96;

    private Sheet(SKSize paper, Edges margin)
    {
        (Paper, Margin) = (paper, margin);
        if (Math.Max(paper.Width, paper.Height) > LongestSide)
            throw new GalleyException($"The paper is too large: a side of a PDF's page can be at most {LongestSide}px.");
        if (Math.Min(paper.Width, paper.Height) < ShortestSide)
            throw new GalleyException($"The paper is too small: a side of a PDF's page must be at least {ShortestSide}px.");
        if (Area is not { Width: >= 1, Height: >= 1 })
            throw new GalleyException("The margins, with any header and footer, leave no room on the paper.");
    }

    public SKSize Paper { get; }

    public Edges Margin { get; }

    /// <summary>What the margins leave.</summary>
    public SKRect Area => new(Margin.Left, Margin.Top, Paper.Width - Margin.Right, Paper.Height - Margin.Bottom);

    public static Sheet For(PdfOptions options, DocumentInfo document)
    {
        var paper = options.Paper ?? document.PageSize ?? PaperSize.A4;

        // A document that is made for wide paper keeps that shape on paper of another size.
        var documentIsWide = document.IsLandscape ?? (document.PageSize?.Width > document.PageSize?.Height ? true : null);
        if ((options.IsLandscape ?? documentIsWide) is { } isLandscape && isLandscape != (paper.Width > paper.Height))
            paper = new(paper.Height, paper.Width);

        var (top, right, bottom, left) = document.PageMargin;
        return new(paper, options.Margin is { } given
            ? new(given.Top, given.Right, given.Bottom, given.Left)
            : new(Used(top, paper.Height), Used(right, paper.Width), Used(bottom, paper.Height), Used(left, paper.Width)));

        static float Used(Length margin, float side) => margin.IsAuto ? DefaultMargin : Math.Max(0, margin.Resolve(side));
    }

    /// <summary>The same sheet with at least the given margins above and below.</summary>
    public Sheet WithRoom(float top, float bottom) => top <= Margin.Top && bottom <= Margin.Bottom
        ? this
        : new(Paper, Margin with { Top = Math.Max(top, Margin.Top), Bottom = Math.Max(bottom, Margin.Bottom) });
}
