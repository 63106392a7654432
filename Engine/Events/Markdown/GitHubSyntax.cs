using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;

namespace Galley.Engine;

/// <summary>Reads the <c>[!NOTE]</c> that makes a quotation an alert. Markdig's own would swallow any other word too.</summary>
internal sealed partial class AlertParser : InlineParser
{
    public AlertParser() => OpeningCharacters = ['['];

    /// <summary>The kind of alert in lower case; null for a plain quotation.</summary>
    public static string? KindOf(QuoteBlock quote) => quote.GetData(typeof(AlertParser)) as string;

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        if (processor.Block is not ParagraphBlock { Parent: QuoteBlock { Parent: MarkdownDocument } quote } paragraph
            || quote[0] != paragraph || paragraph.Inline?.FirstChild is not null || KindOf(quote) is not null
            || Marker().Match(slice.Text, slice.Start, slice.Length) is not { Success: true } marker
            || (marker.Length == slice.Length && quote.Count == 1))
        {
            return false;
        }

        quote.SetData(typeof(AlertParser), marker.Groups["kind"].Value.ToLowerInvariant());
        slice.Start += marker.Length;
        return true;
    }

    [GeneratedRegex(
        @"\A\[!(?<kind>note|tip|important|warning|caution)\][ \t]*(\r\n?|\n|\z)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Marker();
}

/// <summary>The YAML between two <c>---</c> lines at the start of a text. It is not shown; its title and author count.</summary>
internal static partial class FrontMatter
{
    /// <summary>Sends any front matter as <c>title</c> and <c>meta</c> elements, and gives the Markdown after it.</summary>
    public static string Take(string markdown, IMarkupHandler handler, MarkupOptions options)
    {
        if (!options.Markdown.UsesExtensions || !markdown.StartsWith("---", StringComparison.Ordinal)
            || Block().Match(markdown) is not { Success: true } block)
        {
            return markdown;
        }

        // Text between two rules is not a mapping, and stays Markdown.
        var yaml = block.Groups["yaml"].Value.ReplaceLineEndings("\n");
        if (!Entry().IsMatch(yaml) || Prose().IsMatch(yaml))
            return markdown;
        var events = new TagBalancer(handler, options);
        if (Scalar(yaml, "title") is { } title)
        {
            events.Start("title");
            events.Text(title);
            events.EndAll();
        }

        if (Scalar(yaml, "author") is { } author)
        {
            events.Start("meta", new("name", "author"), new("content", author));
            events.EndAll();
        }

        return markdown[block.Length..];
    }

    /// <summary>
    /// The value of a key at the top level, if it is a plain, quoted or block scalar (YAML 1.2, chapters 7, 8).
    /// </summary>
    private static string? Scalar(string yaml, string key)
    {
        var entry = Entry().Matches(yaml).FirstOrDefault(
            entry => entry.Groups["key"].Value.Trim('"', '\'', ' ').Equals(key, StringComparison.OrdinalIgnoreCase));
        var written = entry?.Groups["value"].Value.Trim() ?? "";
        var value = written switch
        {
            ['"', ..] => Escape().Replace(Quoted().Match(written).Groups["text"].Value, Unescape),
            ['\'', ..] => Quoted().Match(written).Groups["text"].Value.Replace("''", "'", StringComparison.Ordinal),
            ['>' or '|', ..] => written.Split('\n', 2) is [_, var lines] ? lines : "",
            ['[' or '{' or '#', ..] or ['-', ' ', ..] or "~" or "null" => "",
            _ when entry?.Groups["value"].Value is ['\n', ..] && written.Contains(": ", StringComparison.Ordinal) => "",
            _ => written.Split(" #")[0],
        };
        return Spacing.Apply(value, TextSpacing.Collapsed) is { Length: > 0 } text ? text : null;
    }

    private static string Unescape(Match escape) => escape.Value[1..] switch
    {
        [_, _, ..] digits => uint.Parse(digits.AsSpan(1), NumberStyles.HexNumber, CultureInfo.InvariantCulture) is var code
            && code <= char.MaxValue ? $"{(char)code}" : $"{(Rune.IsValid(code) ? new Rune(code) : Rune.ReplacementChar)}",
        "n" or "t" or "r" => " ",
        var other => other,
    };

    [GeneratedRegex(
        @"\A---[ \t]*(\r\n?|\n)(?<yaml>.*?)(?<=[\r\n])(---|\.\.\.)[ \t]*(\r\n?|\n|\z)",
        RegexOptions.Singleline | RegexOptions.ExplicitCapture)]
    private static partial Regex Block();

    /// <summary>A key at the start of a line, and its value with the indented lines that continue it.</summary>
    [GeneratedRegex(
        @"^(?<key>[\w""'$][^:\n]*):(?=\s)(?<value>.*(\n+[ \t]+.*)*)", RegexOptions.Multiline | RegexOptions.ExplicitCapture)]
    private static partial Regex Entry();

    /// <summary>A line at the top level that is no key, list item, comment or end of a flow collection.</summary>
    [GeneratedRegex(@"^(?![\s#\]}-]|[^\n]*:\s).", RegexOptions.Multiline)]
    private static partial Regex Prose();

    [GeneratedRegex("""\A("(?<text>(\\.|[^"\\])*)|'(?<text>(''|[^'])*))""", RegexOptions.ExplicitCapture)]
    private static partial Regex Quoted();

    [GeneratedRegex(@"\\(x[0-9A-Fa-f]{2}|u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}|.)", RegexOptions.ExplicitCapture)]
    private static partial Regex Escape();
}
