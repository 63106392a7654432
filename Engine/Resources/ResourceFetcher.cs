namespace Galley.Engine;

/// <summary>
/// The one way from a document to its images, sheets and fonts. Embedded data is always read, files only under
/// <see cref="FileRoots"/>, and anything else only through <see cref="Loader"/>. What cannot be had is reported once.
/// </summary>
/// <remarks>The thread that builds the document calls it; only pictures that load in the background run beside that.</remarks>
internal sealed class ResourceFetcher
{
    private Dictionary<string, ImageSource?>? _images;
    private Dictionary<string, Resource?>? _resources;
    private FileRoots? _files;
    private int _loadCount;

    /// <summary>What relative URLs are resolved against. A document's <c>base</c> element may change it.</summary>
    public string? BaseUrl { get; set; }

    public IReadOnlyList<string> FileRoots { get; init; } = [];

    public IResourceLoader? Loader { get; init; }

    /// <summary>The files that came with the document. If there are such, neither the roots nor the loader is asked.</summary>
    public IDocumentFiles? DocumentFiles { get; init; }

    public IReadOnlyList<IImageDecoder> Decoders { get; init; } = [];

    /// <summary>Gives the fonts for the text in pictures.</summary>
    public Func<PictureFonts>? Fonts { get; init; }

    /// <summary>Whether <see cref="LoadImage"/> returns without waiting for the loader.</summary>
    public bool LoadsImagesInBackground { get; init; }

    public Limits Limits { get; init; } = Limits.Default;

    public Action<Diagnostic>? Diagnostics { get; init; }

    public CancellationToken CancellationToken { get; init; }

    private FileRoots Files => _files ??= new(FileRoots, Limits);

    public static void CheckSize(long size, Limits limits)
    {
        if (size > limits.MaxInputSize)
            throw new LimitExceededException(nameof(Limits.MaxInputSize), $"it is larger than {limits.MaxInputSize} bytes");
    }

    /// <summary>Makes a URL absolute where there is a base; a bare name stays one where there is none.</summary>
    /// <param name="url">The URL as it was written.</param>
    /// <param name="referrer">The resolved URL of the sheet or picture that wrote it; null for the document.</param>
    public string Resolve(string url, string? referrer = null) =>
        Urls.Resolve(url, referrer is null || Urls.IsOpaque(referrer) ? BaseUrl : referrer);

    /// <summary>
    /// The picture at a URL, the same instance each time; null if it is missing, refused or of no known format.
    /// </summary>
    public ImageSource? LoadImage(string url, string? referrer = null)
    {
        url = Resolve(url, referrer);
        _images ??= [];
        return _images.TryGetValue(url, out var image) ? image : _images[url] = FetchImage(url);
    }

    /// <summary>A picture from bytes in the document itself, such as inline SVG; null if nothing can read them.</summary>
    public ImageSource? CreateImage(byte[] data) => Decode(new(data), null) is { } content ? new(content, null) : null;

    /// <summary>The bytes at a URL that <see cref="Resolve"/> gave; null if they are missing or refused.</summary>
    public byte[]? LoadBytes(string url, ResourceKind kind) => Load(url, kind)?.Data;

    /// <summary>As <see cref="LoadBytes"/>, with what the source said about them.</summary>
    public Resource? Load(string url, ResourceKind kind)
    {
        var known = LazyInitializer.EnsureInitialized(ref _resources, () => []);
        lock (known)
        {
            if (known.TryGetValue(url, out var earlier))
                return earlier;
        }

        var resource = FetchAsync(url, kind).GetAwaiter().GetResult();
        lock (known)
            return known[url] = resource;
    }

    /// <summary>
    /// The page for a frame. Its text will be shown, so it never comes from the loader, and a local file must be named as HTML.
    /// </summary>
    /// <exception cref="GalleyException">It is missing or refused. The message is the end of a sentence about it.</exception>
    public Resource LoadPage(string url)
    {
        var name = Urls.IsFile(url) ? Urls.ToPath(url) : url;
        var isHtml = Path.GetExtension(name)?.ToLowerInvariant() is ".html" or ".htm" or ".xhtml";
        return (isHtml || DocumentFiles is not null || EmbeddedData.IsEmbedded(url) ? ReadLocal(url) : null)
            ?? throw new GalleyException("only local HTML files are shown in frames");
    }

