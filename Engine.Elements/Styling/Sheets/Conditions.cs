namespace Galley.Engine.Elements;

/// <summary>
/// The <c>not</c>, <c>and</c> and <c>or</c> of <c>@media</c> and <c>@supports</c>. Null is unknown or not valid.
/// </summary>
internal static class Conditions
{
    /// <summary>
    /// Evaluates a condition, in which <paramref name="test"/> judges each parenthesis or function that is not one.
    /// </summary>
    public static bool? Evaluate(ArraySegment<CssToken> tokens, Func<CssToken, bool?> test)
    {
        if (tokens is [var first, var operand] && first.Is("not"))
            return !EvaluateTerm(operand, test);
        if (tokens.Count % 2 == 0)
            return null;
        var result = EvaluateTerm(tokens[0], test);
        for (var index = 1; index < tokens.Count; index += 2)
        {
            if (tokens[index].Is("and") && tokens[1].Is("and"))
                result &= EvaluateTerm(tokens[index + 1], test);
            else if (tokens[index].Is("or") && tokens[1].Is("or"))
                result |= EvaluateTerm(tokens[index + 1], test);
            else
                return null;
        }
        return result;
    }

    private static bool? EvaluateTerm(CssToken term, Func<CssToken, bool?> test) => term switch
    {
        { Kind: CssTokenKind.Parentheses, Children: [var first, ..] }
            when first.Kind == CssTokenKind.Parentheses || first.Is("not") || first.IsFunction("selector") =>
                Evaluate(term.Children, test),
        { Kind: CssTokenKind.Parentheses or CssTokenKind.Function } => test(term),
        _ => null,
    };
}
