using static Galley.Engine.Layout.WordClass;

namespace Galley.Engine.Layout;

/// <summary>Word boundaries (UAX #29). The spaces and the punctuation between words are segments too.</summary>
internal static class Words
{
    /// <summary>The segment that holds the unit at a position; at the end of the text, the last one.</summary>
    public static TextRange At(ReadOnlySpan<char> text, int position)
    {
        var start = Math.Max(0, Math.Min(position, text.Length - 1));
        while (!IsBoundary(text, start))
            start--;
        return TextRange.Between(start, Next(text, start));
    }

    /// <summary>The end of the segment that starts at a position, or the end of the text.</summary>
    public static int Next(ReadOnlySpan<char> text, int position)
    {
        if (position >= text.Length)
            return text.Length;
        var rest = text[position..];
        var length = 1;
        while (!IsBoundary(rest, length))
            length++;
        return position + length;
    }

    /// <summary>Whether a position lies between segments. Both ends of the text do.</summary>
    public static bool IsBoundary(ReadOnlySpan<char> text, int position)
    {
        if (position <= 0 || position >= text.Length)
            return true;
        if (CodePoints.SplitsPair(text, position))
            return false;

        // WB3 to WB4
        ref readonly var after = ref UnicodeProperties.Of(CodePoints.At(text, position));
        return (UnicodeProperties.Of(CodePoints.Before(text, position)).Word, after.Word) switch
        {
            (CR, LF) => false,
            (Newline or CR or LF, _) or (_, Newline or CR or LF) => true,
            (ZWJ, _) when after.IsExtendedPictographic => false,
            (WSegSpace, WSegSpace) or (_, Extend or Format or ZWJ) => false,
            _ => !Joins(text[..position], text[position..]),
        };
    }

    // WB5 to WB16
    private static bool Joins(ReadOnlySpan<char> head, ReadOnlySpan<char> tail) =>
        (TakeLast(ref head), TakeFirst(ref tail)) switch
        {
            (ALetter or HebrewLetter or Numeric or ExtendNumLet, ALetter or HebrewLetter or Numeric or ExtendNumLet) => true,
            (Katakana or ExtendNumLet, Katakana or ExtendNumLet) or (HebrewLetter, SingleQuote) => true,
            (ALetter or HebrewLetter, MidLetter or MidNumLet or SingleQuote) => TakeFirst(ref tail) is ALetter or HebrewLetter,
            (MidLetter or MidNumLet or SingleQuote, ALetter or HebrewLetter) => TakeLast(ref head) is ALetter or HebrewLetter,
            (HebrewLetter, DoubleQuote) => TakeFirst(ref tail) == HebrewLetter,
            (DoubleQuote, HebrewLetter) => TakeLast(ref head) == HebrewLetter,
            (Numeric, MidNum or MidNumLet or SingleQuote) => TakeFirst(ref tail) == Numeric,
            (MidNum or MidNumLet or SingleQuote, Numeric) => TakeLast(ref head) == Numeric,
            (RegionalIndicator, RegionalIndicator) => EndsInWholeFlags(head),
            _ => false,
        };

    private static bool EndsInWholeFlags(ReadOnlySpan<char> text)
    {
        var isEven = true;
        while (TakeLast(ref text) == RegionalIndicator)
            isEven = !isEven;
        return isEven;
    }

    private static WordClass TakeLast(ref ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty)
        {
            var codePoint = CodePoints.Before(text, text.Length);
            text = text[..^CodePoints.Length(codePoint)];
            if (UnicodeProperties.Of(codePoint).Word is var type and not (Extend or Format or ZWJ))
                return type;
        }
        return Other;
    }

    private static WordClass TakeFirst(ref ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty)
        {
            var codePoint = CodePoints.At(text, 0);
            text = text[CodePoints.Length(codePoint)..];
            if (UnicodeProperties.Of(codePoint).Word is var type and not (Extend or Format or ZWJ))
                return type;
        }
        return Other;
    }
}
