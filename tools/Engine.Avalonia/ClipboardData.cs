using System.Globalization;
using System.Text;
using Avalonia.Input;
using Galley.Engine.Elements;

namespace Galley.Engine.Controls;

/// <summary>Text as plain text and as HTML, in the forms that each system's clipboard takes.</summary>
internal static class ClipboardData
{
    private const string Opening = "<html><body><!--StartFragment-->";
    private const string Closing = "<!--EndFragment--></body></html>";

    public static DataTransfer Of(AttributedString text)
    {
        var item = DataTransferItem.CreateText(text.ToPlainText().ReplaceLineEndings());
        var isApple = OperatingSystem.IsMacOS() || OperatingSystem.IsIOS();
        var format = OperatingSystem.IsWindows() ? "HTML Format" : isApple ? "public.html" : "text/html";
        item.Set(DataFormat.CreateBytesPlatformFormat(format), () => Encode(text.ToHtmlFragment()));

        var data = new DataTransfer();
        data.Add(item);
        return data;
    }

    private static byte[] Encode(string fragment) =>
        Encoding.UTF8.GetBytes(OperatingSystem.IsWindows() ? WithOffsets(fragment) : "<meta charset=\"utf-8\">" + fragment);

    /// <summary>Windows wants a header that says at which bytes the document and the fragment start and end.</summary>
    private static string WithOffsets(string fragment)
    {
        var start = Header(0, 0).Length;
        return Header(start, start + Opening.Length + Encoding.UTF8.GetByteCount(fragment)) + Opening + fragment + Closing;

        static string Header(int start, int fragmentEnd) => string.Create(
            CultureInfo.InvariantCulture,
            $"Version:0.9\r\nStartHTML:{start:D10}\r\nEndHTML:{fragmentEnd + Closing.Length:D10}\r\n"
            + $"StartFragment:{start + Opening.Length:D10}\r\nEndFragment:{fragmentEnd:D10}\r\n");
    }
}
