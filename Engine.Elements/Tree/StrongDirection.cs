using System.Text;

namespace Galley.Engine.Elements;

/// <summary>The direction of text by its first strong character, for <c>dir="auto"</c>.</summary>
internal static class StrongDirection
{
    private const int LeftToRightMark = 0x200E;
    private const int RightToLeftMark = 0x200F;
    private const int ArabicLetterMark = 0x061C;

    /// <summary>Null if the element's text has no letter and no direction mark.</summary>
    public static TextDirection? Of(HtmlElement element)
    {
        if (StackGuard.IsLow)
            return StackGuard.Continue(Of, element);

        foreach (var child in element.EnumerateChildren())
        {
            if (child is { DomElement: not null, HasOwnDirection: true })
                continue;
            if ((child.DomElement is null ? OfText(child.Text) : Of(child)) is { } direction)
                return direction;
        }
        return null;
    }

    private static TextDirection? OfText(ReadOnlySpan<char> text)
    {
        foreach (var rune in text.EnumerateRunes())
        {
            if (rune.Value is RightToLeftMark or ArabicLetterMark)
                return TextDirection.RightToLeft;
            if (rune.Value == LeftToRightMark || Rune.IsLetter(rune))
                return IsInRightToLeftBlock(rune.Value) ? TextDirection.RightToLeft : TextDirection.LeftToRight;
        }
        return null;
    }

    /// <summary>The ranges that Unicode sets aside for right-to-left scripts.</summary>
    private static bool IsInRightToLeftBlock(int codePoint) => codePoint
        is (>= 0x0590 and <= 0x08FF) or (>= 0xFB1D and <= 0xFDFF) or (>= 0xFE70 and <= 0xFEFF)
        or (>= 0x10800 and <= 0x10FFF) or (>= 0x1E800 and <= 0x1EFFF);
}
