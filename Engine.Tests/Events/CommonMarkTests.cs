using System.Text.Json;
using System.Text.RegularExpressions;

namespace Galley.Engine.Tests;

public partial class CommonMarkTests
{
    private static readonly MarkupOptions Plain = new() { Markdown = MarkdownOptions.CommonMark };

    [Fact]
    public void Every_example_of_the_specification_gives_its_HTML()
    {
        var examples = Examples();

        examples.Should().HaveCount(655);
        examples.Select(example => (example.Markdown, Html: Html(example.Markdown))).Should().Equal(examples);
    }

    [Fact]
    public void Every_example_gives_the_events_that_its_HTML_gives() => Examples()
        .Where(example => Xml(writer => MarkupEvents.ReadMarkdown(example.Markdown, writer, Plain))
            != Xml(writer => MarkupEvents.ReadHtml(example.Html, writer)))
        .Should().BeEmpty();

    [Theory]
    [InlineData("emphasis")]
    [InlineData("header")]
    [InlineData("hr")]
    [InlineData("missing_link_defn")]
    public void The_pairs_of_DTMarkdownParser_give_their_HTML(string name)
    {
        var path = SharedFolder.Find("samples", "markdown", name);

        var html = Recorded.AsHtml(writer => MarkupEvents.Read(path + ".text", writer));

        Regex.Replace(html, "(?<=<h[1-6]) id=\"[^\"]*\"", "").TrimEnd()
            .Should().Be(File.ReadAllText(path + ".html").Replace("\n\n", "\n").TrimEnd());
    }

    private static List<(string Markdown, string Html)> Examples()
    {
        using var json = JsonDocument.Parse(File.ReadAllBytes(SharedFolder.Find("samples", "markdown", "commonmark.json")));
        return
        [
            .. json.RootElement.EnumerateArray()
                .Select(example => (example.GetProperty("markdown").GetString()!, example.GetProperty("html").GetString()!)),
        ];
    }

    private static string Html(string markdown) => Recorded.AsHtml(writer => MarkupEvents.ReadMarkdown(markdown, writer, Plain));

    private static string Xml(Action<IMarkupHandler> source) => Layout().Replace(Recorded.AsXml(source), "")
        .Replace("<li></li>", "<li />").Replace("<blockquote></blockquote>", "<blockquote />");

    /// <summary>The line ends that only lay out the HTML.</summary>
    [GeneratedRegex(@"(?<=>)\n+|\n+(?=<|\z)")]
    private static partial Regex Layout();
}
