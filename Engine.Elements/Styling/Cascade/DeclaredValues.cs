namespace Galley.Engine.Elements;

/// <summary>The values that one element's declarations give, each computed when it is asked for.</summary>
internal sealed class DeclaredValues
{
    private readonly VariableResolver _resolver;
    private readonly Winners _winners;

    /// <summary>Spares a shorthand from being read again for each of its longhands.</summary>
    private Dictionary<Declaration, Reading>? _readings;

    public DeclaredValues(List<MatchedBlock> blocks, ValueContext context, VariableResolver resolver)
    {
        (Context, _resolver) = (context, resolver);
        var steps = CascadeOrder.Of(blocks);
        Variables = resolver.Declare(steps, context.Parent.State.Variables);

        // Logical properties follow the element's own direction, which is known only after a first pass.
        var inherited = context.Parent.Box.IsRightToLeft;
        _winners = new(steps, inherited);
        IsRightToLeft = Get(ParagraphProperties.RightToLeft) ?? inherited;
        if (IsRightToLeft != inherited)
            _winners = new(steps, IsRightToLeft);
        Role = Get(DisplayProperties.Role) ?? StyleRole.None;
    }

    public ValueContext Context { get; }

    public VariableScope? Variables { get; }

    public bool IsRightToLeft { get; }

    public StyleRole Role { get; }

    public bool Has(Longhand property) => _winners[property].Declaration is not null;

    /// <summary>Null where the property is left to inherit, or if it is not inherited, to have its initial value.</summary>
    public T? Get<T>(Longhand<T> property) where T : struct => (T?)Compute(property, _winners[property]);

    /// <summary>From here on, lengths follow the element's own font.</summary>
    public void UseFont(TextFont font)
    {
        Context.Font = font;
        if (Role == StyleRole.Root)
            Context.RootFontSize = font.Size / Context.Zoom;
        _readings?.Clear();
    }

    /// <summary>Computing them also reports the properties that nothing asks for because they are not supported.</summary>
    public ValueList<OwnValue> ComputeOwnValues()
    {
        List<OwnValue> values = [];
        foreach (var property in PropertyTable.Longhands)
        {
            if (!property.IsInherited && Compute(property, _winners[property]) is { } value)
                values.Add(new(property, value));
        }
        return new([.. values]);
    }

    private object? Compute(Longhand property, Winner winner)
    {
        if (winner.Declaration is not { } declaration)
            return null;
        var (values, keyword) = Read(declaration, winner.Step.Match.BaseUrl);
        return keyword switch
        {
            WideKeyword.None when winner.Position < values!.Length && values[winner.Position] is { } value => value,
            WideKeyword.None or WideKeyword.Initial => property.ComputeRootValue(Context),
            WideKeyword.Inherit when !property.IsInherited => Context.Parent.State.Find(property),
            WideKeyword.Revert => Compute(property, _winners.Revert(property, winner.Step.Match.Origin)),
            _ => null,
        };
    }

    private Reading Read(Declaration declaration, string? baseUrl)
    {
        if (declaration.Keyword != WideKeyword.None)
            return new(null, declaration.Keyword);
        if (declaration.ConstantIn(Context) is { } constant)
            return new(constant, WideKeyword.None);
        if ((_readings ??= []).TryGetValue(declaration, out var known))
            return known;
        Context.BaseUrl = baseUrl;
        return _readings[declaration] = ReadInContext(declaration);
    }

    /// <summary>A value that turns out not to be valid once its variables are in it counts as <c>unset</c>.</summary>
    private Reading ReadInContext(Declaration declaration)
    {
        var expanded = declaration.HasVariables ? _resolver.Expand(declaration.Tokens, Variables) : declaration.Tokens;
        if (expanded is { Count: > 0 } tokens)
        {
            if (Declaration.KeywordOf(tokens) is not WideKeyword.None and var keyword)
                return new(null, keyword);
            if (declaration.Property.Read(new(tokens, Context)) is { } values)
                return new(values, WideKeyword.None);
        }
        Context.Report(StyleFaults.InvalidVariable(declaration.Property.Name));
        return new(null, WideKeyword.Unset);
    }

    private readonly record struct Reading(object?[]? Values, WideKeyword Keyword);
}