    public void Report(ResourceKind kind, string message)
    {
        if (Diagnostics is not { } report)
            return;
        lock (report)
            report(new(Describe(kind).Kind, message));
    }

    private static (DiagnosticKind Kind, string Noun) Describe(ResourceKind kind) => kind switch
    {
        ResourceKind.StyleSheet => (DiagnosticKind.StyleSheet, "style sheet"),
        ResourceKind.Font => (DiagnosticKind.Font, "font"),
        _ => (DiagnosticKind.Image, "image"),
    };

    private ImageSource? FetchImage(string url)
    {
        var origin = EmbeddedData.IsEmbedded(url) ? null : url;
        var fetch = FetchAsync(url, ResourceKind.Image);
        if (LoadsImagesInBackground && !fetch.IsCompleted)
            return new(DecodeWhenFetched(fetch, origin), origin);
        return Decode(fetch.GetAwaiter().GetResult(), origin) is { } content ? new(content, origin) : null;
    }

    private async Task<ImageContent?> DecodeWhenFetched(Task<Resource?> fetch, string? url) =>
        Decode(await fetch.ConfigureAwait(false), url);

    private ImageContent? Decode(Resource? resource, string? url)
    {
        if (resource is not { Data: var data })
            return null;
        if (RasterFormats.MediaTypeOf(data) is not null)
            return resource.File is { } file ? new(file) : new(data);
        try
        {
            var decoder = Decoders.FirstOrDefault(decoder => decoder.CanDecode(data))
                ?? throw new GalleyException("it is not PNG, JPEG, GIF, WebP, BMP or ICO, and no image decoder reads it");
            return new(data, decoder.Decode(data, new(this, resource.Url ?? url)));
        }
        catch (GalleyException fault)
        {
            ReportFailure(url, ResourceKind.Image, fault);
            return null;
        }
    }

    /// <summary>Ends at once unless the loader is asked.</summary>
    private async Task<Resource?> FetchAsync(string url, ResourceKind kind)
    {
        CancellationToken.ThrowIfCancellationRequested();
        try
        {
            var resource = ReadLocal(url) ?? await AskLoader(url, kind).ConfigureAwait(false)
                ?? throw new GalleyException("the resource loader does not have it");
            CheckSize(resource.Data.Length, Limits);
            return resource;
        }
        catch (GalleyException fault)
        {
            ReportFailure(url, kind, fault);
            return null;
        }
    }

    /// <summary>Null for a URL that is the loader's to answer.</summary>
    private Resource? ReadLocal(string url)
    {
        if (EmbeddedData.IsEmbedded(url))
            return EmbeddedData.Decode(url);
        if (Interlocked.Increment(ref _loadCount) > Limits.MaxResources)
        {
            throw new LimitExceededException(
                nameof(Limits.MaxResources), $"the document asks for more than {Limits.MaxResources} resources");
        }

        if (DocumentFiles is { } own)
            return own.Find(url) ?? throw new GalleyException($"it is not part of {own.Name}, and nothing else is fetched");
        if (Urls.IsFile(url) && FileRoots.Count == 0)
            throw new GalleyException($"no folder is named for reading files; {Engine.FileRoots.Advice}");
        var file = Urls.IsFile(url) ? url : FileRoots.Count > 0 && !Urls.HasScheme(url) ? Files.Find(url) : null;
        return file is null ? null : Files.Read(file);
    }

    /// <summary>On the thread pool, the loader's awaits cannot come back to a UI thread that is waiting for them.</summary>
    private Task<Resource?> AskLoader(string url, ResourceKind kind) => Loader is { } loader
        ? Task.Run(() => loader.LoadResourceAsync(url, kind, CancellationToken), CancellationToken).WaitAsync(CancellationToken)
        : throw new GalleyException(
            FileRoots.Count > 0 && !Urls.HasScheme(url)
                ? "there is no such file"
                : "nothing is fetched while no resource loader is set");

    private void ReportFailure(string? url, ResourceKind kind, GalleyException fault) =>
        Report(kind, $"The {Describe(kind).Noun} {Urls.Describe(url)} was not loaded: {fault.Message}");
}
