namespace Galley.Engine.Tests;

public sealed class HttpResourceLoaderTests : IDisposable
{
    private readonly LoopbackServer _server = new() { Pages = { ["/a"] = new byte[1000], ["/b"] = new byte[1000] } };

    public void Dispose() => _server.Dispose();

    [Fact]
    public void Without_a_loader_the_network_is_not_used()
    {
        new ResourceFetcher().LoadBytes(_server.UrlOf("/a"), ResourceKind.Font).Should().BeNull();
        _server.Requests.Should().BeEmpty();
    }

    [Fact]
    public async Task The_cache_keeps_what_was_used_last_and_no_more_than_its_size()
    {
        var loader = new HttpResourceLoader(_server.Client) { CacheSize = 1500 };

        foreach (var path in new[] { "/a", "/a", "/b", "/b", "/a" })
            (await Load(loader, _server.UrlOf(path))).Should().HaveCount(1000);

        _server.Requests.Should().Equal("/a", "/b", "/a");
    }

    [Fact]
    public Task An_error_status_is_a_refusal() => ShouldRefuse(new(_server.Client), _server.UrlOf("/none"), "*404*");

    [Fact]
    public Task A_body_that_grows_past_the_limit_is_refused() =>
        ShouldRefuse(new(_server.Client) { MaxSize = 999 }, _server.UrlOf("/a"), "*larger than 999 bytes*");

    [Fact]
    public Task Only_web_urls_are_loaded() => ShouldRefuse(new(_server.Client), "logo.png", "*not an http*");

    [Fact]
    public async Task An_address_that_is_not_allowed_is_never_asked()
    {
        await ShouldRefuse(new(_server.Client) { Allows = url => !url.IsLoopback }, _server.UrlOf("/a"), "*not allowed*");
        _server.Requests.Should().BeEmpty();
    }

    [Fact]
    public async Task A_body_that_never_ends_is_given_up()
    {
        using var server = new LoopbackServer { Stalls = true, Pages = { ["/a"] = [1] } };
        await ShouldRefuse(new(server.Client) { Timeout = TimeSpan.FromMilliseconds(100) }, server.UrlOf("/a"), "*too long*");
    }

    private static Task<byte[]?> Load(HttpResourceLoader loader, string url) =>
        loader.LoadAsync(url, ResourceKind.Image, TestContext.Current.CancellationToken);

    private static async Task ShouldRefuse(HttpResourceLoader loader, string url, string message) =>
        await FluentActions.Awaiting(() => Load(loader, url)).Should().ThrowAsync<GalleyException>().WithMessage(message);
}
