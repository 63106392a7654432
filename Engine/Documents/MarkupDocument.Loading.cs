using AngleSharp.Dom;
using AngleSharp.Html.Dom;

namespace Galley.Engine;

public sealed partial class MarkupDocument
{
    /// <summary>The source, if it was parsed by the rules of HTML alone.</summary>
    private string? PlainHtml { get; init; }

    /// <summary>Parses HTML as a browser would, in standards mode. A <c>meta</c> charset in it is ignored.</summary>
    /// <exception cref="LimitExceededException">It is too large or nested too deeply.</exception>
    public static MarkupDocument ParseHtml(
        string html, MarkupOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(html);
        return Parse(new DecodedText(html, null), MarkupFormat.Html, options ?? MarkupOptions.Default, cancellationToken);
    }

    /// <summary>Parses XML or XHTML. The encoding in its declaration is ignored.</summary>
    /// <exception cref="MarkupException">It is not well-formed, and the options are not lenient.</exception>
    /// <exception cref="LimitExceededException">It is too large, nested too deeply, or its entities expand too far.</exception>
    public static MarkupDocument ParseXml(
        string xml, MarkupOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(xml);
        options ??= MarkupOptions.Default;
        return Parse(new DecodedText(xml, null), options.XmlFormat, options, cancellationToken);
    }

    /// <summary>Parses Markdown into an HTML document, as <see cref="MarkupOptions.Markdown"/> says.</summary>
    /// <exception cref="LimitExceededException">It is too large or nested too deeply.</exception>
    public static MarkupDocument ParseMarkdown(
        string markdown, MarkupOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(markdown);
        options ??= MarkupOptions.Default;
        return Parse(new DecodedText(markdown, null), MarkupFormat.Markdown, options, cancellationToken);
    }

    /// <summary>
    /// Takes a document that AngleSharp has parsed, built or sanitised, as it now is: with the rules that were changed through
    /// AngleSharp.Css, and the sheets that AngleSharp has loaded. It is copied, so later changes to it have no effect.
    /// </summary>
    /// <exception cref="GalleyException">It has no root element, is too large or is nested too deeply.</exception>
    public static MarkupDocument FromDom(
        IDocument dom, MarkupOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(dom);
        options ??= MarkupOptions.Default;
        var root = dom.FirstElementChild ?? throw new GalleyException("The document has no root element.");
        var format = dom is IHtmlDocument ? MarkupFormat.Html
            : root.NamespaceUri == NamespaceNames.HtmlUri ? MarkupFormat.Xhtml
            : MarkupFormat.Xml;
        var copy = format == MarkupFormat.Html ? HtmlTreeParser.CreateEmpty() : new XmlTree();
        var sheets = new CssomSheets(dom.Url);
        new DomCopier(copy, sheets, options, cancellationToken).CopyFrom(dom);
        sheets.AddAdopted(dom);

        // AngleSharp gives a document that was parsed from a string one of these addresses.
        var url = options.BaseUrl
            ?? (dom.Url is not ("about:blank" or "http://localhost/") && Uri.TryCreate(dom.Url, UriKind.Absolute, out var own)
                ? own
                : null);
        return new(new ParsedTree(copy) { Mode = DocumentModes.OfForeign(dom) }, format, null, url) { Sheets = sheets };
    }

    /// <summary>Reads the bytes of a document in any <see cref="MarkupFormat"/>, which may be packed with gzip.</summary>
    /// <exception cref="GalleyException">The document was refused.</exception>
    public static MarkupDocument Load(
        ReadOnlySpan<byte> bytes, MarkupOptions? options = null, CancellationToken cancellationToken = default)
    {
        options ??= MarkupOptions.Default;
        options.Limits.CheckInputSize(bytes.Length);
        if (InputBytes.IsGzip(bytes))
            bytes = InputBytes.Gunzip(bytes, options.Limits, cancellationToken);
        if (ForeignFormats.IsZip(bytes))
            return EpubBook.Open(bytes.ToArray(), options, cancellationToken);
        ForeignFormats.Check(bytes, options.Encoding);
        return (options.Format ?? FormatDetector.FromContent(bytes)) switch
        {
            MarkupFormat.Epub => throw new GalleyException("This is no EPUB: it is not a ZIP archive."),
            MarkupFormat.Mail => LoadMail(bytes.ToArray(), options, cancellationToken),
            var format => LoadText(bytes, options with { Format = format }, cancellationToken),
        };
    }

    /// <summary>Reads a stream to its end, and leaves it open.</summary>
    /// <exception cref="GalleyException">The document was refused.</exception>
    public static MarkupDocument Load(Stream stream, MarkupOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return Load(InputBytes.Read(stream, options?.Limits ?? Limits.Default, cancellationToken), options, cancellationToken);
    }

    /// <summary>Reads a file.</summary>
    /// <exception cref="GalleyException">The file cannot be read, or the document was refused.</exception>
    public static MarkupDocument Load(string path, MarkupOptions? options = null, CancellationToken cancellationToken = default)
    {
        using var file = InputBytes.OpenFile(path);
        return Load(file, ForFile(file.Name, options), cancellationToken);
    }

    /// <inheritdoc cref="Load(Stream, MarkupOptions?, CancellationToken)"/>
    public static async Task<MarkupDocument> LoadAsync(
        Stream stream, MarkupOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        var bytes =
            await InputBytes.ReadAsync(stream, options?.Limits ?? Limits.Default, cancellationToken).ConfigureAwait(false);
        return Load(bytes, options, cancellationToken);
    }

