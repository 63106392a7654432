namespace Galley.Engine.Elements;

/// <summary>The descriptors in the block of an at-rule. Of two with one name, the last counts.</summary>
internal sealed class Descriptors
{
    private readonly Dictionary<string, ArraySegment<CssToken>> _values = [];

    public Descriptors(string body)
    {
        foreach (var tokens in CssTokenizer.Tokenize(body).SplitAt(';'))
        {
            var raw = RawDeclaration.From(tokens);
            _values[raw.Name] = raw.Value;
        }
    }

    /// <summary>A new reader of a descriptor's value, which is empty if there is none.</summary>
    public ValueReader this[string name] => new(_values.GetValueOrDefault(name, ArraySegment<CssToken>.Empty), new());

    public bool Has(string name) => _values.ContainsKey(name);
}

/// <summary>A name and a value, before either is looked at.</summary>
/// <param name="Name">In lower case, unless it is a custom property's; empty if the text is no declaration.</param>
/// <param name="Value">What follows the colon, without <c>!important</c>.</param>
/// <param name="IsImportant">Whether it ends in <c>!important</c>.</param>
internal readonly record struct RawDeclaration(string Name, ArraySegment<CssToken> Value, bool IsImportant = false)
{
    public bool IsCustom => Name.StartsWith("--", StringComparison.Ordinal);

    public static RawDeclaration From(ArraySegment<CssToken> tokens)
    {
        if (tokens is not [{ Kind: CssTokenKind.Name } name, { Delimiter: ':' }, ..])
            return new("", tokens);
        var isImportant = tokens is [_, _, .., { Delimiter: '!' }, var last] && last.Is("important");
        var declaration = new RawDeclaration(name.Text, tokens[2..^(isImportant ? 2 : 0)], isImportant);
        return declaration.IsCustom ? declaration : declaration with { Name = name.Text.ToLowerInvariant() };
    }
}
