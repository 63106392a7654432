using Galley.Engine.Elements;
using SkiaSharp;

namespace Galley.Engine.Tests;

public sealed class SvgFilterTests
{
    private const string Box = "<div style='margin:20px;width:40px;height:40px;background:red;filter:url(#f)'></div>";

    [Theory]
    [InlineData("<feOffset dx=10 dy=2 />", 30, 22, 64, 62)]
    [InlineData("<feFlood style='flood-color:red' />", 16, 16, 64, 64)]
    [InlineData("<feFlood flood-color=red x=5 width=10 height=50% />", 25, 16, 35, 36)]
    [InlineData("<feMorphology radius='5 2' />", 25, 22, 55, 58)]
    [InlineData("<feDropShadow dx=3 dy=-3 stdDeviation=0 flood-color=red />", 20, 17, 63, 60)]
    [InlineData("<feOffset dx=30 result=moved /><feComposite in=SourceGraphic in2=moved operator=out />", 20, 20, 50, 60)]
    [InlineData("<feOffset dy=3 /><feMerge><feMergeNode /><feMergeNode in=SourceGraphic /></feMerge>", 20, 20, 60, 63)]
    [InlineData("", 0, 0, 0, 0)]
    public void Red_is_left_in(string primitives, int left, int top, int right, int bottom)
    {
        var html = Page(primitives);

        Painted.Pixels(html).BoundsOf(SKColors.Red).Should().Be(new SKRectI(left, top, right, bottom));
        Painted.Pixels(AttributedString.FromHtml(html).ToHtml()).Should().Equal(Painted.Pixels(html));
    }

    [Theory]
    [InlineData("<feColorMatrix type=saturate values=0 />", 127)]
    [InlineData("<feColorMatrix type=saturate values=0 color-interpolation-filters=sRGB />", 54)]
    [InlineData("<feComponentTransfer><feFuncG type=table tableValues='1 0' /></feComponentTransfer>", 255)]
    [InlineData("<feFlood flood-color=lime /><feBlend in=SourceGraphic mode=screen />", 255)]
    public void Colours_are_worked_out_in_the_space_of_the_primitive(string primitives, byte green) =>
        Painted.Pixels(Page(primitives)).At(40, 40).Green.Should().BeCloseTo(green, 1);

    [Fact]
    public void A_blur_has_a_deviation_for_each_axis()
    {
        var pixels = Painted.Pixels(Page("<feGaussianBlur stdDeviation='3 0' />"));

        pixels.At(18, 40).Should().NotBe(SKColors.White);
        pixels.At(40, 18).Should().Be(SKColors.White);
    }

    [Theory]
    [InlineData("<feTurbulence />", 1, "feTurbulence")]
    [InlineData("<feBlend />", 40, "steps")]
    [InlineData("<feOffset />", 65, "primitives")]
    public void A_filter_that_cannot_be_used_is_reported_and_left_out(string primitive, int times, string cause)
    {
        List<Diagnostic> reports = [];

        var frame = Painted.Frame(Page(string.Concat(Enumerable.Repeat(primitive, times))), new() { Diagnostics = reports.Add });

        Painted.Pixels(frame.Draw).BoundsOf(SKColors.Red).Should().Be(new SKRectI(20, 20, 60, 60));
        reports.Should().ContainSingle().Which.Message.Should().Contain(cause);
    }

    private static string Page(string primitives) => $"{Box}<svg style='display:none'><filter id=f>{primitives}</filter></svg>";
}
