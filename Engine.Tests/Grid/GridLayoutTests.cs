using Galley.Engine.Layout;

namespace Galley.Engine.Tests;

/// <summary>What the recorded layouts cannot show: limits, the order of painting, and how work grows.</summary>
public class GridLayoutTests
{
    [Theory]
    [InlineData("display:grid;width:90000px;grid-template-columns:repeat(auto-fill,1px)", "", 1, "repeat()")]
    [InlineData("display:grid", "grid-row:span 10000", 30, "too many tracks")]
    [InlineData("display:grid", "grid-area:1/span 10000", 30, "too many tracks")]
    [InlineData("", "display:grid;grid-template-rows:repeat(10000,0)", 110, "MaxGridTracks")]
    [InlineData("display:grid", "grid-area:1/1/10000", 110, "MaxGridTracks")]
    [InlineData("display:flex;flex-wrap:balance;flex-line-count:500", "", 1000, "balance")]
    public void What_is_too_large_is_clamped_and_reported_and_no_item_is_lost(
        string container, string item, int count, string cause)
    {
        var (frame, reports) = LayOut($"<div style='{container}'>{Repeat(count, $"<p style='{item}'>a")}</div>");

        frame.Lines.Should().HaveCount(count);
        reports.Should().ContainSingle().Which.Should().Match<Diagnostic>(
            report => report.Kind == DiagnosticKind.Clamped && report.Message.Contains(cause));
    }

    [Fact]
    public void A_long_list_has_a_row_for_each_item()
    {
        var (frame, reports) = LayOut($"<div style='display:grid'>{Repeat(12_000, "<p>a")}</div>");

        frame.Height.Should().Be(12_000 * 20);
        reports.Should().BeEmpty();
    }

    [Fact]
    public void Subgrids_that_nest_too_deep_have_tracks_of_their_own()
    {
        var (frame, reports) = LayOut(
            Repeat(40, "<div style='display:grid;grid-template:subgrid/subgrid;padding-left:1px'>") + "a");

        frame.Word("a").X.Should().Be(40);
        reports.Should().ContainSingle().Which.Message.Should().Contain("subgrid");
    }

    [Theory]
    [InlineData("display:grid;grid-template-columns:auto 1fr")]
    [InlineData("display:grid;place-items:baseline;grid-auto-flow:column")]
    [InlineData("display:grid;aspect-ratio:2")]
    [InlineData("display:flex")]
    [InlineData("display:flex;flex-direction:column")]
    [InlineData("display:flex;flex-wrap:wrap;align-items:center")]
    public void Nesting_takes_memory_in_step_with_its_depth(string style)
    {
        Allocated(10);

        Allocated(100).Should().BeLessThan(Allocated(10) * 15);

        long Allocated(int depth)
        {
            var html = Repeat(depth, $"<div style='{style};padding:1px'><p>aa bb</p>");
            var layouter = new TextLayouter(Geometry.Text(html), PinnedFonts.Collection);
            var before = GC.GetAllocatedBytesForCurrentThread();
            layouter.Layout(new FrameOptions(8000));
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    [Fact]
    public void Items_are_painted_in_the_order_that_places_them() =>
        Geometry.Boxes("<div style='display:grid;grid-auto-columns:50px'><p class=t style='order:1'>a<p class=t>b<br>b</div>")
            .Should().Be("0,0 50x40; 0,40 50x20");

    private static string Repeat(int count, string html) => string.Concat(Enumerable.Repeat(html, count));

    private static (TextFrame Frame, List<Diagnostic> Reports) LayOut(string html)
    {
        var reports = new List<Diagnostic>();
        var layouter = new TextLayouter(Geometry.Text(html), PinnedFonts.Collection, new() { Diagnostics = reports.Add });
        return (layouter.Layout(new FrameOptions(200)), reports);
    }
}
