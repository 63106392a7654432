using System.Globalization;
using System.Text;
using AngleSharp.Html;

namespace Galley.Engine;

/// <summary>Replaces <c>&amp;amp;</c>, <c>&amp;#38;</c> and their kin (HTML, section 13.2.5.72).</summary>
internal static class CharacterReferences
{
    private const int LongestName = 32;

    /// <summary>The longest of the old names that need no semicolon.</summary>
    private const int LongestLegacyName = 6;

    public static string Decode(ReadOnlySpan<char> text, StringBuilder buffer, bool isInAttribute)
    {
        buffer.Clear();
        while (text.IndexOf('&') is >= 0 and var start)
        {
            buffer.Append(text[..start]);
            text = text[(start + 1)..];
            var length = text is ['#', ..] ? AppendNumeric(text, buffer) : AppendNamed(text, buffer, isInAttribute);
            if (length == 0)
                buffer.Append('&');
            text = text[length..];
        }

        return buffer.Append(text).ToString();
    }

    private static int AppendNamed(ReadOnlySpan<char> text, StringBuilder buffer, bool isInAttribute)
    {
        var length = 0;
        while (length < Math.Min(text.Length, LongestName) && char.IsAsciiLetterOrDigit(text[length]))
            length++;
        if (text[length..] is [';', ..] && Find(text[..(length + 1)]) is { } symbol)
        {
            buffer.Append(symbol);
            return length + 1;
        }

        for (length = Math.Min(length, LongestLegacyName); length > 1; length--)
        {
            // In an attribute, "&copy=1" and "&notes" are most likely parts of a URL.
            if (isInAttribute && text[length..] is [var next, ..] && (next == '=' || char.IsAsciiLetterOrDigit(next)))
                return 0;
            if (Find(text[..length]) is not { } legacy)
                continue;
            buffer.Append(legacy);
            return length;
        }

        return 0;
    }

    /// <summary>The commonest names spare most programs the loading of AngleSharp's table of 2,000.</summary>
    private static string? Find(ReadOnlySpan<char> name) => name switch
    {
        "amp;" => "&",
        "lt;" => "<",
        "gt;" => ">",
        "quot;" => "\"",
        "nbsp;" => "\u00A0",
        _ => HtmlEntityProvider.Resolver.GetSymbol(name.ToString()),
    };

    private static int AppendNumeric(ReadOnlySpan<char> text, StringBuilder buffer)
    {
        var isHex = text is [_, 'x' or 'X', ..];
        var start = isHex ? 2 : 1;
        var end = start;
        while (end < text.Length && (isHex ? char.IsAsciiHexDigit(text[end]) : char.IsAsciiDigit(text[end])))
            end++;
        if (end == start)
            return 0;

        var style = isHex ? NumberStyles.AllowHexSpecifier : NumberStyles.None;
        if (!uint.TryParse(text[start..end], style, CultureInfo.InvariantCulture, out var code) || code == 0 || !Rune.IsValid(code))
            code = (uint)Rune.ReplacementChar.Value;
        buffer.Append(code is >= 0x80 and < 0xA0 ? EncodingLabels.Windows1252.GetString([(byte)code]) : new Rune(code).ToString());
        return text[end..] is [';', ..] ? end + 1 : end;
    }
}
