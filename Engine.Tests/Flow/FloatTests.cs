namespace Galley.Engine.Tests;

public class FloatTests
{
    private const string Left = "<div style='float:left;width:50px;height:30px'></div>";

    [Fact]
    public void Lines_are_short_beside_a_float_and_long_below_it()
    {
        var frame = Geometry.Frame(Left + "aaaa bbbb cccc", 101);

        new[] { frame.Word("aaaa").X, frame.Word("bbbb").X, frame.Word("cccc").X }.Should().Equal(50, 50, 0);
    }

    [Fact]
    public void A_word_that_does_not_fit_beside_a_float_goes_below_it() =>
        Geometry.Frame(Left + "aaaaaaaa", 100).Lines[0].Y.Should().Be(30);

    [Theory]
    [InlineData("aa <b class=t style='float:right'>f</b> bb", "190,0 10x20")]
    [InlineData("aaaaaaaaaaaaaaa <b class=t style='float:left;width:90px'>f</b> bb", "0,20 90x20")]
    [InlineData(Left + "<b class=t style='float:left'>f</b>", "50,0 10x20")]
    [InlineData(Left + "<b class=t style='float:left;width:170px'>f</b>", "0,30 170x20")]
    [InlineData(Left + "<b class=t style='float:right;clear:left'>f</b>", "190,30 10x20")]
    [InlineData("<div><b class=t style='float:left'>f</b><p style='margin-top:25px'>a</p></div>", "0,25 10x20")]
    public void A_float_goes_as_high_as_it_fits(string html, string expected) => Geometry.Boxes(html).Should().Be(expected);

    [Theory]
    [InlineData(Left + "<p class=t style='clear:left;margin-top:10px'>a</p>", "0,30 200x20")]
    [InlineData(Left + "<p class=t style='clear:right'>a</p>", "0,0 200x20")]
    [InlineData("<div class=t>" + Left + "<div style='clear:both'></div></div>", "0,0 200x30")]
    [InlineData("<div class=t>" + Left + "</div>", "0,0 200x0")]
    [InlineData("<div class=t>" + Left + "a<br clear=all>b</div>", "0,0 200x50")]
    [InlineData(Left + "<p class=t style='overflow:hidden;margin-left:20px'>a</p>", "50,0 150x20")]
    [InlineData(Left + "<table class=t width=180><td>a</table>", "0,30 180x20")]
    [InlineData(Left + "a<div style='clear:both;margin-top:4px'></div><p class=t style='margin-top:9px'>b</p>", "0,35 200x20")]
    public void Boxes_clear_floats_or_keep_beside_them(string html, string expected) =>
        Geometry.Boxes(html).Should().Be(expected);
}
