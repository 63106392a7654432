namespace Galley.Engine.Elements;

/// <summary>Answers <c>@supports</c> for Galley itself, so that a sheet's own fallback for what it lacks is used.</summary>
internal static class SupportsConditions
{
    public static bool Hold(CssToken[] condition, string source) => Conditions.Evaluate(condition, term => term.Kind switch
    {
        CssTokenKind.Parentheses => IsSupported(RawDeclaration.From(term.Children)),
        _ => term.Text == "selector"
            && new SelectorParser(TokenLists.TextIn(term.Children, source).ToString(), [], null).Parse() is not null,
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
