namespace Galley.Engine.Elements;

/// <summary>A valid declaration of a known property, or one whose validity waits for its variables.</summary>
internal sealed class Declaration
{
    private readonly object?[]? _constant;
    private readonly float _largestLength;

    private Declaration(Property property, ArraySegment<CssToken> tokens, object?[]? constant = null, float largestLength = 0)
    {
        Property = property;
        Tokens = tokens;
        _constant = constant;
        _largestLength = largestLength;
    }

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
        if (KeywordOf(tokens) is not WideKeyword.None and var keyword)
            return new(property, tokens) { IsImportant = isImportant, Keyword = keyword };

        // A property that reads attr() itself, as content does, lets elements share a style whatever their attributes are.
        var context = new ValueContext();
        if (!tokens.Holds(NeedsSubstitution) && property.Read(new(tokens, context)) is { } values)
        {
            var constant = context.WasConsulted ? null : values;
            return new(property, tokens, constant, context.LargestLength) { IsImportant = isImportant };
        }
        return tokens.Holds(VariableResolver.IsReference)
            ? new(property, tokens) { IsImportant = isImportant, HasVariables = true }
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

    private static bool NeedsSubstitution(CssToken token) =>
        VariableResolver.IsReference(token) && token is not { Text: "attr", Children: [_] or [_, .., { Text: "url" }] };
}

/// <summary>The keywords that every property takes.</summary>
internal enum WideKeyword : byte { None, Inherit, Initial, Unset, Revert, RevertLayer }
