using System.Text.RegularExpressions;
using Markdig.Syntax;

namespace Galley.Engine.Elements;

/// <summary>Finds where a source might be cut into pieces that read alone as they do together.</summary>
internal static partial class SourceCuts
{
    /// <summary>
    /// The places after <paramref name="from"/> at which a new top-level block begins, unless something is open.
    /// </summary>
    public static List<int> Find(ReadOnlySpan<char> source, int from, bool isMarkdown)
    {
        List<int> cuts = [];
        if (isMarkdown && from == 0 && source.TrimStart('\uFEFF').StartsWith("---"))
        {
            // Until a second rule comes, all that follows may turn out to be front matter.
            var ends = FrontMatterEnd().EnumerateMatches(source);
            if (!ends.MoveNext())
                return cuts;
            from = ends.Current.Index;
        }

        foreach (var match in (isMarkdown ? MarkdownCut() : HtmlCut()).EnumerateMatches(source, from))
            cuts.Add(match.Index + match.Length);
        return cuts;
    }

    public static string Paragraph(string text, bool isMarkdown) => isMarkdown ? text : $"<p>{text}</p>";

    /// <summary>Whether CSS may style a block by more than its two neighbours. A false alarm only costs time.</summary>
    public static bool LooksFar(string? css) => css is not null && FarReachingCss().IsMatch(css);

    /// <summary>Whether Markdown defines a link, a footnote or a TeX macro, which any other block may use.</summary>
    public static bool HasDefinitions(string markdown, MarkupOptions options) =>
        (options.Markdown.HasFormulas && MacroDefinition().IsMatch(markdown))
        || (markdown.Contains("]:", StringComparison.Ordinal)
            && MarkdownParsing.Parse(markdown, options, CancellationToken.None).GetLinkReferenceDefinitions(false)
            .Links.Count > 0);

    /// <summary>Whether a display formula is open, which reads as paragraphs until its closing delimiter comes.</summary>
    public static bool EndsInFormula(ReadOnlySpan<char> piece, MarkupOptions options)
    {
        if (!options.Markdown.HasFormulas || !DisplayOpening().IsMatch(piece))
            return false;
        var markdown = piece.ToString();
        return DisplayOpening().Matches(markdown).Select(opening => UnfinishedFormula.ClosingOf(opening.Value)).Distinct()
            .Any(closing => MarkdownParsing.Parse($"{markdown}\\pi\n{closing}", options, CancellationToken.None)
                .Descendants<FormulaBlock>().Any(formula => formula.End > markdown.Length));
    }

    [GeneratedRegex(@"\$\$|\\\[|\\begin\{\w+\*?\}")]
    private static partial Regex DisplayOpening();

    [GeneratedRegex(@"\\(?:[gex]?def|let|\w*command|\w*environment|Declare\w+)(?![a-zA-Z])")]
    private static partial Regex MacroDefinition();

    /// <summary>A blank line, before a line that can neither go on with a list nor come to nothing.</summary>
    [GeneratedRegex(@"\n[ \t]*\r?\n(?=\p{L}|[#>|`][^\p{L}\n]{0,8}\n?\p{L}|\*\*\p{L}|```\r?\n)")]
    private static partial Regex MarkdownCut();

    /// <summary>The end of a tag, before the whole start tag of a block that closes an open paragraph.</summary>
    [GeneratedRegex(@">\s*(?=<(?:p|h[1-6]|[uod]l|pre|div|blockquote|section)(?:\s[^<>]*)?>)", RegexOptions.IgnoreCase)]
    private static partial Regex HtmlCut();

    [GeneratedRegex(@"\n(?:---|\.\.\.)[ \t]*\r?\n")]
    private static partial Regex FrontMatterEnd();

    [GeneratedRegex(
        @"nth-|-of-type|~[^=]|:has\(|counter|-quote|first-l|@import|<link|\\|(\+|child|empty)[^{},;]*\+"
        + @"|(body|html|root|^|[*\s,}>])::?(before|after)",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex FarReachingCss();
}
