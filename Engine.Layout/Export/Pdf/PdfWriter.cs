using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Draws the pages of one PDF.</summary>
internal sealed class PdfWriter : IDisposable
{
    /// <summary>For what a PDF can only hold as a picture, such as a blurred shadow: two pixels to a CSS pixel.</summary>
    private const float RasterDpi = 192;

    /// <summary>Above 100, pictures are stored without loss, and JPEGs as they are.</summary>
    private const int Lossless = 101;

    private readonly DocumentInfo _info;
    private readonly PdfOptions _options;
    private readonly CancellationToken _cancellation;
    private readonly PrintLayout _layout;
    private readonly PdfLinks _links;
    private readonly PdfFonts _fonts = new();
    private readonly Dictionary<Picture, (JpegFile File, SKImage Image)?> _jpegs = [];

    public PdfWriter(TextLayouter layouter, PdfOptions options, CancellationToken cancellation)
    {
        (_info, _options, _cancellation) = (layouter.Text.Info, options, cancellation);
        _layout = PrintLayout.Of(layouter, options, cancellation);
        _links = new(layouter.Typesetter, _layout.Pages, cancellation);
    }

    public void Write(SKWStream output)
    {
        // A font can be cut down only when all its glyphs are known, and a link may lead back to an earlier page.
        var inMargins = _layout.Headers.Concat(_layout.Footers).OfType<TextFrame>();
        foreach (var frame in _layout.Pages.GetPages(_cancellation).Concat(inMargins))
        {
            _fonts.Collect(frame);
            _links.Collect(frame);
        }

        var metadata = new SKDocumentPdfMetadata(RasterDpi, Lossless)
        {
            Title = _options.Title ?? _info.Title,
            Author = _options.Author ?? _info.Author,
            Creator = "Galley",
        };
        using var document = SKDocument.CreatePdf(output, metadata)
            ?? throw new GalleyException("This build of Skia cannot write PDF.");
        var paper = _layout.Sheet.Paper;
        for (var index = 0; index < _layout.Count; index++)
        {
            _options.Progress?.Invoke(new(index + 1, _layout.Count));
            using var canvas = document.BeginPage(paper.Width * Sheet.PointsPerPixel, paper.Height * Sheet.PointsPerPixel);
            canvas.Scale(Sheet.PointsPerPixel);
            DrawSheet(canvas, index);
            document.EndPage();
        }
        document.Close();
    }

    public void Dispose()
    {
        _fonts.Dispose();
        foreach (var jpeg in _jpegs.Values)
            jpeg?.Image.Dispose();
    }

    private void DrawSheet(SKCanvas canvas, int index)
    {
        var (area, page) = (_layout.Sheet.Area, _layout.Pages.GetPage(index, _cancellation)!);
        if (_options.Background.Alpha > 0)
            canvas.DrawColor(_options.Background, SKBlendMode.SrcOver);
        using (new SKAutoCanvasRestore(canvas))
        {
            canvas.Concat(SKMatrix.CreateScaleTranslation(_layout.Scale, _layout.Scale, area.Left, area.Top));
            Draw(canvas, page, ground: canvas.LocalClipBounds);
            _links.WriteDestinations(canvas, page, index);
        }

        DrawInMargin(canvas, _layout.Headers[index], new(0, area.Top));
        DrawInMargin(canvas, _layout.Footers[index], new(area.Bottom, _layout.Sheet.Paper.Height));
    }

    private void DrawInMargin(SKCanvas canvas, TextFrame? frame, Stretch margin)
    {
        if (frame is null)
            return;
        using var restore = new SKAutoCanvasRestore(canvas);
        canvas.Translate(_layout.Center(frame, margin));
        Draw(canvas, frame, ground: null);
    }

    private void Draw(SKCanvas canvas, TextFrame frame, SKRect? ground)
    {
        using var surface = new PdfSurface(canvas, _fonts, _jpegs);
        frame.Paint(surface, new() { Ground = ground, CancellationToken = _cancellation });
        _links.WriteLinks(canvas, frame);
    }
}
