namespace Galley.Engine.Elements;

/// <summary>The declarations of a block in their order, and reports of those that were dropped.</summary>
internal sealed class DeclarationList
{
    public DeclarationList(string text)
    {
        foreach (var tokens in CssTokenizer.Tokenize(text).SplitAt(';'))
        {
            if (tokens.Count > 0 && !Add(RawDeclaration.From(tokens)))
                Faults.Add(StyleFaults.Invalid("declaration", tokens.TextIn(text)));
        }
    }

    public List<Declaration> Declarations { get; } = [];

    public List<VariableDeclaration> Variables { get; } = [];

    public List<Diagnostic> Faults { get; } = [];

    public bool HasImportant { get; private set; }

    /// <summary>False if it is not valid.</summary>
    private bool Add(RawDeclaration raw)
    {
        if (raw.Name.Length == 0)
            return false;
        HasImportant |= raw.IsImportant;
        if (raw.IsCustom)
            Variables.Add(new(raw.Name, raw.Value, raw.IsImportant));
        else if (PropertyTable.Find(raw.Name) is not { } property)
            ReportUnknown(raw.Name);
        else if (Declaration.Create(property, raw.Value, raw.IsImportant) is { } declaration)
            Declarations.Add(declaration);
        else
            return IsForAnotherBrowser(raw.Value);
        return true;
    }

    /// <summary>Sheets give such values beside the standard one on purpose.</summary>
    private static bool IsForAnotherBrowser(ArraySegment<CssToken> value) =>
        value is [{ Kind: CssTokenKind.Name or CssTokenKind.Function, Text: ['-', 'm' or 'o', ..] }, ..];

    private void ReportUnknown(string name)
    {
        if (!PropertyTable.IsInert(name))
            Faults.Add(StyleFaults.Unsupported(name));
    }
}
