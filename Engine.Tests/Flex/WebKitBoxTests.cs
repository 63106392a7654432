using Galley.Engine.Elements;
using SkiaSharp;

namespace Galley.Engine.Tests;

public sealed class WebKitBoxTests
{
    [Theory]
    [InlineData("", "", 20, 0, 40, 40)]
    [InlineData("", "-webkit-box-flex:1", 20, 0, 60, 40)]
    [InlineData("", "width:70px", 20, 0, 90, 40)]
    [InlineData("", "width:70px;-webkit-box-flex:1", 20, 0, 60, 40)]
    [InlineData("", "float:right;flex-grow:1;order:-1", 20, 0, 40, 40)]
    [InlineData("", "-webkit-box-ordinal-group:2", 40, 0, 60, 40)]
    [InlineData("-webkit-box-pack:justify;-webkit-box-align:end", "height:10px", 30, 30, 50, 40)]
    [InlineData("-webkit-box-direction:reverse;justify-content:center", "", 40, 0, 60, 40)]
    [InlineData("-webkit-box-orient:vertical;-webkit-box-align:center", "-webkit-box-flex:1", 30, 0, 50, 40)]
    [InlineData("display:flex;-webkit-box-pack:end", "-webkit-box-flex:1", 20, 0, 40, 40)]
    public void The_middle_item_is_at(string box, string item, int left, int top, int right, int bottom)
    {
        var html = $"<style>p {{ margin: 0; width: 20px }}</style><div style='display:-webkit-box;width:80px;height:40px;{box}'>"
            + $"<p></p><p style='background:red;{item}'></p><p></p></div>";

        Painted.Pixels(html).BoundsOf(SKColors.Red).Should().Be(new SKRectI(left, top, right, bottom));
        Painted.Pixels(AttributedString.FromHtml(html).ToHtml()).Should().Equal(Painted.Pixels(html));
    }

    [Fact]
    public void Inline_children_share_lines_that_wrap()
    {
        const string Content = "Some <b>words</b> that need <i>several</i> lines";
        var html = $"<div style='display:-webkit-box'>{Content}</div>";

        Painted.Pixels(html).Should().Equal(Painted.Pixels($"<div>{Content}</div>"));
        Painted.Pixels(AttributedString.FromHtml(html).ToHtml()).Should().Equal(Painted.Pixels(html));
    }
}
