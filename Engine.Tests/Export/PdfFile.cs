using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text;
using Galley.Engine.Layout;
using Galley.Engine.Rendering;
using SkiaSharp;

namespace Galley.Engine.Tests;

/// <summary>Reads a PDF back with poppler and qpdf. A test that needs a tool which is not installed is skipped.</summary>
internal sealed class PdfFile(byte[] bytes)
{
    private const string File = "{file}";

    private static readonly DocumentRenderer Renderer = new() { Fonts = PinnedFonts.Collection };

    public byte[] Bytes => bytes;

    /// <summary>The file's dictionaries, of which only the tags are compressed.</summary>
    public string Source => Encoding.Latin1.GetString(bytes);

    /// <summary>The words of each page in the order of drawing, without the marks of direction that poppler adds.</summary>
    public string[] Pages => [.. Text("-raw").Split('\f')[..^1].Select(Words)];

    /// <summary>All objects and content streams, uncompressed.</summary>
    public string Expanded => Encoding.Latin1.GetString(Run("qpdf", ["--qdf", "--object-streams=disable", File, "-"]));

    /// <summary>The tags under the document on one line, as <c>P(words Link(more))</c>, with the attributes of cells.</summary>
    public string Tags
    {
        get
        {
            var tree = new StringBuilder();
            var depth = 1;
            foreach (var line in Ask("pdfinfo", "-struct-text").Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1))
            {
                var entry = line.TrimStart();
                for (; entry[0] != '/' && depth > (line.Length - entry.Length) / 2; depth--)
                    tree.Append(')');
                if (entry[0] == '"')
                    tree.Append(entry[1..^1]);
                else if (entry.Split(' ')[0] is "/Scope" or "/RowSpan" or "/ColSpan")
                    tree.Append(CultureInfo.InvariantCulture, $"[{entry.Replace("/", "", StringComparison.Ordinal)}]");
                else if (entry[0] != '/' && !entry.StartsWith("Object ", StringComparison.Ordinal) && depth++ > 0)
                    tree.Append(entry.Split(' ', ':')[0]).Append('(');
            }

            return tree.Append(')', depth - 1).ToString();
        }
    }

    /// <summary>A page's PDF, with its pictures and SVG, in the pinned fonts.</summary>
    public static PdfFile Of(string html, PdfOptions? options = null) => new(Renderer.ToPdf(html, options));

    public static string Words(string text) =>
        string.Join(' ', text.Split(
            [' ', '\r', '\n', '\f', '\u202A', '\u202B', '\u202C'], StringSplitOptions.RemoveEmptyEntries));

    public string Text(params string[] options) => Encoding.UTF8.GetString(Run("pdftotext", [.. options, File, "-"]));

    public string Ask(string tool, params string[] options) => Encoding.UTF8.GetString(Run(tool, [.. options, File]));

    /// <summary>The first page, at a pixel to a CSS pixel.</summary>
    public SKBitmap Render() => SKBitmap.Decode(Run("pdftoppm", ["-png", "-r", "96", "-singlefile", File]));

    private byte[] Run(string tool, string[] arguments)
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("file.pdf", bytes);
        using var process = Start(new(tool, arguments.Select(argument => argument == File ? path : argument)));
        using var output = new MemoryStream();
        process.StandardOutput.BaseStream.CopyTo(output);
        process.WaitForExit();
        process.ExitCode.Should().Be(0, $"{tool} should accept the file");
        return output.ToArray();
    }

    private static Process Start(ProcessStartInfo call)
    {
        try
        {
            call.RedirectStandardOutput = true;
            return Process.Start(call)!;
        }
        catch (Win32Exception)
        {
            throw Xunit.Sdk.SkipException.ForSkip($"{call.FileName} is not installed; it comes with poppler-utils or qpdf.");
        }
    }
}
