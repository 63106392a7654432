using System.Globalization;
using System.Runtime.InteropServices;

namespace Galley.Engine.Elements;

/// <summary>Turns CSS text into component values, as CSS Syntax describes. It never fails.</summary>
internal sealed class CssTokenizer
{
    /// <summary>Bounds every recursion over tokens and rules.</summary>
    public const int MaxNesting = 32;

    /// <summary>Keeps the product of any two numbers finite.</summary>
    public const float MaxNumber = int.MaxValue;

    private readonly string _text;
    private readonly List<CssToken> _pending = [];
    private int _position;

    private CssTokenizer(string text) => _text = text;

    public static CssToken[] Tokenize(string text) => new CssTokenizer(text).ReadUntil(null, 0);

    private char Peek(int offset = 0) => _position + offset < _text.Length ? _text[_position + offset] : '\0';

    private CssToken[] ReadUntil(char? closer, int depth)
    {
        var first = _pending.Count;
        for (var followsSpace = SkipSpace(); _position < _text.Length && Peek() != closer; followsSpace = SkipSpace())
        {
            var start = _position;
            _pending.Add(ReadToken(depth) with { Start = start, End = _position, FollowsSpace = followsSpace });
        }
        _position = Math.Min(_position + 1, _text.Length);
        var tokens = CollectionsMarshal.AsSpan(_pending)[first..].ToArray();
        _pending.RemoveRange(first, tokens.Length);
        return tokens;
    }

    /// <summary>Skips comments too, but tells only of spaces: a comment alone is no descendant combinator.</summary>
    private bool SkipSpace()
    {
        var found = false;
        while (CssScanner.IsSpace(Peek()) || (Peek() == '/' && Peek(1) == '*'))
        {
            found |= Peek() != '/';
            _position = CssScanner.Skip(_text, _position);
        }
        return found;
    }

    private CssToken ReadToken(int depth)
    {
        if (StartsNumber())
            return ReadNumeric();
        if (StartsName())
            return ReadNameOrFunction(depth);
        var character = _text[_position++];
        return character switch
        {
            '"' or '\'' => ReadString(character),
            '#' when IsInName(0) => new(CssTokenKind.Hash, ReadName()),
            '(' => ReadBlock(new(CssTokenKind.Parentheses), ')', depth),
            '[' => ReadBlock(new(CssTokenKind.Brackets), ']', depth),
            '{' => ReadBlock(new(CssTokenKind.Braces), '}', depth),
            ')' or ']' or '}' => new(CssTokenKind.Bad),
            _ => new(CssTokenKind.Delimiter) { Delimiter = character },
        };
    }

    private CssToken ReadBlock(CssToken block, char closer, int depth)
    {
        if (depth < MaxNesting)
            return block with { Children = ReadUntil(closer, depth + 1) };
        _position = Math.Min(CssScanner.Find(_text, _position, closer.ToString()) + 1, _text.Length);
        return new(CssTokenKind.Bad);
    }

    private CssToken ReadNameOrFunction(int depth)
    {
        var name = ReadName();
        if (Peek() != '(')
            return new(CssTokenKind.Name, name);
        name = name.ToLowerInvariant();
        if (CssScanner.OpensBareUrl(_text, _position++) && name == "url")
            return ReadBareUrl();
        var function = ReadBlock(new(CssTokenKind.Function, name), ')', depth);
        return name == "url" && function.Children is [{ Kind: CssTokenKind.String } url]
            ? new(CssTokenKind.Url, url.Text)
            : function;
    }

    private CssToken ReadBareUrl()
    {
        var url = ReadUpTo(")").Trim(CssScanner.Spaces);
        _position = Math.Min(_position + 1, _text.Length);
        return CssScanner.FindUnescaped(url, 0, " \n\"'(") < url.Length
            ? new(CssTokenKind.Bad)
            : new(CssTokenKind.Url, CssEscapes.Decode(url));
    }

    private CssToken ReadString(char quote)
    {
        var content = ReadUpTo([quote, '\n', '\r', '\f']);
        if (_position < _text.Length && _text[_position++] != quote)
            return new(CssTokenKind.Bad);
        return new(CssTokenKind.String, CssEscapes.Decode(content));
    }

    private ReadOnlySpan<char> ReadUpTo(scoped ReadOnlySpan<char> stops)
    {
        var start = _position;
        _position = CssScanner.FindUnescaped(_text, start, stops);
        return _text.AsSpan(start.._position);
    }

    private CssToken ReadNumeric()
    {
        var start = _position;
        if (Peek() is '+' or '-')
            _position++;
        SkipDigits(0);
        var integerEnd = _position;
        if (Peek() == '.')
            SkipDigits(1);
        if (Peek() is 'e' or 'E')
            SkipDigits(Peek(1) is '+' or '-' ? 2 : 1);
        var value = float.Parse(_text.AsSpan(start.._position), NumberStyles.Float, CultureInfo.InvariantCulture);
        var number = new CssToken(CssTokenKind.Number)
        {
            Number = Math.Clamp(value, -MaxNumber, MaxNumber),
            IsInteger = _position == integerEnd,
        };
        if (StartsName())
            return number with { Kind = CssTokenKind.Dimension, Text = ReadName().ToLowerInvariant() };
        if (Peek() != '%')
            return number;
        _position++;
        return number with { Kind = CssTokenKind.Percentage };
    }

    /// <summary>Skips a prefix of so many characters and the digits after it, if there are any.</summary>
    private void SkipDigits(int prefix)
    {
        if (!char.IsAsciiDigit(Peek(prefix)))
            return;
        _position += prefix;
        while (char.IsAsciiDigit(Peek()))
            _position++;
    }

    private string ReadName()
    {
        var start = _position;
        _position += Math.Max(0, _text.AsSpan(start).IndexOfAnyExcept(CssScanner.PlainNameCharacters));
        while (IsInName(0))
            _position += Peek() == '\\' ? CssEscapes.Measure(_text.AsSpan(_position)) : 1;
        return CssEscapes.Decode(_text.AsSpan(start.._position));
    }

    private bool StartsNumber()
    {
        var offset = Peek() is '+' or '-' ? 1 : 0;
        return char.IsAsciiDigit(Peek(Peek(offset) == '.' ? offset + 1 : offset));
    }

    private bool StartsName()
    {
        var offset = Peek() == '-' ? 1 : 0;
        return IsInName(offset) && !char.IsAsciiDigit(Peek(offset));
    }

    private bool IsInName(int offset) => Peek(offset) switch
    {
        '-' or '_' or >= '\u0080' => true,
        '\\' => Peek(offset + 1) is not ('\n' or '\r' or '\f' or '\0'),
        var character => char.IsAsciiLetterOrDigit(character),
    };
}
