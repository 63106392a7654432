using Galley.Engine.Elements;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Tests;

public sealed class EffectTests
{
    private const string Sheet = "<style>div { width: 40px; height: 40px; background: #f00 }</style>";
    private const string LeftHalf = "linear-gradient(to right, #000 50%, #0000 0)";
    private const string TopHalf = "linear-gradient(#000 50%, #0000 0)";

    [Theory]
    [InlineData("position: absolute; clip: rect(5px, auto, 30px, 10px)", 10, 5, 40, 30)]
    [InlineData("clip: rect(5px, auto, 30px, 10px)", 0, 0, 40, 40)]
    [InlineData("clip-path: inset(10% 5px)", 5, 4, 35, 36)]
    [InlineData("clip-path: xywh(1px 2px 3px 50%)", 1, 2, 4, 22)]
    [InlineData("padding: 5px; clip-path: content-box", 5, 5, 45, 45)]
    [InlineData("margin: 10px; clip-path: path(\"M0 0h9v8H0z\")", 10, 10, 19, 18)]
    [InlineData($"mask: {LeftHalf}", 0, 0, 20, 40)]
    [InlineData($"-webkit-mask: {LeftHalf} 100% 0 / 10px 10px no-repeat", 30, 0, 35, 10)]
    [InlineData($"mask: {LeftHalf} intersect, {TopHalf}", 0, 0, 20, 20)]
    [InlineData($"mask: {LeftHalf} subtract, {TopHalf}", 0, 20, 20, 40)]
    [InlineData("mask: linear-gradient(#000 25%, #fff 0) luminance", 0, 10, 40, 40)]
    [InlineData("filter: drop-shadow(30px 50px red)", 0, 0, 70, 90)]
    [InlineData("background: none; border: 5px solid; border-image: linear-gradient(red, red) 1 / 0 0 3px / 9px", 0, 56, 59, 59)]
    [InlineData("margin: 20px; background: linear-gradient(red, red) 0 0 / 30px 25px no-repeat fixed", 20, 20, 30, 25)]
    [InlineData("background: conic-gradient(from 90deg, red 25%, #0000 0)", 20, 20, 40, 40)]
    public void Red_is_left_in(string style, int left, int top, int right, int bottom) =>
        Painted.Pixels($"{Sheet}<div style='{style}'></div>").BoundsOf(SKColors.Red).Should()
            .Be(new SKRectI(left, top, right, bottom));

    [Theory]
    [InlineData("<div style='filter: invert(1)'></div>", "#00ffff")]
    [InlineData("<a style='filter: invert(1)'><div></div></a>", "#00ffff")]
    [InlineData("<a style='clip-path: inset(0 90% 0 0)'><div></div></a>", "#ffffff")]
    [InlineData("<a style='mask: linear-gradient(#0000, #0000)'><div></div></a>", "#ffffff")]
    [InlineData("<div><a style='mix-blend-mode: screen'><div style='background: blue'></div></a></div>", "#ff00ff")]
    [InlineData("<div style='filter: grayscale(1) brightness(2)'></div>", "#6c6c6c")]
    [InlineData("<div style='filter: hue-rotate(180deg)'></div>", "#006d6d")]
    [InlineData("<div><div style='background: blue; mix-blend-mode: screen'></div></div>", "#ff00ff")]
    [InlineData("<div><p style='isolation: isolate; margin: 0'><b style='padding: 40px; background: blue; "
        + "mix-blend-mode: screen'>", "#0000ff")]
    [InlineData("<div style='background: blue; mix-blend-mode: difference'></div>", "#0000ff")]
    [InlineData("<body bgcolor=white><div style='background: blue; mix-blend-mode: difference'></div>", "#ffff00")]
    [InlineData("<html style='background: blue; filter: invert(1)'>a<br>b", "#ffff00")]
    [InlineData("<div style='background: image(blue) red; background-blend-mode: lighten'></div>", "#ff00ff")]
    [InlineData("<div><div style='background: none; backdrop-filter: invert(1)'></div></div>", "#00ffff")]
    [InlineData("<div style='background: linear-gradient(in hsl longer hue, red -179.5px, blue 220.5px)'></div>", "#00ff00")]
    [InlineData("<div style='background: linear-gradient(#000, 20.5px, #fff 400px)'></div>", "#808080")]
    [InlineData("<div style='content-visibility: hidden'><div style='background: blue'></div></div>", "#ff0000")]
    [InlineData("<div style='contain: paint; height: 9px'><div></div></div>", "#ffffff")]
    public void The_middle_is(string html, string color)
    {
        var found = Painted.Pixels(Sheet + html).At(20, 20);

        var wanted = SKColor.Parse(color);
        new[] { found.Red - wanted.Red, found.Green - wanted.Green, found.Blue - wanted.Blue }
            .Should().AllSatisfy(difference => difference.Should().BeInRange(-3, 3), "it is {0}", found);
    }

