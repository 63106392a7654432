using Galley.Engine.Elements;
using static Galley.Engine.Tests.ReadText;

namespace Galley.Engine.Tests;

public class GeneratedContentTests
{
    [Fact]
    public void Before_and_after_text_is_flagged_as_generated()
    {
        var text = Read("<style>a::before{content:'['}a::after{content:'] ' attr(href)}</style><a href=x>one</a>");

        text.ToPlainText().Should().Be("[one] x");
        text.Runs.Where(run => run.Link is not null).Select(run => run.IsGenerated).Should().Equal(true, false, true);
    }

    [Fact]
    public void A_counter_that_a_heading_resets_serves_its_later_siblings() => Shown(
        "<style>body{counter-reset:a}h1{counter-increment:a;counter-reset:b}"
        + "h2::before{counter-increment:b;content:counter(a,upper-roman) '.' counter(b)}</style>"
        + "<h1></h1><h2></h2><h2></h2><h1></h1><h2></h2>").Should().Be("I.1¶I.2¶II.1");

    [Fact]
    public void Nested_counters_are_joined() => Shown(
        "<style>div{counter-reset:n}p::before{counter-increment:n;content:counters(n,'.')}</style>"
        + "<div><p></p><div><p></p><p></p></div><p></p><p hidden></p><p></p></div>").Should().Be("1¶1.1¶1.2¶2¶3");

    [Theory]
    [InlineData("<q>a <q>b <q>c</q></q></q>", "“a ‘b ‘c’’”")]
    [InlineData("<p lang=de><q>a <q>b</q></q>", "„a ‚b‘“")]
    [InlineData("<p style=\"quotes:'<' '>'\"><q>a <q>b</q></q>", "<a <b>>")]
    [InlineData("<style>p::after{content:close-quote}</style><p>a", "a")]
    public void Quotes_follow_their_depth_and_language(string html, string expected) => Shown(html).Should().Be(expected);

    [Theory]
    [InlineData("<p> Once upon", "O")]
    [InlineData("<p>“A”, said", "“A”,")]
    [InlineData("<p><i>e\u0301</i>tude", "e\u0301")]
    [InlineData("<section><div>Deep</div><div>Not</div></section>", "D")]
    [InlineData("<p><span style='float:right'>aside</span>Main", "M")]
    [InlineData("<p>— Well", "— W")]
    [InlineData("<p>I—no", "I")]
    [InlineData("<p><br>Second", "")]
    public void The_first_letter_takes_its_punctuation_along(string html, string expected)
    {
        var text = Read("<style>p::first-letter,section::first-letter{font-size:40px}</style>" + html);

        string.Concat(text.Runs.Where(run => run.Style.Font.Size == 40).Select(run => text.Substring(run.Range).Text))
            .Should().Be(expected);
    }

    [Theory]
    [InlineData("b::before{content:'0123456789'}")]
    [InlineData("b::before{content:'' '' '' ''}")]
    [InlineData("b{counter-increment:a b c d}")]
    [InlineData("b{display:list-item;list-style:'0123456789'}")]
    public void A_rule_cannot_multiply_a_document_past_the_limit(string rule)
    {
        var html = $"<style>{rule}</style>" + string.Concat(Enumerable.Repeat("<b></b>", 30));

        FluentActions.Invoking(() => Read(html, new() { Limits = new() { MaxGeneratedContent = 100 } }))
            .Should().Throw<LimitExceededException>().Which.Limit.Should().Be(nameof(Limits.MaxGeneratedContent));
    }

    [Theory]
    [InlineData("<style>p::first-letter{float:left}</style><p>“Once more", "“Once more")]
    [InlineData("<style>p::first-letter{float:left}</style><p>A day", "A\nday")]
    [InlineData("<b style='float:left'>O</b><i>nce</i>", "Once")]
    [InlineData("<b style='float:left'>A </b>day", "A\nday")]
    [InlineData("<b style='float:left'>Note</b>this", "Note\nthis")]
    [InlineData("<b style='float:left'>1</b><b style='float:left'>2</b> x", "1\n2\nx")]
    public void A_drop_cap_is_part_of_its_word(string html, string expected)
    {
        Read(html).ToPlainText().Should().Be(expected);
        Read(Read(html).ToHtml()).ToPlainText().Should().Be(expected);
    }

    [Fact]
    public void A_drop_cap_does_not_run_on_into_a_ruby_annotation() =>
        Invariants.Check(Read("<ruby><input value=A style='float:left'><rt>note"));

    [Fact]
    public void A_first_letter_can_float()
    {
        var text = Read("<style>p::first-letter{float:left}</style><p>Once");

        text.BoxOf("O").FloatSide.Should().Be(FloatSide.Left);
        text.BoxOf("nce").FloatSide.Should().Be(FloatSide.None);
    }
}
