using System.Globalization;
using System.Text;

namespace Galley.Engine.Elements;

/// <summary>Changes case as <c>text-transform</c> does: by the text's language, and never by the process's culture.</summary>
internal static class TextCasing
{
    /// <summary>Transforms text that follows the text <paramref name="before"/>, in which a word may have begun.</summary>
    public static ReadOnlySpan<char> Transform(ReadOnlySpan<char> text, ComputedStyle style, ReadOnlySpan<char> before) =>
        style.TextTransform switch
        {
            _ when style.Form.Security != TextSecurity.None => Mask(text, style.Form.Security),
            TextTransform.Uppercase => Upper(text, style.Text.Language),
            TextTransform.Lowercase => Lower(text, style.Text.Language),
            TextTransform.Capitalize => Capitalize(text, before),
            TextTransform.FullWidth => string.Concat(text.ToArray().Select(FullWidth)),
            _ => text,
        };

    /// <summary>One shape for each grapheme, as <c>-webkit-text-security</c> shows a text.</summary>
    public static string Mask(ReadOnlySpan<char> text, TextSecurity security) => new(
        security switch
        {
            TextSecurity.Circle => Characters.Circle,
            TextSecurity.Square => Characters.Square,
            _ => Characters.Disc,
        },
        new StringInfo(text.ToString()).LengthInTextElements);

    private static char FullWidth(char character) => character is > ' ' and <= '~' ? (char)(character - '!' + '！') : character;

    private static string Upper(ReadOnlySpan<char> text, string? language)
    {
        var source = text.ToString();
        if (IsTurkic(language))
            source = source.Replace('i', 'İ');

        var upper = new StringBuilder(text.Length);
        foreach (var character in source.ToUpperInvariant())
        {
            if (character >= 'ß' && SpecialUpper(character) is { } special)
                upper.Append(special);
            else
                upper.Append(Is(language, "el") ? WithoutGreekAccent(character) : character);
        }
        return upper.ToString();
    }

    private static string Lower(ReadOnlySpan<char> text, string? language)
    {
        var source = text.ToString();
        source = IsTurkic(language) ? source.Replace('I', 'ı').Replace('İ', 'i') : source.Replace("İ", "i\u0307");
        var lower = source.ToLowerInvariant().ToCharArray();
        for (var index = 1; index < lower.Length; index++)
        {
            var endsWord = char.IsLetter(source[index - 1]) && (index + 1 == source.Length || !char.IsLetter(source[index + 1]));
            if (source[index] == 'Σ' && endsWord)
                lower[index] = 'ς';
        }
        return new(lower);
    }

    private static string Capitalize(ReadOnlySpan<char> text, ReadOnlySpan<char> before)
    {
        var beforePrevious = before.Length > 1 ? before[^2] : ' ';
        var previous = before.IsEmpty ? ' ' : before[^1];
        var result = text.ToArray();
        foreach (ref var character in result.AsSpan())
        {
            var isInWord = IsWordPart(previous) || (previous is '\'' or '’' or '·' && char.IsLetter(beforePrevious));
            beforePrevious = previous;
            previous = character;
            if (!isInWord)
                character = char.ToUpperInvariant(character);
        }
        return new(result);
    }

    private static bool IsWordPart(char character) => char.IsLetterOrDigit(character) || character is '_' or Characters.SoftHyphen
        || char.GetUnicodeCategory(character) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    /// <summary>The capitals that invariant casing leaves out, most of them because they take more letters.</summary>
    private static string? SpecialUpper(char character) => character switch
    {
        'ß' => "SS",
        'ı' => "I",
        'ſ' => "S",
        'ŉ' => "ʼN",
        'ﬀ' => "FF",
        'ﬁ' => "FI",
        'ﬂ' => "FL",
        'ﬃ' => "FFI",
        'ﬄ' => "FFL",
        'ﬅ' or 'ﬆ' => "ST",
        'և' => "ԵՒ",
        _ => null,
    };

    private static char WithoutGreekAccent(char capital) =>
        "ΆΈΉΊΌΎΏΐΰ".IndexOf(capital) is >= 0 and var at ? "ΑΕΗΙΟΥΩΪΫ"[at] : capital;

    private static bool IsTurkic(string? language) => Is(language, "tr") || Is(language, "az");

    private static bool Is(string? language, string code) =>
        language is [_, _] or [_, _, '-', ..] && language.StartsWith(code, StringComparison.OrdinalIgnoreCase);
}
