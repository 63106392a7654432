using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The boundaries of a PDF's page (ISO 32000-1, 14.11.2), and the marks for trimming it, in CSS pixels.</summary>
internal readonly struct PageBoxes(Sheet sheet)
{
    public const float PointsPerPixel = 0.75f;

    /// <summary>The format allows from 3 points to 200 inches.</summary>
    private const float ShortestSide = 4, LongestSide = 200 * 96;

    /// <summary>The strip outside the bleed that holds the marks.</summary>
    private const float Slug = 24;

    private const float MarkWidth = 1 / 3f;

    /// <summary>The finished page. The other boxes lie around it.</summary>
    public SKRect Trim => SKRect.Create(sheet.Paper);

    public SKRect Bleed => SKRect.Inflate(Trim, sheet.Style.Bleed, sheet.Style.Bleed);

    public SKRect Media => sheet.Style.Marks == PrinterMarks.None ? Bleed : SKRect.Inflate(Bleed, Slug, Slug);

    /// <summary>To points from the top left corner of the media.</summary>
    public SKMatrix ToPoints =>
        SKMatrix.CreateScaleTranslation(
            PointsPerPixel, PointsPerPixel, -Media.Left * PointsPerPixel, -Media.Top * PointsPerPixel);

    /// <exception cref="GalleyException">A PDF cannot have such a page.</exception>
    public void Check()
    {
        if (Math.Max(Media.Width, Media.Height) > LongestSide)
            throw new GalleyException($"The paper is too large: a side of a PDF's page can be at most {LongestSide}px.");
        if (Math.Min(Trim.Width, Trim.Height) < ShortestSide)
            throw new GalleyException($"The paper is too small: a side of a PDF's page must be at least {ShortestSide}px.");
        if (sheet.Area is not { Width: >= 1, Height: >= 1 } || sheet.Margin.Horizontal > Trim.Width - 2
            || sheet.Margin.Vertical > Trim.Height - 2)
        {
            throw new GalleyException("The margins, with any header and footer, leave no room on the paper.");
        }
    }

    public void WriteEntries(PdfBuffer page)
    {
        page.Write($" /MediaBox [{ToPoints.MapRect(Media)}]");
        if (Media != Trim)
            page.Write($" /BleedBox [{ToPoints.MapRect(Bleed)}] /TrimBox [{ToPoints.MapRect(Trim)}]");
    }

    /// <summary>
    /// Crop marks go on from the page's edges outside the bleed. Crosses, for registering plates, lie between them.
    /// </summary>
    public void PaintMarks(Surface surface)
    {
        foreach (var outwards in (int[])[-1, 1])
        {
            var x = Bleed.MidX + (outwards * (Bleed.Width + Slug) / 2);
            var y = Bleed.MidY + (outwards * (Bleed.Height + Slug) / 2);
            if (sheet.Style.Marks.HasFlag(PrinterMarks.Crop))
            {
                Line(x, Trim.Top, isAcross: true);
                Line(x, Trim.Bottom, isAcross: true);
                Line(Trim.Left, y, isAcross: false);
                Line(Trim.Right, y, isAcross: false);
            }
            if (sheet.Style.Marks.HasFlag(PrinterMarks.Cross))
            {
                Cross(x, Trim.MidY);
                Cross(Trim.MidX, y);
            }
        }

        void Cross(float x, float y)
        {
            Line(x, y, isAcross: true);
            Line(x, y, isAcross: false);
            using var builder = new SKPathBuilder { FillType = SKPathFillType.EvenOdd };
            builder.AddCircle(x, y, Slug / 5);
            builder.AddCircle(x, y, (Slug / 5) - MarkWidth);
            using var ring = builder.Detach();
            surface.Fill(ring, SKColors.Black);
        }

        void Line(float x, float y, bool isAcross) => surface.Fill(
            SKRect.Inflate(new(x, y, x, y), isAcross ? Slug / 3 : MarkWidth / 2, isAcross ? MarkWidth / 2 : Slug / 3),
            SKColors.Black);
    }
}
