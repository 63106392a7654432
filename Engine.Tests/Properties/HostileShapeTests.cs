using Galley.Engine.Elements;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Tests;

/// <summary>Small documents that ask for a great deal of work or stack.</summary>
public class HostileShapeTests
{
    private const int SmallStack = 256 * 1024;

    [Theory]
    [InlineData("display: block")]
    [InlineData("padding: 1px; position: relative; unicode-bidi: isolate")]
    [InlineData("display: inline-block")]
    [InlineData("float: left")]
    [InlineData("display: flex; flex-direction: column")]
    [InlineData("display: table; height: 100%")]
    [InlineData("display: list-item")]
    [InlineData("display: ruby")]
    [InlineData("position: absolute; opacity: .9")]
    public void The_deepest_nesting_fits_a_small_stack(string style)
    {
        var html = $"<style>x {{ {style} }} x:has(y) {{ color: red }}</style>{Repeat("<x>a", 600)}";
        Exception? fault = null;
        var thread = new Thread(() => fault = Record.Exception(Use), SmallStack);
        thread.Start();
        thread.Join();
        fault.Should().BeNull();

        void Use()
        {
            var layouter = Paged.Layouter(html);
            var frame = layouter.Layout(new FrameOptions(100) { MaxLines = 5000 });
            Painted.Pixels(frame.Draw);
            frame.GetCaret(frame.HitTest(new(5, frame.Height)).Position).Should().NotBeNull();
            (frame.Text + frame.Text).ToHtml().Should().NotBeEmpty();
            new Paginator(layouter, new(100, 5000)).Frames().Should().NotBeEmpty();
        }
    }

    [Theory]
    [InlineData("<table><tr>", "<td colspan=1000>a")]
    [InlineData("<table><tr><td>a</td></tr>", "<col span=1000 width=1>")]
    [InlineData("<table>", "<tr><td rowspan=0>a")]
    [InlineData("<table style='border-collapse: collapse'><col span=200 width=1>", "<tr><td>a")]
    public void Tables_of_too_many_slots_are_clamped(string start, string part)
    {
        var frame = Reported(start + Repeat(part, 100), new() { MaxTableSlots = 2000 }, out var reports);
        frame.Lines.Should().HaveCount(frame.Text.Text.Count('a'));
        reports.Should().ContainSingle().Which.Message.Should().Contain(nameof(Limits.MaxTableSlots));
    }

    [Theory]
    [InlineData("box-shadow: 0 0 9999px red")]
    [InlineData("box-shadow: inset 0 0 999px red")]
    [InlineData("text-shadow: 0 0 999px red")]
    [InlineData("background: linear-gradient(red, blue)")]
    [InlineData("width: 900000px; border: 1px dashed; border-radius: 9px")]
    public void Too_many_effects_are_left_out(string style)
    {
        var html = Repeat($"<div style='position: absolute; inset: 0; height: 99px; {style}'>a</div>", 20);
        Painted.Pixels(Reported(html, new() { MaxEffectPixels = 0 }, out var reports).Draw);
        reports.Should().ContainSingle().Which.Message.Should().Contain(nameof(Limits.MaxEffectPixels));
    }

    [Fact]
    public void A_rounded_dashed_border_of_any_height_is_drawn()
    {
        const string Html = "<div style='height: 900000px; border: 2px dashed red; border-radius: 9px'>";
        var frame = Reported(Html, new(), out var reports);
        Painted.Pixels(canvas => frame.Draw(canvas, new(0, -450000))).Should().Contain(SKColors.Red);
        reports.Should().BeEmpty();
    }

    [Fact]
    public void Floats_that_crowd_a_line_go_below_it_in_order() => Geometry
        .Boxes("a" + Repeat("<b class=t style='float: left; width: 90px; height: 5px'></b>", 5))
        .Should().Be("0,0 90x5; 90,0 90x5; 0,20 90x5; 90,20 90x5; 0,25 90x5");

    [Fact]
    public void Cancelling_stops_one_paragraph_part_way()
    {
        using var cancellation = new CancellationTokenSource();
        var reports = 0;
        var options = new LayoutOptions { Diagnostics = _ => Cancel() };
        var layouter = Paged.Layouter("<table><td>a \u0F40 b \u1780 c \u1200", options);

        layouter.Invoking(text => text.Layout(new(100), cancellation.Token)).Should().Throw<OperationCanceledException>();
        reports.Should().Be(1);

        void Cancel()
        {
            reports++;
            cancellation.Cancel();
        }
    }

    [Fact]
    public void Cancelling_stops_the_building_of_boxes_and_leaves_the_layouter_whole()
    {
        using var cancellation = new CancellationTokenSource();
        var reports = 0;
        var options = new LayoutOptions { Limits = new() { MaxTableSlots = 10 }, Diagnostics = _ => Cancel() };
        var layouter = Paged.Layouter("<table><td colspan=50>a</table><p>b<p>c", options);

        layouter.Invoking(text => text.Layout(new(100), cancellation.Token)).Should().Throw<OperationCanceledException>();

        layouter.Layout(100).Lines.Should().HaveCount(3);
        reports.Should().Be(2, "the boxes were built again");

        void Cancel()
        {
            reports++;
            cancellation.Cancel();
        }
    }

    [Fact]
    public void The_exception_of_a_callback_comes_back_from_other_cores_and_stacks()
    {
        var thrown = new InvalidDataException();
        var html = Repeat("<div>", 500) + Repeat("<p>some words", 2000) + "\u0F40";
        Record.Exception(() => Paged.Layouter(html, new() { Diagnostics = _ => throw thrown }).Layout(100))
            .Should().BeSameAs(thrown);
        Record.Exception(() => AttributedString.FromHtml(html, new() { OnElement = _ => throw thrown }))
            .Should().BeSameAs(thrown);
        Record.Exception(() => AttributedString.FromHtml(html, new() { Renderer = _ => throw thrown }))
            .Should().BeSameAs(thrown);
    }

    private static string Repeat(string part, int count) => string.Concat(Enumerable.Repeat(part, count));

    private static TextFrame Reported(string html, Limits limits, out List<Diagnostic> reports)
    {
        reports = [];
        return Paged.Layouter(html, new() { Limits = limits, Diagnostics = reports.Add }).Layout(100);
    }
}
