using System.Text;
using System.Text.RegularExpressions;

namespace Galley.Engine.Layout;

/// <summary>Finds words as a reader sees them: any space is a space, and unseen hints for breaking do not count.</summary>
internal static class TextSearch
{
    private const string BreakHints = @"[\u00AD\u200B]*";

    public static IEnumerable<TextRange> Find(AttributedString text, string words, bool matchCase)
    {
        var pattern = new Regex(PatternFor(words), RegexOptions.CultureInvariant | (matchCase ? 0 : RegexOptions.IgnoreCase));
        for (var match = pattern.Match(text.Text); match.Success; match = match.NextMatch())
        {
            var range = new TextRange(match.Index, match.Length);
            if (Graphemes.IsBoundary(text.Text, range.Start) && Graphemes.IsBoundary(text.Text, range.End)
                && !text.GetRun(range.Start).Style.IsHidden)
            {
                yield return range;
            }
        }
    }

    private static string PatternFor(string words)
    {
        var pattern = new StringBuilder();
        foreach (var character in words)
            pattern.Append(pattern.Length > 0 ? BreakHints : "")
                .Append(char.IsWhiteSpace(character) ? @"\s" : Regex.Escape($"{character}"));
        return pattern.ToString();
    }
}
