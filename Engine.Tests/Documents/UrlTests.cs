namespace Galley.Engine.Tests;

public class UrlTests
{
    private const string Html = """
        <base href="/docs/"><link href=l.css><script src=s.js></script><a href=" a.html ">x</a><a>none</a>
        <img src=i.png srcset="i2.png 2x,data:image/png;base64,AA== 3x, i4.png, i5.png">
        <video src=v.mp4 poster=p.jpg><source src=//cdn.example.com/w.webm></video><audio src=o.ogg></audio>
        <iframe src=f.html></iframe>
        """;

    private static readonly MarkupDocument Page =
        MarkupDocument.ParseHtml(Html, new() { BaseUrl = new("https://example.com/x/y") });

    [Theory]
    [InlineData(UrlSources.Anchor | UrlSources.Link, "l.css a.html")]
    [InlineData(UrlSources.Image, "i.png i2.png data:image/png;base64,AA== i4.png i5.png")]
    [InlineData(UrlSources.Video | UrlSources.Audio, "v.mp4 p.jpg o.ogg")]
    [InlineData(UrlSources.Source | UrlSources.Iframe | UrlSources.Script, "s.js //cdn.example.com/w.webm f.html")]
    public void Flags_choose_the_elements(UrlSources sources, string expected) =>
        Page.Urls(sources).Should().Equal(expected.Split(' '));

    [Fact]
    public void A_selection_resolves_against_the_base() => Page.Css("video, source").Urls(resolve: true).Should().Equal(
        "https://example.com/docs/v.mp4", "https://example.com/docs/p.jpg", "https://cdn.example.com/w.webm");

    [Fact]
    public void Without_a_base_they_stay_as_written() =>
        MarkupDocument.ParseHtml("<a href=/a></a><a href=b></a>").Urls(resolve: true).Should().Equal("/a", "b");

    [Fact]
    public void In_XML_the_base_is_that_of_the_element() => MarkupDocument
        .ParseXml("<feed xml:base='https://example.com/a/'><entry xml:base='b/'><link href='c'/></entry></feed>")
        .Urls(resolve: true).Should().Equal("https://example.com/a/b/c");
}
