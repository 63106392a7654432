using static Galley.Engine.Layout.GraphemeClass;

namespace Galley.Engine.Layout;

/// <summary>Extended grapheme clusters (UAX #29): what a reader takes for one character.</summary>
internal static class Graphemes
{
    /// <summary>Characters before this one do not join each other, except for CR LF.</summary>
    public const char FirstCombining = '\u0300';

    /// <summary>The end of the grapheme that starts at a position, or the end of the text.</summary>
    public static int Next(ReadOnlySpan<char> text, int position)
    {
        if (position >= text.Length)
            return text.Length;

        // No rule looks back over a boundary, and not looking keeps a walk through many flags linear.
        var rest = text[position..];
        var length = 1;
        while (!IsBoundary(rest, length))
            length++;
        return position + length;
    }

    /// <summary>The last boundary before a position, or the start of the text.</summary>
    public static int Previous(ReadOnlySpan<char> text, int position)
    {
        do
            position--;
        while (!IsBoundary(text, position));
        return Math.Max(position, 0);
    }

    /// <summary>Whether a position lies between graphemes. Both ends of the text do.</summary>
    public static bool IsBoundary(ReadOnlySpan<char> text, int position)
    {
        if (position <= 0 || position >= text.Length)
            return true;
        if (text[position - 1] < FirstCombining && text[position] < FirstCombining)
            return text[position - 1] != '\r' || text[position] != '\n';
        return !CodePoints.SplitsPair(text, position) && !Joins(text, position);
    }

    // GB4 to GB13
    private static bool Joins(ReadOnlySpan<char> text, int position)
    {
        ref readonly var after = ref UnicodeProperties.Of(CodePoints.At(text, position));
        return (UnicodeProperties.Of(CodePoints.Before(text, position)).Grapheme, after.Grapheme) switch
        {
            (Other, Other) => false,
            (Control or CR or LF, _) or (_, Control or CR or LF) => false,
            (L, L or V or LV or LVT) or (LV or V, V or T) or (LVT or T, T) => true,
            (_, Extend or ZWJ or SpacingMark) or (Prepend, _) => true,
            (RegionalIndicator, RegionalIndicator) => EndsInHalfAFlag(text[..position]),
            (ZWJ, _) when after.IsExtendedPictographic => EndsInPictograph(text[..(position - 1)]),
            _ => after.Conjunct == ConjunctClass.Consonant && EndsInLinkedConsonant(text[..position]),
        };
    }

    private static bool EndsInHalfAFlag(ReadOnlySpan<char> text)
    {
        var isOdd = false;
        while (!text.IsEmpty && TakeLast(ref text).Grapheme == RegionalIndicator)
            isOdd = !isOdd;
        return isOdd;
    }

    private static bool EndsInPictograph(ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty)
        {
            var last = TakeLast(ref text);
            if (last.Grapheme != Extend)
                return last.IsExtendedPictographic;
        }
        return false;
    }

    private static bool EndsInLinkedConsonant(ReadOnlySpan<char> text)
    {
        var isLinked = false;
        while (!text.IsEmpty)
        {
            var last = TakeLast(ref text).Conjunct;
            if (last is ConjunctClass.None or ConjunctClass.Consonant)
                return isLinked && last == ConjunctClass.Consonant;
            isLinked |= last == ConjunctClass.Linker;
        }
        return false;
    }

    private static CodePointProperties TakeLast(ref ReadOnlySpan<char> text)
    {
        var codePoint = CodePoints.Before(text, text.Length);
        text = text[..^CodePoints.Length(codePoint)];
        return UnicodeProperties.Of(codePoint);
    }
}
