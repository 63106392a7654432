using SkiaSharp;

namespace Galley.Engine.Tests;

public class BoxPropertyTests
{
    [Theory]
    [InlineData("", "display:inline; float:left", Display.Block)]
    [InlineData("", "display:inline-flex; position:absolute", Display.InlineFlex)]
    [InlineData("", "display:inline flow-root", Display.InlineBlock)]
    [InlineData("display:flex", "display:table-cell", Display.Block)]
    [InlineData("display:grid", "display:inline", Display.Block)]
    [InlineData("", "display:-webkit-flex; display:-ms-flexbox", Display.Flex)]
    [InlineData("", "display:none; float:left", Display.None)]
    public void Boxes_out_of_lines_become_blocks(string parent, string own, Display display) =>
        StyledPage.StyleOf(own, parent).Box.Display.Should().Be(display);

    [Fact]
    public void A_flex_item_does_not_float_even_below_display_contents()
    {
        var box = new StyledPage("<p style='display:flex'><b style='display:contents'><i id=x style='float:left'>").X.Box;

        (box.Display, box.FloatSide).Should().Be((Display.Block, FloatSide.None));
    }

    [Theory]
    [InlineData("display:-webkit-box; -webkit-box-orient:vertical", 2, Display.FlowRoot)]
    [InlineData("display:-webkit-box", 0, Display.Flex)]
    [InlineData("-webkit-box-orient:vertical", 0, Display.Block)]
    public void Lines_are_clamped_only_in_a_vertical_webkit_box(string css, int lines, Display display)
    {
        var box = StyledPage.StyleOf($"-webkit-line-clamp:2; {css}").Box;

        (box.LineClamp, box.Display).Should().Be((lines, display));
    }

    [Theory]
    [InlineData("border:solid", 3)]
    [InlineData("border:5px red", 0)]
    [InlineData("border:solid windowtext 1.5pt", 2)]
    [InlineData("border:.1px solid", 1)]
    [InlineData("border:2.9px solid", 2)]
    [InlineData("border:4px solid; border-left:dotted", 3)]
    [InlineData("border-style:solid; border-width:1px thick", 5)]
    [InlineData("border:4px hidden", 0)]
    public void Borders_are_whole_pixels_and_need_a_style(string css, float left) =>
        StyledPage.StyleOf(css).Box.Border.Left.Width.Should().Be(left);

    [Fact]
    public void Corners_spread_their_values() => StyledPage.StyleOf("border-radius:1px 2px/3px").Box.Radius
        .Should().Be(new BorderRadius(new(1, 3), new(2, 3), new(1, 3), new(2, 3)));

    [Theory]
    [InlineData("2", 2, 1, "0%")]
    [InlineData("none", 0, 0, "auto")]
    [InlineData("auto", 1, 1, "auto")]
    [InlineData("0 0 0", 0, 0, "0px")]
    [InlineData("30px 2", 2, 1, "30px")]
    public void The_flex_shorthand(string value, float grow, float shrink, string basis)
    {
        var flex = StyledPage.StyleOf($"flex:{value}").Box.Flex;

        (flex.Grow, flex.Shrink, flex.Basis.ToString()).Should().Be((grow, shrink, basis));
    }

    [Fact]
    public void Sticky_boxes_keep_their_insets_and_scrolling_clips_both_ways()
    {
        var box = StyledPage.StyleOf("position:sticky; top:5px; overflow-y:auto").Box;

        (box.Position, box.Inset.Top, box.OverflowX).Should().Be((Positioning.Sticky, Length.FromPixels(5), Overflow.Auto));
    }

    [Fact]
    public void Cells_inherit_from_their_table_and_row()
    {
        var box = new StyledPage(
            "<table style='border-spacing:3px 4.5px; table-layout:fixed'><tr style='vertical-align:top'><td id=x>").X.Box;

        box.Table.Should().Be(new TableStyle { SpacingX = 3, SpacingY = 4 });
        box.VerticalAlign.Should().Be(VerticalAlign.Top);
    }

    [Fact]
    public void Headings_avoid_a_break_after_them_and_the_old_names_of_breaks_work() =>
        new StyledPage("<body style='widows:3'><h2 id=x style='page-break-before:always; page-break-inside:avoid'>")
            .X.Box.Fragmentation
            .Should().Be(
                new FragmentationStyle
                {
                    BreakBefore = BreakBetween.Page,
                    BreakAfter = BreakBetween.AvoidPage,
                    BreakInside = BreakInside.Avoid,
                    Widows = 3,
                });

    [Fact]
    public void Borders_and_backgrounds_can_take_the_colour_of_the_text()
    {
        var box = StyledPage.StyleOf("border:solid; background:currentColor; color:red").Box;

        (box.Border.Top.Color, box.Background.Color).Should().Be((SKColors.Red, SKColors.Red));
    }
}
