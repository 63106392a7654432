namespace Galley.Engine.Elements;

/// <summary>
/// The custom properties that one element declares, over those of its ancestors. A value is worked out when it is first used,
/// by any of the documents that share the element's style.
/// </summary>
internal sealed class VariableScope
{
    /// <summary>Null for a property that is declared but has no valid value.</summary>
    private readonly Dictionary<string, VariableValue?> _values = [];

    /// <summary>The scope above the root, which has only the registrations.</summary>
    public VariableScope(Dictionary<string, PropertyRegistration> registrations) => Registrations = registrations;

    public VariableScope(VariableScope? outer, List<CascadeStep> steps, ElementFacts? element)
    {
        Outer = outer;
        Registrations = outer?.Registrations;
        Steps = steps;
        Element = element;
    }

    public VariableScope? Outer { get; }

    public Dictionary<string, PropertyRegistration>? Registrations { get; }

    /// <summary>The steps of the cascade that declare custom properties, the weakest first.</summary>
    public List<CascadeStep> Steps { get; } = [];

    /// <summary>What <c>attr()</c> reads in the values.</summary>
    public ElementFacts? Element { get; }

    /// <summary>The scope of a child that declares nothing. It hides the registered properties that do not inherit.</summary>
    public VariableScope Inherited => Registrations is null || Steps.Count == 0 ? this : field ??= new(this, [], null);

    /// <summary>The declaration that wins the cascade; null if there is none.</summary>
    public VariableDeclaration? FindWinner(string name)
    {
        CascadeStep? reverting = null;
        var layerOnly = false;
        for (var index = Steps.Count - 1; index >= 0; index--)
        {
            var step = Steps[index];
            if (!step.Variables!.TryGetValue(name, out var declaration)
                || (reverting is not null && !step.Survives(reverting, layerOnly)))
            {
                continue;
            }
            var keyword = Declaration.KeywordOf(declaration.Tokens);
            if (keyword is not (WideKeyword.Revert or WideKeyword.RevertLayer))
                return declaration;
            reverting = step;
            layerOnly = keyword == WideKeyword.RevertLayer;
        }
        return null;
    }

    public bool TryRecall(string name, out VariableValue? value)
    {
        lock (_values)
            return _values.TryGetValue(name, out value);
    }

    public VariableValue? Remember(string name, VariableValue? value)
    {
        lock (_values)
            return _values[name] = value;
    }

    /// <summary>Only for a scope that is not shared yet.</summary>
    public void ForgetValues() => _values.Clear();
}

/// <summary>
/// Tokens that point to the values of their variables instead of copying them, so that size can be checked first.
/// </summary>
/// <param name="Tokens">With a <see cref="CssTokenKind.Substitution"/> for each <c>var()</c>.</param>
/// <param name="Length">The characters that it would have if written out.</param>
/// <param name="Depth">How deep its blocks and substitutions nest.</param>
internal sealed record VariableValue(CssToken[] Tokens, long Length, int Depth);
