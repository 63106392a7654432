namespace Galley.Engine.Elements;

/// <summary>Adds the at-rules of one sheet to it. A prelude is given without its at sign.</summary>
internal sealed class AtRuleParser(StyleSheet sheet)
{
    private const int MaxLayerName = 256;

    /// <summary>Frameworks repeat one condition around rule after rule.</summary>
    private readonly Dictionary<string, bool> _supported = [];
    private int _invalidRules;

    /// <summary>Whether no valid style rule has come yet.</summary>
    private bool IsAtStart
    {
        get
        {
            while (_invalidRules < sheet.RuleCount && sheet.RuleAt(_invalidRules).Selectors.Length == 0)
                _invalidRules++;
            return _invalidRules == sheet.RuleCount;
        }
    }

    /// <summary>A rule that ends at a semicolon.</summary>
    public void ParseStatement(string prelude, RuleContext context)
    {
        var (name, rest) = Split(prelude);
        var tokens = CssTokenizer.Tokenize(rest);
        var isValid = name switch
        {
            "charset" => true,
            "import" => IsAtStart && context == RuleContext.TopLevel && AddImport(new(tokens, new()), rest),
            "namespace" => IsAtStart && AddNamespace(new(tokens, new())),
            "layer" => tokens.SplitAt(',').TrueForAll(layer => layer.Count > 0 && EnterLayer(layer, context) is not null),
            _ => false,
        };
        if (!isValid)
            ReportInvalid(prelude);
    }

    /// <summary>The context of the rules in a rule's block; null if it holds none that can apply.</summary>
    public RuleContext? EnterGroup(ReadOnlySpan<char> prelude, RuleContext context, StyleRule? parent) => Split(prelude) switch
    {
        ("media", var queries) => context with { Media = new(queries, context.Media) },
        ("container", var queries) => context with { Container = new(queries, context.Container) },
        ("supports", var condition) => Supports(condition) ? context : null,
        ("layer", var name) => EnterLayer(CssTokenizer.Tokenize(name), context),
        ("scope", var boundaries) => EnterScope(boundaries, context, parent),
        _ => null,
    };

    /// <summary>Takes a rule whose block was not entered.</summary>
    public void AddDefinition(ReadOnlySpan<char> prelude, ReadOnlyMemory<char> body, RuleContext context)
    {
        var (keyword, rest) = Split(prelude);
        var tokens = CssTokenizer.Tokenize(rest);
        var name = tokens is [{ Kind: CssTokenKind.Name or CssTokenKind.String } only] ? only.Text : "";
        switch (keyword, name)
        {
            case ("font-face", _):
                sheet.Definitions.Add(new(DefinitionKind.FontFace, name, body, context));
                break;
            case ("page", _):
                sheet.Definitions.Add(new(DefinitionKind.Page, rest, body, context));
                break;
            case ("property", ['-', '-', ..]):
                sheet.Definitions.Add(new(DefinitionKind.Property, name, body, context));
                break;
            case ("counter-style", not ""):
                sheet.Definitions.Add(new(DefinitionKind.CounterStyle, name.ToLowerInvariant(), body, context));
                break;
            case ("keyframes" or "-webkit-keyframes", not ""):
                sheet.Definitions.Add(new(DefinitionKind.Keyframes, name, body, context));
                break;
            case ("layer" or "scope" or "property" or "counter-style" or "keyframes", _):
                ReportInvalid(prelude);
                break;

            // These have no effect on a still page, or are for other browsers.
            case ("supports" or "starting-style" or "view-transition" or ['-', ..], _):
                break;
            default:
                sheet.Faults.Add(StyleFaults.Unsupported($"@{keyword}"));
                break;
        }
    }

    private static (string Name, string Arguments) Split(ReadOnlySpan<char> prelude)
    {
        var end = 0;
        while (end < prelude.Length && (char.IsAsciiLetterOrDigit(prelude[end]) || prelude[end] == '-'))
            end++;
        return (prelude[..end].ToString().ToLowerInvariant(), prelude[end..].ToString());
    }

    private static string? ReadUrl(ValueReader reader) => reader.Read(CssTokenKind.Url) ?? reader.Read(CssTokenKind.String);

    private void ReportInvalid(ReadOnlySpan<char> prelude) => sheet.Faults.Add(StyleFaults.Invalid("rule", $"@{prelude}"));

    private bool Supports(string condition) => _supported.TryGetValue(condition, out var holds)
        ? holds
        : _supported[condition] = SupportsConditions.Hold(CssTokenizer.Tokenize(condition), condition);

    private bool AddImport(ValueReader reader, string source)
    {
        if (ReadUrl(reader) is not { } url)
            return false;
        var context = reader.Current.Is("layer") || reader.Current.IsFunction("layer")
            ? EnterLayer(reader.Next().Children, RuleContext.TopLevel)
            : RuleContext.TopLevel;
        if (context is null)
            return false;
        var isConditional = reader.Current.IsFunction("supports");
        if (isConditional && !SupportsConditions.Hold([reader.Next() with { Kind = CssTokenKind.Parentheses }], source))
            return true;
        var earlier = new StyleSheet(default);
        earlier.Layers.AddRange(sheet.Layers);
        sheet.Layers.Clear();
        sheet.Imports.Add(new(url, context with { Media = new(reader.TakeRest().TextIn(source).ToString(), null) }, earlier));
        return true;
    }

    private bool AddNamespace(ValueReader reader)
    {
        var prefix = reader.Read(CssTokenKind.Name) ?? "";
        if (ReadUrl(reader) is not { } uri)
            return false;
        sheet.Namespaces[prefix] = uri;
        return true;
    }

    /// <summary>A layer without a name gets one that nothing else can mention.</summary>
    private RuleContext? EnterLayer(ArraySegment<CssToken> name, RuleContext outer)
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

    /// <summary>Reads <c>(start) to (end)</c>, of which either may be left out (CSS Cascade 6, section 2.5).</summary>
    private RuleContext? EnterScope(string boundaries, RuleContext outer, StyleRule? parent)
    {
        var reader = new ValueReader(CssTokenizer.Tokenize(boundaries), new());
        var start = reader.Current.Kind == CssTokenKind.Parentheses
            ? ReadSelectors(parent is null ? null : new(parent.Selectors), isScoped: outer.Scope is not null)
            : null;
        var hasEnd = reader.Current.IsFunction("to") || (reader.Accept("to") && reader.Current.Kind == CssTokenKind.Parentheses);
        var end = hasEnd ? ReadSelectors(null, isScoped: true) : null;
        if (start is [] || end is [] || !reader.IsAtEnd)
            return null;
        sheet.HasImplicitScope |= start is null;
        return outer with { Scope = new(start, end ?? [], outer.Scope) };

        Selector[] ReadSelectors(AnyOfSelector? nestedIn, bool isScoped) => new SelectorParser(
            TokenLists.TextIn(reader.Next().Children, boundaries).ToString(), sheet.Namespaces, nestedIn, isScoped).Parse() ?? [];
    }
}
