using Galley.Engine.Elements;
using SkiaSharp;
using static Galley.Engine.Tests.ReadText;

namespace Galley.Engine.Tests;

public class TextElementTests
{
    [Fact]
    public void A_legend_comes_first_wherever_it_stands()
    {
        var text = AttributedString.FromHtml("<fieldset>a<legend align=right>b</legend>c<legend>d</legend></fieldset>");

        text.Text.Should().Be("b\nac\nd\n");
        text.Paragraphs[0].Block!.Style.Margin.Left.IsAuto.Should().BeTrue();
    }

    [Fact]
    public void Each_link_is_one_link_resolved_against_the_base()
    {
        var text = Read("<base href=docs/><a href=a title=T>one <b>two</b></a><a href=a>three</a><a href=#x>four</a><a>five</a>",
            new() { BaseUrl = new("https://example.com/") });

        text.FindLinks().Select(link => (link.Link.Url, text.Substring(link.Range).Text)).Should().Equal(
            ("https://example.com/docs/a", "one two"), ("https://example.com/docs/a", "three"), ("#x", "four"));
        text.RunOf("one").Link!.Title.Should().Be("T");
    }

    [Fact]
    public void Ids_and_names_are_anchors_at_the_start_of_their_text()
    {
        var text = Read("one<h2 id=a>two <a name=b></a>three</h2>");

        text.Anchors.Should().Equal(new TextAnchor("a", 4), new TextAnchor("b", 8));
        text.FindHeadings().Should().Equal(new HeadingRange(2, new(4, 9)));
    }

    [Fact]
    public void The_head_and_the_body_speak_for_the_document()
    {
        var text = Read(
            "<title> A \n title</title><meta name=Author content=Ada>"
            + "<body bgcolor=red link=green style='overflow:hidden'><a href=x>one</a>");

        (text.Info.Title, text.Info.Author, text.Info.Background.Color).Should().Be(("A title", "Ada", SKColors.Red));
        (text.BoxOf("one").Background, text.BoxOf("one").OverflowY).Should().Be((Background.None, Overflow.Visible));
        text.RunOf("one").Style.Color.Should().Be(SKColors.Green);
    }

    [Fact]
    public void The_body_keeps_its_background_if_the_root_has_one()
    {
        var text = Read("<html style='background:blue'><body style='background:red'>one");

        (text.Info.Background.Color, text.BoxOf("one").Background.Color).Should().Be((SKColors.Blue, SKColors.Red));
    }

    [Fact]
    public void A_sheet_applies_wherever_it_stands_and_a_linked_one_is_read_under_the_root()
    {
        using var folder = new ScratchFolder();
        folder.Write("a.css", "b { color: red }");
        var options = new HtmlOptions { BaseUrl = new(folder.UrlOf("page.html")), FileRoots = [folder.Root] };
        var text = Read(
            "<b>one</b><link rel=stylesheet href=a.css><style>b{font-size:9px}</style><style media=print>b{color:blue}</style>",
            options);

        (text.RunOf("one").Style.Color, text.RunOf("one").Style.Font.Size).Should().Be((SKColors.Red, 9f));
    }

    [Theory]
    [InlineData("size=1", 10)]
    [InlineData("size=+2", 24)]
    [InlineData("size=-9", 10)]
    [InlineData("size=99", 48)]
    [InlineData("face='x;font-size:5px'", 16)]
    public void The_font_tag_has_seven_sizes(string attributes, float size) =>
        Read($"<font {attributes}>one</font>").RunOf("one").Style.Font.Size.Should().Be(size);

    [Theory]
    [InlineData("<p dir=auto>12 שלום one", TextDirection.RightToLeft)]
    [InlineData("<p dir=auto><bdi>שלום</bdi><b dir=rtl>שלום</b><script>ש</script> one", TextDirection.LeftToRight)]
    [InlineData("<div dir=rtl><p dir=auto>12 one", TextDirection.LeftToRight)]
    [InlineData("<div dir=rtl><p>one", TextDirection.RightToLeft)]
    public void Automatic_direction_is_that_of_the_first_letter(string html, TextDirection direction) =>
        Read(html).ParagraphOf("one").Style.Direction.Should().Be(direction);

