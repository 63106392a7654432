using Galley.Engine.Elements;

namespace Galley.Engine.Tests;

public class LiveTextTests
{
    private const string Section = "## Example\n\nSome *words*.\n\n- a\n- b\n\n```py\ndef f() -> x[0]:\n\n<style>\n```\n\n";

    private static readonly HtmlOptions[] Options =
    [
        HtmlOptions.Default,
        new() { IsInteractive = true, StyleSheet = "a:hover { color: red } h2 + p, p:last-child { margin: 7px }" },
        new() { StyleSheet = "p:nth-of-type(2), h2 ~ ul { color: red }" },
    ];

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void After_any_chunk_the_text_is_that_of_the_whole_source(bool isMarkdown)
    {
        for (var seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            var options = Options[seed % 5 / 2];
            var live = isMarkdown ? LiveText.Markdown(options) : LiveText.Html(options);
            var source = "";
            foreach (var chunk in Answers.Chunks(isMarkdown ? Answers.Markdown(random) : Answers.Html(random), random))
            {
                live.Append(chunk);
                source += chunk;

                // Showing unfinished markup for a while must leave no trace.
                live.CompletesMarkup = seed % 3 == 0;
                _ = live.Text;
                live.CompletesMarkup = false;
                var whole =
                    isMarkdown ? AttributedString.FromMarkdown(source, options) : AttributedString.FromHtml(source, options);
                if (!Answers.Content(live.Text).SequenceEqual(Answers.Content(whole)))
                    Assert.Fail($"Seed {seed} differs after: {source.ReplaceLineEndings("¶")}");
            }
        }
    }

    [Theory]
    [InlineData(true, "", Section)]
    [InlineData(true, "---\ntitle: T\n---\n\n", Section)]
    [InlineData(false, "", "<h2>Example</h2><p>Some words<ul><li><p>a<li><p>b</ul>")]
    [InlineData(false, "<style>p { color: red }</style><body class=a>", "<p>Some words</p>\n")]
    public void Only_the_last_block_is_read_again(bool isMarkdown, string start, string section)
    {
        var elements = 0;
        var options = new HtmlOptions { OnElement = _ => elements++ };
        var live = isMarkdown ? LiveText.Markdown(options) : LiveText.Html(options);
        live.Append(start + string.Concat(Enumerable.Repeat(section, 50)) + (isMarkdown ? "The" : "<p>The"));
        _ = live.Text;

        elements = 0;
        live.Append(" end");
        live.Text.Text.Should().EndWith("The end\n");
        elements.Should().BeLessThan(10);
        (live.SourceLength - live.SettledLength).Should().BeLessThan(12);
    }

    [Theory]
    [InlineData("More **wor", "More **wor**")]
    [InlineData("More **word *and ", "More **word *and***")]
    [InlineData("More **word*", "More **word**")]
    [InlineData("More **", "More")]
    [InlineData("~~gone~", "~~gone~~")]
    [InlineData("2*3 and a_b and 4 * 5", "2*3 and a_b and 4 * 5")]
    [InlineData("*done* and `a * b", "*done* and `a * b`")]
    [InlineData("- one *\n- _two", "- one *\n- _two_")]
    [InlineData("See [the **pa", "See [the **pa**](#)")]
    [InlineData("See [the page](https://exa", "See [the page](#)")]
    [InlineData("See [a](b) and c[0", "See [a](b) and c[0")]
    [InlineData("See ![a](pic", "See")]
    [InlineData("So $x^2", "So $x^2$")]
    [InlineData(@"So $x + \frac{1}{", @"So $x + \frac{1}{}$")]
    [InlineData(@"So \(\sqrt{x^2", @"So \(\sqrt{x^2}\)")]
    [InlineData("$$\na = \\al", "$$\na =$$")]
    [InlineData("$$\n", "")]
    [InlineData("$a_1$ and $b*c$ cost $5 and", "$a_1$ and $b*c$ cost $5 and")]
    [InlineData("a <span cla", "a")]
    [InlineData("a &am", "a")]
    [InlineData("Words\n-", "Words")]
    [InlineData("```cs\na ** b\n``", "```cs\na ** b\n```")]
    [InlineData("Sizes:\n\n| name | **si", "Sizes:\n\n| name | **si** |\n|-|-|")]
    [InlineData("| a | b |\n|--", "| a | b |\n|-|-|")]
    [InlineData("| a | b |\n|-|-|\n| `c", "| a | b |\n|-|-|\n| `c` |")]
    public void Unfinished_markup_can_show_as_it_is_going_to_be(string source, string shownAs)
    {
        var live = LiveText.Markdown();
        live.CompletesMarkup = true;
        live.Append(source);
        live.Text.ToHtml().Should().Be(AttributedString.FromMarkdown(shownAs).ToHtml());
    }

    [Fact]
    public void No_markup_flashes_while_an_answer_comes_letter_by_letter()
    {
        const string answer =
            "# A *title*\n\nSome **bold `code`**, ~~old~~ 👍 [a link](https://example.org/a_(b)) &amp; <b>tag</b>\n\n"
            + "* one\n* **two**\n\n| a | b |\n|:--|--:|\n| _c_ | d |\n\n```cs\nx\n```\n\n"
            + "So $\\frac{a_1}{b}$ and\n\n$$\nx^2 = \\sqrt{y}\n$$\n\n---\n\nEnd";
        var live = LiveText.Markdown();
        live.CompletesMarkup = true;
        foreach (var letter in answer)
        {
            live.Append($"{letter}");
            live.Text.Text.Should()
                .NotContainAny("*", "`", "~", "[", "]", "(h", "|", "-", "#", "<", "_", "&a", "\ufffd", "\ud83d\n");
            live.Text.Text.Should().NotContainAny("$", "\\", "{", "^");
        }
    }

    [Fact]
    public void The_app_is_asked_and_told_once()
    {
        var asked = 0;
        List<Diagnostic> reports = [];
        var live =
            LiveText.Html(new() { Diagnostics = reports.Add, Renderer = _ => ++asked < 0 ? throw new IOException() : null });
        live.Append($"<div><img src=missing.png><img src='{SampleImages.DataUrl(SampleImages.RedBlue())}'>");
        var picture = live.Text.FindImages().Single();
        foreach (var chunk in new[] { "a", "</div><p>b", "c" })
        {
            live.Append(chunk);
            live.Text.FindImages().Should().Equal(picture);
        }
        (asked, reports.Count).Should().Be((1, 1));
    }

    [Fact]
    public void A_chunk_past_the_limit_is_refused_and_the_text_so_far_stays()
    {
        var live = LiveText.Markdown(new() { Limits = new() { MaxInputSize = 12 } });
        live.Append("one\n\ntwo");
        live.Invoking(text => text.Append(" three")).Should().Throw<LimitExceededException>().WithMessage("*MaxInputSize*");
        live.Text.Text.Should().Be("one\ntwo\n");
    }

    [Fact]
    public void Reading_can_be_cancelled()
    {
        var live = LiveText.Markdown(null, new(canceled: true));
        live.Append("a");
        live.Invoking(text => text.Text).Should().Throw<OperationCanceledException>();
    }
}
