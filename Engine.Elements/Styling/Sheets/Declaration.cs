namespace Galley.Engine.Elements;

/// <summary>A valid declaration of a known property, or one whose validity waits for its variables.</summary>
internal sealed class Declaration
{
    private readonly object?[]? _constant;
    private readonly float _largestLength;

    private Declaration(Property property, ArraySegment<CssToken> tokens, object?[]? constant = null, float largestLength = 0) =>
        (Property, Tokens, _constant, _largestLength) = (property, tokens, constant, largestLength);

    public Property Property { get; }

    public ArraySegment<CssToken> Tokens { get; }

    public bool IsImportant { get; private init; }

    public WideKeyword Keyword { get; private init; }

    public bool HasVariables { get; private init; }

    /// <summary>Null if the value is not valid for the property.</summary>
    public static Declaration? Create(Property property, ArraySegment<CssToken> tokens, bool isImportant)
    {
        if (tokens.Count == 0)
            return null;
        var (keyword, hasVariables) = (KeywordOf(tokens), tokens.Holds(VariableResolver.IsReference));
        if (keyword != WideKeyword.None || hasVariables)
            return new(property, tokens) { IsImportant = isImportant, Keyword = keyword, HasVariables = hasVariables };
        var context = new ValueContext();
        return property.Read(new(tokens, context)) is { } values
            ? new(property, tokens, context.WasConsulted ? null : values, context.LargestLength) { IsImportant = isImportant }
            : null;
    }

    public static WideKeyword KeywordOf(ArraySegment<CssToken> tokens) =>
        (tokens is [{ Kind: CssTokenKind.Name } only] ? only.Text.ToLowerInvariant() : null) switch
        {
            "inherit" => WideKeyword.Inherit,
            "initial" => WideKeyword.Initial,
            "unset" => WideKeyword.Unset,
            "revert" => WideKeyword.Revert,
            "revert-layer" => WideKeyword.RevertLayer,
            _ => WideKeyword.None,
        };

    /// <summary>Its values, if they are the same in this context as in any other.</summary>
    public object?[]? ConstantIn(ValueContext context) =>
        context.AbsoluteScale == 1 && _largestLength <= context.Environment.Limits.MaxLength ? _constant : null;
}

/// <summary>A declaration of a custom property, whose value means nothing until it is used.</summary>
internal sealed record VariableDeclaration(string Name, ArraySegment<CssToken> Tokens, bool IsImportant);

/// <summary>The keywords that every property takes.</summary>
internal enum WideKeyword : byte { None, Inherit, Initial, Unset, Revert, RevertLayer }
