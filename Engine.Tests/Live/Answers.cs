using System.Text;

namespace Galley.Engine.Tests;

/// <summary>Seeded documents like an assistant's answers, with the constructs that reach beyond their own block.</summary>
internal static class Answers
{
    private static readonly string[] MarkdownBlocks =
    [
        "Plain words that go on for long enough to wrap in a narrow frame.\n",
        "Some **bold**, *slanted* and `code` with 👍🏽, a [link](https://example.org \"Tip\") and &amp; too.\n",
        "שלום עולם and\nmore on a second line\n",
        "# Title\n", "## Example\n", "## Example\n", "Underlined\n---\n", "***\n", "\n",
        "- one\n- two\n  - inner\n", "- loose\n\n  second part\n", "1. first\n2. second\n", "- [x] done\n",
        "> quoted\nlazy\n", "> [!NOTE]\n> Mind it.\n",
        "```python\ndef first(x) -> list[int]:\n\nprint('<style>')\n```\n", "~~~\nopen\n\n# not a title\n~~~\n",
        "    indented\n\n    code\n",
        "| name | size |\n|---|--:|\n| a | 1 |\n| **b** | 22 |\n",
        "Then $x^2$ costs $5.\n", "$$\na + b\n\nc = \\frac{1}{2}\n$$\n",
        "<details><summary>More</summary>\n\nHidden words\n\n</details>\n", "<!-- a\n\nnote -->\n",
        "<div style='float:left;width:40px;height:70px'>f</div>\n", "<p style='margin:30px 0'></p>\n",
    ];

    private static readonly string[] RareMarkdown =
    [
        "See [the notes][n] and this[^1].\n", "[n]: https://example.org/n\n", "[^1]: A footnote.\n", "<b>never closed\n",
        "<style>p { color: red }</style>\n", "<div>\n", "```\n", "<li>stray\n", "<h2>Example</h2>\n",
        "$\\def\\half{1/2}\\half$\n", "Use $\\half$.\n", "\\begin{align}\na\n\nb\n\\end{align}\n", "\\[\nx = 1\n\ny\n\\]\n",
    ];

    private static readonly string[] HtmlBlocks =
    [
        "<p>Plain words that go on for long enough to wrap in a narrow frame.</p>", "<p>never closed <i>x</i>", "\n",
        "<p title='a > b'>Some <b>bold</b> 👍🏽 &amp; a <a href='#x' id=x>link</a></p>", "<h2 class=a>Title</h2>", "bare text",
        "<ul><li><p>one</p><li>two</ul>", "<ol start=3><li>three</ol>", "<pre>\na\n\n  b</pre>", "<hr>", "<div></div>",
        "<table><tr><td><p>a</p><td>b<tr><td colspan=2>c</table>", "<blockquote><p>q</p><p>r</p></blockquote>",
        "<!-- <p>a</p><p>b</p> -->", "<div style='float:right;height:60px'>f</div>", "<p style='position:absolute;top:0'>a</p>",
        "<details><summary>More</summary><p>Hidden</p></details>", "<div style='display:flex'><p>a</p><p>b</p></div>",
    ];

    /// <summary>A fragment, a page in quirks mode, and one in standards mode.</summary>
    private static readonly string[] HtmlStarts =
        ["", "<body>", "<!doctype html><title>T</title><style>.a + p { color: blue }</style><body text=green>"];

    private static readonly string[] RareHtml =
    [
        "<b>never closed", "<style>p:nth-child(2n) { color: red }</style>", "<body bgcolor=red>", "<table><p>fostered</p>",
        "<textarea>", "<title>Late</title>", "</body></html>", "<li>stray", "<div style='display:inline'>in line</div>",
    ];

    public static string Markdown(Random random)
    {
        var start = random.Next(8) == 0 ? "---\ntitle: Front\n\nauthor: Me\n---\n\n" : "";
        var text = start + Join(random, MarkdownBlocks, RareMarkdown, () => random.Next(6) == 0 ? "" : "\n");
        return random.Next(8) == 0 ? text.ReplaceLineEndings("\r\n") : text;
    }

    public static string Html(Random random) =>
        random.GetItems(HtmlStarts, 1)[0] + Join(random, HtmlBlocks, RareHtml, () => "");

    /// <summary>Chunks that end anywhere: in a surrogate pair, a tag, a row or a fence.</summary>
    public static IEnumerable<string> Chunks(string source, Random random)
    {
        var longest = random.GetItems([4, 12, 40, 200], 1)[0];
        for (int at = 0, length; at < source.Length; at += length)
            yield return source.Substring(at, length = Math.Min(source.Length - at, random.Next(1, longest)));
    }

    /// <summary>All that a text holds, with each box and link named by the order in which it first appears.</summary>
    public static List<object?> Content(AttributedString text)
    {
        Dictionary<object, int> names = new(ReferenceEqualityComparer.Instance);
        List<object?> content = [text.Text, text.Info, .. text.Anchors, .. text.Hotspots];
        foreach (var paragraph in text.Paragraphs)
        {
            content.Add(paragraph with { Block = null });
            for (var block = paragraph.Block; block is not null; block = block.Parent)
                content.Add((Name(block), block.Style, block.Meaning));
        }
        foreach (var run in text.Runs)
        {
            content.Add((run.Range, run.Style, run.Kind, Name(run.Link), run.Link?.Url, run.Attachment?.Style));
            content.Add(Name((run.Attachment as BoxAttachment)?.Block));
            for (var box = run.Box; box is not null; box = box.Parent)
                content.Add((Name(box), box.Style, box.TextStyle));
        }
        return content;

        int Name(object? thing) => thing is null ? -1 : names.TryAdd(thing, names.Count) ? names.Count - 1 : names[thing];
    }

    private static string Join(Random random, string[] common, string[] rare, Func<string> gap)
    {
        var text = new StringBuilder();
        for (var count = random.Next(2, 12); count > 0; count--)
            text.Append(random.GetItems(random.Next(16) == 0 ? rare : common, 1)[0]).Append(gap());
        return text.ToString();
    }
}
