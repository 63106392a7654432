namespace Galley.Engine.Tests;

/// <summary>Words of many scripts, with the characters that shaping, bidi and line breaking treat specially.</summary>
internal static class RandomText
{
    private static readonly string[] Pieces =
    [
        " ", " ", " ", " ", " ", "  ", "\t", "\n", "a", "I", "office", "AVATAR", "straße", "İı", "unbreakablewordofsomelength",
        "1,5", "well-known", "(", ")", "“", "אבג", "שָׁלוֹם", "سلام", "لا", "٤٢", "漢字", "。",
        "「か」", "한글", "ภาษาไทย", "क्षि", "e\u0301", "\u0301", "👍🏽", "👩\u200D💻",
        "🇩🇪", "❤\uFE0F", "\u00AD", "\u00A0", "\u200B", "\u200D", "\u2060", "\u3000", "\u200F", "\u202E", "\u202B",
        "\u202C", "\u2067", "\u2069", "\u2028", "\u2029", "\u0085", "\uFFFC", "\uFEFF", "\u0001", "\f", "\uD83D", "\uDC00",
    ];

    public static string Next(Random random) => random.Several(6, () =>
        random.Next(25) == 0 ? ((char)random.Next(0xA0, 0x3000)).ToString() : random.Pick(Pieces));

    public static T Pick<T>(this Random random, params T[] choices) => choices[random.Next(choices.Length)];

    public static string Several(this Random random, int most, Func<string> next) =>
        string.Concat(Enumerable.Range(0, random.Next(most + 1)).Select(_ => next()));
}
