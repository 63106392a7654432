using Galley.Engine.Elements;
using static Galley.Engine.Tests.ReadText;

namespace Galley.Engine.Tests;

public class HtmlWriterTests
{
    [Fact]
    public void A_body_that_keeps_line_ends_gains_none()
    {
        var text = AttributedString.FromHtml("<!doctype html><body style='white-space: pre-line'><p>a</p>");

        AttributedString.FromHtml(text.ToHtml()).Text.Should().Be(text.Text);
    }

    [Fact]
    public void A_fragment_has_inline_styles() => Read("<p>One <b>two</b></p>").ToHtmlFragment().Should().Be(
        "<p style=\"margin:16px 0\">One <span style=\"font-weight:700\">two</span></p>");

    [Fact]
    public void A_document_gathers_equal_styles_into_classes_for_each_tag()
    {
        var html = Read("<title>A&B</title><p>one<p>two<p style='color:red'>three").ToHtml();

        html.Should().StartWith("<!DOCTYPE html>").And.Contain("<title>A&amp;B</title>").And.NotContain("style=");
        html.Should().Contain("<p class=\"p1\">one</p><p class=\"p1\">two</p><p class=\"p2\">three</p>");
        html.Should().Contain("p.p2 { margin:16px 0;color:#ff0000 }");
    }

    [Theory]
    [InlineData("<h3 id=x>a</h3>", "<h3 id=\"x\"")]
    [InlineData("<ol start=4 type=i><li>a<li>b</ol>", "<li value=\"4\"")]
    [InlineData("<ol start=4 type=i><li>a<li>b</ol>", "list-style:lower-roman")]
    [InlineData("<table><tr><th colspan=2>a</table>", "<th colspan=\"2\"")]
    [InlineData("<div style='float:right'>a</div>", "float:right")]
    [InlineData("<hr>", "<hr ")]
    [InlineData("<a href='/x?a&b'>a<b>b</b></a>", "<a href=\"/x?a&amp;b\"")]
    [InlineData("<p dir=rtl>a", "dir=\"rtl\"")]
    public void Structure_is_kept(string html, string expected) => Read(html).ToHtmlFragment().Should().Contain(expected);

    [Fact]
    public void White_space_that_a_browser_would_collapse_is_kept() =>
        Read(new AttributedString(" one  two\tthree \n\nfour").ToHtml()).ToPlainText().Should().Be(" one  two\tthree \n\nfour");

    [Fact]
    public void Text_and_values_stay_text_whatever_they_hold()
    {
        const string Odd = "</style></title><script>\"'&amp;";
        var style = new TextStyle { Font = new() { Families = [Odd] }, Language = Odd };
        var builder = new AttributedStringBuilder { Link = new("/" + Odd, Odd), Info = new() { Title = Odd, Author = Odd } };
        var text = builder.AddAnchor(Odd).Append(Odd, style).Build();

        foreach (var html in new[] { text.ToHtml(), text.ToHtmlFragment() })
        {
            var again = Read(html);
            html.Should().NotContain("<script");
            (again.ToPlainText(), again.Anchors[0].Name, again.RunOf(Odd).Style.Font.Families[0]).Should().Be((Odd, Odd, Odd));
            (again.RunOf(Odd).Link!.Url, again.RunOf(Odd).Link!.Title).Should().Be(("/" + Odd, Odd));
        }
        Read(text.ToHtml()).Info.Should().Be(text.Info);
    }

    [Theory]
    [InlineData("javascript:go()")]
    [InlineData(" JaVa&#9;Script:go()")]
    [InlineData("&#1;vbscript:go()")]
    [InlineData("data:text/html,go()")]
    public void A_script_url_is_never_written(string url) =>
        Read($"<a href='{url}'>one</a><iframe src='{url}'></iframe>").ToHtml().Should().Contain("one").And.NotContain("go()");

    [Fact]
    public void An_app_s_drawing_is_written_so_that_its_renderer_claims_it_again()
    {
        var options = new HtmlOptions { Renderer = attributes => attributes.ContainsKey("chart") ? new BlankRenderer() : null };
        var html = Read("one <div chart=pie onclick=go() /> two", options).ToHtml();

        html.Should().NotContain("onclick");
        Shown(html, options).Should().Be("one □ two");
    }

    [Fact]
    public void An_underline_that_stops_inside_a_link_stays_stopped()
    {
        var again = Read(Read("<a href=x>one<u style=none>two</u></a>", new() { Dialect = MarkupDialect.Compact }).ToHtml());

        (again.RunOf("one").Style.Decorations.Count, again.RunOf("two").Style.Decorations.Count).Should().Be((1, 0));
        again.FindLinks().Should().ContainSingle();
    }

    [Fact]
    public void Generated_text_stays_generated_in_a_document() =>
        Read(Read("<q>one</q>").ToHtml()).RunOf("“").IsGenerated.Should().BeTrue();
}
