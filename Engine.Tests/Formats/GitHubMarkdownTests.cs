using Galley.Engine.Elements;
using Galley.Engine.Layout;

namespace Galley.Engine.Tests;

public class GitHubMarkdownTests
{
    [Theory]
    [InlineData("## Set up\n## Set up\n## Set up 1", "set-up set-up-1 set-up-1-1")]
    [InlineData("# What's *new* in `v1.2`? &amp; [more](x)", "whats-new-in-v12--more")]
    [InlineData("# Größe_über 日本語", "größe_über-日本語")]
    [InlineData("# 🚀 1. Start", "-1-start")]
    [InlineData("Under\n=====\n\n<h2>Raw one</h2>", "under raw-one")]
    public void Headings_get_the_ids_that_GitHub_gives_them(string markdown, string ids) =>
        string.Join(' ', MarkupDocument.ParseMarkdown(markdown).Css("h1, h2").Select(node => node["id"])).Should().Be(ids);

    [Theory]
    [InlineData("Set up", "#set-up")]
    [InlineData("Größe", "#größe")]
    public void A_link_to_a_heading_leads_to_it(string heading, string url)
    {
        var text = AttributedString.FromMarkdown($"[Go]({url})\n\n## {heading}");
        var frame = new TextLayouter(text, PinnedFonts.Collection).Layout(400);

        frame.FindAnchor(text.RunOf("Go").Link!.Url[1..])!.Value.Y.Should().BeGreaterThan(20);
    }

    [Theory]
    [InlineData("---\ntitle: Field guide # draft\ntags: [a, b]\n---\nBody", "Field guide")]
    [InlineData("\uFEFF---\r\ntitle: \"A: \\\"b\\\"\"\r\n...\r\nBody", "A: \"b\"")]
    [InlineData("---\nseo:\n  title: Inner\ntitle: >-\n  Two\n  lines\n---\nBody", "Two lines")]
    [InlineData("---\ntags:\n- a\n---\nBody", null)]
    [InlineData("---\n---\nBody", null)]
    public void Front_matter_gives_the_title_and_is_not_shown(string markdown, string? title)
    {
        var text = AttributedString.FromMarkdown(markdown);
        (text.Text.TrimEnd(), text.Info.Title).Should().Be(("Body", title));
    }

    [Fact]
    public void Prose_between_two_rules_is_no_front_matter() =>
        MarkupDocument.ParseMarkdown("---\nA heading\n---\nBody").Body!.Children().Tags().Should().Be("hr h2 p");

    [Theory]
    [InlineData("> [!NOTE]\n> Mind it.", "markdown-alert markdown-alert-note", "Note\nMind it.")]
    [InlineData("> [!caution]\n>\n> Mind it.", "markdown-alert markdown-alert-caution", "Caution\nMind it.")]
    [InlineData("> [!OTHER]\n> Mind it.", null, "[!OTHER] Mind it.")]
    public void A_marked_quotation_is_an_alert(string markdown, string? classes, string shown)
    {
        var document = MarkupDocument.ParseMarkdown(markdown);

        document.Body!.Children().Single()["class"].Should().Be(classes);
        AttributedString.FromNode(document).ToPlainText().Should().Be(shown);
    }

    [Theory]
    [InlineData("Write to a_b@example.org.", "mailto:a_b@example.org")]
    [InlineData("See \"https://example.org\".", "https://example.org")]
    [InlineData("(www.example.org/a_(b))", "http://www.example.org/a_(b)")]
    [InlineData("[a@example.org](x) `b@example.org` tool@1.2.3", "x")]
    public void Bare_addresses_are_links(string markdown, string url) =>
        MarkupDocument.ParseMarkdown(markdown).Urls().Should().Equal(url);

    [Fact]
    public void Emphasis_may_end_at_Japanese_punctuation() =>
        MarkupDocument.ParseMarkdown("**重要。**次へ").Css("strong").Texts().Should().Be("重要。");

    [Fact]
    public void CommonMark_has_none_of_this()
    {
        const string Markdown = "---\ntitle: A\n---\n> [!NOTE]\n> **重要。**次へ a@example.org";

        CliRun.Piping(Markdown, "events", "-", "--from", "markdown", "--commonmark", "--as", "html").Output.Replace("\n", "")
            .Should().Be("<hr /><h2>title: A</h2><blockquote><p>[!NOTE]**重要。**次へ a@example.org</p></blockquote>");
    }
}
