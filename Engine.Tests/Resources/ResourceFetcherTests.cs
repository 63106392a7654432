using System.Text;

namespace Galley.Engine.Tests;

public sealed class ResourceFetcherTests
{
    private readonly List<Diagnostic> _reports = [];

    [Theory]
    [InlineData("data:,a%20b+c", "a b+c")]
    [InlineData("DATA:text/css;charset=utf-8,é#fragment", "é")]
    [InlineData("data:text/plain;base64,Pz8/Pj4+", "???>>>")]
    [InlineData("data:;base64,aG k%3D", "hi")]
    [InlineData("base64:aGVs\r\nbG8", "hello")]
    public void Embedded_data_needs_no_permission(string url, string text) =>
        Encoding.UTF8.GetString(new ResourceFetcher().LoadBytes(url, ResourceKind.StyleSheet)!).Should().Be(text);

    [Theory]
    [InlineData("data:image/png", "no comma")]
    [InlineData("base64:***", "base64")]
    [InlineData("data:,not a picture", "no image decoder")]
    [InlineData("logo.png", "no resource loader")]
    public void A_missing_image_is_reported_once_with_its_cause(string url, string cause)
    {
        var fetcher = new ResourceFetcher { Diagnostics = _reports.Add };

        fetcher.LoadImage(url).Should().BeNull();
        fetcher.LoadImage(url).Should().BeNull();

        _reports.Should().ContainSingle().Which.Message.Should().Contain(cause);
    }

    [Theory]
    [InlineData("https://example.org/a/b.html", null, " ../c.png ", "https://example.org/c.png")]
    [InlineData("https://example.org/a/b.html", null, "/c.png", "https://example.org/c.png")]
    [InlineData("https://example.org/", "https://example.org/css/a.css", "b.css", "https://example.org/css/b.css")]
    [InlineData("https://example.org/", "data:text/css,x", "b.css", "https://example.org/b.css")]
    [InlineData("file:///book/a.html", null, "//example.org/c.png", "https://example.org/c.png")]
    [InlineData(null, null, "smile", "smile")]
    [InlineData(null, "css/a.css", "b.png", "css/b.png")]
    public void Urls_resolve_against_whatever_wrote_them(string? baseUrl, string? referrer, string url, string resolved) =>
        new ResourceFetcher { BaseUrl = baseUrl }.Resolve(url, referrer).Should().Be(resolved);

    [Fact]
    public void The_loader_is_asked_once_for_each_url_and_told_the_kind()
    {
        var asked = new List<(string, ResourceKind)>();
        var fetcher = new ResourceFetcher
        {
            Loader = new Loader((url, kind) =>
            {
                asked.Add((url, kind));
                return Task.FromResult<byte[]?>(SampleImages.RedBlue());
            }),
        };

        fetcher.LoadImage("smile").Should().NotBeNull().And.BeSameAs(fetcher.LoadImage("smile"));
        fetcher.LoadBytes("serif", ResourceKind.Font).Should().BeSameAs(fetcher.LoadBytes("serif", ResourceKind.Font));

        asked.Should().Equal(("smile", ResourceKind.Image), ("serif", ResourceKind.Font));
    }

    [Fact]
    public void An_exception_of_the_loader_reaches_the_app_unchanged()
    {
        var thrown = new InvalidOperationException();
        var fetcher = new ResourceFetcher { Loader = new Loader((_, _) => throw thrown) };

        fetcher.Invoking(f => f.LoadImage("a")).Should().Throw<InvalidOperationException>().Which.Should().BeSameAs(thrown);
    }

    [Fact]
    public async Task An_image_in_the_background_is_pending_until_the_loader_answers()
    {
        var answer = new TaskCompletionSource<byte[]?>();
        var fetcher = new ResourceFetcher { Loader = new Loader((_, _) => answer.Task), LoadsImagesInBackground = true };

        var image = fetcher.LoadImage("a")!;
        image.Data.IsEmpty.Should().BeTrue();
        answer.SetResult(SampleImages.RedBlue());
        await image.Loading;

        image.Data.ToArray().Should().Equal(SampleImages.RedBlue());
    }

    [Fact]
    public void A_loader_never_waits_for_the_thread_that_waits_for_it()
    {
        var fetcher = new ResourceFetcher
        {
            Loader = new Loader(async (_, _) =>
            {
                await Task.Yield();
                return SampleImages.RedBlue();
            }),
        };
        ImageSource? image = null;
        var uiThread = new Thread(() =>
        {
            SynchronizationContext.SetSynchronizationContext(new BlockedContext());
            image = fetcher.LoadImage("a");
        });

        uiThread.IsBackground = true;
        uiThread.Start();
        uiThread.Join(TimeSpan.FromMinutes(1));

        image.Should().NotBeNull();
    }

    [Fact]
    public void Cancelling_ends_the_wait_for_a_loader_that_does_not_listen()
    {
        using var stop = new CancellationTokenSource();
        var loader = new Loader((_, _) =>
        {
            stop.Cancel();
            return new TaskCompletionSource<byte[]?>().Task;
        });
        var fetcher = new ResourceFetcher { Loader = loader, CancellationToken = stop.Token };

        fetcher.Invoking(f => f.LoadImage("a")).Should().Throw<OperationCanceledException>();
    }

    [Fact]
    public void Resources_past_a_limit_are_refused_by_its_name()
    {
        var fetcher = new ResourceFetcher
        {
            Loader = new Loader((url, _) => Task.FromResult<byte[]?>(Encoding.UTF8.GetBytes(url))),
            Limits = new() { MaxResources = 2, MaxInputSize = 3 },
            Diagnostics = _reports.Add,
        };

        string[] urls = ["a", "long", "b"];
        urls.Select(url => fetcher.LoadBytes(url, ResourceKind.Font) is not null).ToList().Should().Equal(true, false, false);

        _reports.Should().SatisfyRespectively(
            first => first.Message.Should().Contain("MaxInputSize"), second => second.Message.Should().Contain("MaxResources"));
    }

    private sealed class Loader(Func<string, ResourceKind, Task<byte[]?>> load) : IResourceLoader
    {
        public Task<byte[]?> LoadAsync(string url, ResourceKind kind, CancellationToken cancellationToken) => load(url, kind);
    }

    /// <summary>Like that of a busy UI thread, it never gets round to what is posted.</summary>
    private sealed class BlockedContext : SynchronizationContext
    {
        public override void Post(SendOrPostCallback d, object? state)
        {
        }
    }
}
