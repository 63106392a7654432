namespace Galley.Engine.Elements;

/// <summary>The <c>not</c>, <c>and</c> and <c>or</c> of the conditional rules. Null is unknown or not valid.</summary>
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

    /// <summary>Whether what parentheses hold is a further condition, and not a feature or a declaration.</summary>
    public static bool IsCondition(CssToken[] tokens) => tokens switch
    {
        [{ Kind: CssTokenKind.Parentheses }, ..] or [{ Kind: CssTokenKind.Function }] => true,
        [{ Kind: CssTokenKind.Function }, var second, ..] => second.Is("and") || second.Is("or"),
        _ => tokens is [var first, ..] && first.Is("not"),
    };

    private static bool? EvaluateTerm(CssToken term, Func<CssToken, bool?> test) => term.Kind switch
    {
        CssTokenKind.Parentheses when IsCondition(term.Children) => Evaluate(term.Children, test),
        CssTokenKind.Parentheses or CssTokenKind.Function => test(term),
        _ => null,
    };
}

/// <summary>Answers <c>@supports</c> for Galley itself, so that a sheet's own fallback for what it lacks is used.</summary>
internal static class SupportsConditions
{
    /// <summary>Without the text that the condition was read from, no selector can be tested.</summary>
    public static bool Hold(CssToken[] condition, string? source) => Conditions.Evaluate(condition, term => term switch
    {
        { Kind: CssTokenKind.Parentheses } => IsSupported(RawDeclaration.From(term.Children)),
        { Text: "selector" } when source is not null =>
            new SelectorParser(TokenLists.TextIn(term.Children, source).ToString(), [], null) { Forgives = false }.Parse() is [_],
        { Text: "font-format", Children: [var format] } => FontFaces.IsReadable(format.Text),
        { Text: "font-tech", Children: [var technology] } => technology.Is("features-opentype") || technology.Is("variations")
            || technology.Is("color-colrv0") || technology.Is("color-cbdt"),
        _ => false,
    }) == true;

    private static bool IsSupported(RawDeclaration raw)
    {
        if (PropertyTable.Find(raw.Name) is not { } property || Declaration.Create(property, raw.Value, false) is null)
            return raw.IsCustom;
        var context = new ValueContext();
        property.Read(new(raw.Value, context));
        return context.Faults is null || Declaration.KeywordOf(raw.Value) != WideKeyword.None;
    }
}
