using System.Collections.Concurrent;
using Galley.Engine.Elements;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Rendering;

/// <summary>Takes a document to a PDF or a picture in one call. Immutable and safe to share: keep one for the process.</summary>
/// <remarks>Input that is refused throws a <see cref="GalleyException"/>, whose message names the cause.</remarks>
public sealed class DocumentRenderer
{
    private const int MaxMedia = 64;

    private static readonly Lazy<FontCollection> SystemFonts = new(() => OptionalPackages.WithMathFont(new()));

    /// <summary>What is worked out for an instance of options stays with it, so each medium keeps its own.</summary>
    private readonly ConcurrentDictionary<Medium, HtmlOptions> _optionsByMedium = [];

    private readonly Func<FontCollection> _fonts = () => SystemFonts.Value;

    /// <summary>Makes a renderer with the system's fonts, which reads no file and reaches no network for a document.</summary>
    public DocumentRenderer()
    {
    }

    /// <param name="openFonts">Is called only once a text is built or must be measured, so fonts can load meanwhile.</param>
    internal DocumentRenderer(Func<FontCollection> openFonts) => _fonts = openFonts;

    /// <summary>
    /// How documents are read: what they may load, their limits, a sheet, diagnostics. The renderer sets the medium, the viewport
    /// and the measurer itself, and adds SVG to the image decoders.
    /// </summary>
    public HtmlOptions Options { get; init => field = value ?? throw new ArgumentNullException(nameof(Options)); } =
        HtmlOptions.Default;

    /// <summary>The fonts; by default the installed ones, and Noto Sans Math for formulas.</summary>
    public FontCollection Fonts
    {
        get => _fonts();
        init => _fonts = value is null ? throw new ArgumentNullException(nameof(Fonts)) : () => value;
    }

    /// <summary>Whether the code blocks of Markdown are coloured, where the options have no highlighter of their own.</summary>
    public bool HighlightsCode { get; init; } = true;

    /// <summary>Whether <c>hyphens: auto</c> uses the <see cref="Hyphenation.StandardPatterns"/>.</summary>
    public bool Hyphenates { get; init; } = true;

    /// <summary>
    /// Whether one long document or large picture may use all cores. Turn it off on a server that is kept busy.
    /// </summary>
    public bool UsesAllCores { get; init; } = true;

    /// <summary>The options, with what the other packages add.</summary>
    internal HtmlOptions CompleteOptions => field ??= Options with
    {
        Measurer = LayoutMeasurer.Deferred(_fonts),
        ImageDecoders = [.. Options.ImageDecoders, OptionalPackages.Svg],
        Highlighter = Options.Highlighter ?? (HighlightsCode ? OptionalPackages.Highlighter : null),
    };

    private LayoutOptions LayoutOptions => field ??= new()
    {
        Diagnostics = Options.Diagnostics,
        Limits = Options.Limits,
        UsesAllCores = UsesAllCores,
        Hyphenation = Hyphenates ? OptionalPackages.Hyphenation : null,
    };

    /// <summary>Gives the bytes of a PDF. <c>@media print</c> holds, and the viewport is the area inside the margins.</summary>
    /// <param name="source">A string of HTML, or any other <see cref="DocumentSource"/>.</param>
    /// <param name="options">The paper, the standards and the rest; null for what the document asks for.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public byte[] ToPdf(DocumentSource source, PdfOptions? options = null, CancellationToken cancellationToken = default) =>
        Prepare(source, Medium.Of(options), cancellationToken).ToPdf(options, cancellationToken);

    /// <summary>Writes a PDF to a stream, page by page. The stream stays open.</summary>
    /// <inheritdoc cref="PdfExport.WritePdf" path="/remarks"/>
    public void WritePdf(
        DocumentSource source, Stream output, PdfOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(output);
        Prepare(source, Medium.Of(options), cancellationToken).WritePdf(output, options, cancellationToken);
    }

