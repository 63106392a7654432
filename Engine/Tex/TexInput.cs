using System.Text;

namespace Galley.Engine;

/// <summary>The tokens of a formula, with macros expanded as they are reached.</summary>
/// <remarks>A token is a command with its backslash, one character, a space for any white space, or empty at the end.</remarks>
internal sealed class TexInput(
    string source, Dictionary<string, TexMacro> macros, long budget, CancellationToken cancellationToken)
{
    public const string End = "";

    /// <summary>Marks a command that means what it did before any macro took its name, as <c>\let</c> needs.</summary>
    public const char Primitive = '\0';

    private readonly Stack<string> _pending = new();
    private int _position;

    /// <summary>How many more tokens macros may give.</summary>
    public long Budget { get; private set; } = budget;

    public Dictionary<string, TexMacro> Macros => macros;

    public static bool IsCommand(string token) => token is ['\\', _, ..];

    public static List<string> Tokenize(string text)
    {
        List<string> tokens = [];
        for (var position = 0; Scan(text, ref position) is not End and var token;)
            tokens.Add(token);
        return tokens;
    }

    /// <summary>The next token that is neither a macro nor a space, which stays unread.</summary>
    public string Peek()
    {
        var token = Read();
        _pending.Push(IsCommand(token) ? Primitive + token : token);
        return token;
    }

    /// <summary>The next token that is neither a macro nor a space.</summary>
    public string Read()
    {
        string token;
        do
            token = ReadWithSpaces();
        while (token == " ");
        return token;
    }

    public string ReadWithSpaces()
    {
        while (true)
        {
            var token = ReadUnexpanded();
            if (token is [Primitive, _, ..])
                return token[1..];
            if (!IsCommand(token) || (macros.GetValueOrDefault(token) ?? TexMacro.BuiltIn(token)) is not { } macro)
                return token;
            Expand(macro);
        }
    }

    public string ReadUnexpanded()
    {
        cancellationToken.ThrowIfCancellationRequested();
        return _pending.TryPop(out var token) ? token : Scan(source, ref _position);
    }

    public bool Accept(string token) => Peek() == token && Read() == token;

    /// <summary>Takes a token only if it comes at once, as the star or the bracket after <c>\\</c> must.</summary>
    public bool AcceptAdjacent(string token)
    {
        var next = ReadUnexpanded();
        if (next != token)
            _pending.Push(next);
        return next == token;
    }

    public void Expect(string token)
    {
        if (Read() is var found && found != token)
            throw new TexException(found == End ? $"{token} is missing" : $"{found} stands where {token} should");
    }

    public void Push(params IReadOnlyList<string> tokens)
    {
        for (var i = tokens.Count - 1; i >= 0; i--)
            _pending.Push(tokens[i]);
    }

    /// <summary>One token, or those between braces, as they stand.</summary>
    public List<string> ReadArgument() => ReadUnexpandedAfterSpaces() switch
    {
        "{" => ReadUntil("}"),
        End or "}" => throw new TexException("an argument is missing"),
        var token => [token],
    };

    /// <summary>The tokens between square brackets, if they come next.</summary>
    public List<string>? ReadOptional()
    {
        var token = ReadUnexpandedAfterSpaces();
        if (token == "[")
            return ReadUntil("]");
        _pending.Push(token);
        return null;
    }

    /// <summary>An argument as text, such as a name, a colour or a length.</summary>
    public string ReadName() => string.Concat(ReadArgument()).Trim();

    /// <summary>The tokens up to one that is outside all braces, which is dropped.</summary>
    public List<string> ReadUntil(string closer)
    {
        List<string> tokens = [];
        var depth = 0;
        for (var token = ReadUnexpanded(); token != closer || depth > 0; token = ReadUnexpanded())
        {
            if (token == End)
                throw new TexException($"{closer} is missing");
            depth += token == "{" ? 1 : token == "}" ? -1 : 0;
            tokens.Add(token);
        }
        return tokens;
    }

    /// <summary>Counts tokens that were made and not read from the source.</summary>
    public void Spend(int tokens)
    {
        Budget -= tokens;
        if (Budget < 0)
            throw new TexException($"its macros expand too far (limit: {nameof(Limits.MaxMacroExpansion)})");
    }

    private static string Scan(string text, ref int position)
    {
        while (position < text.Length && text[position] == '%')
            position = text.IndexOf('\n', position) is >= 0 and var lineEnd ? lineEnd + 1 : text.Length;
        if (position == text.Length)
            return End;
        if (SkipWhiteSpace(text, ref position))
            return " ";

        var start = position;
        if (text[position] == '\\' && ++position == text.Length)
            return @"\ ";
        if (position > start && SkipWhiteSpace(text, ref position))
            return @"\ ";
        if (position > start && char.IsAsciiLetter(text[position]))
        {
            while (position < text.Length && char.IsAsciiLetter(text[position]))
                position++;
            var command = text[start..position];
            SkipWhiteSpace(text, ref position);
            return command;
        }

        Rune.DecodeFromUtf16(text.AsSpan(position), out _, out var length);
        position += length;
        return text[start..position];
    }

    private static bool SkipWhiteSpace(string text, ref int position)
    {
        var start = position;
        while (position < text.Length && text[position] is ' ' or '\t' or '\r' or '\n')
            position++;
        return position > start;
    }

    private string ReadUnexpandedAfterSpaces()
    {
        string token;
        do
            token = ReadUnexpanded();
        while (token == " ");
        return token;
    }

    private void Expand(TexMacro macro)
    {
        var arguments = new IReadOnlyList<string>[macro.ParameterCount];
        for (var i = 0; i < arguments.Length; i++)
            arguments[i] = i == 0 && macro.Default is not null ? ReadOptional() ?? macro.Default : ReadArgument();

        List<string> expansion = [];
        Spend(1);
        for (var i = 0; i < macro.Body.Count; i++)
        {
            IReadOnlyList<string> part = [macro.Body[i]];
            if (macro.Body[i] == "#" && i + 1 < macro.Body.Count)
            {
                // Two number signs are one, for a definition inside this one.
                if (macro.Body[i + 1] is [>= '1' and <= '9' and var digit] && digit - '1' < arguments.Length)
                    part = arguments[macro.Body[++i][0] - '1'];
                else if (macro.Body[i + 1] == "#")
                    i++;
            }
            Spend(Math.Max(1, part.Count));
            expansion.AddRange(part);
        }
        Push(expansion);
    }
}
