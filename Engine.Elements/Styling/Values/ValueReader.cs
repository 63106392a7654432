namespace Galley.Engine.Elements;

/// <summary>A cursor over the tokens of a value. A read that fails gives null.</summary>
internal sealed class ValueReader(ArraySegment<CssToken> tokens, ValueContext context)
{
    private static readonly CssToken EndToken = new(CssTokenKind.End);

    public ValueContext Context => context;

    public int Position { get; set; }

    public bool IsAtEnd => Position >= tokens.Count;

    public CssToken Current => IsAtEnd ? EndToken : tokens[Position];

    public CssToken Next()
    {
        var token = Current;
        Position++;
        return token;
    }

    public bool Accept(string keyword) => AdvanceIf(Current.Is(keyword));

    public bool Accept(char delimiter) => AdvanceIf(Current.Is(delimiter));

    /// <summary>The text of the next token, if it is of this kind.</summary>
    public string? Read(CssTokenKind kind) => Current.Kind == kind ? Next().Text : null;

    /// <summary>The next name, in lower case.</summary>
    public string? Keyword() => Read(CssTokenKind.Name)?.ToLowerInvariant();

    /// <summary>A name of the author's choosing, which is none of the keywords that every property takes.</summary>
    public string? ReadCustomName(params ReadOnlySpan<string> reserved)
    {
        var name = Current.Text.ToLowerInvariant();
        return name is "inherit" or "initial" or "unset" or "revert" or "revert-layer" or "default" || reserved.Contains(name)
            ? null
            : Read(CssTokenKind.Name);
    }

    /// <summary>One of two keywords, as false or true.</summary>
    public bool? Choose(string off, string on) => Accept(off) ? false : Accept(on) ? true : null;

    /// <summary>Steps over a function or a block, and gives a reader of what it holds.</summary>
    public ValueReader Enter() => new(Next().Children, context);

    /// <summary>Reads, and steps back if that fails.</summary>
    public T? Try<T>(Func<ValueReader, T?> read) where T : struct
    {
        var start = Position;
        var value = read(this);
        if (value is null)
            Position = start;
        return value;
    }

    /// <summary>One or more values with commas between them.</summary>
    public ValueList<T>? CommaList<T>(Func<ValueReader, T?> read) where T : struct
    {
        List<T> items = [];
        do
        {
            if (read(this) is not { } item)
                return null;
            items.Add(item);
        }
        while (Accept(','));
        return new ValueList<T>([.. items]);
    }

    public ArraySegment<CssToken> TakeRest()
    {
        var rest = tokens[Math.Min(Position, tokens.Count)..];
        Position = tokens.Count;
        return rest;
    }

    private bool AdvanceIf(bool found)
    {
        if (found)
            Position++;
        return found;
    }
}
