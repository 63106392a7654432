using System.Globalization;
using System.Text;

namespace Galley.Engine.Elements;

/// <summary>Backslash escapes in names, strings and URLs.</summary>
internal static class CssEscapes
{
    private const int MaxDigits = 6;

    /// <summary>The length of the escape that the text starts with, with the space that may end it.</summary>
    public static int Measure(ReadOnlySpan<char> text)
    {
        var length = 1 + CountDigits(text[1..]);
        if (text[length..].StartsWith("\r\n"))
            return length + 2;
        return length < text.Length && (length == 1 || CssScanner.IsSpace(text[length])) ? length + 1 : length;
    }

    public static string Decode(ReadOnlySpan<char> text)
    {
        if (!text.Contains('\\'))
            return text.ToString();
        var decoded = new StringBuilder(text.Length);
        while (text.IndexOf('\\') is >= 0 and var start)
        {
            decoded.Append(text[..start]);
            var escape = text.Slice(start, Measure(text[start..]))[1..];
            if (CountDigits(escape) is > 0 and var digits)
                decoded.Append(ToRune(escape[..digits]).ToString());
            else if (escape is [not ('\n' or '\r' or '\f')])
                decoded.Append(escape);
            text = text[(start + 1 + escape.Length)..];
        }
        return decoded.Append(text).ToString();
    }

    private static Rune ToRune(ReadOnlySpan<char> digits) =>
        int.Parse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture) is > 0 and var code && Rune.IsValid(code)
            ? new(code)
            : Rune.ReplacementChar;

    private static int CountDigits(ReadOnlySpan<char> text)
    {
        var count = 0;
        while (count < Math.Min(MaxDigits, text.Length) && char.IsAsciiHexDigit(text[count]))
            count++;
        return count;
    }
}
