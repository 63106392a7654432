namespace Galley.Engine.Tests;

public class HtmlLoadingTests
{
    [Fact]
    public void A_document_gives_its_title_head_and_body()
    {
        var document = MarkupDocument.ParseHtml("<title> Two\n words </title><p>Hi<svg><title>Icon</title></svg>");

        document.Root.Tag.Should().Be("html");
        document.Title.Should().Be("Two words");
        document.Head!.Children().Tags().Should().Be("title");
        document.Body!.Children().Tags().Should().Be("p");
        document.Encoding.Should().BeNull();
    }

    [Fact]
    public void The_pinned_AngleSharp_lets_its_load_events_be_skipped()
    {
        MarkupDocument.ParseHtml("<p>Hi");

        LoadEvents.CanBeSkipped.Should().BeTrue();
    }

    [Theory]
    [InlineData("")]
    [InlineData("<!DOCTYPE html>")]
    public void A_fragment_is_in_standards_mode_like_a_document_of_today(string doctype)
    {
        var document = MarkupDocument.ParseHtml(doctype + "<p class=A><table></table>");

        document.Body!.Children().Tags().Should().Be("p table");
        document.Css(".a").Should().BeEmpty();
        document.Dom.CompatMode.Should().Be("CSS1Compat");
    }

    [Theory]
    [InlineData("\uFEFF")]
    [InlineData("""<?xml version="1.0" encoding="shift_jis"?>""")]
    [InlineData("""<meta charset="windows-1251">""")]
    public void A_string_is_not_decoded_again(string start) =>
        MarkupDocument.ParseHtml(start + "<title>é</title><p>naïve 日本").Body!.InnerMarkup.Should().Be("<p>naïve 日本</p>");

    [Theory]
    [InlineData(nameof(SelfClosing.None), "a<div />b<b/>c", "a<div>b<b>c</b></div>")]
    [InlineData(nameof(SelfClosing.Div), "a<DIV id='x'\r\n/>b<b/>c", """a<div id="x"></div>b<b>c</b>""")]
    [InlineData(nameof(SelfClosing.Div), "<div id=x/>b", """<div id="x/">b</div>""")]
    [InlineData(nameof(SelfClosing.Div), "<pre><div/>a</pre>", "<pre><div></div>a</pre>")]
    [InlineData(nameof(SelfClosing.Div), "a<!--<div/>--><style><div/></style>", "a<!--<div/>--><style><div/></style>")]
    [InlineData(nameof(SelfClosing.All), "a<br/><b/><style/>c", "a<br /><b></b><style></style>c")]
    public void Tags_close_themselves_when_asked(string tags, string html, string expected)
    {
        var options = new MarkupOptions { SelfClosing = Enum.Parse<SelfClosing>(tags) };

        MarkupDocument.ParseHtml(html, options).Body!.InnerMarkup.Should().Be(expected);
    }

    [Fact]
    public void A_lean_document_keeps_its_text_and_drops_the_rest()
    {
        var document = MarkupDocument.ParseHtml("<b>a</b> <!-- c --><script>if (a<b) x()</script>z", new() { IsLean = true });

        document.Text.Should().Be("a z");
        document.Css("b")[0].LineNumber.Should().BeNull();
    }

    [Fact]
    public void The_content_of_a_frame_is_not_parsed() => MarkupDocument
        .ParseHtml($"<iframe name=a srcdoc='{"<pre>".Repeat(100_000)}'><p>no</iframe><p>yes").Css("p").Texts().Should().Be("yes");

    [Fact]
    public void Many_threads_parse_and_query_at_once()
    {
        var shared = MarkupDocument.ParseHtml("<p class=a>x</p>".Repeat(200));

        Parallel.For(0, 200, new ParallelOptions { MaxDegreeOfParallelism = 8 }, index =>
        {
            MarkupDocument.ParseHtml($"<iframe name=f{index}></iframe><p><b>{index}<p>").Css("b")[0].ToInteger()
                .Should().Be(index);
            shared.Css(".a").Should().Equal(shared.XPath("//p")).And.HaveCount(200);
        });
    }
}
