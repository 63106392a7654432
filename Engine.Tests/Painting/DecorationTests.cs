using SkiaSharp;

namespace Galley.Engine.Tests;

public sealed class DecorationTests
{
    private const string Sheet = "<style>body { font: 20px/60px sans-serif; color: #0000 }</style>";
    private const string Vertical = "<body style='writing-mode: vertical-rl; height: 100px'>";

    [Theory]
    [InlineData("<span style='text-emphasis: \"■\" red'>a</span>", 0, -1)]
    [InlineData("<span style='text-emphasis: \"■\" red; text-emphasis-position: under'>a</span>", 0, 1)]
    [InlineData("<u style='text-decoration-color: red; text-underline-position: under'>a</u>", 0, 1)]
    [InlineData(Vertical + "<span style='text-emphasis: \"■\" red'>a</span>", 1, 0)]
    [InlineData(Vertical + "<span style='text-emphasis: \"■\" red; text-emphasis-position: over left'>a</span>", -1, 0)]
    [InlineData(Vertical + "<u style='text-decoration-color: red'>a</u>", -1, 0)]
    [InlineData(Vertical + "<u lang=ja style='text-decoration-color: red'>a</u>", 1, 0)]
    [InlineData(Vertical + "<span style='border-left: 2px solid red'>a</span>", -1, 0)]
    public void Red_is_on_this_side_of_the_text(string html, int x, int y)
    {
        var frame = Painted.Frame(Sheet + html);

        SKRect red = Painted.Pixels(frame.Draw).BoundsOf(SKColors.Red);

        var text = frame.Lines[0].Runs[0].Bounds;
        red.IsEmpty.Should().BeFalse();
        ((x * (red.MidX - text.MidX)) + (y * (red.MidY - text.MidY))).Should().BeInRange(9, 24);
    }

    [Fact]
    public void Spaces_and_punctuation_take_no_emphasis_mark() =>
        Painted.Pixels($"{Sheet}<span style='text-emphasis: \"■\" red'>, !</span>").Should().NotContain(SKColors.Red);

    [Fact]
    public void The_strongest_collapsed_border_fills_a_joint()
    {
        var pixels = Painted.Pixels("<style>td { width: 20px; height: 20px; padding: 0; border: 4px solid red }</style>"
            + "<table style='border-collapse: collapse'><tr><td style='border-right: 8px dotted lime'><td><tr><td><td></table>");

        pixels.At(28, 2).Should().Be(SKColors.Lime);
        pixels.At(28, 26).Should().Be(SKColors.Lime);
    }

    [Fact]
    public void A_box_casts_no_shadow_where_a_column_cuts_it()
    {
        var pixels = Painted.Pixels("<div style='columns: 2; gap: 20px; height: 40px; margin: 10px; column-fill: auto'>"
            + "<div style='height: 60px; box-shadow: 0 0 0 5px red'></div></div>");

        pixels.At(20, 7).Should().Be(SKColors.Red);
        pixels.At(7, 48).Should().Be(SKColors.Red);
        pixels.At(20, 52).Should().Be(SKColors.White);
        pixels.At(70, 7).Should().Be(SKColors.White);
    }

    [Fact]
    public void Vertical_text_is_hit_and_selected_along_its_lines()
    {
        var frame = Painted.Frame(Vertical + "one two<br>three");
        var first = frame.Lines[0].Bounds;
        var second = frame.Lines[1].Bounds;

        second.Right.Should().Be(first.Left);
        frame.HitTest(new(second.MidX, 1)).Position.Index.Should().Be(8);
        frame.HitTest(new(first.MidX, 500)).Position.Index.Should().Be(7);
        frame.HitTest(new(frame.Width + 5, 30)).Position.Index.Should().Be(0);
        frame.GetCaret(new(4))!.Value.Size.Should().Be(new SKSize(first.Width, 0));
        frame.GetRectangles(new(0, 7)).Should().Equal(first);
    }
}
