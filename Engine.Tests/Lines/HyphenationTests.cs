using Galley.Engine.Elements;
using Galley.Engine.Hyphenation;
using Galley.Engine.Layout;

namespace Galley.Engine.Tests;

public class HyphenationTests
{
    private readonly List<Diagnostic> _reports = [];

    [Theory]
    [InlineData("en", "hy-phen-ation")]
    [InlineData("en-US", "ta-ble")]
    [InlineData("en-GB", "know-ledge")]
    [InlineData("de-AT", "Sil-ben-tren-nung")]
    [InlineData("fr", "bi-blio-thèque")]
    [InlineData("es", "bi-blio-te-ca")]
    [InlineData("ru", "биб-лио-те-ка")]
    [InlineData("it", "bi-blio-te-ca")]
    [InlineData("pl", "bi-blio-te-ka")]
    public void Words_break_by_their_language(string language, string syllables) =>
        Frame($"<p lang={language}>{syllables.Replace("-", "")}", width: 1).Shown().Should().Be(syllables.Replace("-", "-|"));

    [Fact]
    public void Every_file_of_the_package_is_reached_and_read()
    {
        var tags = Directory.GetFiles(Path.Join(Repository.Root, "tools", "Engine.Hyphenation", "Patterns"))
            .Select(path => Path.GetFileNameWithoutExtension(path)["hyph-".Length..]);

        tags.Select(StandardPatterns.Find).Should().HaveCount(23).And.NotContainNulls().And.OnlyHaveUniqueItems();
    }

    [Theory]
    [InlineData("<p>a hyphenation b", "a hyphen-|ation b")]
    [InlineData("<p>a hy<b>phenati</b>on b", "a hyphen-|ation b")]
    [InlineData("<p>a (hyphenation) b", "a (hy-|phen-|ation) b")]
    [InlineData("<p style='hyphenate-character:\"==\"'>a hyphenation b", "a hy==|phenation|b")]
    [InlineData("<p style='hyphenate-limit-chars:12'>a hyphenation b", "a|hyphenation|b")]
    [InlineData("<p style='hyphenate-limit-chars:auto 2 6'>a hyphenation b", "a hy-|phenation|b")]
    [InlineData("<p style='hyphens:manual'>a hyphenation b", "a|hyphenation|b")]
    [InlineData("<p lang=''>a hyphenation b", "a|hyphenation|b")]
    [InlineData("<p>a hyphenati&shy;on b", "a|hyphenati\u00AD-|on b")]
    [InlineData("<p>a Hyphenation b", "a|Hyphenation|b")]
    [InlineData("<p>a hyphenation", "a|hyphenation")]
    [InlineData("<p>a hyphenation@x b", "a|hyphenation@x|b")]
    public void The_style_and_the_text_say_which_words_break(string html, string lines)
    {
        var frame = Frame(html, width: 90);

        frame.Shown().Should().Be(lines);
        Layouter(AttributedString.FromHtml(frame.Text.ToHtml())).Layout(90).Shown().Should().Be(lines);
    }

    [Fact]
    public void The_hyphen_is_in_neither_copied_nor_searched_text()
    {
        var frame = Frame("<p>a hyphenation b", width: 90);

        frame.Text.ToPlainText().Should().Be("a hyphenation b");
        frame.FindText("hyphenation").Should().ContainSingle();
    }

    [Fact]
    public void A_language_without_patterns_is_reported_once()
    {
        Frame("<p lang=cs>knihovna<p lang=cs>knihovna", width: 1).Shown().Should().Be("knihovna|knihovna");
        _reports.Should().ContainSingle().Which.Message.Should().Contain("'cs'");
    }

    [Fact]
    public void An_app_can_bring_its_own_patterns()
    {
        var patterns = new HyphenationPatterns("% a1\r\n\\patterns{1b .ab2 2bc.}\r\n\\hyphenation{ba-abab}", 1, 1);

        new TextLayouter(Text("<p>abbabc<p>baabab"), PinnedFonts.Collection, new() { Hyphenation = _ => patterns }).Layout(1)
            .Shown().Should().Be("a-|bbabc|ba-|abab");
        FluentActions.Invoking(() => new HyphenationPatterns("% nothing")).Should().Throw<GalleyException>();
    }

    private static AttributedString Text(string html) => Geometry.Text($"<div lang=en style='hyphens:auto'>{html}");

    private TextFrame Frame(string html, float width) => Layouter(Text(html)).Layout(width);

    private TextLayouter Layouter(AttributedString text) =>
        new(text, PinnedFonts.Collection, new() { Hyphenation = StandardPatterns.Find, Diagnostics = _reports.Add });
}
