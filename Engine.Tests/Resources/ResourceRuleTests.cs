using Galley.Engine.Elements;
using Galley.Engine.Svg;

namespace Galley.Engine.Tests;

/// <summary>Every way in which a document can name a resource obeys the same rules.</summary>
public sealed class ResourceRuleTests : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly LoopbackServer _server = new();

    public void Dispose()
    {
        _folder.Dispose();
        _server.Dispose();
    }

    [Theory]
    [InlineData("a.png", "<img src='URL'>")]
    [InlineData("a.png", "<picture><source srcset='URL 1x'><img></picture>")]
    [InlineData("a.png", "<video poster='URL'></video>")]
    [InlineData("a.png", "<table background='URL'><td>a</table>")]
    [InlineData("a.png", "<p style='--a: url(URL); background: var(--a)'>a")]
    [InlineData("a.png", "<svg width=50 height=50><image href='URL' width=50 height=50 /></svg>")]
    [InlineData("a.css", "<link rel=stylesheet href='URL'>a")]
    [InlineData("a.css", "<style>@import 'URL';</style>a")]
    [InlineData("a.ttf", "<style>@font-face { font-family: f; src: url(URL) }</style><p style='font-family: f'>abc")]
    public void Only_what_is_under_a_root_is_read(string name, string html)
    {
        var content = _server.Pages[$"/{name}"] = name switch
        {
            "a.png" => SampleImages.RedBlue(),
            "a.css" => "body { color: red }"u8.ToArray(),
            _ => File.ReadAllBytes(Repository.Fixture("Fonts/LiberationMono-Bold.ttf")),
        };
        _folder.Write(name, content);
        _folder.Write($"site/{name}", content);
        var missing = Draw("missing");

        Draw(name).Should().NotBe(missing);
        new[] { $"../{name}", $"%2e%2e/{name}", _folder.UrlOf(name), _server.UrlOf($"/{name}") }
            .Select(Draw).Should().AllBe(missing);
        _server.Requests.Should().BeEmpty();

        string Draw(string url)
        {
            var options = new HtmlOptions { FileRoots = [_folder["site"]], ImageDecoders = [new SvgImageDecoder()] };
            return Invariants.Describe(Painted.Frame(html.Replace("URL", url, StringComparison.Ordinal), options));
        }
    }

    [Theory]
    [InlineData("<!DOCTYPE a SYSTEM 'URL'><a>&e;</a>")]
    [InlineData("<!DOCTYPE a [<!ENTITY e SYSTEM 'URL'>]><a>&e;</a>")]
    [InlineData("<!DOCTYPE a [<!ENTITY % p SYSTEM 'URL'> %p;]><a>&e;</a>")]
    public void External_entities_are_never_read(string xml)
    {
        _server.Pages["/e"] = File.ReadAllBytes(_folder.Write("e", xml.Contains("ENTITY e") ? "secret" : "<!ENTITY e 'secret'>"));
        foreach (var url in (string[])[_folder.UrlOf("e"), _server.UrlOf("/e")])
        {
            var text = "";
            var source = xml.Replace("URL", url, StringComparison.Ordinal);
            var fault = Record.Exception(() => text = AttributedString.FromNode(MarkupDocument.ParseXml(source)).Text);
            (fault is null or MarkupException).Should().BeTrue();
            text.Should().NotContain("secret");
        }
        _server.Requests.Should().BeEmpty();
    }
}
