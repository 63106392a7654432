using Galley.Engine.Elements;
using SkiaSharp;

namespace Galley.Engine.Tests;

public class TextPropertyTests
{
    [Theory]
    [InlineData("", "font-family:monospace", 13)]
    [InlineData("", "font-family:monospace, monospace", 16)]
    [InlineData("", "font-family:Courier, monospace", 16)]
    [InlineData("font-size:2em", "font-family:monospace", 26)]
    [InlineData("font-size:16px", "font-family:monospace", 16)]
    [InlineData("font-size:1rem", "font-family:monospace", 16)]
    [InlineData("", "font:150% monospace", 19.5)]
    [InlineData("font-family:monospace", "font-family:serif", 16)]
    [InlineData("font-size:small", "font-family:monospace", 12)]
    [InlineData("font-size:40px", "font-size:x-large", 24)]
    [InlineData("font-size:12px", "font-size:smaller", 10)]
    [InlineData("font-size:10px", "font-size:calc(50% + 1em)", 15)]
    [InlineData("", "font-size:10%", 6)]
    [InlineData("", "font-size:1px", 1)]
    [InlineData("", "font-size:99999px", 10_000)]
    public void Font_sizes(string parent, string own, float pixels) =>
        StyledPage.StyleOf(own, parent).Text.Font.Size.Should().BeApproximately(pixels, 0.001f);

    [Fact]
    public void An_em_follows_the_size_that_was_asked_for_and_not_the_minimum() =>
        StyledPage.StyleOf("font-size:25%; width:1em").Box.Width.Pixels.Should().Be(4);

    [Theory]
    [InlineData(300, "bolder", 400)]
    [InlineData(400, "bolder", 700)]
    [InlineData(700, "bolder", 900)]
    [InlineData(700, "lighter", 400)]
    [InlineData(400, "1001", 400)]
    public void Font_weights(int parent, string own, int weight) =>
        StyledPage.StyleOf($"font-weight:{own}", $"font-weight:{parent}").Text.Font.Weight.Should().Be(weight);

    [Fact]
    public void The_font_shorthand_sets_what_it_names_and_resets_the_rest()
    {
        const string Full = "font:small-caps 600 normal italic 2em/1.5em Noto  Serif, SERIF";

        StyledPage.StyleOf(Full).Text.Should().Be(new TextStyle
        {
            Font = new() { Families = ["Noto Serif", "serif"], Size = 32, Weight = 600, IsItalic = true, IsSmallCaps = true },
            LineHeight = LineHeight.FromPixels(48),
        });
        StyledPage.StyleOf("font:16px serif", $"{Full}; font-kerning:none").Text
            .Should().Be(new TextStyle { Font = new() { Families = ["serif"] } });
    }

    [Fact]
    public void A_line_height_is_inherited_as_a_number_but_not_as_a_percentage()
    {
        StyledPage.StyleOf("font-size:50px", "line-height:2").Text.LineHeight.Should().Be(LineHeight.FromMultiple(2));
        StyledPage.StyleOf("font-size:50px", "line-height:200.9%").Text.LineHeight.Should().Be(LineHeight.FromPixels(32));
    }

    [Fact]
    public void The_text_scale_reaches_fonts_and_line_heights_once_and_no_other_length()
    {
        var page = new StyledPage(
            "<p id=p style='font:10px/12px serif; width:10px'><b id=x style='font-size:2em'>", new() { TextScale = 2 });

        (page["p"].Text.Font.Size, page["p"].Text.LineHeight.Pixels, page["p"].Box.Width.Pixels).Should().Be((20, 24, 10));
        page.X.Text.Font.Size.Should().Be(40);
    }

    [Fact]
    public void Each_source_of_font_features_is_inherited_on_its_own() =>
        StyledPage.StyleOf("font-variant-numeric:tabular-nums", "font-feature-settings:'ss01','liga' off;font-variant:ordinal")
            .Text.Font.Features.Should().Equal(new FontSetting("tnum"), new FontSetting("ss01"), new FontSetting("liga", 0));

    [Theory]
    [InlineData("color:blue; text-decoration:none", true)]
    [InlineData("float:left", false)]
    [InlineData("position:absolute", false)]
    [InlineData("display:inline-block", false)]
    public void Decorations_keep_their_colour_in_descendants_that_are_in_the_flow(string own, bool isDecorated)
    {
        var line = TextDecoration.Underline with { Color = SKColors.Red, Style = DecorationStyle.Wavy, Thickness = 2 };

        StyledPage.StyleOf(own, "color:red; text-decoration:2px underline wavy").Text.Decorations
            .Should().Equal(isDecorated ? [line] : []);
    }

    [Fact]
    public void White_space_has_two_halves_and_break_word_overrides_overflow_wrap_only_while_it_lasts()
    {
        StyledPage.StyleOf("text-wrap:wrap", "white-space:pre").Text.WhiteSpace.Should().Be(WhiteSpace.PreWrap);
        StyledPage.StyleOf("word-wrap:normal", "word-break:break-word").Text.OverflowWrap.Should().Be(OverflowWrap.Anywhere);
        StyledPage.StyleOf("word-break:normal", "word-break:break-word").Text.OverflowWrap.Should().Be(OverflowWrap.Normal);
    }

    [Theory]
    [InlineData("<center><p id=x>", TextAlign.Center, true)]
    [InlineData("<center><p id=x style='text-align:center'>", TextAlign.Center, false)]
    [InlineData("<center><table><td id=x>", TextAlign.Start, false)]
    [InlineData("<ul><li id=x dir=rtl>", TextAlign.Start, false)]
    [InlineData("<table><th id=x>", TextAlign.Center, false)]
    [InlineData("<table style='text-align:right'><th id=x>", TextAlign.Right, false)]
    public void Alignment(string html, TextAlign lines, bool centresBlocks)
    {
        var style = new StyledPage(html).X;

        (style.Paragraph.Align, style.Box.ChildAlignment == ChildAlignment.Center).Should().Be((lines, centresBlocks));
    }

    [Fact]
    public void An_ellipsis_needs_clipping()
    {
        StyledPage.StyleOf("text-overflow:ellipsis").Paragraph.Ellipsis.Should().BeNull();
        StyledPage.StyleOf("text-overflow:ellipsis; overflow:hidden").Paragraph.Ellipsis.Should().Be(EllipsisPosition.Tail);
    }

    [Fact]
    public void Direction_and_language_are_inherited()
    {
        var page = new StyledPage(
            "<div dir=RTL lang=he><p id=x></p><p id=auto style='unicode-bidi:plaintext'><b id=unknown lang=''>");

        (page.X.Box.IsRightToLeft, page.X.Paragraph.Direction, page.X.Text.Language)
            .Should().Be((true, TextDirection.RightToLeft, "he"));
        page["auto"].Paragraph.Direction.Should().Be(TextDirection.Auto);
        page["unknown"].Text.Language.Should().BeNull();
    }

    [Theory]
    [InlineData("none", "none", false)]
    [InlineData("inside square", "square", true)]
    [InlineData("none LOWER-ALPHA", "lower-alpha", false)]
    [InlineData("outside", "disc", false)]
    public void The_list_style_shorthand(string value, string type, bool isInside)
    {
        var style = StyledPage.StyleOf($"list-style:{value}", "list-style:circle inside");

        (style.ListStyleType, style.IsMarkerInside).Should().Be((new ListStyleType(type), isInside));
    }
}
