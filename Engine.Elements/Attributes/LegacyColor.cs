namespace Galley.Engine.Elements;

/// <summary>Reads colour attributes by the HTML standard's legacy rules, which make a colour of nearly anything.</summary>
internal static class LegacyColor
{
    private const int LongestRead = 128;
    private const int LongestComponent = 8;

    /// <summary>The colour as CSS would write it, or null for none.</summary>
    public static string? ToCss(string? value)
    {
        var text = value?.Trim();
        if (string.IsNullOrEmpty(text) || text.Equals("transparent", StringComparison.OrdinalIgnoreCase))
            return null;
        var isCss = IsHex(text) || ColorValues.FromWebName(text) is not null;
        return isCss ? text : FromAnyText(text[..Math.Min(text.Length, LongestRead)]);
    }

    /// <summary>What is no hexadecimal digit counts as zero, and each third gives the two digits that matter most.</summary>
    private static string FromAnyText(string text)
    {
        var digits = string.Concat(text.Skip(text[0] == '#' ? 1 : 0).Select(digit => char.IsAsciiHexDigit(digit) ? digit : '0'));
        var size = Math.Max(1, (digits.Length + 2) / 3);
        digits = digits.PadRight(size * 3, '0');

        var skipped = Math.Max(0, size - LongestComponent);
        while (size - skipped > 2 && Enumerable.Range(0, 3).All(index => digits[(index * size) + skipped] == '0'))
            skipped++;
        return $"#{Component(0)}{Component(1)}{Component(2)}";

        string Component(int index) => digits.Substring((index * size) + skipped, Math.Min(2, size - skipped)).PadLeft(2, '0');
    }

    private static bool IsHex(string text) => text is ['#', .. { Length: 3 or 6 } digits] && digits.All(char.IsAsciiHexDigit);
}
