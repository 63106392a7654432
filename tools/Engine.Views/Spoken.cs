using Galley.Engine.Layout;

namespace Galley.Engine.Views;

/// <summary>What every toolkit tells screen readers in the same way.</summary>
internal static class Spoken
{
    public static string? TextOf(TextFrame? frame) => frame?.Text.Substring(frame.VisibleRange).ToPlainText();

    /// <summary>A new width or a new style alone keeps the parts, and with them the reader's place.</summary>
    public static bool Differs(TextFrame? before, TextFrame? after) =>
        before?.VisibleRange != after?.VisibleRange || before?.Text.Text != after?.Text.Text;

    /// <summary>A picture without <c>alt</c> text is decoration.</summary>
    public static bool IsRead(ViewPart part) => part.Attachment is not { AltText: null or "" };

    public static bool IsControl(ViewPart part) => part.Kind is ViewPartKind.Link or ViewPartKind.Summary;

    public static void SetOpen(ViewPart summary, bool isOpen)
    {
        if (summary.IsOpen != isOpen)
            summary.Invoke();
    }
}
