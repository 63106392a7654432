using System.Collections.Concurrent;
using System.Globalization;

namespace Galley.Engine.Layout;

/// <summary>Finds the places at which <c>hyphens: auto</c> lets the words of a text break (CSS Text 4, 6.3).</summary>
/// <param name="find">Gives a language's patterns.</param>
/// <param name="report">Hears of each language that has none.</param>
internal sealed class Hyphenator(Func<string, HyphenationPatterns?> find, Action<Diagnostic> report)
{
    private const int UsualMinLength = 5;

    private readonly ConcurrentDictionary<string, HyphenationPatterns?> _patterns = new(concurrencyLevel: 1, capacity: 3);

    /// <summary>
    /// Adds to a paragraph's break opportunities, and gives those that need a hyphen. Both are in ascending order.
    /// </summary>
    public List<int>? AddBreaks(ReadOnlySpan<char> text, ReadOnlySpan<StyledSpan> spans, List<int> breaks)
    {
        if (Find(text, spans) is not [_, ..] hyphens)
            return null;
        hyphens.RemoveAll(position => breaks.BinarySearch(position) >= 0);
        breaks.AddRange(hyphens);
        breaks.Sort();
        return hyphens;
    }

    /// <summary>The style of a word's first letter decides for all of it.</summary>
    private List<int>? Find(ReadOnlySpan<char> text, ReadOnlySpan<StyledSpan> spans)
    {
        List<int>? positions = null;
        var start = 0;
        foreach (var (end, style, _) in spans)
        {
            if (style is not { Hyphenation.Mode: Hyphens.Auto, Wraps: true, Language: { } language }
                || style.WordBreak == WordBreak.BreakAll || style.LineBreak == LineBreakStrictness.Anywhere
                || PatternsOf(language) is not { } patterns)
            {
                start = Math.Max(start, end);
                continue;
            }

            while (start < end)
            {
                var length = text[start..].IndexOfAny(" \t\u2028\u200B") is >= 0 and var space ? space : text.Length - start;
                if (MayHyphenate(text, start, length))
                    FindInChunk(text.Slice(start, length), start, style, patterns, positions ??= []);
                start += length + 1;
            }
        }

        return positions;
    }

    /// <summary>
    /// Soft hyphens overrule the patterns, an address is no word, and as in Chromium no paragraph ends in part of a word.
    /// </summary>
    private static bool MayHyphenate(ReadOnlySpan<char> text, int start, int length) =>
        (start == 0 || !char.IsLetter(text[start - 1])) && (start == 0 || start + length < text.Length)
        && text.Slice(start, length) is var chunk && !chunk.ContainsAny(Characters.SoftHyphen, '@', '_')
        && chunk.IndexOf("://") < 0;

    private static bool IsLetter(char unit) =>
        char.IsLetter(unit) || (unit >= '\u0300' && char.GetUnicodeCategory(unit) == UnicodeCategory.NonSpacingMark);

    /// <summary>Goes through the words in what lies between two spaces.</summary>
    private static void FindInChunk(
        ReadOnlySpan<char> chunk, int offset, TextStyle style, HyphenationPatterns patterns, List<int> positions)
    {
        for (int start = 0, end; start < chunk.Length; start = end + 1)
        {
            end = start;
            while (end < chunk.Length && IsLetter(chunk[end]))
                end++;
            FindInWord(chunk[start..end], offset + start, style, patterns, positions);
        }
    }

    private static void FindInWord(
        ReadOnlySpan<char> word, int offset, TextStyle style, HyphenationPatterns patterns, List<int> positions)
    {
        var (minLength, minBefore, minAfter) = style.Hyphenation.Limits;
        if (word.Length < (minLength ?? UsualMinLength) || word.Length > HyphenationPatterns.MaxWordLength)
            return;

        // In English a capital mostly starts a name, which Chromium leaves whole too.
        if (word is [>= 'A' and <= 'Z', >= 'a' and <= 'z', ..] && style.Language!.Split('-')[0] is "en" or "EN")
            return;

        Span<char> lower = stackalloc char[word.Length];
        Span<byte> levels = stackalloc byte[word.Length];
        word.ToLowerInvariant(lower);
        patterns.FindLevels(lower, levels);
        for (var at = minBefore ?? patterns.MinBefore; at <= word.Length - (minAfter ?? patterns.MinAfter); at++)
        {
            if (levels[at] % 2 == 1 && char.IsLetter(word[at]))
                positions.Add(offset + at);
        }
    }

    private HyphenationPatterns? PatternsOf(string language)
    {
        if (_patterns.TryGetValue(language, out var known))
            return known;
        var patterns = _patterns[language] = find(language);

        // These languages break between characters or syllables, and need no hyphens.
        if (patterns is null && language.Split('-')[0] is not ("zh" or "ja" or "ko" or "th"))
            report(new(DiagnosticKind.Unsupported, $"There are no hyphenation patterns for the language '{language}'."));
        return patterns;
    }
}
