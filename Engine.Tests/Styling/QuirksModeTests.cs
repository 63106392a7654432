using AngleSharp.Html.Parser;
using Galley.Engine.Elements;

namespace Galley.Engine.Tests;

public sealed class QuirksModeTests
{
    [Theory]
    [InlineData("<p>x", "NoQuirks")]
    [InlineData("<header><!-- <body> --><p>x", "NoQuirks")]
    [InlineData("<!doctype html><body>x", "NoQuirks")]
    [InlineData("<BODY bgcolor=red>x", "Quirks")]
    [InlineData("<head></head>x", "Quirks")]
    [InlineData("<!DOCTYPE HTML PUBLIC '-//W3C//DTD HTML 4.01 Transitional//EN'>x", "Quirks")]
    [InlineData("<!DOCTYPE HTML PUBLIC '-//W3C//DTD HTML 4.01 Transitional//EN' 'loose.dtd'>x", "LimitedQuirks")]
    [InlineData("<!DOCTYPE html PUBLIC '-//W3C//DTD XHTML 1.0 Transitional//EN' 'a.dtd'>x", "LimitedQuirks")]
    [InlineData("<!DOCTYPE html PUBLIC '-//W3C//DTD XHTML 1.0 Strict//EN' 'a.dtd'>x", "NoQuirks")]
    public void A_document_gets_and_keeps_its_mode(string html, string mode)
    {
        var text = AttributedString.FromHtml(html);

        text.Info.Mode.ToString().Should().Be(mode);
        AttributedString.FromHtml(text.ToHtml()).Info.Mode.Should().Be(text.Info.Mode);
        MarkupDocument.FromDom(new HtmlParser().ParseDocument(html)).Mode.Should().Be(text.Info.Mode);
    }

    [Fact]
    public void Markdown_is_never_quirky() =>
        AttributedString.FromMarkdown("<body>\n\nx").Info.Mode.Should().Be(DocumentMode.NoQuirks);

    [Theory]
    [InlineData("<style>.A, #B { color: red }</style><p class=a>a<p id=b>b", "ab", "")]
    [InlineData("<p style='color: ff0000'>a<p style='color: f00'>b<p style='color: ff00'>c", "ab", "")]
    [InlineData("<div style='color: red'>a<table><td>b</table></div>", "a", "ab")]
    [InlineData("<p style='color: red'>a<table></table>b", "ab", "a")]
    public void The_modes_differ_in_what_is_red(string html, string inQuirks, string otherwise)
    {
        ConditionalRuleTests.Red("<html>" + html).Should().Be(inQuirks);
        ConditionalRuleTests.Red(html).Should().Be(otherwise);
    }

    [Fact]
    public void A_length_needs_no_unit_and_a_table_starts_its_font_afresh()
    {
        var text =
            AttributedString.FromHtml("<body style='font: bold 30px serif'><table><td style='width: 90; font-style: italic'>x");

        foreach (var read in new[] { text, AttributedString.FromHtml(text.ToHtml()) })
        {
            read.Paragraphs[0].Block!.Style.Width.Pixels.Should().Be(90);
            (read.Runs[0].Style.Font.Size, read.Runs[0].Style.Font.Weight).Should().Be((16, 400));
        }
    }

    [Theory]
    [InlineData("<p>x", 0, 0)]
    [InlineData("<div> <p>x</p> </div>", 0, 0)]
    [InlineData("<h4 style='font-size: 100px'>x", 0, 133)]
    [InlineData("<p style='margin: 1em'>x", 16, 16)]
    [InlineData("<a name=top></a><div hidden>a</div><p>x", 0, 0)]
    [InlineData("a<p></p>", 0, 0)]
    [InlineData("a<p>x", 16, 0)]
    [InlineData("<div style='padding-top: 1px'><p>x", 16, 0)]
    public void Default_margins_vanish_at_the_edges_of_a_cell(string content, float top, float bottom)
    {
        var margin = AttributedString.FromHtml("<html><table><td>" + content).Paragraphs[^1].Block!.Style.Margin;

        (margin.Top.Pixels, margin.Bottom.Pixels).Should().Be((top, bottom));
    }
}
