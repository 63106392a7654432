namespace Galley.Engine.Elements;

/// <summary>Splits a sheet into rules, recovering from faults as CSS Syntax says. Declarations are left for later.</summary>
internal sealed class SheetParser
{
    private readonly StyleSheet _sheet;
    private readonly AtRuleParser _atRules;
    private readonly CancellationToken _cancellation;

    private SheetParser(StyleSheet sheet, CancellationToken cancellation) =>
        (_sheet, _atRules, _cancellation) = (sheet, new(sheet), cancellation);

    public static StyleSheet Parse(string css, CancellationToken cancellation)
    {
        var sheet = new StyleSheet { Length = css.Length };
        new SheetParser(sheet, cancellation).ParseRules(css.AsSpan().TrimStart('\uFEFF'), new(RuleScope.TopLevel, null, 0));
        return sheet;
    }

    /// <summary>Skips the marks of an HTML comment too, in which mail and word processors hide their sheets.</summary>
    private static ReadOnlySpan<char> SkipFiller(ReadOnlySpan<char> text)
    {
        while (true)
        {
            text = text[CssScanner.SkipSpacesAndComments(text, 0)..];
            if (!text.StartsWith("<!--") && !text.StartsWith("-->"))
                return text;
            text = text[(text[0] == '<' ? "<!--" : "-->").Length..];
        }
    }

    private static bool IsForAnotherBrowser(ReadOnlySpan<char> selector) =>
        selector.Contains(":-moz-", StringComparison.Ordinal) || selector.Contains(":-ms-", StringComparison.Ordinal);

    private void ParseRules(ReadOnlySpan<char> text, Place place)
    {
        while (!(text = SkipFiller(text)).IsEmpty)
            text = ParseRule(text, CssScanner.Find(text, 0, text[0] == '@' ? "{;" : "{"), place);
    }

    /// <summary>The inside of a style rule, where runs of declarations and nested rules take turns.</summary>
    private void ParseMixed(ReadOnlySpan<char> text, Place place)
    {
        var position = text.Contains('{') ? 0 : text.Length;
        while ((position = CssScanner.SkipSpacesAndComments(text, position)) < text.Length)
        {
            var end = CssScanner.Find(text, position, text[position..].StartsWith("--") ? ";" : "{;");
            if (end == text.Length || text[end] == ';')
            {
                position = end + 1;
                continue;
            }
            AddRule(text[..position], place);
            text = ParseRule(text[position..], end - position, place);
            position = 0;
        }
        AddRule(text, place);
    }

    /// <summary>Gives the text after the rule.</summary>
    private ReadOnlySpan<char> ParseRule(ReadOnlySpan<char> text, int preludeEnd, Place place)
    {
        _cancellation.ThrowIfCancellationRequested();
        var prelude = text[..preludeEnd];
        var hasBlock = preludeEnd < text.Length && text[preludeEnd] == '{';
        var end = hasBlock ? CssScanner.Find(text, preludeEnd + 1, "}") : preludeEnd;
        var body = hasBlock ? text[(preludeEnd + 1)..end] : [];
        if (place.Depth >= CssTokenizer.MaxNesting)
            _sheet.Faults.Add(StyleFaults.Unsupported($"nesting past {CssTokenizer.MaxNesting} levels"));
        else if (prelude is ['@', .. var atRule])
            ParseAtRule(atRule.ToString(), hasBlock, body, place);
        else if (hasBlock && ParseSelectors(prelude, place) is { } selectors)
            ParseMixed(body, new(place.Scope, new(selectors), place.Depth + 1));
        else if (!IsForAnotherBrowser(prelude))
            _sheet.Faults.Add(StyleFaults.Invalid("selector", prelude));
        return text[Math.Min(end + 1, text.Length)..];
    }

    private Selector[]? ParseSelectors(ReadOnlySpan<char> prelude, Place place) =>
        new SelectorParser(prelude.ToString(), _atRules.Namespaces, place.Parent).Parse();

    private void ParseAtRule(string prelude, bool hasBlock, ReadOnlySpan<char> body, Place place)
    {
        if (!hasBlock)
            _atRules.ParseStatement(prelude, place.Scope);
        else if (_atRules.ParseBlock(prelude, body, place.Scope) is not { } scope)
            return;
        else if (place.Parent is null)
            ParseRules(body, new(scope, null, place.Depth + 1));
        else
            ParseMixed(body, new(scope, place.Parent, place.Depth + 1));
    }

    private void AddRule(ReadOnlySpan<char> declarations, Place place)
    {
        if (!declarations.IsWhiteSpace())
            _sheet.Rules.Add(new(place.Parent!.Selectors, new(declarations.ToString()), place.Scope));
    }

    /// <summary>What a rule is nested in.</summary>
    private sealed record Place(RuleScope Scope, AnyOfSelector? Parent, int Depth);
}
