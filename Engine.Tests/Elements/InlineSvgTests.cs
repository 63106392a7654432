using Galley.Engine.Elements;
using Galley.Engine.Layout;
using Galley.Engine.Svg;
using SkiaSharp;
using static Galley.Engine.Tests.ReadText;

namespace Galley.Engine.Tests;

public class InlineSvgTests
{
    private const string Square = "<rect width=20 height=20 />";
    private const string Sprite = "<svg hidden><symbol id=s viewBox='0 0 1 1'><rect width=1 height=1 class=r /></symbol></svg>";

    private readonly List<Diagnostic> _reported = [];

    private HtmlOptions Options =>
        new() { ImageDecoders = [new SvgImageDecoder()], Measurer = PinnedFonts.Collection, Diagnostics = _reported.Add };

    [Theory]
    [InlineData("<style>rect { fill: lime }</style><svg><rect width=20 height=20 fill=red /></svg>")]
    [InlineData("<style>:root { --c: hsl(120 100% 50%) }</style><svg><rect width=20 height=20 fill='var(--c)' /></svg>")]
    [InlineData($"<div style='fill:currentColor;color:red'><svg color=lime>{Square}</svg></div>")]
    [InlineData($"<div style='fill:red'><svg fill=lime>{Square}</svg></div>")]
    [InlineData($"<style>.x{{display:none}}</style><svg fill=lime>{Square}<rect class=x width=20 height=20 fill=red /></svg>")]
    [InlineData("<svg><path d='M0 0H20' style='stroke:lime;stroke-width:2em' /></svg>")]
    [InlineData("<svg width=4 height=4 viewBox='0 0 2 2' style='display:block;overflow:visible'><circle r=9 fill=lime /></svg>")]
    [InlineData("<p style='margin:200px 0'><svg width=4 height=4 overflow=visible><circle r=300 fill=lime /></svg>")]
    [InlineData("<svg style='background:#0ff'><rect width=20 height=20 fill=#ff0 style='mix-blend-mode:multiply' /></svg>")]
    [InlineData("<svg width=100 height=100 style='background:lime'><clipPath id=c><rect x=15% width=50% height=50% /></clipPath>"
        + "<rect width=20 height=20 clip-path=url(#c) /></svg>")]
    [InlineData("<svg viewBox='50 50 100 100' width=100 height=100><rect width=200 height=200 fill=lime "
        + "style='clip-path:circle(5% at calc(50% + 10px) 60%) view-box' /></svg>")]
    [InlineData("<svg><circle cx=10 cy=30 r=1 fill=lime style='r:5px;transform:translateY(-20px)' /></svg>")]
    [InlineData($"{Sprite}<svg width=20 height=20 style='fill:lime'><use href=#s /></svg>")]
    [InlineData($"{Sprite}<style>.r {{ fill: var(--c) }}</style><svg height=20 width=20>"
        + "<use href=#s style='--c:red' /><use xlink:href=#s style='--c:lime' /></svg>")]
    [InlineData("<svg hidden><linearGradient id=g><stop style='stop-color:lime' /></linearGradient></svg>"
        + "<svg><rect width=20 height=20 style='fill:url(#g)' /></svg>")]
    [InlineData("<svg width=5 height=5 style='width:40px;height:40px'><rect x=9 y=9 width=3 height=3 fill=lime /></svg>")]
    [InlineData("<style>p { background: lime; margin: 0; height: 100% }</style>"
        + "<svg viewBox='0 0 10 10'><foreignObject width=5 height=5><p></p></foreignObject></svg>")]
    public void A_drawing_takes_its_look_from_its_page(string html)
    {
        var text = Read(html, Options);

        Pixels(text).At(10, 10).Should().Be(SKColors.Lime);
        Pixels(Read(text.ToHtml(), Options)).Should().Equal(Pixels(text));
        _reported.Should().BeEmpty();
    }

    [Theory]
    [InlineData("<svg style='font-family:Nope,monospace'><text y=20>Label</text></svg>")]
    [InlineData("<style>text { font: 16px Liberation Mono }</style><svg><text y=20>Label</text></svg>")]
    [InlineData("<style>p { font: 16px/18px Liberation Mono; margin: 7px 0 }</style>"
        + "<svg><switch><foreignObject width=100% height=100% requiredFeatures=x><p>Label</p></foreignObject>"
        + "<text y=50>Not this</text></switch></svg>")]
    public void Its_text_is_set_in_the_fonts_of_its_page(string html)
    {
        var expected = Ink(Read("<p style='font:16px/18px Liberation Mono;margin:7px 0'>Label"));

        Ink(Read(html, Options)).Should().BeEquivalentTo(expected, edges => edges.Using<int>(
            edge => edge.Subject.Should().BeCloseTo(edge.Expectation, 1)).WhenTypeIs<int>());
    }

    [Theory]
    [InlineData("fill='oklch(86.644% 0.29483 142.5)'")]
    [InlineData("style='fill:light-dark(rgb(0, 255, 0), var(--dark, #121212))'")]
    public void A_file_may_use_any_colour_function(string paint)
    {
        var file = $"<svg xmlns='http://www.w3.org/2000/svg'><rect width='20' height='20' {paint}/></svg>";

        var text = Read($"<img src='data:image/svg+xml,{Uri.EscapeDataString(file)}'>", Options);

        Pixels(text).At(10, 10).Should().Be(SKColors.Lime);
    }

