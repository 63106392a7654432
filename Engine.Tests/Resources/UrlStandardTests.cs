using Galley.Engine.Elements;

namespace Galley.Engine.Tests;

public sealed class UrlStandardTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(@"..\img\a.png", "https://example.org/img/a.png")]
    [InlineData(@"\\other.example\a", "https://other.example/a")]
    [InlineData(@"https:\\other.example\a", "https://other.example/a")]
    [InlineData(" a\tb\n.png\r ", "https://example.org/news/ab.png")]
    [InlineData("a b.png?c d#e f", "https://example.org/news/a%20b.png?c%20d#e%20f")]
    [InlineData("%2e%2E/a%41b", "https://example.org/a%41b")]
    [InlineData("https:a.png", "https://example.org/news/a.png")]
    [InlineData("{a}?{b}#`", "https://example.org/news/%7Ba%7D?{b}#%60")]
    [InlineData("?q", "https://example.org/news/today?q")]
    [InlineData("HTTP://Example.ORG:80/ü", "http://example.org/%C3%BC")]
    [InlineData("mailto:a@example.org,b@example.org?subject=Hi", "mailto:a@example.org,b@example.org?subject=Hi")]
    [InlineData(@"C:\docs\a b.png", "file:///C:/docs/a%20b.png")]
    public void A_URL_is_resolved_as_in_a_browser(string written, string resolved) =>
        MarkupDocument.ParseHtml($"<a href='{written}'>", new() { BaseUrl = new("https://example.org/news/today") })
            .Urls(resolve: true).Should().Equal(resolved);

    [Fact]
    public void A_link_to_several_recipients_can_be_opened() =>
        Urls.ToUri("mailto:a@example.org,b@example.org?subject=Hi")!.AbsoluteUri
            .Should().ContainAll("a@example.org", "b@example.org", "subject=Hi");

    [Theory]
    [InlineData("a%41b")]
    [InlineData("a#b c")]
    [InlineData("größe")]
    public void Files_are_found_under_a_folder_of_any_name(string name)
    {
        _folder.Write($"{name}/img/a.png", SampleImages.RedBlue());
        var page = _folder.Write($"{name}/index.html", "<img src='img\\a.png'>");
        var options = new HtmlOptions { FileRoots = [_folder[name]] };

        AttributedString.FromNode(MarkupDocument.Load(page), options).FindImages().Should().ContainSingle();
        AttributedString.FromHtml("<img src=img/a.png>", options).FindImages().Should().ContainSingle();
        AttributedString.FromHtml("<img src=img/a.png>", options with { BaseUrl = new(page) }).FindImages().Should().ContainSingle();
    }

    [Theory]
    [InlineData("data:;base64,YWI=", "ab")]
    [InlineData("data:; BASE64 ,Y W\fJ", "ab")]
    [InlineData("data:;base64,YWI%3D#part", "ab")]
    [InlineData("data:,a+b%20c", "a+b c")]
    public void Base64_is_forgiven(string url, string text) =>
        EmbeddedData.Decode(url).Data.Should().Equal(System.Text.Encoding.ASCII.GetBytes(text));

    [Fact]
    public void A_file_outside_the_roots_is_reported_with_the_way_to_allow_it()
    {
        _folder.Write("a.png", SampleImages.RedBlue());

        CliRun.Of("text", _folder.Write("site/index.html", "<img src=../a.png>")).Errors
            .Should().ContainSingle().Which.Should().ContainAll("--root", "FileRoots");
    }
}
