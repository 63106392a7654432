using System.Globalization;
using System.Text;

namespace Galley.Engine.Elements;

/// <summary>Gives the first letter of a block the box and style of its <c>::first-letter</c>.</summary>
internal static class FirstLetter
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
        var own = owner.Document.Resolver.ResolvePseudo(owner.DomElement!, style, PseudoElement.FirstLetter);
        if (letter.IsEmpty || own is null)
            return text;

        builder.AppendText(text[..start], style, kind);
        if (own.Box.IsFloating)
            builder.BeginBlock(own.Box, ParagraphBuilder.ParagraphStyleOf(own) with { Indent = 0 });
        else
            builder.BeginInline(own.Box with { Display = Display.Inline }, own.Text);
        builder.AppendText(letter, own, kind);
        builder.EndBox();
        return text[(start + letter.Length)..];
    }

    /// <summary>
    /// The length of the first grapheme with the punctuation on both its sides, or zero if a space comes before any letter.
    /// </summary>
    private static int Length(ReadOnlySpan<char> text)
    {
        var length = PunctuationLength(text);
        if (length == text.Length)
            return length;
        if (char.IsWhiteSpace(text[length]))
            return 0;

        length += StringInfo.GetNextTextElementLength(text[length..]);
        return length + PunctuationLength(text[length..]);
    }

    private static int PunctuationLength(ReadOnlySpan<char> text)
    {
        var length = 0;
        foreach (var rune in text.EnumerateRunes())
        {
            if (Rune.GetUnicodeCategory(rune) is < UnicodeCategory.OpenPunctuation or > UnicodeCategory.OtherPunctuation)
                break;
            length += rune.Utf16SequenceLength;
        }
        return length;
    }
}
