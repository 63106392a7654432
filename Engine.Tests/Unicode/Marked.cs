namespace Galley.Engine.Tests;

/// <summary>Text with ÷ at each of its breaks.</summary>
internal static class Marked
{
    public static string Strip(string marked) => marked.Replace("÷", "", StringComparison.Ordinal);

    public static string At(string text, IEnumerable<int> breaks) =>
        breaks.Reverse().Aggregate(text, (marked, position) => marked.Insert(position, "÷"));

    /// <summary>The positions inside a text that pass a test.</summary>
    public static IEnumerable<int> Where(string text, Func<int, bool> isBreak) =>
        Enumerable.Range(0, text.Length).Skip(1).Where(isBreak);

    /// <summary>The positions inside a text that steps from its start land on.</summary>
    public static IEnumerable<int> Walk(string text, Func<int, int> next)
    {
        for (var position = next(0); position < text.Length; position = next(position))
            yield return position;
    }
}
