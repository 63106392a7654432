using SkiaSharp;

namespace Galley.Engine.Tests;

public sealed class TransformTests
{
    private const string Sheet = "<style>div { width: 20px; height: 20px } .g { background: lime } .r { background: red }"
        + ".abs { position: absolute; top: 0 } .space { transform-style: preserve-3d; position: relative }</style>";

    [Theory]
    [InlineData("transform: translate(200%, 10px)", 40, 10, 60, 30)]
    [InlineData("transform: scale(2, 3); transform-origin: 0 0", 0, 0, 40, 60)]
    [InlineData("transform: translate(50px) rotate(90deg) translate(30px)", 50, 30, 70, 50)]
    [InlineData("transform: translate(10px); scale: 2; rotate: 90deg; translate: 50px 10px", 40, 20, 80, 60)]
    [InlineData("transform: matrix(1, 0, 0, 2, 5, 20)", 5, 10, 25, 50)]
    [InlineData("padding: 5px; transform-box: content-box; translate: 100%", 20, 0, 50, 30)]
    [InlineData("transform: perspective(100px) translateZ(50px); transform-origin: 0 0", 0, 0, 40, 40)]
    [InlineData("rotate: y 60deg", 5, 0, 15, 20)]
    public void A_box_lands_where_its_transform_takes_it(string style, int left, int top, int right, int bottom) =>
        Painted.Pixels($"{Sheet}<div class=g style='{style}'></div>").BoundsOf(SKColors.Lime)
            .Should().Be(new SKRectI(left, top, right, bottom));

    [Theory]
    [InlineData("<div class=g></div><div class='r abs' style='rotate: y 180deg; backface-visibility: hidden'></div>")]
    [InlineData("<div class='g space' style='rotate: y 180deg'><div class=r style='backface-visibility: hidden'></div></div>")]
    [InlineData("<div class=r style='rotate: y 180deg'><div class=g style='backface-visibility: hidden'></div></div>")]
    [InlineData("<div class=space><div class=g style='translate: 0 0 1px'></div><div class='r abs'></div></div>")]
    [InlineData("<div class=space style='opacity: .999'><div class=r style='translate: 0 0 1px'></div><div class='g abs'>"
        + "</div></div>")]
    [InlineData("<div class=space style='rotate: x 90deg'><div class=g style='rotate: x -90deg'></div></div>")]
    [InlineData("<div class=g></div><div class='r abs' style='transform: perspective(9px) translateZ(20px)'></div>")]
    [InlineData("<div class=g></div><div class='r abs' style='scale: 0'></div>")]
    [InlineData("<span style='translate: 50px'><span class=g style='padding: 20px'></span></span>")]
    [InlineData("<div style='margin-top: 5000px; translate: 0 -5000px'><div class='g abs'></div></div>")]
    [InlineData("<div style='perspective: 10px; perspective-origin: 0 0; padding-top: 900px'>"
        + "<div class=g style='transform: translateY(-900px) translateZ(5px)'></div></div>")]
    public void Green_is_what_shows(string html) => Painted.Pixels(Sheet + html).At(5, 5).Should().Be(SKColors.Lime);

    [Fact]
    public void Planes_that_cross_are_each_in_front_on_one_side_and_list_their_text_once()
    {
        var frame = Painted.Frame(Sheet + "<div class=space style='color: #0000'>"
            + "<div class=g style='rotate: y 20deg'>a</div><div class='r abs' style='rotate: y -20deg'>b</div></div>");

        var pixels = Painted.Pixels(frame.Draw);

        pixels.At(4, 10).Should().Be(SKColors.Lime);
        pixels.At(16, 10).Should().Be(SKColors.Red);
        frame.Lines.Should().HaveCount(2);
    }

    [Fact]
    public void Queries_follow_a_turned_link()
    {
        var frame = Painted.Frame("<p style='margin: 0; transform: translate(60px) rotate(90deg); transform-origin: 0 0'>"
            + "<a href='https://example.com/'>a long link</a>");

        frame.HitTest(new(50, 30)).Link.Should().NotBeNull();
        frame.HitTest(new(10, 10)).Link.Should().BeNull();
        frame.HitTest(new(50, 1)).Position.Index.Should().Be(0);
        var area = frame.GetLinks().Should().ContainSingle().Which.Bounds;
        area.Right.Should().BeApproximately(60, 1);
        area.Height.Should().BeGreaterThan(60);
        frame.GetRectangles(new(0, 1))[0].Width.Should().Be(18);
        frame.GetCaret(new(2))!.Value.Height.Should().Be(0);
    }

    [Theory]
    [InlineData("clip-path: polygon(0 0, 100% 0, 100% 100%)")]
    [InlineData("overflow: hidden; border-radius: 0 0 0 100%")]
    public void What_a_shape_clips_away_is_not_hit(string style)
    {
        var frame = Painted.Frame($"<div style='font: 40px/40px serif; width: 40px; {style}'><a href=#a>MM</a></div>");

        frame.HitTest(new(30, 10)).Link.Should().NotBeNull();
        frame.HitTest(new(3, 36)).Link.Should().BeNull();
    }
}
