namespace Galley.Engine.Elements;

/// <summary>Adds the at-rules of one sheet to it. A prelude is given without its at sign.</summary>
internal sealed class AtRuleParser(StyleSheet sheet)
{
    private const int MaxLayerName = 256;

    /// <summary>By prefix; the default namespace has an empty one.</summary>
    public Dictionary<string, string> Namespaces { get; } = [];

    /// <summary>A rule that ends at a semicolon.</summary>
    public void ParseStatement(string prelude, RuleScope scope)
    {
        var (name, tokens) = Split(prelude);
        var isValid = name switch
        {
            "charset" => true,
            "import" => sheet.Rules.Count == 0 && scope == RuleScope.TopLevel && AddImport(new(tokens, new()), prelude),
            "namespace" => sheet.Rules.Count == 0 && AddNamespace(new(tokens, new())),
            "layer" => tokens.SplitAt(',').TrueForAll(layer => layer.Count > 0 && EnterLayer(layer, scope) is not null),
            _ => false,
        };
        if (!isValid)
            sheet.Faults.Add(StyleFaults.Invalid("rule", $"@{prelude}"));
    }

    /// <summary>A rule with a block. Gives the scope of the rules in the block, or null if it holds none that apply.</summary>
    public RuleScope? ParseBlock(string prelude, ReadOnlySpan<char> body, RuleScope scope)
    {
        var (name, tokens) = Split(prelude);
        switch (name)
        {
            case "media":
                return scope with { Media = new(tokens, scope.Media) };
            case "supports":
                return SupportsConditions.Hold(tokens, prelude) ? scope : null;
            case "layer" when EnterLayer(tokens, scope) is { } layer:
                return layer;
            case "font-face":
                sheet.FontFaces.Add(new(body.ToString(), scope));
                break;
            case "property":
                if (tokens is [{ Kind: CssTokenKind.Name, Text: ['-', '-', ..] } property]
                    && PropertyRegistration.Parse(property.Text, body.ToString()) is { } registration)
                    sheet.Properties.Add((registration, scope));
                else
                    sheet.Faults.Add(StyleFaults.Invalid("rule", $"@{prelude}"));
                break;
            case "page" when tokens.Length == 0:
                AddPage(body, scope);
                break;

            // Animation is reported where it is used, and other browsers' rules are not for Galley.
            case not ("keyframes" or ['-', ..]):
                sheet.Faults.Add(StyleFaults.Unsupported(name == "page" ? "@page with a selector" : $"@{name}"));
                break;
        }
        return null;
    }

    private static (string Name, CssToken[] Tokens) Split(string prelude) => CssTokenizer.Tokenize(prelude) switch
    {
        [{ Kind: CssTokenKind.Name } name, .. var rest] => (name.Text.ToLowerInvariant(), rest),

        // Without a space, as in "@media(print)", the name and the parenthesis were read as a function.
        [{ Kind: CssTokenKind.Function } name, .. var rest] =>
            (name.Text, [name with { Kind = CssTokenKind.Parentheses }, .. rest]),
        _ => ("", []),
    };

    private static string? ReadUrl(ValueReader reader) => reader.Read(CssTokenKind.Url) ?? reader.Read(CssTokenKind.String);

    private bool AddImport(ValueReader reader, string prelude)
    {
        if (ReadUrl(reader) is not { } url)
            return false;
        var scope = reader.Current.Is("layer") || reader.Current.IsFunction("layer")
            ? EnterLayer(reader.Next().Children, RuleScope.TopLevel)
            : RuleScope.TopLevel;
        if (scope is null)
            return false;
        var isConditional = reader.Current.IsFunction("supports");
        if (isConditional && !SupportsConditions.Hold([reader.Next() with { Kind = CssTokenKind.Parentheses }], prelude))
            return true;
        var earlier = new StyleSheet();
        earlier.Layers.AddRange(sheet.Layers);
        sheet.Layers.Clear();
        sheet.Imports.Add(new(url, scope with { Media = new([.. reader.TakeRest()], null) }, earlier));
        return true;
    }

    private bool AddNamespace(ValueReader reader)
    {
        var prefix = reader.Read(CssTokenKind.Name) ?? "";
        if (ReadUrl(reader) is not { } uri)
            return false;
        Namespaces[prefix] = uri;
        return true;
    }

    /// <summary>A layer without a name gets one that nothing else can mention.</summary>
    private RuleScope? EnterLayer(ArraySegment<CssToken> name, RuleScope outer)
    {
        var parts = name.SplitAt('.');
        if (name.Count > 0 && !parts.TrueForAll(part => part is [{ Kind: CssTokenKind.Name }]))
            return null;
        var path = name.Count == 0 ? $"{Guid.NewGuid():N}" : string.Join('.', parts.Select(part => part[0].Text));
        if (path.Length > MaxLayerName)
            return null;
        sheet.Layers.Add(outer with { Layer = $"{outer.Layer}.{path}" });
        return sheet.Layers[^1];
    }

    /// <summary>Keeps the page's own declarations, and leaves out the boxes in its margins.</summary>
    private void AddPage(ReadOnlySpan<char> body, RuleScope scope)
    {
        while (CssScanner.Find(body, 0, "{") is var open && open < body.Length)
        {
            sheet.Pages.Add(new(body[..Math.Max(0, body[..open].LastIndexOf('@'))].ToString(), scope));
            sheet.Faults.Add(StyleFaults.Unsupported("content in a page's margin"));
            body = body[Math.Min(CssScanner.Find(body, open + 1, "}") + 1, body.Length)..];
        }
        sheet.Pages.Add(new(body.ToString(), scope));
    }
}
