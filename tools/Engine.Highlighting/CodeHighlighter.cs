using Galley.Engine.Elements;

namespace Galley.Engine.Highlighting;

/// <summary>Highlights the common languages, in time that is linear in the length of the code. Safe to share.</summary>
public sealed class CodeHighlighter : ICodeHighlighter
{
    /// <inheritdoc/>
    public IReadOnlyList<CodeSpan> Highlight(string code, string language, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(code);
        ArgumentNullException.ThrowIfNull(language);
        var scanner = new Scanner(code, cancellationToken);
        LexerOf(language.ToLowerInvariant())?.Invoke(scanner);
        return scanner.Spans;
    }

    private static Action<Scanner>? LexerOf(string language) => language switch
    {
        "html" or "htm" or "xhtml" or "xml" or "svg" or "xaml" or "axaml" or "csproj" or "vue" or "svelte" => MarkupLexer.Read,
        "css" or "scss" or "less" => StyleSheetLexer.Read,
        "yaml" or "yml" => LineLexers.ReadYaml,
        "toml" or "ini" or "cfg" or "properties" or "editorconfig" or "env" or "dotenv" => LineLexers.ReadSettings,
        "markdown" or "md" => LineLexers.ReadMarkdown,
        "diff" or "patch" => LineLexers.ReadPatch,
        _ => Languages.Find(language) is { } syntax ? scanner => new ProgramLexer(scanner, syntax).Read() : null,
    };
}
