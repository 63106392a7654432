using System.Net;
using Galley.Engine.Elements;
using SkiaSharp;

namespace Galley.Engine.Tests;

/// <summary>What the loader makes of a response's headers.</summary>
public sealed class HttpResponseTests : IDisposable
{
    private readonly LoopbackServer _server = new();

    public void Dispose() => _server.Dispose();

    [Fact]
    public void A_redirected_sheet_is_read_in_its_charset_and_its_URLs_start_from_where_it_came()
    {
        _server.Redirects["/old.css"] = "/v2/new.css";
        _server.Pages["/v2/new.css"] = [.. "@import 'more.css'; p::after { content: '"u8, 0xE4, 0xC1, .. "' }"u8];
        _server.Headers["/v2/new.css"] = "Content-Type: text/css; charset=koi8-r";
        _server.Pages["/v2/more.css"] = "p { color: red }"u8.ToArray();
        var options = new HtmlOptions { ResourceLoader = new HttpResourceLoader(_server.Client) };

        // The second time, the sheet comes from the cache.
        for (var time = 0; time < 2; time++)
        {
            var text = AttributedString.FromHtml($"<link rel=stylesheet href={_server.UrlOf("/old.css")}><p>a", options);
            text.Text.Should().StartWith("aДа");
            text.RunOf("a").Style.Color.Should().Be(SKColors.Red);
        }
    }

    [Fact]
    public async Task What_says_no_store_is_asked_for_again_by_name_and_without_a_timeout()
    {
        _server.Pages["/a"] = [1];
        _server.Headers["/a"] = "Cache-Control: private, no-store";
        var loader = new HttpResourceLoader(_server.Client) { Timeout = Timeout.InfiniteTimeSpan };

        await loader.LoadAsync(_server.UrlOf("/a"), ResourceKind.Image, default);
        await loader.LoadAsync(_server.UrlOf("/a"), ResourceKind.Image, default);

        _server.Requests.Should().Equal("/a", "/a");
        _server.RequestHeaders.Should().Contain(line => line.StartsWith("User-Agent: Galley/"));
    }

    [Theory]
    [InlineData("gzip", DecompressionMethods.All)]
    [InlineData("gzip", DecompressionMethods.None)]
    [InlineData("br", DecompressionMethods.All)]
    [InlineData("br", DecompressionMethods.None)]
    public async Task A_corrupt_body_is_a_refusal(string coding, DecompressionMethods decompression)
    {
        _server.Pages["/a"] = [.. Enumerable.Repeat((byte)0xFF, 64)];
        _server.Headers["/a"] = "Content-Encoding: " + coding;
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false, AutomaticDecompression = decompression });

        await new HttpResourceLoader(client).Awaiting(loader => loader.LoadAsync(_server.UrlOf("/a"), ResourceKind.Image, default))
            .Should().ThrowAsync<GalleyException>().WithMessage("*corrupt*");
        await FluentActions.Awaiting(() => MarkupDocument.LoadAsync(new Uri(_server.UrlOf("/a")), client))
            .Should().ThrowAsync<GalleyException>().WithMessage("*corrupt*");
    }
}
