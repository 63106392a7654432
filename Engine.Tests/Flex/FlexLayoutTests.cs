namespace Galley.Engine.Tests;

public class FlexLayoutTests
{
    [Theory]
    [InlineData("", "", "0,0 20x20; 20,0 10x20")]
    [InlineData("gap:20px", "flex:1", "0,0 90x20; 110,0 90x20")]
    [InlineData("", "flex:auto", "0,0 105x20; 105,0 95x20")]
    [InlineData("", "width:150px", "0,0 100x20; 100,0 100x20")]
    [InlineData("width:10px", "", "0,0 20x20; 20,0 10x20")]
    [InlineData("", "flex:1;max-width:30px", "0,0 30x20; 30,0 30x20")]
    [InlineData("flex-wrap:wrap;gap:5px", "width:150px", "0,0 150x20; 0,25 150x20")]
    [InlineData("justify-content:space-between", "", "0,0 20x20; 190,0 10x20")]
    [InlineData("justify-content:center;align-items:center;height:60px", "", "85,20 20x20; 105,20 10x20")]
    [InlineData("height:60px", "", "0,0 20x60; 20,0 10x60")]
    [InlineData("", "margin-left:auto", "85,0 20x20; 190,0 10x20")]
    [InlineData("flex-direction:row-reverse", "", "180,0 20x20; 170,0 10x20")]
    [InlineData("direction:rtl", "", "180,0 20x20; 170,0 10x20")]
    [InlineData("flex-direction:column;min-height:100px", "flex:1", "0,0 200x50; 0,50 200x50")]
    [InlineData("flex-direction:column;align-items:flex-end", "", "180,0 20x20; 190,20 10x20")]
    public void Items_are_sized_and_aligned(string container, string item, string expected) =>
        Geometry.Boxes($"<div style='display:flex;{container}'><p class=t style='{item}'>aa<p class=t style='{item}'>b</div>")
            .Should().Be(expected);

    [Theory]
    [InlineData("flex:0 0 70px", 70)]
    [InlineData("flex:0 1 30px", 30)]
    [InlineData("flex:0 0 5px", 20)]
    [InlineData("flex:1 1 70px", 50)]
    public void A_box_that_fits_its_content_counts_the_basis_of_an_item_that_cannot_flex(string item, int width) =>
        Geometry.Boxes($"<div class=t style='display:flex;float:left;height:9px'><p style='{item}'>aa bb</div>")
            .Should().Be($"0,0 {width}x9");

    [Fact]
    public void Baselines_in_a_column_are_left_edges() => Geometry.Boxes(
        "<div style='display:flex;flex-flow:column;align-items:baseline'><p class=t style='margin-left:30px'>a<p class=t>b")
        .Should().Be("30,0 10x20; 30,20 10x20");

    [Fact]
    public void A_positioned_child_parts_the_text_around_it() =>
        Geometry.Lines("<div style='display:flex;flex-direction:column'>a <b style='position:absolute'></b> b</div>")
            .Should().Be("a|b");

    [Fact]
    public void Bare_text_is_an_item_and_order_moves_items()
    {
        var frame = Geometry.Frame("<div style='display:flex'>aa<p style='order:-1'>b</p></div>");

        new[] { frame.Word("b").X, frame.Word("aa").X }.Should().Equal(0, 10);
    }
}
