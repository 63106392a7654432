using System.Globalization;
using System.Text;
using Galley.Engine.Elements;

namespace Galley.Engine.Views;

/// <summary>Text as plain text and as HTML, in the forms that each system's clipboard takes.</summary>
internal static class ClipboardData
{
    private const string Opening = "<html><body><!--StartFragment-->";
    private const string Closing = "<!--EndFragment--></body></html>";

    /// <summary>The system's name for HTML.</summary>
    public static string HtmlFormat =>
        OperatingSystem.IsWindows() ? "HTML Format"
        : OperatingSystem.IsMacOS() || OperatingSystem.IsIOS() ? "public.html"
        : "text/html";

    public static string PlainText(AttributedString text) => text.ToPlainText().ReplaceLineEndings();

    public static byte[] Html(AttributedString text) => Encoding.UTF8.GetBytes(
        OperatingSystem.IsWindows() ? WithOffsets(text.ToHtmlFragment()) : "<meta charset=\"utf-8\">" + text.ToHtmlFragment());

    /// <summary>
    /// Windows wants a header that says at which bytes the document and the fragment start and end, and a zero last.
    /// </summary>
    private static string WithOffsets(string fragment)
    {
        var start = Header(0, 0).Length;
        return Header(start, start + Opening.Length + Encoding.UTF8.GetByteCount(fragment)) + Opening + fragment + Closing + '\0';

        static string Header(int start, int fragmentEnd) => string.Create(
            CultureInfo.InvariantCulture,
            $"Version:0.9\r\nStartHTML:{start:D10}\r\nEndHTML:{fragmentEnd + Closing.Length:D10}\r\n"
            + $"StartFragment:{start + Opening.Length:D10}\r\nEndFragment:{fragmentEnd:D10}\r\n");
    }
}
