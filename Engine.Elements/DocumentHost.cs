namespace Galley.Engine.Elements;

/// <summary>Gives one document's elements and styles their resources, by the rules in the options.</summary>
internal sealed class DocumentHost(HtmlOptions options, Uri? documentUrl, CancellationToken cancellationToken) : IStyleHost
{
    private string? _baseUrl = (options.BaseUrl ?? documentUrl)?.AbsoluteUri;
    private bool _isBaseDeclared;
    private ResourceFetcher? _fetcher;

    public LayoutMeasurer? Measurer => options.Measurer;

    /// <summary>Made when it is first needed: most short texts refer to nothing.</summary>
    private ResourceFetcher Fetcher => _fetcher ??= new()
    {
        BaseUrl = _baseUrl,
        FileRoots = options.FileRoots,
        Loader = options.ResourceLoader,
        Decoders = options.ImageDecoders,
        LoadsImagesInBackground = options.LoadsImagesInBackground,
        Limits = options.Limits,
        Diagnostics = options.Diagnostics,
        CancellationToken = cancellationToken,
    };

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

    public ImageSource? CreateImage(byte[] data) => Fetcher.CreateImage(data);

    public ImageSource? LoadImage(string url, string? baseUrl) => Fetcher.LoadImage(url, baseUrl);

    public (string Css, string? Url)? LoadSheet(string url, string? baseUrl)
    {
        url = Fetcher.Resolve(url, baseUrl);
        return Fetcher.LoadBytes(url, ResourceKind.StyleSheet) is { } bytes
            ? (TextDecoder.Decode(bytes, TextSyntax.Css, report: Report).Text, url)
            : null;
    }

    public ReadOnlyMemory<byte>? LoadFont(string url, string? baseUrl) =>
        Fetcher.LoadBytes(Fetcher.Resolve(url, baseUrl), ResourceKind.Font) is { } bytes ? bytes : default(ReadOnlyMemory<byte>?);

    public void Report(Diagnostic diagnostic)
    {
        // Pictures that load in the background report under the same lock.
        if (options.Diagnostics is not { } report)
            return;
        lock (report)
            report(diagnostic);
    }
}
