using Galley.Engine.Elements;
using Galley.Engine.Layout;
using SkiaSharp;
using static Galley.Engine.Tests.ReadText;

namespace Galley.Engine.Tests;

public class CompactDialectTests
{
    private static readonly HtmlOptions Compact = new() { Dialect = MarkupDialect.Compact };

    [Theory]
    [InlineData("  one  <b> two </b>\t", "  one   two \t")]
    [InlineData("one<br>two\nthree<br/><br/>four", "one¶two¶three¶¶four")]
    [InlineData("<b />one <div>refused</div>two", "one two")]
    public void White_space_stays_as_typed_and_a_break_ends_the_paragraph(string markup, string expected) =>
        Shown(markup, Compact).Should().Be(expected);

    [Fact]
    public void Font_size_and_colour_work_on_any_tag_and_are_inherited()
    {
        var text = Read("zero<x font='Liberation Mono' size=20 color='rgba(255,0,0,0.4)'><b size=30>one</b>two</x>", Compact);

        text.RunOf("zero").Style.Font.Families.Should().Equal("sans-serif");
        text.RunOf("one").Style.Font
            .Should().Match<TextFont>(font => font.Families[0] == "Liberation Mono" && font.Size == 30 && font.Weight == 700);
        (text.RunOf("two").Style.Font.Size, text.RunOf("two").Style.Color).Should().Be((20f, new SKColor(255, 0, 0, 102)));
    }

    [Fact]
    public void A_paragraph_takes_its_setting_from_its_first_character()
    {
        var text = Read("<x align=center direction=rtl wrap=ellipsis-middle>one</x> <x align=right>two<br>three</x>", Compact);
        var first = text.ParagraphOf("two").Style;

        (first.Align, first.Direction, first.Ellipsis)
            .Should().Be((TextAlign.Center, TextDirection.RightToLeft, EllipsisPosition.Middle));
        text.RunOf("two").Style.Wraps.Should().BeFalse();
        text.ParagraphOf("three").Style
            .Should().Be(new ParagraphStyle { Align = TextAlign.Right, Direction = TextDirection.Auto });
        text.RunOf("three").Style.Wraps.Should().BeTrue();
    }

    [Theory]
    [InlineData("word", 2)]
    [InlineData("break-word", 4)]
    [InlineData("clip", 1)]
    [InlineData("ellipsis", 1)]
    [InlineData("ellipsis-head", 1)]
    public void Wrap_decides_the_lines(string wrap, int lines) =>
        new TextLayouter(
            Read($"<x font=monospace size=10 wrap={wrap}>aaaaaaaaaa bbbbbbbbbb</x>", Compact), PinnedFonts.Collection)
            .Layout(40).Lines.Should().HaveCount(lines);

    [Fact]
    public void An_underline_has_a_style_and_can_be_taken_from_a_link()
    {
        var text = Read(
            "<u style=double>one<u style=thick><i>two</i></u></u>"
            + "<a href=x>three<u style='none'>four</u></a><a color=red>five</a>",
            Compact);

        text.RunOf("one").Style.Decorations.Should().ContainSingle().Which.Style.Should().Be(DecorationStyle.DoubleLine);
        text.RunOf("two").Style.Decorations.Should().ContainSingle().Which.Thickness.Should().Be(2);
        (text.RunOf("three").Style.Decorations.Count, text.RunOf("three").Style.Color.Blue).Should().Be((1, 0xEE));
        (text.RunOf("four").Style.Decorations.Count, text.RunOf("four").Link!.Url).Should().Be((0, "x"));
        (text.RunOf("five").Style.Decorations.Count, text.RunOf("five").Style.Color).Should().Be((1, SKColors.Red));
    }

    [Fact]
    public void The_s_tag_is_an_outline()
    {
        var text = Read("<s size=100>one</s><s size=50 width=-4 color=red>two<b size=100>three</b></s>four", Compact);

        text.RunOf("one").Style.Outline.Should().Be(new TextOutline(3, SKColors.Black, IsHollow: true));
        text.RunOf("one").Style.Decorations.Should().BeEmpty();
        (text.RunOf("two").Style.Outline, text.RunOf("two").Style.Color)
            .Should().Be((new TextOutline(2, SKColors.Red), SKColors.Black));
        text.RunOf("three").Style.Outline!.Width.Should().Be(4);
        text.RunOf("four").Style.Outline.Should().BeNull();
    }

    [Fact]
    public void Images_and_rules_take_their_attributes()
    {
        var text = Read(
            $"<img src='base64:{PictureUrl.Split(',')[1]}' width=8 valign='middle' /><hr height=5 color=#00ff00 />", Compact);

        text.Only<ImageAttachment>().Style
            .Should().Match<BoxStyle>(box => box.Width.Pixels == 8 && box.VerticalAlign == VerticalAlign.Middle);
        var rule = text.Paragraphs[^1].Block!.Style;
        (rule.Height.Pixels, rule.Background.Color).Should().Be((5f, SKColors.Lime));
    }

    [Fact]
    public void A_div_is_the_renderer_s_drawing_in_the_line()
    {
        var text = Read(
            "<x color=red size=12>Hello <div id=a size=9 /> World</x>", Compact with { Renderer = _ => new BlankRenderer() });

        text.Text.Should().Be("Hello \uFFFC World");
        text.Only<CustomAttachment>().Attributes
            .Should().BeEquivalentTo(new Dictionary<string, string> { ["id"] = "a", ["size"] = "9", ["color"] = "red" });
        new TextLayouter(text, PinnedFonts.Collection).Layout(400).Lines.Should().ContainSingle();
    }
}