    [Theory]
    [InlineData("p")]
    [InlineData("b")]
    public void A_background_that_is_clipped_to_text_shows_in_the_letters_alone(string selector)
    {
        const string Text = "<p style='font: 70px serif; margin: 0'><b>H</b>";

        var clipped = Painted.Pixels(
            $"<style>{selector} {{ background: red; background-clip: text; -webkit-text-fill-color: #0000 }}</style>{Text}");

        clipped.BoundsOf(SKColors.Red).Should().Be(Painted.Pixels($"<body text=red>{Text}").BoundsOf(SKColors.Red));
        clipped.Should().NotContain(SKColors.Black);
    }

    [Theory]
    [InlineData("filter: blur(2px)")]
    [InlineData("backdrop-filter: blur(2px)")]
    [InlineData($"mask: {LeftHalf}")]
    [InlineData("mix-blend-mode: multiply")]
    [InlineData("width: 1px; height: 1px; scale: 200; filter: invert(1)")]
    public void Effects_count_against_the_limit(string style)
    {
        List<Diagnostic> reports = [];
        var html = $"<style>div {{ position: absolute; width: 99px; height: 99px; background: red; {style} }}</style>"
            + string.Concat(Enumerable.Repeat("<div></div>", 20));
        var options = new LayoutOptions { Limits = new() { MaxEffectPixels = 0 }, Diagnostics = reports.Add };

        Painted.Pixels(
            new TextLayouter(AttributedString.FromHtml(html), PinnedFonts.Collection, options).Layout(Painted.Size).Draw);

        reports.Should().ContainSingle().Which.Message.Should().Contain(nameof(Limits.MaxEffectPixels));
    }

    [Fact]
    public void A_filter_in_a_pdf_counts_all_the_pixels_of_its_picture()
    {
        List<Diagnostic> reports = [];
        var html = "<style>div { filter: invert(1); height: 900px; background: red }</style><div><div><div><div><div>";
        var options = new LayoutOptions { Limits = new() { MaxEffectPixels = 0 }, Diagnostics = reports.Add };
        var layouter = new TextLayouter(AttributedString.FromHtml(html), PinnedFonts.Collection, options);

        Painted.Pixels(layouter.Layout(Painted.Size).Draw);
        reports.Should().BeEmpty();
        layouter.ToPdf(new() { Paper = new(100, 900), Margin = new(0) });
        reports.Should().ContainSingle().Which.Message.Should().Contain(nameof(Limits.MaxEffectPixels));
    }

    [Theory]
    [InlineData("transform: translate(1em, 5%) skew(9deg) rotate3d(1, 2, 3, 1rad) scaleZ(2) perspective(9px); "
        + "transform-origin: top")]
    [InlineData("translate: 1px 2px 3px; rotate: x 9deg; scale: 50%; perspective: 9px; transform-style: preserve-3d")]
    [InlineData("filter: blur(1px) hue-rotate(9deg) drop-shadow(1px 2px 3px red); backdrop-filter: sepia(50%); "
        + "mix-blend-mode: hue")]
    [InlineData("clip-path: inset(1px 2% round 3px / 4px) margin-box; clip: rect(0, auto, 1px, 2px); will-change: top, filter")]
    [InlineData("clip-path: ellipse(farthest-side 9% at left); isolation: isolate; image-rendering: pixelated")]
    [InlineData("clip-path: polygon(evenodd, 0 0, 1px 2%); content-visibility: auto")]
    [InlineData($"mask: {LeftHalf} right / cover space content-box no-clip exclude luminance, none")]
    [InlineData($"border: 1px solid; border-image: {TopHalf} 1 2% fill / 1 auto 2px / 3 round space")]
    [InlineData("background: repeating-conic-gradient(from 9deg at top in oklch, red, 9deg, blue 20%) fixed, red text")]
    [InlineData("background: -webkit-gradient(linear, left top, left bottom, from(red), color-stop(.5, blue))")]
    public void A_box_survives_being_written(string declarations)
    {
        List<Diagnostic> reports = [];
        var text = AttributedString.FromHtml($"<div style=\"{declarations}\">x</div>", new() { Diagnostics = reports.Add });

        var again = AttributedString.FromHtml(text.ToHtml());

        reports.Should().BeEmpty();
        again.Paragraphs[0].Block!.Style.Should().Be(text.Paragraphs[0].Block!.Style).And.NotBe(BoxStyle.Block);
    }
}
