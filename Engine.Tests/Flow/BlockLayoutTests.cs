namespace Galley.Engine.Tests;

public class BlockLayoutTests
{
    [Theory]
    [InlineData("<p style='margin-bottom:30px'>a</p><p class=t style='margin-top:10px'>b</p>", "0,50 200x20")]
    [InlineData("<p style='margin-bottom:30px'>a</p><p class=t style='margin-top:-10px'>b</p>", "0,40 200x20")]
    [InlineData("<div class=t style='margin-top:10px'><p style='margin:30px 0'>a</p></div>", "0,30 200x20")]
    [InlineData("<div class=t style='padding:1px'><p style='margin:30px 0'>a</p></div>", "0,0 200x82")]
    [InlineData("<div class=t style='overflow:hidden'><p style='margin:30px 0'>a</p></div>", "0,0 200x80")]
    [InlineData("a<div style='margin:15px 0 25px'></div><p class=t style='margin-top:20px'>b</p>", "0,45 200x20")]
    [InlineData("<div style='height:40px'><p style='margin-bottom:90px'>a</p></div><p class=t>b</p>", "0,40 200x20")]
    public void Margins_collapse(string html, string expected) => Geometry.Boxes(html).Should().Be(expected);

    [Theory]
    [InlineData("width:50%;margin:auto", "50,0 100x20")]
    [InlineData("width:50px;margin-left:auto;padding:5px", "140,0 60x30")]
    [InlineData("width:50px;padding:5px;box-sizing:border-box", "0,0 50x30")]
    [InlineData("max-width:80px;min-width:120px", "0,0 120x20")]
    [InlineData("width:min(90%, 70px);min-height:35px", "0,0 70x35")]
    [InlineData("width:fit-content", "0,0 10x20")]
    [InlineData("width:100px;aspect-ratio:2", "0,0 100x50")]
    [InlineData("position:relative;left:7px;bottom:3px", "7,-3 200x20")]
    public void Sizes_and_offsets_apply(string style, string expected) =>
        Geometry.Boxes($"<p class=t style='{style}'>a</p>").Should().Be(expected);

    [Theory]
    [InlineData("<div style='height:80px'><p class=t style='height:50%'>a</p></div>", "0,0 200x40")]
    [InlineData("<div><p class=t style='height:50%'>a</p></div>", "0,0 200x20")]
    [InlineData("<div dir=rtl><p class=t style='width:50px'>a</p></div>", "150,0 50x20")]
    [InlineData("<center><p class=t style='width:50px'>a</p></center>", "75,0 50x20")]
    [InlineData("<center><table width=50><td><i class=t style='vertical-align:top'></i></table></center>", "75,0 10x10")]
    [InlineData("<center><p style='display:table;width:50px'><i class=t style='vertical-align:top'></i></center>", "95,0 10x10")]
    [InlineData("<div class=t><span style='padding:5px'><p>a</p></span></div>", "0,0 200x60")]
    public void The_containing_block_has_its_say(string html, string expected) => Geometry.Boxes(html).Should().Be(expected);

    [Theory]
    [InlineData("", "0,0 40x20")]
    [InlineData("width:50%", "0,0 100x50")]
    [InlineData("height:10px", "0,0 20x10")]
    [InlineData("max-width:20px", "0,0 20x10")]
    [InlineData("min-height:40px;max-width:60px", "0,0 60x40")]
    [InlineData("width:30px;height:30px;margin:auto", "85,0 30x30")]
    public void A_picture_keeps_its_ratio_where_it_can(string style, string expected) =>
        Geometry.Boxes($"<img class=t style='display:block;{style}' src='{SampleImages.DataUrl(SampleImages.RedBlue())}'>")
            .Should().Be(expected);

    [Theory]
    [InlineData("top:5px;right:5px", "95,15 10x20")]
    [InlineData("inset:10px", "20,20 80x30")]
    [InlineData("inset:0;margin:auto;width:20px;height:10px", "50,30 20x10")]
    [InlineData("", "10,30 10x20")]
    [InlineData("display:inline", "30,10 10x20")]
    public void An_absolute_box_is_placed_in_its_positioned_ancestor(string style, string expected) =>
        Geometry.Boxes($"""
            <div style='position:relative;margin:10px;width:100px;height:50px'>
                ab<p class=t style='position:absolute;{style}'>c</p></div>
            """).Should().Be(expected);

    [Fact]
    public void A_marker_hangs_beside_the_first_line_however_deep_that_is()
    {
        var frame = Geometry.Frame("<ol><li><div><p style='padding:20px'>deep</p></div></li><li></li></ol>");

        frame.Word("1.").Should().Be((10, frame.Word("deep").Baseline));
        frame.Height.Should().Be(80);
        frame.Lines.Should().HaveCount(2);
    }

    [Fact]
    public void Line_clamp_ends_the_box_with_an_ellipsis()
    {
        const string Html = """
            <div class=t style='display:-webkit-box;-webkit-box-orient:vertical;-webkit-line-clamp:2;overflow:hidden'>
                <p>a<p>b<p>c</div>
            """;

        Geometry.Boxes(Html).Should().Be("0,0 200x40");
        Geometry.Lines(Html).Should().StartWith("a|b…");
    }

    [Theory]
    [InlineData(2, "", "7,0 24x20; 7,25 186x20")]
    [InlineData(30, "align=right", "141,5 24x20; 35,35 130x20")]
    public void A_legend_stands_on_the_border(int border, string attribute, string expected) => Geometry.Boxes(
        $"<fieldset style='margin:0;padding:5px;border-width:{border}px'><legend class=t {attribute}>ab</legend><p class=t>c")
        .Should().Be(expected);

    [Theory]
    [InlineData("<ol><li><i style='float:left;width:60px'></i>a</ol>", 10)]
    [InlineData("<i style='float:left;width:100px'></i><ol><li>a</ol>", 70)]
    public void A_marker_makes_way_only_for_floats_before_its_item(string html, int expected) =>
        Geometry.Frame(html).Word("1.").X.Should().Be(expected);

    [Theory]
    [InlineData("", 20)]
    [InlineData("padding-left:5px", 40)]
    [InlineData("padding:5px", 60)]
    public void The_edges_of_an_inline_box_around_a_block_take_lines(string style, int height) =>
        Geometry.Frame($"<b style='{style}'><p>a</p></b>").Height.Should().Be(height);

    [Fact]
    public void A_tall_marker_may_rise_into_the_padding_above_its_line() =>
        Geometry.Boxes("<ol><li><p class=t style='font:8px/10px monospace;padding-top:20px'>a</ol>").Should().Be("40,0 160x30");

    [Fact]
    public void An_infinite_width_is_the_natural_one() =>
        Geometry.Frame("<p style='margin:5px'>abc def</p>", float.PositiveInfinity).Width.Should().BeApproximately(80, 0.1f);
}