    [Theory]
    [InlineData("clip-path", "<clipPath id=m clipPathUnits=objectBoundingBox><rect width=.5 height=1 /></clipPath>")]
    [InlineData("clip-path", "<clipPath id=m><rect width=7% height=50% /></clipPath>")]
    [InlineData("mask", "<mask id=m><rect width=20 height=40 style='fill:white' /></mask>")]
    public void A_box_can_be_cut_by_an_element_of_a_drawing(string property, string element)
    {
        var pixels = Pixels(Read(
            $"<div style='width:40px;height:40px;background:lime;{property}:url(#m)'></div><svg hidden>{element}</svg>",
            Options));

        (pixels.At(10, 10), pixels.At(30, 10)).Should().Be((SKColors.Lime, SKColors.White));
    }

    [Fact]
    public void The_html_in_a_file_is_styled_by_the_sheets_of_that_file()
    {
        const string File = """
            <svg xmlns="http://www.w3.org/2000/svg" width="50" height="50"><style>.l { background: lime; height: 20px }</style>
            <foreignObject x="5" width="20" height="20"><div xmlns="http://www.w3.org/1999/xhtml" class="l"/>
            </foreignObject></svg>
            """;

        Pixels(Read($"<img src='data:image/svg+xml,{Uri.EscapeDataString(File)}'>", Options)).At(10, 10).Should()
            .Be(SKColors.Lime);
    }

    [Theory]
    [InlineData("<svg><rect width=100% height=20 /></svg>", 300, 150)]
    [InlineData("<svg width=50><rect width=400 height=400 /></svg>", 50, 150)]
    [InlineData("<svg><rect x=100 width=400 height=20 /></svg>", 500, 150)]
    [InlineData("<svg><rect x=50% width=100% height=400 /></svg>", 300, 400)]
    [InlineData("<img style='display:block' src=\"data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'>"
        + "<circle cx='400' cy='200' r='50'/></svg>\">", 450, 250)]
    public void A_drawing_without_a_size_has_the_default_one_or_that_of_its_content(string html, float width, float height)
    {
        var size = new TextLayouter(Read("<style>svg{display:block}</style>" + html, Options)).GetSizeThatFits(1000);

        size.Width.Should().BeApproximately(width, 1);
        size.Height.Should().BeApproximately(height, 1);
    }

    [Fact]
    public void A_positioned_drawing_without_a_size_is_cropped_and_reported()
    {
        var text = Read("<svg style='position:absolute;top:-100px'><rect width=20 height=400 fill=lime /></svg>", Options);

        var frame = new TextLayouter(text, PinnedFonts.Collection, new() { Diagnostics = _reported.Add }).Layout(Painted.Size);

        Painted.Pixels(frame.Draw).BoundsOf(SKColors.Lime).Bottom.Should().Be(50);
        _reported.Should().ContainSingle().Which.Message.Should().Contain("cropped");
    }

    [Theory]
    [InlineData("<svg><use href=#gone /></svg>")]
    [InlineData("<svg><g id=g style='--n:1'><use href=#g /></g></svg>")]
    public void A_use_that_leads_nowhere_is_reported(string html)
    {
        Read(html, Options).Only<ImageAttachment>();

        _reported.Should().ContainSingle().Which.Message.Should().Contain("#g");
    }

    [Fact]
    public void The_copies_that_uses_make_count_against_the_limit()
    {
        var levels = Enumerable.Range(0, 30).Select(level =>
            $"<g id=g{level}><use href=#g{level + 1} style='--a{level}:1' /><use href=#g{level + 1} style='--b{level}:1' /></g>");
        var read = () =>
            Read($"<svg>{string.Concat(levels)}</svg>", Options with { Limits = new() { MaxGeneratedContent = 50_000 } });

        read.Should().Throw<LimitExceededException>();
    }

    [Theory]
    [InlineData("<svg aria-hidden=true><title>Star</title></svg>", "")]
    [InlineData("<svg><title>Star</title><text>5</text></svg>", "Star")]
    [InlineData("<svg><text>One</text><foreignObject><b>two</b></foreignObject></svg>", "One two")]
    public void A_drawing_is_named_by_its_title_or_its_words(string html, string expected) =>
        Read(html, Options).Only<ImageAttachment>().AltText.Should().Be(expected);

    private static SKColor[] Pixels(AttributedString text) =>
        Painted.Pixels(new TextLayouter(text, PinnedFonts.Collection).Layout(Painted.Size).Draw);

    /// <summary>The left, top, right and bottom of what is dark.</summary>
    private static int[] Ink(AttributedString text)
    {
        var dark = Pixels(text).Index().Where(pixel => pixel.Item.Red < 128)
            .Select(pixel => (X: pixel.Index % Painted.Size, Y: pixel.Index / Painted.Size)).ToList();
        return [dark.Min(at => at.X), dark.Min(at => at.Y), dark.Max(at => at.X), dark.Max(at => at.Y)];
    }
}
