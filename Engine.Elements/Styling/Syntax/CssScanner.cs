using System.Buffers;
using System.Runtime.CompilerServices;

namespace Galley.Engine.Elements;

/// <summary>Finds the ends of rules and blocks without making tokens, since most of a sheet is never used.</summary>
internal static class CssScanner
{
    public const string Spaces = " \t\n\r\f";

    /// <summary>What most names are made of.</summary>
    public static readonly SearchValues<char> PlainNameCharacters =
        SearchValues.Create("-_0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz");

    private static readonly SearchValues<char> Structure = SearchValues.Create("{}()[];\"'/\\");

    private static readonly SearchValues<char> BracesAndHiders = SearchValues.Create("{}[\"'/\\");

    /// <summary>As <see cref="Find"/> for a brace, but without stopping at each of a block's many parentheses.</summary>
    public static int FindBrace(ReadOnlySpan<char> text, int position)
    {
        var rest = text[position..];
        var length = rest.IndexOfAny(BracesAndHiders);
        return length >= 0 && rest[length] is '{' or '}' && rest[..length].Count('(') == rest[..length].Count(')')
            ? position + length
            : Find(text, position, "{}");
    }

    /// <summary>The first of <paramref name="stops"/> outside brackets, strings and comments, or else the text's end.</summary>
    public static int Find(ReadOnlySpan<char> text, int position, string stops)
    {
        Stack<char>? outerClosers = null;
        var closer = '\0';
        while (position < text.Length && text[position..].IndexOfAny(Structure) is >= 0 and var offset)
        {
            position += offset;
            var found = text[position];
            if (closer == '\0' && stops.Contains(found))
                return position;
            if (found == closer)
            {
                closer = outerClosers is { Count: > 0 } ? outerClosers.Pop() : '\0';
            }
            else if (found is '{' or '[' || (found == '(' && !OpensBareUrl(text, position)))
            {
                if (closer != '\0')
                    (outerClosers ??= []).Push(closer);
                closer = CloserOf(found);
                position++;
                continue;
            }
            position = Skip(text, position);
        }
        return text.Length;
    }

    public static int SkipSpacesAndComments(ReadOnlySpan<char> text, int position)
    {
        while (position < text.Length && text[position] is (<= ' ' or '/') and var character)
        {
            if (IsSpace(character))
                position++;
            else if (text[position..].StartsWith("/*"))
                position = Skip(text, position);
            else
                break;
        }
        return position;
    }

    /// <summary>The position after the comment, string, escape, bare URL or other character at the given one.</summary>
    public static int Skip(ReadOnlySpan<char> text, int position) => text[position] switch
    {
        '\\' => Math.Min(position + 2, text.Length),
        '"' or '\'' => Math.Min(FindUnescaped(text, position + 1, [text[position], '\n', '\r', '\f']) + 1, text.Length),
        '(' => Math.Min(FindUnescaped(text, position + 1, ")") + 1, text.Length),
        '/' when text[position..].StartsWith("/*") =>
            text[(position + 2)..].IndexOf("*/") is >= 0 and var length ? position + length + 4 : text.Length,
        _ => position + 1,
    };

    /// <summary>The first of <paramref name="stops"/> that no backslash escapes, or else the text's end.</summary>
    public static int FindUnescaped(ReadOnlySpan<char> text, int position, scoped ReadOnlySpan<char> stops)
    {
        var start = position;
        while (text[position..].IndexOfAny(stops) is >= 0 and var offset)
        {
            position += offset;
            var before = text[start..position];
            if (text[position] == '\n' && before.EndsWith('\r'))
                before = before[..^1];
            if ((before.Length - before.TrimEnd('\\').Length) % 2 == 0)
                return position;
            position++;
        }
        return text.Length;
    }

    /// <summary>Whether the parenthesis starts a URL without quotes, in which nothing but its end has a meaning.</summary>
    public static bool OpensBareUrl(ReadOnlySpan<char> text, int position) =>
        text[..position].EndsWith("url", StringComparison.OrdinalIgnoreCase)
        && text[(position + 1)..].TrimStart(Spaces) is not ['"' or '\'', ..];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSpace(char character) => character is ' ' or '\t' or '\n' or '\r' or '\f';

    public static char CloserOf(char opener) => opener switch { '(' => ')', '[' => ']', _ => '}' };
}
