using System.Globalization;
using System.Text.Json;
using Galley.Engine.Layout;

namespace Galley.Engine.Tests;

public class BidiConformanceTests
{
    private const string Removed = "x";

    // A character of each type, in the order of the enumeration.
    private const string Samples =
        "a\u05D0\u06271+$\u0660,\u0300\u00AD\u2029\t !\u202A\u202D\u202B\u202E\u202C\u2066\u2067\u2068\u2069";

    [Fact]
    public void Every_case_of_BidiTest_passes() => ConformanceFile.Check("BidiTest", 490_846, line =>
    {
        var text = string.Concat(Items(line, "input").Select(type => Samples[(int)Enum.Parse<BidiClass>(type)]));
        var directions = Number(line, "bitset");
        bool PassesAt(int bit, byte level) =>
            (directions & bit) == 0 || Passes(text, level, Items(line, "levels"), Items(line, "reorder"));
        return PassesAt(1, AutomaticLevel(text)) && PassesAt(2, 0) && PassesAt(4, 1);
    });

    [Fact]
    public void Every_case_of_BidiCharacterTest_passes() => ConformanceFile.Check("BidiCharacterTest", 91_707, line =>
    {
        var text = string.Concat(Items(line, "codepointSequence").Select(ConformanceFile.Character));
        var level = Number(line, "direction") is var direction and < 2 ? (byte)direction : AutomaticLevel(text);
        return level == Number(line, "embeddingLevel")
            && Passes(text, level, Items(line, "resolvedLevelList"), Items(line, "indexList"));
    });

    private static bool Passes(string text, byte baseLevel, string[] expectedLevels, string[] expectedOrder)
    {
        var levels = new byte[text.Length];
        BidiParagraph.Resolve(text, baseLevel, levels);
        var kept = Enumerable.Range(0, text.Length).Where(i => expectedLevels[i] != Removed).ToArray();
        var order = new int[kept.Length];
        Bidi.Reorder([.. kept.Select(i => levels[i])], order);
        return kept.All(i => levels[i] == Parse(expectedLevels[i]))
            && order.Select(i => kept[i]).SequenceEqual(expectedOrder.Select(Parse));
    }

    private static byte AutomaticLevel(string text) => (byte)(Bidi.StartsRightToLeft(text) ? 1 : 0);

    // A list is an array or a string of words, and is left out when it is empty.
    private static string[] Items(JsonElement line, string field) =>
        !line.TryGetProperty(field, out var list) ? []
        : list.ValueKind == JsonValueKind.Array ? [.. list.EnumerateArray().Select(item => item.ToString())]
        : list.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static int Number(JsonElement line, string field) => Parse(line.GetProperty(field).ToString());

    private static int Parse(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);
}