    /// <summary>
    /// As <see cref="WritePdf"/>, off the calling thread and with no synchronous write, as ASP.NET Core demands.
    /// </summary>
    public async Task WritePdfAsync(
        DocumentSource source, Stream output, PdfOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(output);
        var layouter = await RunAsync(() => Prepare(source, Medium.Of(options), cancellationToken), cancellationToken)
            .ConfigureAwait(ConfigureAwaitOptions.ForceYielding);
        await layouter.WritePdfAsync(output, options, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Gives the bytes of a picture of a whole document.</summary>
    /// <param name="source">A string of HTML, or any other <see cref="DocumentSource"/>.</param>
    /// <param name="width">The width of the document and of its viewport, in CSS pixels.</param>
    /// <param name="options">The format, the scale and the rest; null for a PNG on white.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public byte[] ToPicture(
        DocumentSource source, float width = 800, PictureOptions? options = null,
        CancellationToken cancellationToken = default) =>
        Layout(source, new(width), options, cancellationToken).ToPicture(options, cancellationToken);

    /// <summary>Writes what <see cref="ToPicture"/> gives, off the calling thread and with no synchronous write.</summary>
    public async Task WritePictureAsync(
        DocumentSource source, Stream output, float width = 800, PictureOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(output);
        var picture = await RunAsync(() => ToPicture(source, width, options, cancellationToken), cancellationToken)
            .ConfigureAwait(false);
        await output.WriteAsync(picture, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Lays a document out for a screen, to be cut short, drawn on a canvas, or written as SVG.</summary>
    /// <param name="source">A string of HTML, or any other <see cref="DocumentSource"/>.</param>
    /// <param name="frame">The width, which is also the viewport's, and any limit of lines or height.</param>
    /// <param name="picture">The picture that it is for, whose scale and height the document then sees.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public TextFrame Layout(
        DocumentSource source, FrameOptions frame, PictureOptions? picture = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(frame);
        var screen = new SKSize(
            float.IsFinite(frame.Width) ? frame.Width : Options.ViewportWidth, picture?.Height ?? Options.ViewportHeight);
        return Prepare(source, new() { Screen = screen, Density = picture?.Scale ?? 1 }, cancellationToken)
            .Layout(frame, cancellationToken);
    }

    /// <summary>A text that is ready for <see cref="PdfExport"/>, for options that depend on what the document says.</summary>
    internal TextLayouter PrepareForPrint(DocumentSource source, PdfOptions options, CancellationToken cancellation) =>
        Prepare(source, Medium.Of(options), cancellation);

    private TextLayouter Prepare(DocumentSource source, Medium medium, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(source);
        medium = medium with { Folder = Options.FileRoots.Count == 0 ? source.Folder : null };
        if (!_optionsByMedium.TryGetValue(medium, out var options))
        {
            if (_optionsByMedium.Count >= MaxMedia)
                _optionsByMedium.Clear();
            options = _optionsByMedium.GetOrAdd(medium, medium.ApplyTo(CompleteOptions));
        }

        return new(source.Build(options, cancellation), Fonts, LayoutOptions);
    }

    /// <summary>Building a text waits for its resource loader, which must not starve the pool that the loader runs on.</summary>
    private Task<T> RunAsync<T>(Func<T> work, CancellationToken cancellation) => Task.Factory.StartNew(
        work,
        cancellation,
        Options.ResourceLoader is null ? TaskCreationOptions.DenyChildAttach : TaskCreationOptions.LongRunning,
        TaskScheduler.Default);

    /// <summary>What a document is styled for: a screen of a size, or else paper.</summary>
    private readonly record struct Medium(
        SKSize? Screen, float Density, SKSize? Paper, bool? IsLandscape, Sides<float>? Margin, string? Folder)
    {
        public static Medium Of(PdfOptions? pdf) =>
            new() { Paper = pdf?.Paper, IsLandscape = pdf?.IsLandscape, Margin = pdf?.Margin };

        public HtmlOptions ApplyTo(HtmlOptions options)
        {
            // A picture that came later would be missing from the file.
            options = options with { LoadsImagesInBackground = false, FileRoots = Folder is null ? options.FileRoots : [Folder] };
            if (Screen is { } screen)
                return options with { ViewportWidth = screen.Width, ViewportHeight = screen.Height, PixelDensity = Density };

            var pdf = new PdfOptions { Paper = Paper, IsLandscape = IsLandscape, Margin = Margin };
            var area = GuessPageArea(pdf);
            return options with
            {
                IsPrint = true,
                ViewportWidth = area.Width,
                ViewportHeight = area.Height,
                PageArea = pdf.GetPageArea,
            };
        }

        private static SKSize GuessPageArea(PdfOptions pdf)
        {
            try
            {
                return pdf.GetPageArea();
            }
            catch (GalleyException)
            {
                // The document's own paper or margins may yet leave room.
                return PdfOptions.Default.GetPageArea();
            }
        }
    }
}
