using Galley.Engine.Elements;
using Galley.Engine.Layout;

namespace Galley.Engine.Tests;

public class PositionTests
{
    [Theory]
    [InlineData("<p class=t style='position: fixed; bottom: 0; right: 0'>a", "190,1180 10x20")]
    [InlineData("<p class=t style='position: absolute; top: 50%'>a", "0,600 10x20")]
    [InlineData("<html style='height: 50%'><body style='height: 100%'><p class=t style='height: 10%'>a", "0,0 200x60")]
    public void The_viewport_is_the_initial_containing_block(string html, string box) => Geometry.Boxes(html).Should().Be(box);

    [Theory]
    [InlineData("html, body { height: 100% }", 2, 40)]
    [InlineData("html, body { height: 100% }", 70, 1400)]
    [InlineData("html, body, div { height: 100% }", 2, 1200)]
    [InlineData("html, body, div { height: 100% }", 70, 1400)]
    public void A_frame_is_as_tall_as_its_content_whatever_the_height_of_the_root(string css, int lines, float height) =>
        Geometry.Frame($"<style>{css}</style><div>{string.Concat(Enumerable.Repeat("a<br>", lines))}").Height.Should().Be(height);

    [Theory]
    [InlineData("justify-self: center; align-self: end", "45,30 10x20")]
    [InlineData("place-self: center; width: 120px", "0,15 120x20")]
    [InlineData("place-self: unsafe center; width: 120px", "-10,15 120x20")]
    [InlineData("margin: auto; width: 120px; height: 70px", "0,-10 120x70")]
    [InlineData("aspect-ratio: 4", "0,0 100x25")]
    public void An_absolute_box_is_aligned_between_its_insets(string style, string box) => Geometry.Boxes(
        $"<div style='position: relative; width: 100px; height: 50px'><p class=t style='position: absolute; inset: 0; {style}'>a")
        .Should().Be(box);

    [Fact]
    public void An_inline_box_contains_from_its_first_line_to_its_last() =>
        Geometry.Boxes("a<span style='position: relative'>b<b class=t style='position: absolute; inset: 0'></b><br>cdef</span>")
            .Should().Be("10,0 30x39");

    [Fact]
    public void A_block_moves_with_the_inline_box_around_it()
    {
        const string Html = "<span style='position: relative; left: 7px'>a<p class=t>b</p>c</span>";
        var written = AttributedString.FromHtml(Geometry.Text(Html).ToHtml());

        Geometry.Boxes(Html).Should().Be("7,20 200x20");
        new TextLayouter(written, PinnedFonts.Collection).Layout(200).Word("b").X.Should().Be(7);
    }

    [Theory]
    [InlineData("top: 30px", "0,30 200x20")]
    [InlineData("top: 90px", "0,60 200x20")]
    [InlineData("bottom: 0; margin-top: 55px", "0,55 200x20")]
    public void A_sticky_box_keeps_its_distance_from_the_scrollport_inside_its_parent(string style, string box) => Geometry.Boxes(
        $"<div style='overflow: auto; height: 50px'><div style='height: 80px'><p class=t style='position: sticky; {style}'>a")
        .Should().Be(box);

    [Fact]
    public void A_float_follows_the_margins_that_come_after_it() =>
        Geometry.Boxes(
            "<p style='float: left; height: 30px'>a</p>x<div><p class=t style='float: left'>b<p style='margin: 20px'>c")
            .Should().Be("0,40 10x20");

    [Fact]
    public void A_box_that_clears_a_float_at_its_own_start_goes_just_below_it() =>
        Geometry.Boxes("<div><p style='float: left'>a<p class=t style='clear: left; margin-top: 70px'>b").Should()
            .Be("0,20 200x20");

    [Theory]
    [InlineData("<!DOCTYPE html>", "0,0 200x20")]
    [InlineData("<html>", "0,0 200x10")]
    public void A_line_without_text_has_no_strut_in_quirks_mode(string start, string box) =>
        Red(start + "<style>body { font: 10px/20px serif }</style>"
            + "<p style='margin: 0; background: red'><span style='display: inline-block; height: 10px'></span>").Should().Be(box);

    [Theory]
    [InlineData("<!DOCTYPE html>", "0,0 200x0")]
    [InlineData("<html>", "0,0 200x120")]
    public void A_percentage_height_looks_past_automatic_ones_in_quirks_mode(string start, string box) =>
        Red(start + "<div><div style='height: 10%; background: red'>").Should().Be(box);

    private static string Red(string document)
    {
        var bounds = new TextLayouter(AttributedString.FromHtml(document), PinnedFonts.Collection).Layout(200).PlacedBoxes()
            .Single(box => box.Style.Background.Color.Alpha > 0).Bounds;
        return $"{bounds.Left},{bounds.Top} {bounds.Width}x{bounds.Height}";
    }
}
