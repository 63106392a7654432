namespace Galley.Engine.Elements;

/// <summary>An <c>@page</c> rule with one selector (CSS Paged Media 3, 4).</summary>
internal sealed record PageRule
{
    /// <summary>The at-rules that it may hold: the margin boxes in the order of their places, and the footnote area.</summary>
    public static readonly string[] BoxNames =
    [
        "top-left-corner", "top-right-corner", "bottom-right-corner", "bottom-left-corner",
        "top-left", "top-center", "top-right", "right-top", "right-middle", "right-bottom",
        "bottom-left", "bottom-center", "bottom-right", "left-top", "left-middle", "left-bottom", "footnote",
    ];

    public string? Name { get; private init; }

    public string[] PseudoClasses { get; private init; } = [];

    /// <summary>Its declarations, by the name of the box that they are for. That of the page itself is empty.</summary>
    public List<(string Box, MatchedBlock Block)> Blocks { get; private init; } = [];

    /// <summary>Its origin and its specificity.</summary>
    public (StyleOrigin, bool, int, int) Rank => (
        Blocks[0].Block.Origin,
        Name is not null,
        PseudoClasses.Count(name => name is "first" or "blank"),
        PseudoClasses.Count(name => name is "left" or "right"));

    /// <summary>A rule for each of the selectors in a prelude; none if one is not understood.</summary>
    public static List<PageRule> Parse(
        string prelude, ReadOnlyMemory<char> body, StyleOrigin origin, string? baseUrl, List<Diagnostic> faults)
    {
        var rule = new PageRule();
        while (CssScanner.Find(body.Span, 0, "{") is var open && open < body.Length)
        {
            var at = Math.Max(0, body.Span[..open].LastIndexOf('@'));
            var end = CssScanner.Find(body.Span, open + 1, "}");
            var name = CssTokenizer.Tokenize(body[Math.Min(at + 1, open)..open].ToString()) is [var only]
                ? only.Text.ToLowerInvariant()
                : "";
            Add("", body[..at]);
            if (BoxNames.Contains(name))
                Add(name, body[(open + 1)..end]);
            else
                faults.Add(StyleFaults.Unsupported($"@{name} in @page"));
            body = body[Math.Min(end + 1, body.Length)..];
        }
        Add("", body);

        var tokens = CssTokenizer.Tokenize(prelude);
        List<PageRule?> rules = tokens.Length == 0 ? [rule] : tokens.SplitAt(',').ConvertAll(rule.WithSelector);
        if (!rules.Contains(null))
            return [.. rules.OfType<PageRule>()];
        faults.Add(StyleFaults.Unsupported($"@page {prelude.Trim()}"));
        return [];

        void Add(string box, ReadOnlyMemory<char> declarations) =>
            rule.Blocks.Add((box, new(DeclarationBlock.Of(declarations.ToString()), origin, BaseUrl: baseUrl)));
    }

    public bool Matches(PageKind page) => (Name is null || Name == page.Name) && Array.TrueForAll(
        PseudoClasses,
        name => name switch { "first" => page.IsFirst, "blank" => page.IsBlank, _ => page.IsLeft == (name == "left") });

    private PageRule? WithSelector(ArraySegment<CssToken> selector)
    {
        var reader = new ValueReader(selector, new());
        var name = reader.Read(CssTokenKind.Name);
        List<string> pseudoClasses = [];
        while (reader.Accept(':'))
        {
            if (reader.Keyword() is not ({ } pseudoClass and ("first" or "blank" or "left" or "right")))
                return null;
            pseudoClasses.Add(pseudoClass);
        }
        return reader.IsAtEnd && selector.Count > 0 ? this with { Name = name, PseudoClasses = [.. pseudoClasses] } : null;
    }
}
