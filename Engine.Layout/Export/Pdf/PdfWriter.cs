using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>
/// Writes one PDF, a page at a time. Nothing of a page is kept but its glyphs' ids and the places of its marks.
/// </summary>
internal sealed class PdfWriter : IDisposable
{
    private readonly PdfOptions _options;
    private readonly CancellationToken _cancellation;
    private readonly PdfProperties _properties;
    private readonly PrintLayout _layout;
    private readonly PdfResources _shared;
    private readonly PdfLinks _links;
    private readonly PdfOutline _outline;
    private readonly Destinations _destinations;
    private readonly PdfRef _pageTree;
    private readonly List<PdfRef> _pages = [];

    /// <param name="layouter">The text.</param>
    /// <param name="options">The options.</param>
    /// <param name="output">Where the bytes go; null to leave them in <see cref="Objects"/> for the caller.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="GalleyException">The document cannot meet a standard, or its paper cannot be used.</exception>
    public PdfWriter(TextLayouter layouter, PdfOptions options, Stream? output, CancellationToken cancellation)
    {
        var text = layouter.Text;
        _options = options;
        _cancellation = cancellation;
        _properties = PropertiesOf(text, options);
        Conformance.Check(text, _properties, options.IsTagged, hasAttachments: options.Attachments.Count > 0);
        PdfAttachment.CheckNames(options.Attachments);

        _layout = new(layouter, options, cancellation);
        text = _layout.Layouter.Text;
        _links = new(_layout.Layouter.Typesetter);
        foreach (var inMargin in _layout.MarginTexts)
            _links.Note(inMargin);
        _outline = new(text);
        _destinations = new(_links.Positions.Concat(_outline.Positions));

        Objects = new(output);
        _pageTree = Objects.Reserve();
        _shared = new(Objects)
        {
            Marks = options.IsTagged ? new(text, _properties.Language) : null,
            MustConform = options.Standards != PdfStandards.None,
        };
    }

    public PdfObjects Objects { get; }

    /// <summary>Writes a page for each step of the enumeration, and the rest of the file after the last.</summary>
    public IEnumerable<int> WritePages()
    {
        foreach (var sheet in _layout.GetSheets())
        {
            _options.Progress?.Invoke(new(_pages.Count + 1, _layout.PageCount));
            _cancellation.ThrowIfCancellationRequested();
            WritePage(sheet);
            yield return _pages.Count;
        }

        Finish();
    }

    public void Dispose() => Objects.Dispose();

    private static PdfProperties PropertiesOf(AttributedString text, PdfOptions options) => new()
    {
        Title = options.Title ?? text.Info.Title,
        Author = options.Author ?? text.Info.Author,
        Description = text.Info.Description,
        Keywords = text.Info.Keywords,
        Language = ContentMarks.Checked(options.Language ?? text.Info.Language ?? text.Runs.FirstOrDefault().Style?.Language),
        Date = options.Date,
        Standards = options.Standards,
        Extras = XmpExtras.Of(options.Xmp, options.Standards),
    };

    private void WritePage(PrintedSheet sheet)
    {
        var page = Objects.Reserve();
        var boxes = new PageBoxes(sheet.Sheet);
        var paper = boxes.ToPoints.MapRect(boxes.Media);
        var flip = SKMatrix.CreateScaleTranslation(1, -1, 0, paper.Height);
        var annotations = new List<PdfRef>();
        using var content = new ContentStream(_shared) { Marks = _shared.Marks is { } marks ? new(marks, page) : null };

        using var surface = new PdfSurface(_shared, content, boxes.ToPoints, paper, flip);
        surface.Fill(boxes.Bleed, _options.Background);
        boxes.PaintMarks(surface);
        foreach (var printed in sheet.Frames)
        {
            var (frame, placement, isInMargin) = printed;
            using var saved = surface.Save();
            if (boxes.Media != boxes.Bleed)
                surface.Clip(new RoundedBox(boxes.Bleed));
            surface.Concat(placement);
            if (printed.Clip is { } clip)
                surface.Clip(new RoundedBox(clip));
            surface.IsInMargin = isInMargin;
            var ground = SKRect.Inflate(SKRect.Create(frame.Root.Size), printed.Bleed, printed.Bleed);
            frame.Paint(surface, new() { Ground = ground, CancellationToken = _cancellation });

            var toPage = flip.PreConcat(surface.Matrix);
            annotations.AddRange(_links.WriteAnnotations(Objects, frame, toPage, page, _shared.Marks));
            if (!isInMargin)
                _destinations.Search(printed, page, toPage);
        }

        using var entries = new PdfBuffer();
        content.WriteEntries(entries);
        boxes.WriteEntries(entries);
        if (annotations.Count > 0)
            entries.Write($" /Annots [{annotations}]{(_shared.Marks is null ? "" : " /Tabs /S")}");
        var contents = Objects.WriteDeflated($"", content.Output.Span);
        _pages.Add(
            Objects.Write($"<</Type /Page /Parent {_pageTree} /Contents {contents} {entries}>>", page));
    }

    private void Finish()
    {
        _shared.Fonts.Write(_cancellation);
        Objects.Write($"<</Type /Pages /Count {_pages.Count} /Kids [{_pages}]>>", _pageTree);

        using var catalog = new PdfBuffer();
        catalog.Write(
            $"/Type /Catalog /Pages {_pageTree} /Metadata {_properties.WriteXmp(Objects)}{("Lang", _properties.Language)}");
        catalog.Write(
            $"{("Dests", _links.WriteNames(Objects, _destinations))}{("Outlines", _outline.Write(Objects, _destinations))}");
        var preferences =
            (_properties.Title is null ? "" : "/DisplayDocTitle true") + (_layout.RunsRightToLeft ? "/Direction /R2L" : "");
        if (preferences.Length > 0)
            catalog.Write($" /ViewerPreferences <<{preferences}>>");
        if (_options.Standards.IsArchival)
            catalog.Write($" /OutputIntents [{SrgbProfile.WriteIntent(Objects)}]");
        PdfAttachment.WriteAll(_options.Attachments, Objects, _options.Date, catalog);
        if (_shared.Marks is { } marks)
        {
            using var tags = new StructureTree(
                Objects, marks, _links.IsFollowed, closesLevelGaps: _options.Standards.IsAccessible);
            catalog.Write($" /MarkInfo <</Marked true>> /StructTreeRoot {tags.Write(_cancellation)}");
        }

        Objects.Finish(Objects.Write($"<<{catalog}>>"), _properties.WriteInformation(Objects));
    }
}
