using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Tests;

public sealed class PaintingTests
{
    private static readonly string Book = string.Concat(Enumerable.Repeat("<p>Some <u>words</u> on a few short lines", 2000));

    [Theory]
    [InlineData(
        "<div style='margin: 2.4px 0 0 3.6px; width: 10.3px; height: 5.3px; background: red'></div>",
        "<div style='margin: 2px 0 0 4px; width: 10px; height: 6px; background: red'></div>")]
    [InlineData(
        "<div style='height: 20px; border: 5px solid red'></div>",
        "<div style='height: 20px; margin: 5px; box-shadow: 0 0 0 5px red'></div>")]
    [InlineData(
        "<div style='height: 20px; background: linear-gradient(90deg, red 50%, blue 50%)'></div>",
        "<div style='height: 20px; background: blue; border-left: 50px solid red'></div>")]
    [InlineData("<p style='visibility: hidden; border: solid'><u>Unseen</u>", "")]
    [InlineData("<ul style='visibility: hidden'><li>Unseen</ul>", "")]
    [InlineData("<hr style='border: 4px inset; color: red'>", "<hr style='border: 4px inset #eee'>")]
    [InlineData("<table style='border: 4px inset; color: red'><td>", "<table style='border: 4px inset red'><td>")]
    [InlineData(
        "<div style='height: 20px; margin: 7px; outline: 5px solid red; outline-offset: 2px'></div>",
        "<div style='height: 24px; border: 5px solid red'></div>")]
    [InlineData("<p><b style='outline: 1px solid'>a</b>", "<p><b style='border: 1px solid; margin: -1px'>a</b>")]
    [InlineData(
        "<div style='zoom: 2; padding: 1rem 3px; border: 1px solid'>a<b style='zoom: 50%; font-size: 10px'>b</b></div>",
        "<div style='font-size: 32px; padding: 32px 6px; border: 2px solid'>a<b style='font-size: 10px'>b</b></div>")]
    [InlineData("<u>under</u><u>lined</u>", "<u>under<span>lined</span></u>")]
    public void Two_ways_of_saying_it_look_the_same(string html, string other) =>
        Painted.Pixels(html).Should().Equal(Painted.Pixels(other));

    [Fact]
    public void The_background_of_an_inline_box_runs_on_from_line_to_line()
    {
        var pixels = Painted.Pixels(
            "<span style='color: transparent; background: linear-gradient(90deg, red 50%, blue 50%)'>mmmmm mmmmm</span>");

        (pixels.At(5, 8), pixels.At(55, 8), pixels.At(5, 26)).Should().Be((SKColors.Red, SKColors.Red, SKColors.Blue));
    }

    [Fact]
    public void The_border_of_a_fieldset_runs_up_to_the_middle_of_its_legend()
    {
        var pixels = Painted.Pixels("<fieldset style='border: 2px solid red'><legend style='width: 30px; height: 20px'>");

        (pixels.At(80, 0), pixels.At(80, 10), pixels.At(30, 10)).Should().Be((SKColors.White, SKColors.Red, SKColors.White));
    }

    [Fact]
    public void Edges_are_sharp_at_any_density()
    {
        var frame = Painted.Frame("<div style='margin: 3px; height: 9px; border: 1px solid blue; background: red'></div>");

        var pixels = Painted.Pixels(canvas =>
        {
            canvas.Scale(1.5f);
            frame.Draw(canvas, new(0.3f, 0.3f));
        });

        pixels.Distinct().Should().BeEquivalentTo([SKColors.White, SKColors.Blue, SKColors.Red]);
    }

    [Fact]
    public void A_fade_to_transparent_does_not_pass_through_grey() =>
        Painted.Pixels("<div style='height: 99px; background: linear-gradient(red, transparent)'></div>")
            .Should().OnlyContain(pixel => pixel.Red >= 254);

    [Fact]
    public void An_underline_leaves_room_for_a_descender()
    {
        Underlined("nun").Should().BeGreaterThan(Underlined("npn") + 5);

        static int Underlined(string word) =>
            Painted.Pixels($"<u style='font-size: 40px; text-decoration-color: red'>{word}</u>")
                .Count(pixel => pixel == SKColors.Red);
    }

    [Fact]
    public void A_highlight_lies_behind_hollow_glyphs()
    {
        var hollow = new TextOutline(2, SKColors.Red, IsHollow: true);
        var style = new TextStyle { Font = new() { Size = 80 }, Highlight = SKColors.Lime, Outline = hollow };
        var frame = new TextLayouter(new AttributedString("H", style), PinnedFonts.Collection).Layout(Painted.Size);

        Painted.Pixels(frame.Draw).Should().Contain([SKColors.Lime, SKColors.Red]).And.NotContain(SKColors.Black);
    }

    [Fact]
    public void A_renderer_draws_in_its_bounds_and_cannot_spoil_the_canvas()
    {
        var chart = new Chart();
        var frame = Painted.Frame("<div />W", new() { Renderer = _ => chart });

        var pixels = Painted.Pixels(canvas =>
        {
            frame.Draw(canvas, new(10, 20));
            (canvas.SaveCount, canvas.TotalMatrix).Should().Be((1, SKMatrix.Identity));
        });

        chart.Bounds.Should().Be(SKRect.Create(30, 30));
        (pixels.At(9, 19), pixels.At(10, 20)).Should().Be((SKColors.White, SKColors.Blue));
    }

