using System.Net;
using System.Text;

namespace Galley.Engine.Tests;

public sealed class DocumentSourceTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("a.HTML", "<a>x", MarkupFormat.Html)]
    [InlineData("a #1 100%25.xml", "<a>x</a>", MarkupFormat.Xml)]
    [InlineData("a.xhtml", "<p>&#120;</p>", MarkupFormat.Xhtml)]
    [InlineData("a.md", "*x*", MarkupFormat.Markdown)]
    [InlineData("a", "<rss>x</rss>", MarkupFormat.Xml)]
    [InlineData("a", "x", MarkupFormat.Html)]
    public async Task A_file_is_read_by_its_extension_or_else_its_content(string name, string text, MarkupFormat format)
    {
        var path = _folder.Write(name, text);

        MarkupDocument[] documents = [MarkupDocument.Load(path), await MarkupDocument.LoadAsync(path)];

        documents.Select(each => (each.Format, each.Text.Trim(), each.Url!.LocalPath))
            .Should().AllBeEquivalentTo((format, "x", path));
    }

    [Fact]
    public void A_file_that_cannot_be_read_is_named()
    {
        Assert.Throws<GalleyException>(() => MarkupDocument.Load(_folder["gone.html"])).Message
            .Should().Contain("gone.html: there is no");
        Assert.Throws<GalleyException>(() => MarkupDocument.Load(_folder.Root)).Message.Should().Contain("folder");
    }

    [Fact]
    public async Task A_url_is_fetched_with_the_callers_client()
    {
        using var server = new LoopbackServer { Pages = { ["/news/a.html"] = "<a href=b.html>x</a>"u8.ToArray() } };

        var document = await MarkupDocument.LoadAsync(new Uri(server.UrlOf("/news/a.html")), server.Client);

        document.Urls(resolve: true).Should().Equal(server.UrlOf("/news/b.html"));
        (await Assert.ThrowsAsync<GalleyException>(() => MarkupDocument.LoadAsync(new Uri(server.UrlOf("/gone")), server.Client)))
            .Message.Should().Contain("/gone").And.Contain("404");
    }

    [Fact]
    public async Task A_response_that_never_ends_runs_into_the_clients_timeout()
    {
        using var server = new LoopbackServer { Stalls = true, Pages = { ["/"] = "<p>"u8.ToArray() } };
        server.Client.Timeout = TimeSpan.FromMilliseconds(100);

        (await Assert.ThrowsAsync<GalleyException>(() => MarkupDocument.LoadAsync(new Uri(server.UrlOf("/")), server.Client)))
            .Message.Should().Contain("time ran out");
    }

    [Fact]
    public async Task The_response_gives_the_format_and_the_encoding()
    {
        byte[] body = [.. "<t>"u8, 0xC4, 0xE0, .. "</t>"u8];
        using var client = new HttpClient(new FixedResponse(body, "application/rss+xml; charset=windows-1251"));

        var document = await MarkupDocument.LoadAsync(new Uri("https://example.com/feed"), client);

        (document.Format, document.Text).Should().Be((MarkupFormat.Xml, "Да"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void No_external_entity_or_DTD_is_fetched(bool lenient)
    {
        using var server = new LoopbackServer { Pages = { ["/e"] = Encoding.UTF8.GetBytes("remote") } };
        _folder.Write("local.txt", "local");
        var path = _folder.Write("a.xml", $"""
            <!DOCTYPE a SYSTEM "{server.UrlOf("/a.dtd")}" [
              <!ENTITY near SYSTEM "local.txt"> <!ENTITY file SYSTEM "{_folder.UrlOf("local.txt")}">
              <!ENTITY far SYSTEM "{server.UrlOf("/e")}"> <!ENTITY % more SYSTEM "{server.UrlOf("/more")}"> %more;
            ]><a>[&near;&file;&far;]</a>
            """);
        List<Diagnostic> reports = [];
        var options = new MarkupOptions { IsLenient = lenient, Diagnostics = reports.Add };

        MarkupDocument.Load(path, options).Text.Should().Be("[]");
        reports.Should().HaveCount(3).And.OnlyContain(report => report.Message.Contains("was not fetched"));
        Recorded.AsXml(writer => MarkupEvents.Read(path, writer, options)).Should().Be("<a>[]</a>");
        server.Requests.Should().BeEmpty();
    }

    private sealed class FixedResponse(byte[] body, string type) : HttpMessageHandler
    {
        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken) =>
            Task.FromResult(new HttpResponseMessage(HttpStatusCode.OK)
            {
                Content = new ByteArrayContent(body) { Headers = { { "Content-Type", type } } },
            });
    }
}