    /// <inheritdoc cref="Load(string, MarkupOptions?, CancellationToken)"/>
    public static async Task<MarkupDocument> LoadAsync(
        string path, MarkupOptions? options = null, CancellationToken cancellationToken = default)
    {
        using var file = InputBytes.OpenFile(path);
        return await LoadAsync(file, ForFile(file.Name, options), cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Fetches a URL with the caller's client. The response's charset counts as the caller's encoding.</summary>
    /// <exception cref="GalleyException">The request failed, or the document was refused.</exception>
    public static async Task<MarkupDocument> LoadAsync(
        Uri url, HttpClient client, MarkupOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(url);
        ArgumentNullException.ThrowIfNull(client);
        options ??= MarkupOptions.Default;
        HttpFetch fetch;
        try
        {
            fetch = await HttpFetch.GetAsync(client, url, options.Limits.MaxInputSize, client.Timeout, cancellationToken)
                .ConfigureAwait(false);
        }
        catch (GalleyException fault)
        {
            throw new GalleyException($"Cannot fetch {url}: {fault.Message}", fault.InnerException);
        }

        options.Limits.CheckInputSize(fetch.Body?.Length ?? long.MaxValue);
        return Load(fetch.Body, ForResponse(fetch, options), cancellationToken);
    }

    /// <summary>Decodes and parses bytes that are known to be text in the format that the options name.</summary>
    internal static MarkupDocument LoadText(ReadOnlySpan<byte> bytes, MarkupOptions options, CancellationToken cancellationToken)
    {
        var format = options.Format ?? MarkupFormat.Html;
        var text = TextDecoder.Decode(bytes, TextDecoder.SyntaxOf(format), options.Encoding, options.Diagnostics);
        return Parse(text, format, options, cancellationToken);
    }

    /// <summary>The document as a dialect with self-closing tags reads it, which may take a second parse.</summary>
    internal MarkupDocument ReadAs(MarkupOptions options, CancellationToken cancellationToken) =>
        PlainHtml is { } html && options.SelfClosing != SelfClosing.None
            ? Parse(new DecodedText(html, Encoding), Format, options with { BaseUrl = Url }, cancellationToken)
            : this;

    private static MarkupOptions ForFile(string fullPath, MarkupOptions? options) => (options ?? MarkupOptions.Default) with
    {
        Format = options?.Format ?? FormatDetector.FromName(fullPath),
        BaseUrl = options?.BaseUrl ?? new Uri(Engine.Urls.FromPath(fullPath)),
    };

    /// <summary>Servers call much that they do not know <c>text/plain</c>, so the URL's file name counts before that.</summary>
    private static MarkupOptions ForResponse(HttpFetch fetch, MarkupOptions options) => options with
    {
        Format =
            options.Format ?? FormatDetector.FromMediaType(fetch.MediaType) ?? FormatDetector.FromName(fetch.Url.AbsolutePath)
            ?? (fetch.MediaType == "text/plain" && FormatDetector.FromContent(fetch.Body) == MarkupFormat.Html
                ? MarkupFormat.Text
                : null),
        Encoding = options.Encoding ?? fetch.Charset,
        BaseUrl = options.BaseUrl ?? fetch.Url,
    };

    private static MarkupDocument LoadMail(byte[] bytes, MarkupOptions options, CancellationToken cancellationToken)
    {
        var reader = options.Readers.FirstOrDefault(reader => reader.Format == MarkupFormat.Mail) ?? throw new GalleyException(
            "This is a mail message or an MHTML page. To read it, add Galley.Engine.Mail's MailReader to MarkupOptions.Readers.");
        var mail = reader.Read(bytes, options, cancellationToken);
        var bodies = mail.Bodies.Select(body => Part(body.Html, body.Url)).ToList();
        return new(bodies[0], MarkupFormat.Mail)
        {
            Files = mail.Files,
            Parts = mail.Heading is null ? bodies : [Part(new(mail.Heading, null), null), .. bodies],
            Info = new() { Title = mail.Title, Author = mail.Author },
        };

        MarkupDocument Part(DecodedText html, Uri? url) =>
            new(Parse(html, MarkupFormat.Html, options with { BaseUrl = url }, cancellationToken)) { Files = mail.Files };
    }

    private static MarkupDocument Parse(
        DecodedText source, MarkupFormat format, MarkupOptions options, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        options.Limits.CheckInputSize(source.Text.Length);
        var text = TextDecoder.WithoutMark(source.Text);
        format = FormatDetector.Refine(format, text);
        var tree = format switch
        {
            MarkupFormat.Html => HtmlTreeParser.Parse(text, options, cancellationToken),
            MarkupFormat.Markdown => MarkdownTreeParser.Parse(text, options, cancellationToken),
            MarkupFormat.Text => HtmlTreeParser.Parse(PlainTextSource.ToHtml(text), isFragment: true, options, cancellationToken),
            _ => XmlTreeBuilder.Parse(text, format, options, cancellationToken),
        };
        var isPlainHtml = format == MarkupFormat.Html && options is { SelfClosing: SelfClosing.None, IsLean: false };
        return new MarkupDocument(tree, format, source.Encoding, options.BaseUrl) { PlainHtml = isPlainHtml ? text : null };
    }
}
