namespace Galley.Engine.Elements;

/// <summary>The custom properties that one element declares, over those of its ancestors. It does not change once made.</summary>
internal sealed class VariableScope(VariableScope? outer)
{
    /// <summary>Null for one that is declared but has no valid value.</summary>
    public Dictionary<string, VariableValue?> Values { get; } = [];

    private VariableScope? Outer => outer;

    public VariableValue? Find(string name)
    {
        for (var scope = this; scope is not null; scope = scope.Outer)
        {
            if (scope.Values.TryGetValue(name, out var value))
                return value;
        }
        return null;
    }
}

/// <summary>
/// Tokens that point to the values of their variables instead of copying them, so that size can be checked first.
/// </summary>
/// <param name="Tokens">With a <see cref="CssTokenKind.Substitution"/> for each <c>var()</c>.</param>
/// <param name="Length">The characters that it would have if written out.</param>
/// <param name="Depth">How deep its blocks and substitutions nest.</param>
internal sealed record VariableValue(CssToken[] Tokens, long Length, int Depth);
