using System.Xml.Linq;
using Galley.Engine.Elements;
using Galley.Engine.Layout;
using Galley.Engine.Svg;
using SkiaSharp;

namespace Galley.Engine.Tests;

public class SvgExportTests
{
    private static readonly byte[] Jpeg = SampleImages.RedBlue(format: SKEncodedImageFormat.Jpeg);
    private static readonly string Picture = $"<img src='{SampleImages.DataUrl(SampleImages.RedBlue())}'>";

    public static TheoryData<string> Documents =>
    [
        "<b style='font-size: 60px; color: #f008'>Hi</b>",
        "<span style='font-size: 60px'>😀</span>",
        $"a{Picture}b{Picture}",
        $"a<img width=70 height=50 src='{SampleImages.DataUrl(Jpeg)}'>",
        $"<img width=60 src='{SampleImages.DataUrl(SampleImages.TurnedJpeg())}'>",
        "<div style='opacity: .5; background: red; padding: 9px'><p style='background: blue'>a</div><hr color=lime size=9>",
        "<div style='height: 90px; background: radial-gradient(red, blue)'></div>",
        "<div style='margin: 20px; height: 40px; border-radius: 9px; box-shadow: 0 0 12px 8px black'></div>",
        "<b style='font-size: 60px; color: transparent; text-shadow: 4px 4px 3px blue'>Hi</b>",
        "<div style='height: 90px; background: conic-gradient(red, blue)'></div>",
        "<div style='height: 90px; background: linear-gradient(red 50%, blue 0) 0 0 / 10px 10px'></div>",
        "<div style='height: 50px; background: red; rotate: 30deg; clip-path: circle()'></div>",
        "<div style='height: 50px; background: red; filter: hue-rotate(200deg)'></div>",
        "<div style='height: 90px; background: red; transform: perspective(99px) rotateY(40deg)'></div>",
        "<div style='height: 90px; background: blue; mask: linear-gradient(red 50%, #0000 0)'></div>",
        "<div style='background: red'><div style='overflow: hidden'>"
            + "<div style='height: 50px; background: blue; mix-blend-mode: screen'></div><hr size=9 color=blue></div></div>",
    ];

    [Theory]
    [MemberData(nameof(Documents))]
    public void It_looks_like_the_picture_without_fonts(string html)
    {
        var svg = ToSvg(html, new() { Height = Painted.Size });
        var image = $"<img style='display: block' src='data:image/svg+xml,{Uri.EscapeDataString(svg)}'>";
        var drawn = Painted.Pixels(Painted.Frame(image, new HtmlOptions { ImageDecoders = [new SvgImageDecoder()] }).Draw);

        svg.Should().NotContain("<text").And.NotContain("font-family");
        drawn.Zip(Painted.Pixels(html))
            .Count(pair => Math.Abs(pair.First.Red - pair.Second.Red) + Math.Abs(pair.First.Blue - pair.Second.Blue) > 100)
            .Should().BeLessThan(100);
    }

    [Fact]
    public void Each_glyph_and_picture_is_defined_once()
    {
        var names = XElement.Parse(ToSvg($"abab ba{Picture}{Picture}")).Descendants()
            .Select(element => element.Name.LocalName).ToList();
        (names.Count(name => name == "path"), names.Count(name => name == "image"), names.Count(name => name == "use"))
            .Should().Be((2, 1, 8));
    }

    [Fact]
    public void Effects_that_the_format_has_stay_vectors() =>
        ToSvg("<p style='background: radial-gradient(red, blue); box-shadow: 0 0 4px; text-shadow: 1px 1px 2px; rotate: 9deg;"
            + "filter: sepia(1) drop-shadow(1px 1px); mask: linear-gradient(red, #0000); mix-blend-mode: color-burn'>a")
            .Should().NotContain("<image").And.Contain("mix-blend-mode:color-burn");

    [Fact]
    public void A_jpeg_is_embedded_as_it_is() =>
        ToSvg($"<img src='{SampleImages.DataUrl(Jpeg)}'>").Should().Contain(Convert.ToBase64String(Jpeg));

    [Fact]
    public void The_scale_sets_the_size_and_leaves_the_coordinates() =>
        ToSvg("a", new() { Scale = 2, Height = 30 }).Should().Contain("width=\"200\" height=\"60\" viewBox=\"0 0 100 30\"");

    [Fact]
    public void One_that_is_too_tall_is_refused_with_advice() => FluentActions.Invoking(() => ToSvg("a", new() { Height = 2e6f }))
        .Should().Throw<LimitExceededException>().WithMessage("*PDF*--height*");

    private static string ToSvg(string html, PictureOptions? options = null) =>
        Painted.Frame(html).ToSvg(options, TestContext.Current.CancellationToken);
}
