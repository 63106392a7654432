using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>Turns a text into a PDF file with real text, subset fonts and links.</summary>
/// <remarks>For <c>@media print</c> to hold, build the text with <c>HtmlOptions.IsPrint</c>.</remarks>
public static class PdfExport
{
    /// <summary>Divides the text into pages and gives the bytes of the PDF file.</summary>
    /// <exception cref="GalleyException">The paper is too large or has no room left, or a limit is passed.</exception>
    public static byte[] ToPdf(
        this TextLayouter layouter, PdfOptions? options = null, CancellationToken cancellationToken = default)
    {
        using var file = Encode(layouter, options, cancellationToken);
        return file.ToArray();
    }

    /// <summary>Writes the PDF file to a stream, which stays open. A refusal writes nothing.</summary>
    /// <inheritdoc cref="ToPdf" path="/exception"/>
    public static void WritePdf(
        this TextLayouter layouter, Stream output, PdfOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(output);
        using var file = Encode(layouter, options, cancellationToken);
        output.Write(file.AsSpan());
    }

    /// <summary>Skia writes to its own memory, since an exception from the app's stream could not pass through it.</summary>
    private static SKData Encode(TextLayouter layouter, PdfOptions? options, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(layouter);
        using var memory = new SKDynamicMemoryWStream();
        using (var writer = new PdfWriter(layouter, options ?? PdfOptions.Default, cancellation))
            writer.Write(memory);
        return memory.DetachAsData();
    }
}
