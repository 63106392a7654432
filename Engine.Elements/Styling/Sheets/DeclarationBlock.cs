namespace Galley.Engine.Elements;

/// <summary>
/// The declarations of a rule or a <c>style</c> attribute. They are parsed only when an element first needs them.
/// </summary>
internal sealed class DeclarationBlock(string text, bool isQuirks = false)
{
    private static readonly BoundedCache<string, DeclarationBlock> Cache = new(capacity: 1_000_000);

    private DeclarationList? _parsed;

    public int Length => text.Length;

    /// <summary>Stands for its identity, and is quicker to read than an object's hash code.</summary>
    public int Hash { get; } = Random.Shared.Next();

    /// <summary>Threads may race to parse; their results are alike.</summary>
    public DeclarationList Parsed => _parsed ??= new(text, isQuirks);

    /// <summary>The same text as quirks mode reads it, which differs only where a declaration is otherwise not valid.</summary>
    public DeclarationBlock InQuirksMode => field ??= Parsed.Faults is null ? this : new(text, isQuirks: true);

    /// <summary>The same instance for the same text, so that elements with equal attributes share a style.</summary>
    public static DeclarationBlock Of(string text) => Cache.Find(text) ?? Cache.Add(text, new(text), text.Length + 64);
}

/// <summary>The declarations of a block in their order, and reports of those that were dropped.</summary>
internal sealed class DeclarationList
{
    private Dictionary<string, VariableDeclaration>? _variables, _importantVariables;
    private List<string>? _unknown;
    private HashSet<Property>? _declared;

    public DeclarationList(string text, bool isQuirks)
    {
        var mayUseAttributes = text.Contains("attr(", StringComparison.OrdinalIgnoreCase);
        for (int start = 0, end; (start = CssScanner.SkipSpacesAndComments(text, start)) < text.Length; start = end + 1)
        {
            end = CssScanner.Find(text, start, ";");
            if (end == start || (!mayUseAttributes && AddPlainVariable(text.AsMemory(start..end))))
                continue;
            var source = text[start..end];
            var raw = RawDeclaration.From(CssTokenizer.Tokenize(source));
            if (!Add(raw, source) && !(isQuirks && Add(raw with { Value = QuirkyValues.Repair(raw, source) }, source)))
                Report(StyleFaults.Invalid("declaration", source));
        }

        foreach (var name in _unknown ?? Enumerable.Empty<string>())
        {
            if (!HasStandardFormOf(name))
                Report(StyleFaults.Unsupported(name));
        }
    }

    public List<Declaration> Declarations { get; } = [];

    public List<Diagnostic>? Faults { get; private set; }

    /// <summary>The attributes that <c>attr()</c> substitutes.</summary>
    public List<string>? AttributeNames { get; private set; }

    public bool HasImportant { get; private set; }

    public bool SetsContent { get; private set; }

    /// <summary>The custom properties of one importance, by name; null if there are none.</summary>
    public Dictionary<string, VariableDeclaration>? Variables(bool important) => important ? _importantVariables : _variables;

    /// <summary>Sheets give such values beside the standard one on purpose.</summary>
    private static bool IsForAnotherBrowser(ArraySegment<CssToken> value) =>
        value is [{ Kind: CssTokenKind.Name or CssTokenKind.Function, Text: ['-', 'm' or 'o', ..] }, ..];

    /// <summary>Notes a custom property without reading its value: a theme has hundreds that a page never uses.</summary>
    private bool AddPlainVariable(ReadOnlyMemory<char> source)
    {
        var text = source.Span;
        if (!text.StartsWith("--") || text.IndexOfAnyExcept(CssScanner.PlainNameCharacters) is not (> 2 and var colon)
            || text[colon] != ':' || text.Contains('!'))
        {
            return false;
        }
        (_variables ??= [])[text[..colon].ToString()] = new(source[(colon + 1)..]);
        return true;
    }

    /// <summary>False if it is not valid.</summary>
    private bool Add(RawDeclaration raw, string source)
    {
        if (raw.Name.Length == 0)
            return false;
        HasImportant |= raw.IsImportant;
        if (raw.IsCustom)
        {
            var variables = raw.IsImportant ? _importantVariables ??= [] : _variables ??= [];
            variables[raw.Name] = new(raw.Value.TextIn(source).ToArray());
            NoteAttributes(raw.Value);
        }
        else if (PropertyTable.Find(raw.Name) is not { } property)
        {
            if (!PropertyTable.IsInert(raw.Name))
                (_unknown ??= []).Add(raw.Name);
        }
        else if (Declaration.Create(property, raw.Value, raw.IsImportant) is { } declaration)
        {
            Declarations.Add(declaration);
            SetsContent |= property.Name is "content" or "all";
            if (declaration.HasVariables)
                NoteAttributes(raw.Value);
        }
        else
        {
            return IsForAnotherBrowser(raw.Value);
        }
        return true;
    }

    /// <summary>Nothing is lost with a prefixed declaration that stands beside the standard one.</summary>
    private bool HasStandardFormOf(string name) =>
        PropertyTable.Unprefixed(name) is { } standard && PropertyTable.Find(standard) is { } property
        && (_declared ??= [.. Declarations.Select(declaration => declaration.Property)]).Contains(property);

    private void NoteAttributes(ArraySegment<CssToken> tokens)
    {
        foreach (var token in tokens.AsSpan())
        {
            if (token is { Kind: CssTokenKind.Function, Text: "attr", Children: [var name, ..] })
                (AttributeNames ??= []).Add(name.Text);
            NoteAttributes(token.Children);
        }
    }

    private void Report(Diagnostic fault) => (Faults ??= []).Add(fault);
}

/// <summary>The value of a custom property, which means nothing until it is used.</summary>
internal sealed class VariableDeclaration(ReadOnlyMemory<char> text)
{
    public CssToken[] Tokens => field ??= CssTokenizer.Tokenize(text.ToString());
}
