using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using SkiaSharp;

namespace Galley.Engine.Tests;

/// <summary>Reads a PDF back with poppler and qpdf. A test that needs a tool which is not installed is skipped.</summary>
internal sealed class PdfFile(byte[] bytes)
{
    private const string File = "{file}";

    public byte[] Bytes => bytes;

    /// <summary>The file's dictionaries, which Skia does not compress.</summary>
    public string Source => Encoding.Latin1.GetString(bytes);

    /// <summary>The words of each page in the order of drawing, without the marks of direction that poppler adds.</summary>
    public string[] Pages => [.. Text("-raw").Split('\f')[..^1].Select(Words)];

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
