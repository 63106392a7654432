using System.Buffers;
using System.Runtime.InteropServices;

namespace Galley.Engine.Layout;

/// <summary>Finds where the words of one language may be hyphenated, by Liang's method. Immutable and safe to share.</summary>
public sealed class HyphenationPatterns
{
    /// <summary>Anything longer is no word.</summary>
    internal const int MaxWordLength = 100;

    private static readonly SearchValues<char> EntryEnds = SearchValues.Create(" \t%{}\\");

    /// <summary>A trie: the node that a node and a letter lead to. The root is 0.</summary>
    private readonly Dictionary<(int Node, char Letter), int> _next = [];

    /// <summary>For each node at which a pattern ends, its digit before each letter and after the last.</summary>
    private readonly List<byte[]?> _levels = [null];

    private readonly Dictionary<string, byte[]> _exceptions = [];

    /// <summary>Reads the text of a TeX pattern file, such as one of the hyph-utf8 collection.</summary>
    /// <param name="source">Patterns in <c>\patterns{}</c> or on their own, and exceptions in <c>\hyphenation{}</c>.</param>
    /// <param name="minBefore">The fewest letters before a hyphen that the patterns were made for.</param>
    /// <param name="minAfter">The same after a hyphen.</param>
    /// <exception cref="GalleyException">The text has no patterns in it.</exception>
    public HyphenationPatterns(string source, int minBefore = 2, int minAfter = 2)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentOutOfRangeException.ThrowIfLessThan(minBefore, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(minAfter, 1);
        MinBefore = minBefore;
        MinAfter = minAfter;
        Read(source);
        if (_next.Count == 0 && _exceptions.Count == 0)
            throw new GalleyException(@"The text holds no hyphenation patterns. They look like \patterns{.ach4 a1bi 4ly}.");
    }

    internal int MinBefore { get; }

    internal int MinAfter { get; }

    /// <summary>Gives each letter of a word in lower case a level, which is odd if a hyphen may come before it.</summary>
    internal void FindLevels(ReadOnlySpan<char> word, Span<byte> levels)
    {
        if (_exceptions.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word, out var listed))
        {
            listed.AsSpan(0, word.Length).CopyTo(levels);
            return;
        }

        levels.Clear();

        // A full stop stands for either end of the word.
        for (var start = -1; start < word.Length; start++)
        {
            var node = 0;
            for (var end = start; end <= word.Length; end++)
            {
                if (!_next.TryGetValue((node, (uint)end < word.Length ? word[end] : '.'), out node))
                    break;
                var pattern = _levels[node];
                for (var at = Math.Max(start, 0); pattern is not null && at <= end + 1 && at < word.Length; at++)
                    levels[at] = Math.Max(levels[at], pattern[at - start]);
            }
        }
    }

    private void Read(ReadOnlySpan<char> source)
    {
        var command = source.Contains('\\') ? "" : "patterns";
        foreach (var line in source.EnumerateLines())
        {
            for (var rest = line.TrimStart(); rest is [not '%', ..]; rest = rest.TrimStart())
            {
                var length =
                    rest[0] is '{' or '}' ? 1 : rest[1..].IndexOfAny(EntryEnds) is >= 0 and var end ? end + 1 : rest.Length;
                var entry = rest[..length];
                rest = rest[length..];
                if (entry[0] is '\\' or '}')
                    command = entry[1..].ToString();
                else if (entry[0] != '{' && entry.Length <= MaxWordLength && command is "patterns" or "hyphenation")
                    Add(entry, isException: command == "hyphenation");
            }
        }
    }

    private void Add(ReadOnlySpan<char> entry, bool isException)
    {
        Span<char> letters = stackalloc char[entry.Length];
        Span<byte> levels = stackalloc byte[entry.Length + 1];
        var count = 0;
        foreach (var character in entry)
        {
            if (isException ? character == '-' : char.IsAsciiDigit(character))
                levels[count] = (byte)(isException ? 1 : character - '0');
            else
                letters[count++] = char.ToLowerInvariant(character);
        }

        if (isException)
            _exceptions[letters[..count].ToString()] = levels.ToArray();
        else
            _levels[NodeOf(letters[..count])] = levels[..(count + 1)].ToArray();
    }

    private int NodeOf(ReadOnlySpan<char> letters)
    {
        var node = 0;
        foreach (var letter in letters)
        {
            ref var next = ref CollectionsMarshal.GetValueRefOrAddDefault(_next, (node, letter), out var exists);
            if (!exists)
            {
                next = _levels.Count;
                _levels.Add(null);
            }

            node = next;
        }

        return node;
    }
}
