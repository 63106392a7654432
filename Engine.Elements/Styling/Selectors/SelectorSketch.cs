using System.Buffers;

namespace Galley.Engine.Elements;

/// <summary>
/// The names that a selector needs, read from its text without parsing it. Most of a framework's rules get no further.
/// A sketch may leave names out, but never lists one that a matching element and its ancestors can lack.
/// </summary>
internal struct SelectorSketch
{
    /// <summary>How deep in <c>:is()</c> and <c>:where()</c> names are looked for.</summary>
    private const int MaxDepth = 3;

    private static readonly SearchValues<char> CommaAndHiders = SearchValues.Create(",([\\/\"'");
    private static readonly SearchValues<char> Combinators = SearchValues.Create(CssScanner.Spaces + ">+~");

    private NameKind _kind;

    /// <summary>The rarest name that the subject must have.</summary>
    public int Key { get; private set; }

    /// <summary>Another class or id that the subject or one of its ancestors must have.</summary>
    public int SecondKey { get; private set; }

    /// <summary>Names that the subject and its ancestors must have between them.</summary>
    public NameFilter Names { get; private set; }

    /// <summary>Reads one selector of a list, up to its comma.</summary>
    /// <param name="text">The list.</param>
    /// <param name="position">Where the selector starts, and afterwards where it ends.</param>
    /// <param name="parent">What <c>&amp;</c> stands for.</param>
    public static SelectorSketch Read(ReadOnlySpan<char> text, ref int position, in SelectorSketch parent)
    {
        var start = position = CssScanner.SkipSpacesAndComments(text, position);
        var sketch = Read(text, ref position, parent, 0);
        if (parent.Names != default && text[start..position] is [not ('+' or '~'), ..] own && !own.Contains('&'))
            sketch.AddAncestor(parent);
        return sketch;
    }

    /// <summary>As <see cref="Read(ReadOnlySpan{char}, ref int, in SelectorSketch)"/>, for the key alone.</summary>
    public static int ReadKey(ReadOnlySpan<char> text, ref int position, in SelectorSketch parent)
    {
        // Most selectors hide no comma or combinator in anything, so a vectorised search finds their last compound.
        var rest = text[position..];
        var length = rest.IndexOfAny(CommaAndHiders) is >= 0 and var found ? found : rest.Length;
        if (rest[length..] is [] or [',', ..])
        {
            var selector = rest[..length].TrimEnd(CssScanner.Spaces);
            var start = selector.LastIndexOfAny(Combinators) + 1;
            var dot = selector.LastIndexOfAnyExcept(CssScanner.PlainNameCharacters);
            if (dot >= start && dot + 1 < selector.Length && selector[dot] == '.' && !selector[start..].Contains('#'))
            {
                position += length;
                return NameKey.Of(NameKind.Class, selector[(dot + 1)..]);
            }
            position += start;
        }
        return Read(text, ref position, parent, 0).Key;
    }

    private static SelectorSketch Read(ReadOnlySpan<char> text, ref int position, in SelectorSketch parent, int depth)
    {
        SelectorSketch compound = default, ancestors = default;
        while (position < text.Length && text[position] is not ',' and var character)
        {
            if (character is '.' or '#')
            {
                position++;
                compound.AddName(character == '.' ? NameKind.Class : NameKind.Id, text, ref position);
            }
            else if (character is <= ' ' or '>' or '+' or '~')
            {
                var isOfSiblings = SkipCombinator(text, ref position);
                if (position == text.Length || text[position] == ',')
                    break;
                if (!isOfSiblings)
                    ancestors.AddAncestor(compound);
                compound = default;
            }
            else if (IsInName(character) || character == '\\')
            {
                compound.AddName(NameKind.Tag, text, ref position);
            }
            else
            {
                compound.AddOther(text, ref position, parent, depth);
            }
        }
        compound.AddAncestor(ancestors);
        return compound;
    }

    /// <summary>Tells whether it leads to a sibling.</summary>
    private static bool SkipCombinator(ReadOnlySpan<char> text, ref int position)
    {
        var isOfSiblings = false;
        while (position < text.Length && text[position] is (<= ' ' or '>' or '+' or '~') and var character)
        {
            isOfSiblings |= character is '+' or '~';
            position = CssScanner.SkipSpacesAndComments(text, position + 1);
        }
        return isOfSiblings;
    }

    private static bool IsInName(char character) =>
        char.IsAsciiLetterOrDigit(character) || character is '-' or '_' or >= '\u0080';

    private static ReadOnlySpan<char> ReadName(ReadOnlySpan<char> text, scoped ref int position)
    {
        var end = position;
        var hasEscapes = false;
        while (true)
        {
            while (end < text.Length && IsInName(text[end]))
                end++;
            if (end == text.Length || text[end] != '\\')
                break;
            hasEscapes = true;
            end += CssEscapes.Measure(text[end..]);
        }
        var name = text[position..end];
        position = end;
        return hasEscapes ? CssEscapes.Decode(name) : name;
    }

    /// <summary>Steps over brackets or parentheses, and gives what they hold.</summary>
    private static ReadOnlySpan<char> ReadBlock(ReadOnlySpan<char> text, scoped ref int position)
    {
        var start = position + 1;
        var end = CssScanner.Find(text, start, text[position] == '[' ? "]" : ")");
        position = Math.Min(end + 1, text.Length);
        return text[start..end];
    }

    private void AddName(NameKind kind, ReadOnlySpan<char> text, ref int position)
    {
        var name = ReadName(text, ref position);
        var isNamespacePrefix = text[CssScanner.SkipSpacesAndComments(text, position)..] is ['|'] or ['|', not '=', ..];
        if (name.IsEmpty || isNamespacePrefix)
            return;
        var key = NameKey.Of(kind, name);
        Names |= NameFilter.Of(key);
        AddKey(kind, key);
    }

    private void AddOther(ReadOnlySpan<char> text, ref int position, in SelectorSketch parent, int depth)
    {
        switch (text[position])
        {
            case ':':
                position++;
                var name = ReadName(text, ref position);
                if (name is "is" or "where" && depth < MaxDepth && text[position..] is ['(', ..])
                {
                    var list = ReadBlock(text, ref position);
                    var end = 0;
                    if (Read(list, ref end, parent, depth + 1) is var first && end == list.Length)
                        AddSubject(first);
                }
                break;
            case '[':
                var test = ReadBlock(text, ref position);
                var start = CssScanner.SkipSpacesAndComments(test, 0);
                AddName(NameKind.Attribute, test, ref start);
                break;
            case '(':
                ReadBlock(text, ref position);
                break;
            case '&':
                position++;
                AddSubject(parent);
                break;
            default:
                position = CssScanner.Skip(text, position);
                break;
        }
    }

    /// <summary>Of two classes the later is taken, since a modifier follows what it modifies and is the rarer.</summary>
    private void AddKey(NameKind kind, int key)
    {
        if (kind >= NameKind.Class && _kind >= NameKind.Class)
            SecondKey = kind >= _kind ? Key : key;
        if (kind < _kind)
            return;
        _kind = kind;
        Key = key;
    }

    private void AddSubject(in SelectorSketch other)
    {
        Names |= other.Names;
        AddKey(other._kind, other.Key);
    }

    private void AddAncestor(in SelectorSketch other)
    {
        Names |= other.Names;
        if (SecondKey == NameKey.Universal)
            SecondKey = other._kind >= NameKind.Class ? other.Key : other.SecondKey;
    }
}
