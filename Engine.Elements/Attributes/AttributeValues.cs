using System.Buffers;
using System.Globalization;

namespace Galley.Engine.Elements;

/// <summary>Reads attribute values by the HTML standard's forgiving rules, in which what follows a number is ignored.</summary>
internal static class AttributeValues
{
    private static readonly SearchValues<char> KeywordCharacters = SearchValues.Create("abcdefghijklmnopqrstuvwxyz-");

    public static int? Integer(string? value)
    {
        if (value is null or [>= '0' and <= '9'])
            return value?[0] - '0';
        var text = value.AsSpan().TrimStart();
        var sign = text is ['+' or '-', ..] ? 1 : 0;
        text = text[..(sign + DigitCount(text[sign..]))];
        return double.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number)
            ? int.CreateSaturating(number)
            : null;
    }

    public static int? NonNegativeInteger(string? value) => Integer(value) is >= 0 and var number ? number : null;

    /// <summary>Pixels or a percentage, as in <c>width</c>.</summary>
    public static Length? Dimension(string? value)
    {
        var text = value.AsSpan().TrimStart();
        var length = DigitCount(text);
        if (length == 0)
            return null;
        if (text[length..] is ['.', ..])
            length += 1 + DigitCount(text[(length + 1)..]);

        var number = Math.Min(float.Parse(text[..length], CultureInfo.InvariantCulture), 1e8f);
        return text[length..] switch
        {
            ['%', ..] => Length.FromPercent(number),
            ['*', ..] => null,
            _ => Length.FromPixels(number),
        };
    }

    /// <summary>A keyword in lower case; null for a value with anything but letters and hyphens in it.</summary>
    public static string? Keyword(string? value)
    {
        var keyword = value?.Trim().ToLowerInvariant();
        return keyword is { Length: > 0 } && !keyword.AsSpan().ContainsAnyExcept(KeywordCharacters) ? keyword : null;
    }

    /// <summary>Whether a list of words, such as <c>rel</c>, holds one.</summary>
    public static bool HasWord(string? value, string word) =>
        value is not null && value.Split((char[]?)null, StringSplitOptions.None).Contains(word, StringComparer.OrdinalIgnoreCase);

    /// <summary>Words on one line, with single spaces between them.</summary>
    public static string Collapse(string text) =>
        string.Join(' ', text.Split([' ', '\t', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries));

    private static int DigitCount(ReadOnlySpan<char> text) =>
        text.IndexOfAnyExceptInRange('0', '9') is >= 0 and var end ? end : text.Length;
}
