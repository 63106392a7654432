namespace Galley.Engine.Elements;

/// <summary>An <c>@property</c> rule (CSS Properties and Values API, section 3).</summary>
internal sealed record PropertyRegistration(ValueSyntax Syntax, bool Inherits, VariableValue? Initial)
{
    /// <summary>Null if the rule is not valid.</summary>
    public static PropertyRegistration? Parse(string body)
    {
        var descriptors = new Descriptors(body);
        if (descriptors["syntax"].Read(CssTokenKind.String) is not { } text
            || ValueSyntax.Parse(CssTokenizer.Tokenize(text)) is not { } syntax
            || descriptors["inherits"].Choose("false", "true") is not { } inherits)
        {
            return null;
        }
        if (!descriptors.Has("initial-value"))
            return syntax.IsUniversal ? new(syntax, inherits, null) : null;

        // The initial value must be the same for every element, so it can hold neither a variable nor an em.
        var initial = descriptors["initial-value"].TakeRest();
        var isIndependent = !initial.Holds(token => VariableResolver.IsReference(token)
            || (!syntax.IsUniversal && token.Kind == CssTokenKind.Dimension && Units.FollowsOwnFont(token.Text.TrimStart('r'))));
        return isIndependent && syntax.Compute(initial, new()) is { } computed
            ? new(syntax, inherits, new(computed, body.Length, 0))
            : null;
    }
}
