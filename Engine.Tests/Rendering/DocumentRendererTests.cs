using System.Collections.Concurrent;
using Galley.Engine.Layout;
using Galley.Engine.Rendering;
using SkiaSharp;

namespace Galley.Engine.Tests;

public class DocumentRendererTests
{
    private static readonly DocumentRenderer Renderer = new() { Fonts = PinnedFonts.Collection };

    [Fact]
    public void A_pdf_sees_print_media_and_a_picture_the_screen()
    {
        const string Html = "<style>p { display: none } @media print { p { display: block } }</style><p>printed</p>";

        new PdfFile(Renderer.ToPdf(Html)).Pages.Should().Equal("printed");
        Renderer.Layout(Html, new(300)).Lines.Should().BeEmpty();
    }

    [Theory]
    [InlineData("", null)]
    [InlineData("size: A5 landscape; margin: 1in", null)]
    [InlineData("size: A5", 300f)]
    public void The_viewport_is_the_room_on_the_paper(string rule, float? side)
    {
        var html = $"<!doctype html><style>@page {{ {rule} }} body {{ margin: 0 }} div {{ height: 49.9vh }}</style>"
            + "<div>a</div><div>b</div><div>c</div>";
        var options = new PdfOptions { Paper = side is { } length ? new(length, length) : null };

        new PdfFile(Renderer.ToPdf(html, options)).Pages.Should().Equal("a b", "c");
    }

    [Theory]
    [InlineData("size: A3", null, "narrow")]
    [InlineData("size: A4 landscape; margin: 0", null, "narrow")]
    [InlineData("", 1000f, "wide")]
    public void Media_queries_see_the_callers_paper_and_not_the_documents(string rule, float? side, string expected)
    {
        var html = $$"""
            <style>@page { {{rule}} } p::after { content: 'narrow' }
            @media (min-width: 768px) { p::after { content: 'wide' } }</style><p>
            """;
        var options = new PdfOptions { Paper = side is { } length ? new(length, length) : null };

        new PdfFile(Renderer.ToPdf(html, options)).Pages.Should().Equal(expected);
    }

    [Theory]
    [InlineData(900, 0)]
    [InlineData(3000, 1)]
    public void Only_what_still_sticks_out_after_shrinking_is_reported(int width, int count)
    {
        var reports = new List<Diagnostic>();
        var renderer = new DocumentRenderer { Fonts = PinnedFonts.Collection, Options = new() { Diagnostics = reports.Add } };

        renderer.ToPdf($"<div style='width: {width}px; background: red'>a</div>");

        reports.Count(report => report.Message.Contains("wider than the page")).Should().Be(count);
    }

    [Theory]
    [InlineData("text")]
    [InlineData("<p style='position: fixed; bottom: -30px'>text in another margin")]
    public void A_menu_that_waits_beside_the_page_stays_off_its_margin(string rest)
    {
        const string Menu = "<nav style='position: fixed; top: 0; left: -90px; width: 90px; height: 99px; background: red'>";
        using var page = PdfFile.Of($"{Menu}menu</nav>{rest}").Render();

        page.GetPixel(30, 120).Should().Be(SKColors.White);
    }

    [Fact]
    public void A_page_rule_has_nothing_fetched_or_reported_twice()
    {
        var loader = new SheetLoader();
        var reports = new List<Diagnostic>();
        var renderer = new DocumentRenderer
        {
            Fonts = PinnedFonts.Collection,
            Options = new() { ResourceLoader = loader, Diagnostics = reports.Add },
        };

        renderer.ToPdf("<link rel=stylesheet href=paper.css><p>a");

        loader.Asked.Should().Equal("paper.css");
        reports.Should().ContainSingle().Which.Message.Should().Contain("colour");
    }

    [Fact]
    public void A_picture_has_its_width_as_the_viewport_and_draws_svg()
    {
        var html =
            "<body style='margin: 0'><svg style='width: 50vw; height: 10px'><rect width='100%' height='100%' fill='red'/></svg>";

        using var picture = SKBitmap.Decode(Renderer.ToPicture(html, width: 600));

        picture.Width.Should().Be(600);
        (picture.GetPixel(290, 7), picture.GetPixel(310, 7)).Should().Be((SKColors.Red, SKColors.White));
    }

    [Fact]
    public void Markdown_and_loaded_documents_are_sources()
    {
        new PdfFile(Renderer.ToPdf(DocumentSource.FromMarkdown("# One\n\n*two*"))).Pages.Should().Equal("One two");
        new PdfFile(Renderer.ToPdf(MarkupDocument.ParseHtml("<p>three"))).Pages.Should().Equal("three");
    }

    [Fact]
    public void A_file_may_use_its_own_folder_and_no_other()
    {
        using var folder = new ScratchFolder();
        folder.Write("outer.css", "p::before { content: 'outer ' }");
        folder.Write("site/inner.css", "p::after { content: ' inner' }");
        var page = folder.Write("site/a.html", "<link rel=stylesheet href=../outer.css><link rel=stylesheet href=inner.css><p>a");

        new PdfFile(Renderer.ToPdf(DocumentSource.FromFile(page))).Pages.Should().Equal("a inner");
    }

    [Fact]
    public async Task Every_way_of_writing_gives_the_same_bytes()
    {
        var html = string.Concat(Enumerable.Range(0, 3000).Select(number => $"<p>Paragraph {number * 7919}"));
        using MemoryStream first = new(), second = new(), picture = new();

        Renderer.WritePdf(html, first);
        await Renderer.WritePdfAsync(html, second);
        await Renderer.WritePictureAsync("<p>a", picture, width: 100);

        first.ToArray().Should().Equal(Renderer.ToPdf(html)).And.Equal(second.ToArray());
        picture.ToArray().Should().Equal(Renderer.ToPicture("<p>a", width: 100));
    }

    private sealed class SheetLoader : IResourceLoader
    {
        public ConcurrentQueue<string> Asked { get; } = [];

        public Task<byte[]?> LoadAsync(string url, ResourceKind kind, CancellationToken cancellationToken)
        {
            Asked.Enqueue(url);
            return Task.FromResult<byte[]?>("@page { size: A5 } p { colour: red }"u8.ToArray());
        }
    }
}
