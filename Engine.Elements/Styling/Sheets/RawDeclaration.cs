namespace Galley.Engine.Elements;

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
