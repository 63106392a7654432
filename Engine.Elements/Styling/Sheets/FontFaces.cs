using System.Globalization;

namespace Galley.Engine.Elements;

/// <summary>Reads an <c>@font-face</c> rule and loads its files.</summary>
internal sealed class FontFaces(IStyleHost host, Action<Diagnostic> report)
{
    private const int LastCodePoint = 0x10FFFF;

    public FontFaceRule? Load(string text, string? baseUrl)
    {
        var descriptors = new Descriptors(text);
        if (FontProperties.ReadFamily(descriptors["font-family"]) is not { } family || descriptors["src"].IsAtEnd)
        {
            report(StyleFaults.Invalid("@font-face rule", text));
            return null;
        }

        // Every source is kept, since only layout knows which names are installed and which files are sound.
        var sources = descriptors["src"].TakeRest().SplitAt(',').Select(entry => LoadSource(entry, baseUrl));
        return new(family, [.. sources.OfType<FontFaceSource>()])
        {
            Weight = ReadRange(descriptors["font-weight"], FontProperties.ReadWeight),
            Stretch = ReadRange(descriptors["font-stretch"], FontProperties.ReadStretch),
            IsItalic = FontProperties.ReadIsItalic(descriptors["font-style"]) ?? false,
            UnicodeRanges = ReadUnicodeRanges(descriptors["unicode-range"].TakeRest().TextIn(text).ToString()),
        };
    }

    public static bool IsReadable(string format) =>
        format.ToLowerInvariant().Split('-')[0] is "truetype" or "opentype" or "woff" or "woff2" or "collection";

    private static (T Min, T Max)? ReadRange<T>(ValueReader reader, Func<ValueReader, T?> read) where T : struct, IComparable<T>
    {
        if (read(reader) is not { } first)
            return null;
        var second = read(reader) ?? first;
        return first.CompareTo(second) <= 0 ? (first, second) : (second, first);
    }

    /// <summary>Read from the text, since <c>U+1e3</c> is a number to the tokenizer. One bad range voids them all.</summary>
    private static List<(int First, int Last)> ReadUnicodeRanges(string text)
    {
        List<(int First, int Last)> ranges = [];
        foreach (var range in text.Split(',', StringSplitOptions.TrimEntries))
        {
            var ends = range is ['u' or 'U', '+', .. var digits] ? digits.Split('-', 2) : [""];
            var (first, last) = (ParseHex(ends[0].Replace('?', '0')), ParseHex(ends[^1].Replace('?', 'F')));
            if (first is null || last is null || first > last)
                return [];
            ranges.Add((first.Value, Math.Min(last.Value, LastCodePoint)));
        }
        return ranges;
    }

    private static int? ParseHex(string digits) =>
        digits.Length <= 6 && int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var value)
            ? value
            : null;

    private FontFaceSource? LoadSource(ArraySegment<CssToken> entry, string? baseUrl) => entry switch
    {
        [{ Kind: CssTokenKind.Function, Text: "local" } local] =>
            FontProperties.ReadFamily(new(local.Children, new())) is { } name ? new(name, null) : null,
        [{ Kind: CssTokenKind.Url } url, .. var hints] when IsReadable(hints) =>
            host.LoadFont(url.Text, baseUrl) is { } data ? new(url.Text, data) : null,
        _ => null,
    };

    private static bool IsReadable(ArraySegment<CssToken> hints) =>
        hints is not [{ Text: "format", Children: [var format, ..] }, ..] || IsReadable(format.Text);
}
