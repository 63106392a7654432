namespace Galley.Engine.Tests;

public class MarkdownEventTests
{
    [Theory]
    [InlineData("## A\n\n---\n> b", "<h2 id='a'>A</h2><hr /><blockquote><p>b</p></blockquote>")]
    [InlineData("- a\n  1. b\n-", "<ul><li>a<ol><li>b</li></ol></li><li></li></ul>")]
    [InlineData("- - * * *", "<ul><li><ul><li><hr /></li></ul></li></ul>")]
    [InlineData("3. a\n\n4. b", "<ol start='3'><li><p>a</p></li><li><p>b</p></li></ol>")]
    [InlineData("    a<b", "<pre><code>a&lt;b</code></pre>")]
    [InlineData("```c# x\n```\n~~~\nb\n~~~", "<pre><code class='language-c#'></code></pre><pre><code>b</code></pre>")]
    [InlineData("*a* _b_ **c** ~~d~~ `e`", "<p><em>a</em> <em>b</em> <strong>c</strong> <del>d</del> <code>e</code></p>")]
    [InlineData("a  \nb &copy; [c\n*d", "<p>a<br />b © [c*d</p>")]
    [InlineData("[a](</é %20> \"T\") [b][r]\n\n[r]: /r", "<p><a href='/%C3%A9%20%20' title='T'>a</a> <a href='/r'>b</a></p>")]
    [InlineData("![a *b* `c`](i.png 'T')", "<p><img src='i.png' alt='a b c' title='T' /></p>")]
    [InlineData("<ftp://a> <me@example.com>",
        "<p><a href='ftp://a'>ftp://a</a> <a href='mailto:me@example.com'>me@example.com</a></p>")]
    [InlineData("see www.example.com.", "<p>see <a href='http://www.example.com'>www.example.com</a>.</p>")]
    [InlineData("<div>\n\n<b>a</b>\n\n</div>", "<div><p><b>a</b></p></div>")]
    [InlineData("a|b\n-|-:\n1", "<table><thead><tr><th>a</th><th align='right'>b</th></tr></thead>"
        + "<tbody><tr><td>1</td><td align='right'></td></tr></tbody></table>")]
    [InlineData("- [x] a\n- [ ] b", "<ul><li class='task-list-item'><input type='checkbox' disabled='' checked='' /> a</li>"
        + "<li class='task-list-item'><input type='checkbox' disabled='' /> b</li></ul>")]
    [InlineData("a[^n]\n\n[^n]: b", "<p>a<sup class='footnote-ref'><a href='#fn-1' id='fnref-1'>1</a></sup></p>"
        + "<section class='footnotes'><hr /><ol><li id='fn-1'><p>b "
        + "<a href='#fnref-1' class='footnote-backref'>\u21A9\uFE0E</a></p></li></ol></section>")]
    public void Each_construct_gives_the_elements_of_HTML(string markdown, string expected)
    {
        Html(markdown, MarkdownOptions.Default).Should().Be(expected);

        // Other handlers take another way than the HTML writer, to the same elements.
        var xml = Recorded.AsXml(writer => MarkupEvents.ReadMarkdown(markdown, writer), "r");
        OnOneLine(xml).Should().Be(Recorded.AsXml(writer => MarkupEvents.ReadHtml(expected, writer), "r").Replace('"', '\''));
    }

    [Fact]
    public void Plain_CommonMark_has_no_extensions() =>
        Html("~~a~~ www.example.com", MarkdownOptions.CommonMark).Should().Be("<p>~~a~~ www.example.com</p>");

    [Fact]
    public void Every_newline_can_be_a_break() => Html("a\nb", new() { NewlineIsBreak = true }).Should().Be("<p>a<br />b</p>");

    [Fact]
    public void Underscores_can_underline() => Html("_a_ *b* __c__", new() { UnderscoreUnderlines = true })
        .Should().Be("<p><u>a</u> <em>b</em> <strong>c</strong></p>");

    [Fact]
    public void Link_detection_can_be_turned_off() =>
        Html("https://example.com", new() { DetectsLinks = false }).Should().Be("<p>https://example.com</p>");

    [Fact]
    public void Link_detection_stops_in_an_absurd_paragraph_and_says_so()
    {
        List<Diagnostic> reports = [];

        var document = MarkupDocument.ParseMarkdown(
            "www.example.com ".Repeat(1_005) + "\n\nwww.example.com", new() { Diagnostics = reports.Add });

        document.Css("a").Should().HaveCount(1_001);
        reports.Should().ContainSingle().Which.Kind.Should().Be(DiagnosticKind.Clamped);
    }

    [Fact]
    public void Raw_HTML_can_be_shown_as_text() =>
        Html("<div>*a* <b>", new() { ShowsHtmlAsText = true }).Should().Be("<p>&lt;div&gt;<em>a</em> &lt;b&gt;</p>");

    [Theory]
    [InlineData("![](a.png =200x100) z", "<img src='a.png' alt='' width='200' height='100' /> z")]
    [InlineData("x ![*b*](<a b.png> =x5 \"T\")", "x <img src='a%20b.png' alt='b' title='T' height='5' />")]
    [InlineData("[![b](a.png =7x)](/c)", "<a href='/c'><img src='a.png' alt='b' width='7' /></a>")]
    [InlineData("[b](a.png =1x2) ](a =1x2)", "[b](a.png =1x2) ](a =1x2)")]
    [InlineData("](a =1x2)", "](a =1x2)")]
    [InlineData("![b](<a\\> =1x2)", "![b](&lt;a&gt; =1x2)")]
    public void An_image_can_give_its_size(string markdown, string expected) =>
        Html(markdown, new() { ReadsImageSizes = true }).Should().Be($"<p>{expected}</p>");

    [Fact]
    public void Raw_HTML_arrives_as_events_that_nest() => Recorded.Markdown("a <b id=x>b<!--c-->\n\n<div>").Should().Be(
        @"start p, text 'a ', start b id='x', text 'b', comment 'c', end b, end p, start div, text '\n', end div");

    [Fact]
    public void A_document_is_built_from_the_events()
    {
        var document = MarkupDocument.ParseMarkdown(
            "<style>p{}</style>\n\n<details>\n\n_a_\n\n</details>", new() { Markdown = new() { UnderscoreUnderlines = true } });

        document.Body!.Descendants().Tags().Should().Be("style details p u");
        document.Format.Should().Be(MarkupFormat.Markdown);
    }

    private static string Html(string markdown, MarkdownOptions options) =>
        OnOneLine(Recorded.AsHtml(writer => MarkupEvents.ReadMarkdown(markdown, writer, new() { Markdown = options })));

    private static string OnOneLine(string markup) => markup.Replace("\n", "").Replace('"', '\'');
}
