using System.Diagnostics;
using System.Text;

namespace Galley.Engine.Tests;

public sealed class FileRootTests : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly List<Diagnostic> _reports = [];

    public FileRootTests()
    {
        _folder.Write("site/css/a b.css", "inside");
        _folder.Write("outside.css", "outside");
        _folder.Write("site-private/a.css", "outside");
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("css/a b.css")]
    [InlineData("css/a%20b.css?v=2#top")]
    [InlineData("../site/css/../css/a b.css")]
    public void A_file_under_a_root_is_read(string url) => Read(url).Should().Be("inside");

    [Theory]
    [InlineData("../outside.css")]
    [InlineData("%2e%2e/outside.css")]
    [InlineData("css%2f..%2f..%2foutside.css")]
    [InlineData("../site-private/a.css")]
    [InlineData("css")]
    [InlineData("a%00.css")]
    public void Any_other_path_is_refused_and_reported(string url)
    {
        Read(url).Should().BeNull();
        _reports.Should().ContainSingle().Which.Kind.Should().Be(DiagnosticKind.StyleSheet);
    }

    [Fact]
    public void An_absolute_url_obeys_the_same_roots()
    {
        Read(_folder.UrlOf("site/css/a b.css")).Should().Be("inside");
        Read(_folder.UrlOf("outside.css")).Should().BeNull();
    }

    [Fact]
    public void Without_a_root_no_file_is_read() =>
        new ResourceFetcher().LoadBytes(_folder.UrlOf("site/css/a b.css"), ResourceKind.StyleSheet).Should().BeNull();

    [Fact]
    public void Without_a_base_a_name_is_looked_up_under_the_roots()
    {
        var fetcher = new ResourceFetcher { FileRoots = [_folder["site"]] };

        fetcher.LoadBytes("css/a b.css", ResourceKind.StyleSheet).Should().NotBeNull();
        fetcher.LoadBytes("../outside.css", ResourceKind.StyleSheet).Should().BeNull();
    }

    [Fact]
    public void Links_count_as_where_they_lead()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making links needs a privilege there.");
        File.CreateSymbolicLink(_folder["site/in.css"], "css/a b.css");
        File.CreateSymbolicLink(_folder["site/out.css"], "../outside.css");
        File.CreateSymbolicLink(_folder["site/loop.css"], "loop.css");
        Directory.CreateSymbolicLink(_folder["site/door"], _folder["site-private"]);
        File.CreateSymbolicLink(_folder["site/back.css"], "door/../outside.css");

        string[] urls = ["in.css", "out.css", "loop.css", "door/a.css", "back.css"];
        urls.Select(Read).Should().Equal("inside", null, null, null, null);
    }

    [Fact]
    public void A_pipe_is_never_opened()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "There are no pipes among files there.");
        using var mkfifo = Process.Start("mkfifo", [_folder["site/pipe.css"]]);
        mkfifo.WaitForExit();

        Read("pipe.css").Should().BeNull();
        _reports.Should().ContainSingle().Which.Message.Should().Contain("not a regular file");
    }

    private string? Read(string url)
    {
        var fetcher = new ResourceFetcher
        {
            BaseUrl = _folder.UrlOf("site/index.html"),
            FileRoots = [_folder["site"]],
            Diagnostics = _reports.Add,
        };
        var bytes = fetcher.LoadBytes(fetcher.Resolve(url), ResourceKind.StyleSheet);
        return bytes is null ? null : Encoding.UTF8.GetString(bytes);
    }
}
