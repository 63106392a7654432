using System.Text;

namespace Galley.Engine.Elements;

/// <summary>Gives one document's elements and styles their resources, by the rules in the options.</summary>
/// <remarks>The page in a frame has as <c>outer</c> the host of the document that holds the frame.</remarks>
internal sealed class DocumentHost(
    HtmlOptions options, MarkupDocument document, DocumentHost? outer, CancellationToken cancellationToken) : IStyleHost
{
    /// <summary>The frames of one document, with those inside them.</summary>
    private const int MaxFrames = 64;

    // A chapter, a message and the page in a frame find their files by their own address, whatever the options say.
    private string? _baseUrl = Urls.Of(document.Files is null && outer is null ? options.BaseUrl ?? document.Url : document.Url);

    /// <summary>For print, the sheets may be read twice.</summary>
    private readonly HashSet<Diagnostic>? _reported = options.PageArea is null ? null : [];

    private int _frames;
    private long _frameBytes;
    private bool _isBaseDeclared;
    private ResourceFetcher? _fetcher;
    private Dictionary<string, ImageSource?>? _drawings;
    private Dictionary<(string Url, string? BaseUrl), SvgFilter?>? _filters;

    public LayoutMeasurer? Measurer => options.Measurer;

    public bool IsFrame => outer is not null;

    public bool IsListening => options.Diagnostics is not null;

    /// <summary>The document's own fonts, once its sheets are read. The text in its drawings may use them.</summary>
    public DocumentFonts? DocumentFonts { get; set; }

    /// <summary>Makes a file that shows a mask, a clipping path or a filter, from its id and its tag.</summary>
    public Func<string, string, string?>? FindEffect { get; set; }

    private DocumentHost Outermost => outer?.Outermost ?? this;

    /// <summary>Where the fetcher is kept, with all that it has loaded, if the document is read more than once.</summary>
    public ReadingMemory? Memory { get; init; }

    /// <summary>Made when it is first needed: most short texts refer to nothing.</summary>
    private ResourceFetcher Fetcher => _fetcher ??= Memory is null ? NewFetcher() : Memory.Fetcher ??= NewFetcher();

    /// <summary>Takes the document's own base URL. Only the first counts.</summary>
    public void DeclareBase(string url)
    {
        if (_isBaseDeclared)
            return;
        _isBaseDeclared = true;
        _baseUrl = Resolve(url);
        Fetcher.BaseUrl = _baseUrl;
    }

    public string Resolve(string url) => Urls.Resolve(url, _baseUrl);

    /// <summary>The picture in some markup. A page repeats its icons, so equal markup is decoded once.</summary>
    public ImageSource? CreateImage(string markup)
    {
        if (!(_drawings ??= []).TryGetValue(markup, out var image))
            _drawings[markup] = image = Fetcher.CreateImage(Encoding.UTF8.GetBytes(markup));
        return image;
    }

    public ImageSource? LoadSvgMask(string id, string localName) =>
        FindEffect?.Invoke(id, localName) is { } markup ? CreateImage(markup) : null;

    public SvgFilter? LoadSvgFilter(string url, string? baseUrl)
    {
        if (!(_filters ??= []).TryAdd((url, baseUrl), null))
            return _filters[(url, baseUrl)];
        try
        {
            var hash = url.LastIndexOf('#');
            var id = hash >= 0 ? url[(hash + 1)..] : throw new GalleyException("its URL names no element");
            var file = hash > 0 ? Fetcher.LoadBytes(Fetcher.Resolve(url[..hash], baseUrl), ResourceKind.Image)
                : FindEffect?.Invoke(id, "filter") is { } markup ? Encoding.UTF8.GetBytes(markup)
                : null;
            return _filters[(url, baseUrl)] = file is null ? null : SvgFilterReader.Read(file, id);
        }
        catch (GalleyException fault) when (fault is not LimitExceededException)
        {
            Report(new(DiagnosticKind.Unsupported, $"The filter {Urls.Describe(url)} is left out: {fault.Message}"));
            return null;
        }
    }

    public ImageSource? LoadImage(string url, string? baseUrl) => Fetcher.LoadImage(url, baseUrl);

    public (string Css, string? Url)? LoadSheet(string url, string? baseUrl)
    {
        url = Fetcher.Resolve(url, baseUrl);
        if (document.Sheets?.Find(url) is { } held)
            return (held, url);
        return Fetcher.Load(url, ResourceKind.StyleSheet) is { } sheet
            ? (TextDecoder.Decode(sheet.Data, TextSyntax.Css, sheet.Encoding, Report, document.Encoding).Text, sheet.Url ?? url)
            : null;
    }

    /// <summary>The page that a frame names; null if it is missing or refused, which is reported.</summary>
    public MarkupDocument? LoadPage(string url)
    {
        try
        {
            if (IsShowing(Urls.WithoutFragment(url)))
                throw new GalleyException("it holds this frame itself");
            if (++Outermost._frames > MaxFrames)
                throw new GalleyException($"the document has more than {MaxFrames} frames");
            var page = Fetcher.LoadPage(url);
            options.Limits.CheckInputSize(Outermost._frameBytes += page.Data.Length);
            ForeignFormats.Check(page.Data, page.Encoding);
            var parsing = options.ToMarkupOptions() with { BaseUrl = Urls.ToUri(url), Encoding = page.Encoding, IsLean = true };
            return new(MarkupDocument.LoadText(page.Data, parsing, cancellationToken)) { Files = document.Files };
        }
        catch (GalleyException fault)
        {
            Report(new(DiagnosticKind.Unsupported, $"The frame {Urls.Describe(url)} is shown as a link: {fault.Message}"));
            return null;
        }
    }

    public ReadOnlyMemory<byte>? LoadFont(string url, string? baseUrl) =>
        Fetcher.LoadBytes(Fetcher.Resolve(url, baseUrl), ResourceKind.Font) is { } bytes ? bytes : default(ReadOnlyMemory<byte>?);

    public void Report(Diagnostic diagnostic)
    {
        // Pictures that load in the background report under the same lock.
        if (options.Diagnostics is not { } report)
            return;
        lock (report)
        {
            if (_reported?.Add(diagnostic) != false)
                report(diagnostic);
        }
    }

    private bool IsShowing(string url) => Urls.Of(document.Url) == url || outer?.IsShowing(url) == true;

    private ResourceFetcher NewFetcher() => new()
    {
        BaseUrl = _baseUrl,
        FileRoots = options.FileRoots,
        Loader = options.ResourceLoader,
        DocumentFiles = document.Files,
        Decoders = options.ImageDecoders,
        LoadsImagesInBackground = options.LoadsImagesInBackground,
        Fonts = () => new(options.Measurer, DocumentFonts),
        Limits = options.Limits,
        Diagnostics = options.Diagnostics,
        CancellationToken = cancellationToken,
    };
}
