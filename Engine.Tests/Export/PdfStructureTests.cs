using System.Text.Json;
using System.Text.RegularExpressions;
using Galley.Engine.Layout;

namespace Galley.Engine.Tests;

public class PdfStructureTests
{
    private static readonly string Picture = SampleImages.DataUrl(SampleImages.RedBlue());

    [Theory]
    [InlineData("<h1>a</h1><div><div>b <b>c</b></div></div><blockquote>d</blockquote>", "H1(a)P(b c)BlockQuote(P(d))")]
    [InlineData("<p>a <a href='https://example.com'>b <i>c</i></a> <a href='file:///x'>d</a>", "P(a Link(b c) d)")]
    [InlineData("<ol><li>a<ul><li>b</ul></ol>", "L(LI(Lbl(1. )LBody(aL(LI(LBody(b))))))")]
    [InlineData("<ul><p>a</p><li>b</ul><li>c", "L(LI(LBody(P(a)))LI(LBody(b)))P(c)")]
    [InlineData("<div style='display: flex; flex-direction: row-reverse'><p>a<p>b</div>", "P(a)P(b)")]
    [InlineData("<p style='position: relative; opacity: .5'>a<p style='float: right'>b<p>c", "P(a)P(b)P(c)")]
    [InlineData("<p>a <span style='display: inline-block'>b</span> c", "P(a b c)")]
    [InlineData("<p style='width: 0'>one two <b>three</b> four", "P(one two three four)")]
    [InlineData("<table role=presentation><tr><td>a<td>b</table><div style='display: table'>c</div>", "P(a)P(b)P(c)")]
    public void Tags_follow_the_text_and_not_the_painting(string html, string tags) => PdfFile.Of(html).Tags.Should().Be(tags);

    [Theory]
    [InlineData("<caption>c<tr><th>a<th>b<tr><th>c<td>d",
        "Caption(c)TR(TH([Scope Column]a)TH([Scope Column]b))TR(TH([Scope Row]c)TD(d))")]
    [InlineData("<thead><tr><td>a<tbody><tr><th scope=row>b", "TR(TH([Scope Column]a))TR(TH([Scope Row]b))")]
    [InlineData("<tr><td>a<td><td>c<tr><td>d", "TR(TD(a)TD()TD(c))TR(TD(d)TD([ColSpan 2]))")]
    [InlineData("<tr><td>a<td rowspan=9>b<tr>", "TR(TD(a)TD([RowSpan 2]b))TR(TD())")]
    [InlineData("<tr><td>a<td rowspan=2>b<tr><td colspan=2>c", "TR(TD(a)TD([RowSpan 2]b))TR(TD(c))")]
    public void Tables_are_regular_and_their_headers_have_a_scope(string rows, string tags) =>
        PdfFile.Of($"<table>{rows}</table>").Tags.Should().Be($"Table({tags})");

    [Fact]
    public void A_picture_is_a_figure_unless_it_is_decoration()
    {
        var pdf = PdfFile.Of($"<p style='list-style: url({Picture}); display: list-item'>"
            + $"<img src='{Picture}' alt='Two bars'><img src='{Picture}' alt=''>");

        pdf.Tags.Should().Be("P(Figure())");
        pdf.Expanded.Should().Contain("/Alt (Two bars)");
    }

    [Fact]
    public void Headers_and_footers_are_artifacts_and_a_paragraph_runs_on_over_pages()
    {
        var pdf = PdfFile.Of(
            "<p style='line-height: 400px'>one<br>two<br>three<br>four",
            new() { Header = _ => new("head"), Footer = _ => new("foot") });

        pdf.Pages.Should().HaveCount(2);
        pdf.Tags.Should().Be("P(onetwothreefour)");
    }

