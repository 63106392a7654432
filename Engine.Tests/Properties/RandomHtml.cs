namespace Galley.Engine.Tests;

/// <summary>Small documents in which any tag, style and text may meet, and some tags are left open.</summary>
internal static class RandomHtml
{
    /// <summary>Strewn through the text to be counted. It has no case, and no style makes it.</summary>
    public const char Token = '¤';

    private static readonly string[] Tags =
    [
        "div", "div", "div", "p", "p", "span", "span", "span", "b", "a href=#x", "h1 id=x", "pre", "q", "sup", "bdi",
        "bdo dir=rtl", "p dir=auto", "li", "center", "button", "fieldset", "legend", "details open", "font size=7",
        "span lang=tr", "rt",
    ];

    private static readonly string[] VoidTags =
    [
        "br", "br", "br clear=all", "wbr", "hr", "input value=v", "img alt=missing",
        $"img src={SampleImages.DataUrl(SampleImages.RedBlue())}",
    ];

    private static readonly string[] TableStarts = ["", "<col span=2 width=30>", "<caption>c</caption>", "<thead>"];

    public static string Next(Random random) =>
        random.Several(2, () => $"<style>{RandomCss.Rule(random)}</style>") + Node(random, 0) + Nodes(random, 0);

    private static string Nodes(Random random, int depth) => random.Several(3, () => Node(random, depth + 1));

    private static string Node(Random random, int depth)
    {
        return random.Next(depth > 3 ? 5 : 13) switch
        {
            < 4 => RandomText.Next(random) + random.Pick("", $"{Token}") + RandomText.Next(random),
            4 => Open(random, random.Pick(VoidTags)),
            5 => Element(random, "table", random.Pick(TableStarts) + random.Several(3, Row)),
            6 => Element(random, random.Pick("ul", "ol", "ol reversed start=-3"), random.Several(3, () => Filled("li"))),
            7 => Element(random, "ruby", Nodes(random, depth + 1) + Filled("rt")),
            _ => Element(random, random.Pick(Tags), Nodes(random, depth)),
        };

        string Filled(string tag) => Element(random, tag, Nodes(random, depth + 1));

        string Row() => Element(random, "tr", random.Several(3, () =>
            Filled(random.Pick("td", "td", "th", "td colspan=2", "td rowspan=2", "td rowspan=0 colspan=9", "td width=40%"))));
    }

    private static string Element(Random random, string tag, string content) =>
        Open(random, tag) + content + (random.Next(12) == 0 ? "" : $"</{tag.Split(' ')[0]}>");

    private static string Open(Random random, string tag) => $"<{tag} style=\"{RandomCss.Block(random)}\">";
}
