namespace Galley.Engine.Layout;

/// <summary>Turns a text into a tagged PDF file with real text, subset fonts, links and bookmarks.</summary>
/// <remarks>For <c>@media print</c> to hold, build the text with <c>HtmlOptions.IsPrint</c>.</remarks>
public static class PdfExport
{
    /// <summary>Divides the text into pages and gives the bytes of the PDF file.</summary>
    /// <exception cref="GalleyException">
    /// The paper is too large or has no room left, the document cannot meet a standard, or a limit is passed.
    /// </exception>
    public static byte[] ToPdf(
        this TextLayouter layouter, PdfOptions? options = null, CancellationToken cancellationToken = default)
    {
        using var writer = Start(layouter, options, output: null, cancellationToken);
        _ = writer.WritePages().Count();
        return writer.Objects.Pending.Span.ToArray();
    }

    /// <summary>Writes the PDF file to a stream, page by page. The stream stays open.</summary>
    /// <remarks>
    /// A refusal writes nothing. The exception is a limit that is only reached after many pages: a stream that can seek is then
    /// cut back, and any other has the start of a file.
    /// </remarks>
    /// <inheritdoc cref="ToPdf" path="/exception"/>
    public static void WritePdf(
        this TextLayouter layouter, Stream output, PdfOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(output);
        using var writer = Start(layouter, options, output, cancellationToken);
        var end = EndOf(output);
        try
        {
            _ = writer.WritePages().Count();
        }
        catch (Exception fault) when (fault is GalleyException or OperationCanceledException)
        {
            CutBack(output, end);
            throw;
        }
    }

    /// <summary>As <see cref="WritePdf"/>, with no synchronous write, as a web server's response demands.</summary>
    /// <remarks>
    /// The pages are made on the calling thread until the stream first has to wait, and then on the thread pool.
    /// </remarks>
    /// <inheritdoc cref="ToPdf" path="/exception"/>
    public static async Task WritePdfAsync(
        this TextLayouter layouter, Stream output, PdfOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(output);
        using var writer = Start(layouter, options, output: null, cancellationToken);
        var objects = writer.Objects;
        var end = EndOf(output);
        try
        {
            foreach (var _ in writer.WritePages().Where(_ => objects.ShouldFlush))
            {
                await output.WriteAsync(objects.Pending.Memory, cancellationToken).ConfigureAwait(false);
                objects.Flush();
            }

            await output.WriteAsync(objects.Pending.Memory, cancellationToken).ConfigureAwait(false);
        }
        catch (GalleyException)
        {
            CutBack(output, end);
            throw;
        }
    }

    private static PdfWriter Start(TextLayouter layouter, PdfOptions? options, Stream? output, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(layouter);
        cancellation.ThrowIfCancellationRequested();
        return new(layouter, options ?? PdfOptions.Default, output, cancellation);
    }

    /// <summary>Null unless the file is appended to a stream that can seek.</summary>
    private static long? EndOf(Stream output) => output.CanSeek && output.Position == output.Length ? output.Position : null;

    private static void CutBack(Stream output, long? end)
    {
        if (end is { } length && output.Length > length)
            output.SetLength(length);
    }
}
