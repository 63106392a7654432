using System.Globalization;
using System.Text;

namespace Galley.Engine.Elements;

/// <summary>Gives the first letter of a block the box and style of its <c>::first-letter</c>.</summary>
internal static class FirstLetters
{
    /// <summary>
    /// Appends a text up to the end of its first letter, and gives the rest. White space alone leaves it to later text.
    /// </summary>
    public static ReadOnlySpan<char> Append(ParagraphBuilder builder, ReadOnlySpan<char> text, ComputedStyle style, RunKind kind)
    {
        var start = text.Length - text.TrimStart().Length;
        if (start == text.Length || builder.FirstLetterOwner is not { } owner)
            return text;

        builder.FirstLetterOwner = null;
        var letter = text.Slice(start, Length(text[start..]));
        var own = builder.Resolver.ResolvePseudo(owner, style, PseudoElement.FirstLetter);
        if (letter.IsEmpty || own is null)
            return text;

        builder.AppendText(text[..start], style, kind);
        if (own.Box.IsFloating)
            builder.BeginBlock(own.Box, ParagraphBuilder.ParagraphStyleOf(own));
        else
            builder.BeginInline(own.Box with { Display = Display.Inline }, own.Text);
        builder.AppendText(letter, own, kind);
        builder.EndBox();
        return text[(start + letter.Length)..];
    }

    /// <summary>Whether a text is one letter or digit, with any punctuation around it.</summary>
    public static bool IsAllOf(ReadOnlySpan<char> text) =>
        Length(text) == text.Length && text[PrefixLength(text)..] is [var first, ..] && char.IsLetterOrDigit(first);

    /// <summary>
    /// The length of the first grapheme with the punctuation on both its sides, or zero if a line ends before any letter.
    /// </summary>
    private static int Length(ReadOnlySpan<char> text)
    {
        var length = PrefixLength(text);
        if (length == text.Length)
            return length;
        if (char.IsWhiteSpace(text[length]))
            return 0;

        length += StringInfo.GetNextTextElementLength(text[length..]);
        return length + LengthOf(text[length..], static category => category is UnicodeCategory.ConnectorPunctuation
            or (>= UnicodeCategory.ClosePunctuation and <= UnicodeCategory.OtherPunctuation));
    }

    /// <summary>Any punctuation may come before the letter, with spaces among it. After it, no dash or opening bracket.</summary>
    private static int PrefixLength(ReadOnlySpan<char> text) => LengthOf(text, static category => category
        is UnicodeCategory.SpaceSeparator or (>= UnicodeCategory.ConnectorPunctuation and <= UnicodeCategory.OtherPunctuation));

    private static int LengthOf(ReadOnlySpan<char> text, Func<UnicodeCategory, bool> belongs)
    {
        var length = 0;
        foreach (var rune in text.EnumerateRunes())
        {
            if (!belongs(Rune.GetUnicodeCategory(rune)))
                break;
            length += rune.Utf16SequenceLength;
        }
        return length;
    }
}