    [Fact]
    public void The_end_of_a_book_draws_no_more_than_its_start()
    {
        var frame = Painted.Frame(Book);

        GlyphsDrawn(frame, top: 0).Count.Should().BeInRange(4, 20);
        GlyphsDrawn(frame, frame.Height - Painted.Size).Count.Should().BeInRange(4, 20);
    }

    [Fact]
    public void Drawing_again_uses_the_same_text_blobs()
    {
        var frame = Painted.Frame("One <b>two</b>");

        var first = GlyphsDrawn(frame, top: 0);
        var second = GlyphsDrawn(frame, top: 0);

        second.Select(glyphs => glyphs.Blob).Should().HaveCount(2).And.Equal(first.Select(glyphs => glyphs.Blob));
    }

    [Fact]
    public void Strips_drawn_on_many_threads_make_the_same_picture_as_one_drawing()
    {
        var frame = Painted.Frame(
            "<p style='text-shadow: 0 25px red; line-height: 4px'>Ĝjy<p style='box-shadow: 0 -9px blue; height: 2px'>One"
            + "<span style='position: relative; top: 30px'>two</span> "
            + "<span style='padding: 12px 0; background: #0f08'>three</span>");

        var strips = Enumerable.Range(0, Painted.Size / 4).AsParallel().AsOrdered().SelectMany(strip => Painted.Pixels(canvas =>
        {
            canvas.ClipRect(SKRect.Create(0, strip * 4, Painted.Size, 4));
            frame.Draw(canvas);
        }).Skip(strip * 4 * Painted.Size).Take(4 * Painted.Size));

        strips.ToList().Should().Equal(Painted.Pixels(frame.Draw));
    }

    [Fact]
    public void Translucent_boxes_that_would_need_too_many_pixels_are_drawn_opaque_and_reported()
    {
        const string Box = "<div style='opacity: .5; height: 100px; background: red'>";
        var reports = new List<Diagnostic>();
        var options = new LayoutOptions { Limits = new() { MaxOutputPixels = 15_000 }, Diagnostics = reports.Add };
        var frame = new TextLayouter(Painted.Frame(Box + Box + Box).Text, PinnedFonts.Collection, options).Layout(Painted.Size);

        Painted.Pixels(frame.Draw).Should().Equal(Painted.Pixels(Box));
        reports.Should().ContainSingle().Which.Message.Should().Contain("MaxOutputPixels");
    }

    [Fact]
    public void Text_is_not_thinned_on_a_surface_and_stays_text_in_a_pdf()
    {
        var frame = Painted.Frame("Some words");
        using var surface = SKSurface.Create(new SKImageInfo(Painted.Size, Painted.Size));
        frame.Draw(surface.Canvas);
        using var snapshot = surface.Snapshot();
        using var file = new MemoryStream();
        using (var pdf = SKDocument.CreatePdf(file))
            frame.Draw(pdf.BeginPage(Painted.Size, Painted.Size));

        Ink(canvas => canvas.DrawImage(snapshot, 0, 0, SKSamplingOptions.Default)).Should().BeGreaterThan(Ink(frame.Draw));
        System.Text.Encoding.Latin1.GetString(file.ToArray()).Should().Contain("/FontFile2").And.NotContain("/Subtype /Image");

        static int Ink(Action<SKCanvas> draw) => Painted.Pixels(draw).Sum(pixel => 255 - pixel.Green);
    }

    [Theory]
    [InlineData("<div style='opacity: .9999'>")]
    [InlineData("<div style='overflow: hidden'>")]
    [InlineData("<span style='display: inline-block'>")]
    [InlineData("<span style='opacity: .9999'>")]
    public void Deep_nesting_is_drawn_on_a_small_stack(string tag)
    {
        var frame = Painted.Frame(string.Concat(Enumerable.Repeat(tag, 500)) + "<b style='background: red'>&nbsp;</b>");
        SKColor[] pixels = [];
        var thread = new Thread(() => pixels = Painted.Pixels(frame.Draw), maxStackSize: 256 * 1024);

        thread.Start();
        thread.Join();

        pixels.Should().Contain(SKColors.Red);
    }

    private static List<PieceGlyphs> GlyphsDrawn(TextFrame frame, float top)
    {
        var drawn = new List<PieceGlyphs>();
        Painted.Pixels(canvas =>
        {
            canvas.Translate(0, -top);
            using var recorder = new Recorder(canvas, drawn);
            frame.Paint(recorder, new());
        });
        return drawn;
    }

    private sealed class Recorder(SKCanvas canvas, List<PieceGlyphs> drawn) : SkiaSurface(canvas)
    {
        public override void DrawGlyphs(PieceGlyphs glyphs, SKColor color, float strokeWidth = 0, bool isCopy = false) =>
            drawn.Add(glyphs);
    }

    private sealed class Chart : IAttachmentRenderer
    {
        public SKRect Bounds { get; private set; }

        public SKSize Size => new(30, 30);

        public void Draw(SKCanvas canvas, SKRect bounds)
        {
            Bounds = bounds;
            canvas.Save();
            canvas.ClipRect(bounds);
            canvas.Clear(SKColors.Blue);
            canvas.Scale(9);
        }
    }
}
