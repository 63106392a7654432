using HtmlAgilityPack;

namespace Galley.Engine.Benchmarks;

/// <summary>Parsing the article and finding the links in its paragraphs, against HtmlAgilityPack.</summary>
public class Queries
{
    private const string Links = "//p//a[@href]";

    [GlobalSetup]
    public void CheckThatAllAgree()
    {
        var theirs = HtmlAgilityPackXPath();
        var xpath = GalleyXPath();
        var css = GalleyCss();
        if (theirs != xpath || theirs != css)
            throw new InvalidOperationException($"The queries find {theirs}, {xpath} and {css} links, not the same.");
    }

    [Benchmark(Baseline = true)]
    public int HtmlAgilityPackXPath()
    {
        var document = new HtmlDocument();
        document.LoadHtml(Documents.Article);
        return document.DocumentNode.SelectNodes(Links)?.Count ?? 0;
    }

    [Benchmark]
    public int GalleyXPath() => MarkupDocument.ParseHtml(Documents.Article).XPath(Links).Count;

    [Benchmark]
    public int GalleyCss() => MarkupDocument.ParseHtml(Documents.Article).Css("p a[href]").Count;
}