    [Fact]
    public void What_repeats_on_each_page_is_read_once()
    {
        var pdf = PdfFile.Of("<!doctype html><p style='position: fixed; bottom: 0'>mark</p>"
            + "<table><thead><tr><th>head<tbody><tr><td height=600>a<tr style='break-before: page'><td>b</table>");

        pdf.Pages.Should().HaveCount(2).And.AllSatisfy(page => page.Should().Contain("mark").And.Contain("head"));
        pdf.Tags.Should().Be("P(mark)Table(TR(TH([Scope Column]head))TR(TD(a))TR(TD(b)))");
    }

    [Fact]
    public void A_formula_has_words_and_a_footnote_a_name()
    {
        var builder = new AttributedStringBuilder().Append("a");
        builder.BeginBlock(BoxStyle.Inline with { Display = Display.InlineBlock }, new() { Semantics = new(BlockPart.Formula) });
        builder.Append("x+y").EndBlock().Append("b");
        builder.BeginBlock(BoxStyle.Block, new() { Semantics = new(BlockPart.Footnote) }).Append("c").EndBlock();

        var pdf = new PdfFile(new TextLayouter(builder.Build(), PinnedFonts.Collection).ToPdf());

        pdf.Tags.Should().Be("P(aFormula(x+y)b)Note(c)");
        pdf.Expanded.Should().Contain("/Alt (x+y)").And.Contain("/ID (note");
    }

    [Fact]
    public void Text_in_another_language_says_so()
    {
        var source = PdfFile.Of("<html lang=en_GB><p>a <span lang=fr>b</span> <span lang='?'>c</span>").Expanded;

        Regex.Matches(source, @"/Lang \((.*?)\)").Select(match => match.Groups[1].Value).Should().Equal("en-GB", "fr");
    }

    [Fact]
    public void Tags_can_be_left_out() =>
        PdfFile.Of("<p>a", new() { IsTagged = false }).Expanded.Should().NotContainAny("StructTreeRoot", "BDC", "BMC");

    [Theory]
    [InlineData("<h2>a</h2><h1>b <i>c</i></h1><h3 style='break-before: page'>d</h3><h2>e</h2><h2></h2>", "a@1 b c@1[d@2 e@2]")]
    [InlineData("<h1 style='bookmark-level: none'>a</h1><p style='bookmark-level: 1'>b<h1 style='bookmark-level: 2'>c",
        "b@1[c@1]")]
    [InlineData("<h1 id=x style='counter-reset: n 4; bookmark-label: counter(n) \". \" content(text) attr(id)'>a", "4. ax@1")]
    [InlineData("<h1 style='bookmark-state: closed'>日本</h1><h2>b</h2><h2 hidden>c</h2>", "日本@1-[b@1]")]
    public void Bookmarks_come_from_headings_and_css(string html, string bookmarks) =>
        Bookmarks(PdfFile.Of(html)).Should().Be(bookmarks);

    [Fact]
    public void A_documents_own_contents_stand_in_for_its_headings()
    {
        var builder = new AttributedStringBuilder { Info = new() { Outline = [new("Start", 1, "a"), new("End", 2, "b")] } };
        builder.Append(Paged.Layouter("<h1 id=a>one</h1><p id=b style='break-before: page'>two").Text);

        Bookmarks(new(new TextLayouter(builder.Build(), PinnedFonts.Collection).ToPdf())).Should().Be("Start@1[End@2]");
    }

    private static string Bookmarks(PdfFile pdf)
    {
        using var json = JsonDocument.Parse(pdf.Ask("qpdf", "--json", "--json-key=outlines"));
        return Of(json.RootElement.GetProperty("outlines"));

        static string Of(JsonElement items) => string.Join(' ', items.EnumerateArray().Select(item =>
            $"{item.GetProperty("title")}@{item.GetProperty("destpageposfrom1")}"
            + $"{(item.GetProperty("open").GetBoolean() ? "" : "-")}"
            + (Of(item.GetProperty("kids")) is { Length: > 0 } kids ? $"[{kids}]" : "")));
    }
}