    [Fact]
    public void Bdi_isolates_and_bdo_overrides()
    {
        var text = Read("<bdi>שלום</bdi><bdo dir=rtl>one</bdo>");

        (text.RunOf("שלום").Box!.Style.UnicodeBidi, text.RunOf("שלום").Box!.Style.IsRightToLeft)
            .Should().Be((UnicodeBidi.Isolate, true));
        text.RunOf("one").Box!.Style.UnicodeBidi.Should().BeOneOf(UnicodeBidi.Override, UnicodeBidi.IsolateOverride);
    }

    [Fact]
    public void Each_ruby_base_shares_a_block_with_its_annotation()
    {
        var text = Read("<ruby>漢<rp>(</rp><rt>kan</rt><rp>)</rp>字<rt>ji</rt></ruby>!");

        text.ParagraphOf("kan").Block!.Parent.Should().BeSameAs(text.ParagraphOf("漢").Block);
        text.ParagraphOf("ji").Block!.Parent
            .Should().BeSameAs(text.ParagraphOf("字").Block).And.NotBeSameAs(text.ParagraphOf("漢").Block);
        (text.BoxOf("漢").Display, text.BoxOf("kan").Display).Should().Be((Display.Ruby, Display.RubyText));
        text.ToPlainText().Should().Be("漢kan字ji!");
    }

    [Fact]
    public void A_break_can_clear_floats_but_not_by_the_style_of_a_span_around_it()
    {
        Read("a<br clear=all>b").RunOf("\u2028").Box!.Style.Clear.Should().Be(ClearSide.Both);
        Read("<span style='clear:both'>a<br>b</span>").RunOf("\u2028").Box!.Style.Clear.Should().Be(ClearSide.None);
    }

    [Theory]
    [InlineData("<details>hidden<summary>Title</summary><p>hidden</details>", "▸ Title")]
    [InlineData("<details open>body<summary>Title</summary></details>", "▾ Title¶body")]
    [InlineData("<details>hidden</details>", "▸ Details")]
    public void Details_show_only_their_summary_until_they_are_open(string html, string expected) =>
        Shown(html).Should().Be(expected);

    [Fact]
    public void A_paste_from_Word_shows_what_a_browser_shows() => Shown(
        "<!--[if gte mso 9]><xml><w:View>Normal</w:View></xml><![endif]--><!--StartFragment-->"
        + "<p style='mso-list:l0 level1'><![if !supportLists]>1.<![endif]> Tea<o:p></o:p></p>").Should().Be("1. Tea");

    [Fact]
    public void Xhtml_closes_its_empty_elements()
    {
        var document = MarkupDocument.ParseXml(
            "<html xmlns='http://www.w3.org/1999/xhtml'><head><title/></head>"
            + "<body><p><a id='x'/>one<br/><![CDATA[a<b]]></p></body></html>");

        AttributedString.FromNode(document).Text.Should().Be("one\u2028a<b\n");
    }

    [Fact]
    public void Markdown_has_a_look_of_its_own()
    {
        List<Diagnostic> reported = [];
        var text = AttributedString.FromMarkdown(
            "# Title\n\n> quote `code`\n\n- [x] done\n", new() { Diagnostics = reported.Add });

        text.RunOf("Title").Style.Font.Families.Should().Equal("sans-serif");
        text.RunOf("code").Box!.Style.Background.IsVisible.Should().BeTrue();
        text.ParagraphOf("quote").Block!.Parent!.Style.Border.Left.Width.Should().Be(4);
        text.Only<CustomAttachment>().AltText.Should().Be("[x]");
        text.Markers().Should().BeEmpty();
        reported.Should().BeEmpty();
    }
}
