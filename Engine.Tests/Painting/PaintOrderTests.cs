using SkiaSharp;

namespace Galley.Engine.Tests;

/// <summary>In each document, green must end up at the top left corner.</summary>
public sealed class PaintOrderTests
{
    private const string Sheet = "<style>div, i { height: 20px; width: 20px } i { display: inline-block; vertical-align: top }"
        + ".g { background: lime } .r { background: red } .up { margin-top: -20px }"
        + ".abs { position: absolute; top: 0; left: 0 }</style>";

    [Theory]
    [InlineData("<div class=r></div><div class='g up'></div>")]
    [InlineData("<div class=g style='float: left'></div><div class=r></div>")]
    [InlineData("<div><i class=g></i></div><div class='r up' style='float: left'></div>")]
    [InlineData("<div class='g abs'></div><i class=r></i>")]
    [InlineData("<div class=g style='opacity: .999'></div><div class=up><i class=r></i></div>")]
    [InlineData("<div class='g abs' style='z-index: 2'></div><div class='r abs' style='z-index: 1'></div>")]
    [InlineData("<div class=g></div><div class='r abs' style='z-index: -1'></div>")]
    [InlineData("<div class='r abs' style='z-index: 0'><div class='g abs' style='z-index: -1'></div></div>")]
    [InlineData("<div class='g abs'><div class='r abs' style='z-index: -1'></div></div>")]
    [InlineData("<div class=abs style='z-index: 1'><div class='r abs' style='z-index: 9'></div></div>"
        + "<div class='g abs' style='z-index: 2'></div>")]
    [InlineData("<div style='display: flex'><div class=g style='z-index: 1'></div>"
        + "<div class=r style='margin-left: -20px'></div></div>")]
    [InlineData("<div style='overflow: hidden; height: 0'><div class='g abs'></div></div>")]
    [InlineData("<div style='overflow: hidden; height: 0; position: relative'><div class='r abs'></div></div>"
        + "<div class=g></div>")]
    [InlineData("<div class=g><span style='opacity: 0'><i class=r></i></span></div>")]
    [InlineData("<div class=r style='visibility: hidden'><div class=g style='visibility: visible'></div></div>")]
    [InlineData("<table class=g cellspacing=10><tr class=r><td>x</table>")]
    [InlineData("<span class=g style='position: relative; z-index: 5; padding: 9px'></span>"
        + "<div class='r abs' style='z-index: 1'></div>")]
    [InlineData("<div class='r abs'></div><span style='position: relative'><i class=g></i></span>")]
    [InlineData("<span style='position: relative'><i class=r></i></span><div class='g abs'></div>")]
    [InlineData("<div class=g><span style='position: relative; z-index: -1'><i class=r></i></span></div>")]
    [InlineData("<span style='position: relative; z-index: 1'><i class='r abs' style='z-index: 9'></i></span>"
        + "<div class='g abs' style='z-index: 2'></div>")]
    [InlineData("<div style='overflow: hidden; height: 0'><div style='opacity: .999'><div class='g abs'></div></div></div>")]
    [InlineData("<div style='overflow: hidden; height: 0; position: relative; z-index: 0'>"
        + "<div style='position: relative; z-index: 1'><div class='g abs' style='position: fixed'></div></div></div>")]
    [InlineData("<div style='height: 0; outline: 9px solid lime'></div><div><i class=r></i></div>")]
    [InlineData("<html style='border: 20px solid red'><div class='g abs' style='z-index: -1'></div>")]
    [InlineData("<div style='columns: 2; gap: 10px; column-rule: 10px solid red; width: 10px'><div class=g></div><div>"
        + "</div></div>")]
    public void What_css_puts_on_top_is_on_top(string html) => Painted.Pixels(Sheet + html).At(5, 5).Should().Be(SKColors.Lime);
}
