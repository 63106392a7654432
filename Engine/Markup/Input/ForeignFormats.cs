using System.IO.Compression;
using System.Text;

namespace Galley.Engine;

/// <summary>Knows, by their first bytes, the files that are no document of Galley's, so that a refusal can name them.</summary>
internal static class ForeignFormats
{
    private const int SniffedBytes = 1024;

    /// <summary>Each character of a signature is one byte.</summary>
    private static readonly (int Offset, string Signature, string Name)[] Signatures =
    [
        (0, "%!PS", "a PostScript file"),
        (0, @"{\rtf", "an RTF file, as Word writes"),
        (0, "\u00D0\u00CF\u0011\u00E0", "a Word, Excel, PowerPoint or Outlook file in Office's old binary format"),
        (60, "BOOKMOBI", "a Kindle book"),
        (0, "\u0089PNG", "a PNG picture"),
        (0, "\u00FF\u00D8\u00FF", "a JPEG picture"),
        (0, "GIF87a", "a GIF picture"),
        (0, "GIF89a", "a GIF picture"),
        (8, "WEBPVP8", "a WebP picture"),
        (0, "II*\0", "a TIFF picture"),
        (0, "MM\0*", "a TIFF picture"),
        (0, "\0\0\u0001\0", "an ICO picture"),
        (0, "8BPS\0", "a Photoshop picture"),
        (4, "ftypavi", "an AVIF picture"),
        (4, "ftyphei", "a HEIC picture"),
        (4, "ftypmif1", "a HEIF picture"),
        (3, "\u0018ftyp", "an MP4 video or sound"),
        (2, "\0 ftyp", "an MP4 video or sound"),
        (0, "\u001AE\u00DF\u00A3", "a Matroska or WebM video"),
        (0, "OggS\0", "an Ogg sound or video"),
        (8, "WAVEfmt ", "a WAV sound"),
        (0, "\u001F\u008B\u0008", "a gzip archive"),
        (0, "7z\u00BC\u00AF", "a 7-Zip archive"),
        (0, "Rar!\u001A", "a RAR archive"),
        (0, "\u00FD7zXZ", "an xz archive"),
        (4, "1AY&SY", "a bzip2 archive"),
        (0, "(\u00B5/\u00FD", "a Zstandard archive"),
        (257, "ustar\0", "a tar archive"),
        (257, "ustar  \0", "a tar archive"),
        (0, "wOFF", "a WOFF font"),
        (0, "wOF2", "a WOFF2 font"),
        (0, "OTTO\0", "an OpenType font"),
        (0, "\0\u0001\0\0\0", "a TrueType font"),
        (0, "SQLite format 3\0", "an SQLite database"),
        (0, "\u007FELF", "a program"),
        (0, "MZ\u0090\0", "a program"),
    ];

    public static bool IsZip(ReadOnlySpan<byte> head) =>
        head is [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..];

    /// <param name="head">The start of a file that is not a ZIP archive.</param>
    /// <param name="given">The encoding that the caller named.</param>
    /// <exception cref="GalleyException">It is not text.</exception>
    public static void Check(ReadOnlySpan<byte> head, Encoding? given)
    {
        head = head[..Math.Min(head.Length, SniffedBytes)];
        var start = Encoding.Latin1.GetString(head);
        foreach (var (offset, signature, name) in Signatures)
        {
            if (start.Length > offset && start.AsSpan(offset).StartsWith(signature))
                throw Refusal(name);
        }

        // Scripts that serve a PDF often let a blank line or a byte-order mark out first.
        if (head.TrimStart("\uFEFF \t\r\n"u8).StartsWith("%PDF-"u8))
            throw Refusal("a PDF");
        if (head is [(byte)'B', (byte)'M', _, _, _, _, 0, 0, 0, 0, ..])
            throw Refusal("a BMP picture");
        if (TextDecoder.FindStated(head, TextSyntax.Plain, given, null) is not (UnicodeEncoding or UTF32Encoding)
            && IsBinary(start))
            throw Refusal("binary data");
    }

    /// <summary>What a ZIP archive is, by the files in it.</summary>
    public static string NameOf(ZipArchive archive) =>
        archive.GetEntry("word/document.xml") is not null ? "a Word file"
        : archive.GetEntry("xl/workbook.xml") is not null ? "an Excel file"
        : archive.GetEntry("ppt/presentation.xml") is not null ? "a PowerPoint file"
        : archive.GetEntry("META-INF/manifest.xml") is not null ? "an OpenDocument file"
        : "a ZIP archive";

    public static GalleyException Refusal(string name) =>
        new($"This is {name}. Galley reads HTML, XML, Markdown, plain text, mail and EPUB.");

    /// <summary>Compressed data is about a tenth control codes. Text may have a few, and be padded with zeros.</summary>
    private static bool IsBinary(string start)
    {
        const int Few = 8, OneIn = 25;
        var controls = start.TrimEnd('\0').Count(code => code < ' ' && code is not ('\t' or '\n' or '\f' or '\r' or '\e'));
        return controls > Few && controls > start.Length / OneIn && !start.AsSpan().TrimStart().StartsWith('<');
    }
}
