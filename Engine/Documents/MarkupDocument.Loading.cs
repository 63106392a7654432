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

    /// <summary>Decodes and parses bytes.</summary>
    /// <exception cref="GalleyException">The document was refused.</exception>
    public static MarkupDocument Load(
        ReadOnlySpan<byte> bytes, MarkupOptions? options = null, CancellationToken cancellationToken = default)
    {
        options ??= MarkupOptions.Default;
        options.Limits.CheckInputSize(bytes.Length);
        var format = options.Format ?? FormatDetector.FromContent(bytes);
        var text = TextDecoder.Decode(bytes, TextDecoder.SyntaxOf(format), options.Encoding, options.Diagnostics);
        return Parse(text, format, options, cancellationToken);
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
        var download =
            await Download.GetAsync(url, client, options ?? MarkupOptions.Default, cancellationToken).ConfigureAwait(false);
        return Load(download.Bytes, download.Options, cancellationToken);
    }

    /// <summary>The document as a dialect with self-closing tags reads it, which may take a second parse.</summary>
    internal MarkupDocument ReadAs(MarkupOptions options, CancellationToken cancellationToken) =>
        PlainHtml is { } html && options.SelfClosing != SelfClosing.None
            ? Parse(new DecodedText(html, Encoding), Format, options with { BaseUrl = Url }, cancellationToken)
            : this;

    private static MarkupOptions ForFile(string fullPath, MarkupOptions? options) => (options ?? MarkupOptions.Default) with
    {
        Format = options?.Format ?? FormatDetector.FromExtension(fullPath),
        BaseUrl = options?.BaseUrl ?? InputBytes.UrlOf(fullPath),
    };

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
            _ => XmlTreeBuilder.Parse(text, format, options, cancellationToken),
        };
        var isPlainHtml = format == MarkupFormat.Html && options is { SelfClosing: SelfClosing.None, IsLean: false };
        return new MarkupDocument(tree, format, source.Encoding, options.BaseUrl) { PlainHtml = isPlainHtml ? text : null };
    }
}
