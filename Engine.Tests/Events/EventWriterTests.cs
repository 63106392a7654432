namespace Galley.Engine.Tests;

public class EventWriterTests
{
    [Theory]
    [InlineData("<a t='\"&lt;'>&lt;b&gt;<br/></a>", """<a t="&quot;&lt;">&lt;b&gt;<br /></a>""")]
    [InlineData("<style>a &gt; b &lt;/STYLE&gt;</style>", @"<style>a > b <\/style></style>")]
    [InlineData("<svg><style>&lt;b&gt;</style></svg>", "<svg><style>&lt;b&gt;</style></svg>")]
    [InlineData("<pre>\nx</pre>", "<pre>\n\nx</pre>")]
    [InlineData("<a><!--> <b> --><?go --> <b>?></a>", "<a><!--&gt; <b> --><!--?go --&gt; <b>?--></a>")]
    public void In_HTML_text_stays_text(string xml, string expected) =>
        Recorded.AsHtml(writer => MarkupEvents.ReadXml(xml, writer)).Should().Be(expected);

    [Theory]
    [InlineData("<p hidden>a<br>&nbsp;\f", "<p hidden=\"\">a<br />\u00A0\uFFFD</p>")]
    [InlineData("<o:p @click=x 1=y>", """<o:p xmlns:o="urn:undeclared:o" _click="x" _1="y" />""")]
    [InlineData("<a xmlns:o=urn:o><o:p>", """<a xmlns:o="urn:o"><o:p /></a>""")]
    [InlineData("<a><!-- -- --->", "<a><!-- - - - --></a>")]
    public void Html_is_mended_into_XML(string html, string expected) =>
        Recorded.AsXml(writer => MarkupEvents.ReadHtml(html, writer)).Should().Be(expected);

    [Fact]
    public void Any_HTML_becomes_well_formed_XML() => GeneratedXml.Soup.ForSeeds(
        soup =>
        {
            MarkupDocument.ParseXml(Recorded.AsXml(writer => MarkupEvents.ReadHtml(soup, writer), "r")).Root.Tag.Should().Be("r");
            MarkupDocument.ParseXml(Recorded.AsXml(writer => MarkupEvents.ReadMarkdown(soup, writer), "r")).Root.Tag
                .Should().Be("r");
            MarkupDocument.ParseXml(Recorded.AsXml(MarkupDocument.ParseHtml(soup).WriteTo, "r")).Root.Tag.Should().Be("r");
        },
        count: 1000);

    [Fact]
    public void Written_XML_reads_back_the_same() => GeneratedXml.Document.ForSeeds(
        xml => MarkupDocument.ParseXml(Recorded.AsXml(writer => MarkupEvents.ReadXml(xml, writer))).DebugDescription
            .Should().Be(MarkupDocument.ParseXml(xml).DebugDescription),
        count: 200);
}
