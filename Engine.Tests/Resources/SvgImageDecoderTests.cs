using System.Text;
using Galley.Engine.Svg;
using SkiaSharp;

namespace Galley.Engine.Tests;

public sealed class SvgImageDecoderTests : IDisposable
{
    private const string RedSquare = "<rect id='r' width='40' height='20' fill='red'/>";
    private const string RedPaint = "<linearGradient id='g'><stop stop-color='red'/></linearGradient>";

    private readonly ScratchFolder _folder = new();
    private readonly LoopbackServer _server = new();
    private readonly List<Diagnostic> _reports = [];

    public void Dispose()
    {
        _folder.Dispose();
        _server.Dispose();
    }

    [Theory]
    [InlineData("width='40' height='15pt'", 40f, 20f, 2f)]
    [InlineData("width='100%' viewBox='0,0,30,10'", null, null, 3f)]
    [InlineData("height='1in'", null, 96f, null)]
    public void The_natural_size_is_what_the_root_says(string attributes, float? width, float? height, float? ratio)
    {
        var image = Decode(Svg("", attributes))!;
        (image.Width, image.Height, image.Ratio).Should().Be((width, height, ratio));
    }

    [Fact]
    public void A_view_box_keeps_its_shape_in_a_viewport_of_another()
    {
        using var drawn = Draw(Decode(Svg(RedSquare, "viewBox='0 0 40 20'"))!, new(40, 60));
        (drawn.GetPixel(20, 5), drawn.GetPixel(20, 30)).Should().Be((SKColors.White, SKColors.Red));
    }

    [Fact]
    public void An_image_in_it_is_loaded_by_the_documents_rules()
    {
        _folder.Write("site/a.png", SampleImages.RedBlue());
        _folder.Write("site/b.svg", Svg(RedSquare));
        _server.Pages["/c.png"] = SampleImages.RedBlue();

        foreach (var url in new[] { "a.png", "b.svg", _server.UrlOf("/c.png"), SampleImages.DataUrl(SampleImages.RedBlue()) })
        {
            var image = Decode(Svg($"<image width='40' height='20' href='{url}'/>"), new(_server.Client))!;
            using var drawn = Draw(image, new(40, 20));
            drawn.GetPixel(5, 10).Should().Be(SKColors.Red, url);
        }
    }

    [Theory]
    [InlineData("<image width='40' height='20' href='@red.png'/>")]
    [InlineData("<image width='40' height='20' xmlns:x='http://www.w3.org/1999/xlink' x:href='@red.svg'/>")]
    [InlineData("<filter id='f'><feImage href='@red.png'/></filter><rect width='40' height='20' filter='url(#f)'/>")]
    [InlineData("<use href='@red.svg#r'/>")]
    [InlineData("<rect width='40' height='20' style='fill:URL( \"@red.svg#g\" )'/>")]
    [InlineData("<style>@import '@red.css';</style><rect width='40' height='20'/>")]
    [InlineData("<style>@font-face{font-family:a;src:url(@a.ttf)}</style><text font-family='a'>x</text>")]
    public void Nothing_that_the_document_may_not_reach_is_reached(string content)
    {
        Publish("red.png", SampleImages.RedBlue());
        Publish("red.svg", Encoding.UTF8.GetBytes(Svg(RedSquare + RedPaint)));
        Publish("red.css", "rect { fill: red }"u8.ToArray());

        foreach (var place in new[] { _folder.UrlOf(""), _server.UrlOf("") })
        {
            var aimed = content.Replace("@red", place + "/red").Replace("@a.", place + "/a.");
            var nested = Convert.ToBase64String(Encoding.UTF8.GetBytes(Svg(aimed)));
            foreach (var markup in new[] { aimed, $"<image width='40' height='20' href='data:image/svg+xml;base64,{nested}'/>" })
            {
                _reports.Clear();
                using var drawn = Draw(Decode(Svg(markup))!, new(40, 20));
                drawn.Pixels.Should().NotContain(SKColors.Red);
                _reports.Should().NotBeEmpty();
            }
        }

        _server.Requests.Should().BeEmpty();
    }

    [Fact]
    public void Its_dtd_entities_and_sheets_are_never_fetched()
    {
        var shape = _folder.Write("site/shape.xml", RedSquare);
        var prolog = $"<?xml-stylesheet href='{_server.UrlOf("/a.css")}'?>"
            + $"<!DOCTYPE svg SYSTEM '{_server.UrlOf("/a.dtd")}' [<!ENTITY shape SYSTEM '{new Uri(shape)}'>]>";

        using var drawn = Draw(Decode(prolog + Svg("&shape;"))!, new(40, 20));

        drawn.Pixels.Should().NotContain(SKColors.Red);
        _server.Requests.Should().BeEmpty();
    }

    [Fact]
    public void What_is_damaged_or_endless_is_reported()
    {
        var doubling = Enumerable.Range(0, 40).Select(n => $"<g id='g{n}'><use href='#g{n + 1}'/><use href='#g{n + 1}'/></g>");
        var itself = Svg("<image href='self.svg'/>");
        _folder.Write("site/self.svg", itself);
        string[] pictures = ["<svg><g></svg>", Svg(string.Concat(doubling)), Svg("<g id='a'><use href='#a'/></g>"), itself];

        pictures.Select(picture => Decode(picture)).ToList().Should().AllSatisfy(image => image.Should().BeNull());
        _reports.Should().HaveCount(pictures.Length);
    }

    [Theory]
    [InlineData("<use href=' #g@'/>")]
    [InlineData("<use href='&#10;#g@&#9;'/>")]
    [InlineData("<use xmlns:x='http://www.w3.org/1999/xlink' x:href=' #g@'/>")]
    public void A_reference_counts_towards_the_guard_however_it_is_spelled(string reference)
    {
        var doubling = Enumerable.Range(0, 40).Select(n => $"<g id='g{n}'>{reference.Replace("@", $"{n + 1}").Repeat(2)}</g>");

        Decode(Svg(string.Concat(doubling))).Should().BeNull();
        _reports.Should().ContainSingle().Which.Message.Should().Contain("draws more than");
    }

    [Theory]
    [InlineData("@import url(a.css?w=400;700);")]
    [InlineData("@import 'a.css?w=400;700' screen;")]
    public void An_import_with_a_semicolon_in_its_URL_leaves_the_next_rule_whole(string import)
    {
        using var drawn = Draw(Decode(Svg($"<style>{import} rect {{ fill: red }}</style><rect width='40' height='20'/>"))!, new(40, 20));
        drawn.GetPixel(5, 5).Should().Be(SKColors.Red);
    }

    private static string Svg(string content, string attributes = "width='40' height='20'") =>
        $"<svg xmlns='http://www.w3.org/2000/svg' {attributes}>{content}</svg>";

    private static SKBitmap Draw(IVectorImage image, SKSizeI size)
    {
        var bitmap = new SKBitmap(size.Width, size.Height);
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear(SKColors.White);
        image.Draw(canvas, SKRect.Create(size));
        return bitmap;
    }

    private void Publish(string name, byte[] bytes)
    {
        _folder.Write(name, bytes);
        _server.Pages["/" + name] = bytes;
    }

    private IVectorImage? Decode(string markup, HttpResourceLoader? loader = null) => new ResourceFetcher
    {
        BaseUrl = _folder.UrlOf("site/index.html"),
        FileRoots = [_folder["site"]],
        Loader = loader,
        Decoders = [new SvgImageDecoder()],
        Diagnostics = _reports.Add,
    }.CreateImage(Encoding.UTF8.GetBytes(markup))?.Content?.Vector;
}
