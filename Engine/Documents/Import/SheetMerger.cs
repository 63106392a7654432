using System.Text;
using System.Text.RegularExpressions;
using AngleSharp;
using AngleSharp.Css.Parser;

namespace Galley.Engine;

/// <summary>Applies to a sheet's source the changes that an app made through AngleSharp.Css.</summary>
/// <remarks>
/// That library drops valid declarations and rules that it does not know, so its own serialisation would lose them. What the
/// app left alone is therefore taken from the source, and only what it changed from the object model.
/// </remarks>
internal sealed partial class SheetMerger(ICssParser parser)
{
    private const int MaxNesting = 16;

    /// <param name="source">Rules as they were written.</param>
    /// <param name="current">The object model's serialisation of them now.</param>
    /// <param name="depth">How many group rules they are in.</param>
    public string Merge(string source, string current, int depth = 0)
    {
        if (depth > MaxNesting)
            return current;
        if (Serialize(source) == current.Trim())
            return source;

        var originals = Split(source).Select(text => new Original(text, Serialize(text))).ToList();
        var rules = Split(current);
        var matches = new int?[rules.Count];
        Match(text => text);
        Match(Prelude);

        // A rule that the object model never had could not be removed through it. It stays before the rule that it preceded.
        var merged = new StringBuilder();
        var unseen = new Queue<int>(Enumerable.Range(0, originals.Count).Where(index => originals[index].Seen.Length == 0));
        foreach (var (rule, match) in rules.Zip(matches))
        {
            while (unseen.TryPeek(out var next) && next < match)
                merged.AppendLine(originals[unseen.Dequeue()].Text);
            merged.AppendLine(match is { } index ? MergeRule(originals[index], rule, depth) : rule);
        }

        return merged.AppendJoin('\n', unseen.Select(index => originals[index].Text)).ToString();

        // Pairs the rules and the originals that are still free and have the same key, in order.
        void Match(Func<string, string> keyOf)
        {
            var free = Enumerable.Range(0, originals.Count).Except(matches.OfType<int>())
                .GroupBy(index => keyOf(originals[index].Seen)).ToDictionary(same => same.Key, same => new Queue<int>(same));
            for (var index = 0; index < rules.Count; index++)
            {
                if (matches[index] is null && free.GetValueOrDefault(keyOf(rules[index])) is { Count: > 0 } same)
                    matches[index] = same.Dequeue();
            }
        }
    }

    /// <summary>The rules of a sheet, or the declarations and nested rules of a block, without the comments between.</summary>
    private static List<string> Split(string css)
    {
        List<string> items = [];
        var start = 0;
        var depth = 0;
        foreach (var token in Punctuation().EnumerateMatches(css))
        {
            var first = css[token.Index];
            var end = token.Index + token.Length;
            if (first is '{' or '(' or '[' or '}' or ')' or ']')
                depth = Math.Max(0, depth + (first is '{' or '(' or '[' ? 1 : -1));
            if (depth > 0)
                continue;
            if (first is ';' or '}')
                items.Add(css[start..end].Trim());
            if (first is ';' or '}' || (first == '/' && css.AsSpan(start..token.Index).IsWhiteSpace()))
                start = end;
        }

        items.Add(css[start..].Trim());
        items.RemoveAll(item => item is "" or ";");
        return items;
    }

    private static int BlockStart(string rule)
    {
        foreach (var token in Punctuation().EnumerateMatches(rule))
        {
            if (rule[token.Index] == '{')
                return token.Index;
        }

        return rule.Length;
    }

    private static string Prelude(string rule) => rule[..BlockStart(rule)].Trim();

    private static string Block(string rule) =>
        rule[Math.Min(BlockStart(rule) + 1, rule.Length)..] is var rest && rest.EndsWith('}')
        ? rest[..^1]
        : rest;

    private static List<string> Declarations(string rule) => [.. Split(Block(rule)).Select(item => item.TrimEnd(';'))];

    private string Serialize(string rules) => parser.ParseStyleSheet(rules).ToCss().Trim();

    private string MergeRule(Original original, string rule, int depth)
    {
        if (original.Seen == rule)
            return original.Text;
        var block = GroupRule().IsMatch(rule)
            ? Merge(Block(original.Text), Block(rule), depth + 1)
            : MergeDeclarations(original, rule);
        return $"{Prelude(original.Text)} {{ {block} }}";
    }

    /// <summary>Keeps each written declaration unless the app set or removed one of its longhands.</summary>
    private string MergeDeclarations(Original original, string rule)
    {
        var before = Declarations(original.Seen);
        var now = Declarations(rule);
        var touched = before.Except(now).Concat(now.Except(before)).SelectMany(Longhands).ToHashSet();
        var written = Declarations(original.Text).ToLookup(declaration => touched.Overlaps(Longhands(declaration)));

        // A shorthand that goes takes its other longhands with it, so those must come from the object model too.
        touched.UnionWith(written[true].SelectMany(Longhands));
        return string.Join("; ", written[false].Concat(now.Where(declaration => touched.Overlaps(Longhands(declaration)))));
    }

    /// <summary>What an item of a block sets. A nested rule counts as setting itself.</summary>
    private IEnumerable<string> Longhands(string item) => item.EndsWith('}')
        ? [Block(Serialize($"a {{ {item} }}")).Trim()]
        : parser.ParseDeclaration(item)?.Select(property => property.Name) ?? [];

    /// <summary>Comments, strings, escapes and unquoted URLs match too, so that what they hold is skipped.</summary>
    [GeneratedRegex(
        """/\*.*?(\*/|\z) | "(\\.|[^"\\\n])*"? | '(\\.|[^'\\\n])*'? | \\. | url\((?!\s*["'])(\\.|[^)\\])*\)? | [{}()\[\];]""",
        RegexOptions.Singleline | RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase
            | RegexOptions.CultureInvariant)]
    private static partial Regex Punctuation();

    [GeneratedRegex(@"\A@(media|supports|layer|container|scope|document|starting-style|keyframes)\b")]
    private static partial Regex GroupRule();

    /// <summary>A rule as it was written, and as the object model serialises it: empty if it drops the rule.</summary>
    private sealed record Original(string Text, string Seen);
}
