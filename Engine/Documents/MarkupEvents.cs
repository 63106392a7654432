namespace Galley.Engine;

/// <summary>Feeds markup to an <see cref="IMarkupHandler"/> without building a document.</summary>
/// <remarks>
/// XML and HTML are streamed, so <see cref="Limits.MaxInputSize"/> bounds one text, tag or comment and not the whole.
/// All other formats, lenient XML and gzip files are read whole first. A book gives its chapters one after another.
/// </remarks>
public static class MarkupEvents
{
    /// <summary>Sends the events of an XML or XHTML text.</summary>
    /// <exception cref="GalleyException">The document was refused.</exception>
    public static void ReadXml(
        string xml, IMarkupHandler handler, MarkupOptions? options = null, CancellationToken cancellationToken = default) =>
        new EventRun(handler, options, cancellationToken).Read(xml, options?.XmlFormat ?? MarkupFormat.Xml);

    /// <summary>Sends the tags and text of an HTML text as written, adding only the end tags that it leaves out.</summary>
    /// <exception cref="GalleyException">The document was refused.</exception>
    public static void ReadHtml(
        string html, IMarkupHandler handler, MarkupOptions? options = null, CancellationToken cancellationToken = default) =>
        new EventRun(handler, options, cancellationToken).Read(html, MarkupFormat.Html);

    /// <summary>Sends the events of a Markdown text, with HTML's element names.</summary>
    /// <exception cref="GalleyException">The document was refused.</exception>
    public static void ReadMarkdown(
        string markdown, IMarkupHandler handler, MarkupOptions? options = null, CancellationToken cancellationToken = default) =>
        new EventRun(handler, options, cancellationToken).Read(markdown, MarkupFormat.Markdown);

    /// <summary>Decodes a stream and sends its events. The stream is left open.</summary>
    /// <exception cref="GalleyException">The document was refused.</exception>
    public static void Read(
        Stream stream, IMarkupHandler handler, MarkupOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        new EventRun(handler, options, cancellationToken).Read(stream, options?.Format);
    }

    /// <summary>Decodes a file and sends its events.</summary>
    /// <exception cref="GalleyException">The file cannot be read, or the document was refused.</exception>
    public static void Read(
        string path, IMarkupHandler handler, MarkupOptions? options = null, CancellationToken cancellationToken = default)
    {
        using var file = InputBytes.OpenFile(path);
        new EventRun(handler, options, cancellationToken).Read(file, options?.Format ?? FormatDetector.FromName(path));
    }
}
