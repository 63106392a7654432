using System.Text.RegularExpressions;

namespace Galley.Engine.Tests;

/// <summary>Drops tags, declarations and words from a document for as long as it still fails.</summary>
internal static partial class Shrinker
{
    public static string Shrink(string html, Func<string, bool> fails) =>
        Drop(Drop(html, TagsAndTexts(), fails), DeclarationsAndCharacters(), fails);

    private static string Drop(string html, Regex parts, Func<string, bool> fails)
    {
        for (var size = parts.Count(html); size > 0; size /= 2)
        {
            var found = parts.Matches(html).ToArray();
            for (var last = found.Length - 1; last >= 0; last -= size)
            {
                var shorter = found[Math.Max(0, last - size + 1)..(last + 1)].Reverse()
                    .Aggregate(html, (rest, part) => rest.Remove(part.Index, part.Length));
                html = fails(shorter) ? shorter : html;
            }
        }
        return html;
    }

    [GeneratedRegex("<style>.*?</style>|<[^>]*>|[^<]+")]
    private static partial Regex TagsAndTexts();

    [GeneratedRegex("(?<=[;\"{])[a-z-]+:[^;\"{}]*;|(?<=>[^<{]*)[^<{](?=[^<{]*(<|$))")]
    private static partial Regex DeclarationsAndCharacters();
}
