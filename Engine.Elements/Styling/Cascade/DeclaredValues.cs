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
        Context = context;
        _resolver = resolver;
        var steps = CascadeOrder.Of(blocks);
        Variables = resolver.Declare(steps, context);

        // Logical properties follow the element's own writing mode and direction, which are known only after a first pass.
        var inherited = FlowDirection.Of(context.Parent.Box);
        _winners = new(steps, inherited);
        Flow =
            new(Get(WritingModeProperties.Mode, inherited.Mode), Get(WritingModeProperties.Direction, inherited.IsRightToLeft));
        if (Flow != inherited)
            _winners = new(steps, Flow);

        context.IsVertical = Flow.IsVertical;
        Role = Get(DisplayProperties.Role, StyleRole.None);
    }

    public ValueContext Context { get; }

    public VariableScope? Variables { get; }

    public FlowDirection Flow { get; }

    public StyleRole Role { get; }

    public bool Has(Longhand property) => _winners[property] is not null;

    /// <summary>Whether a sheet other than the default one has the last word on any of some properties.</summary>
    public bool IsAuthored(Predicate<Longhand> isAmong) => _winners.All.Exists(winner =>
        winner.Step.Match.Origin != StyleOrigin.Default && winner.Declaration.Keyword != WideKeyword.Revert
            && isAmong(winner.Property));

    /// <summary>The declared value with its variables written out, after which the property counts as not declared.</summary>
    public ArraySegment<CssToken>? Take(Longhand property)
    {
        if (_winners[property]?.Declaration is not { } declaration)
            return null;
        _winners.Remove(property);
        return declaration.Keyword is not (WideKeyword.None or WideKeyword.Inherit) ? default(ArraySegment<CssToken>?)
            : declaration.HasVariables ? _resolver.Expand(declaration.Tokens, Variables) : declaration.Tokens;
    }

    /// <summary>Null where the property is left to inherit, or if it is not inherited, to have its initial value.</summary>
    public T? Get<T>(Longhand<T> property) where T : struct => (T?)Compute(_winners[property], _winners);

    /// <summary>
    /// The value, or <paramref name="unset"/> where the property is left to inherit or to have its initial value.
    /// </summary>
    public T Get<T>(Longhand<T> property, T unset) =>
        Compute(_winners[property], _winners) is { } value ? Grammar.Unbox<T>(value) : unset;

    public bool IsFromDefaultSheet(string longhand) =>
        _winners[(Longhand)PropertyTable.Find(longhand)!]?.Step.Match.Origin == StyleOrigin.Default;

    /// <summary>From here on, lengths follow the element's own font.</summary>
    public void UseFont(TextFont font)
    {
        Context.Font = font;
        if (Role == StyleRole.Root)
            Context.Root = Context.Root with { Font = font with { Size = font.Size / Context.Zoom } };
        _readings?.Clear();
    }

    /// <summary>Computes the custom properties that have a type. Comes after the font and the line height.</summary>
    public void ComputeRegistered() => _resolver.ComputeRegistered(Variables);

    /// <summary>Puts into a style the value of every longhand that has a member of its own there.</summary>
    public ComputedStyle StoreIn(ComputedStyle style)
    {
        foreach (var winner in _winners.All)
        {
            if (winner.Property.Setter is not null && Compute(winner, _winners) is { } value)
                style = winner.Property.Store(style, value);
        }

        return style;
    }

    /// <summary>Computing them also reports the properties that nothing asks for because they are not supported.</summary>
    public ValueList<OwnValue> ComputeOwnValues()
    {
        List<OwnValue> values = [];
        foreach (var winner in _winners.All)
        {
            if (!winner.Property.IsInherited && Compute(winner, _winners) is { } value)
                values.Add(new(winner.Property, value));
        }

        return new([.. values]);
    }

    private object? Compute(Winner? winner, Winners among)
    {
        while (winner is not null)
        {
            var property = winner.Property;
            var (values, keyword) = Read(winner.Declaration, winner.Step.Match.BaseUrl);
            if (keyword is not (WideKeyword.Revert or WideKeyword.RevertLayer))
            {
                return keyword switch
                {
                    WideKeyword.None when winner.Position < values!.Length && values[winner.Position] is { } value => value,
                    WideKeyword.None or WideKeyword.Initial => property.InitialIfInherited(Context),
                    WideKeyword.Inherit when !property.IsInherited => Context.Parent.State.Find(property),
                    _ => null,
                };
            }

            among = among.RollBack(winner.Step, layerOnly: keyword == WideKeyword.RevertLayer);
            winner = among[property];
        }

        return null;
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
