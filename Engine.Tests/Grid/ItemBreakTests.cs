namespace Galley.Engine.Tests;

/// <summary>Grids and flex containers on pages that hold five lines.</summary>
public class ItemBreakTests
{
    private const string TwoColumns = "display:grid;grid-template-columns:1fr 1fr";

    [Theory]
    [InlineData(TwoColumns)]
    [InlineData("display:flex")]
    public void Items_go_on_side_by_side(string container) =>
        Paged.Text($"<div style='{container}'><p>{Paged.Lines("abcdefg")}<p>{Paged.Lines("ABCDEFGH")}</div>z")
            .Should().Be("abcdeABCDE|fgFGHz");

    [Theory]
    [InlineData(TwoColumns)]
    [InlineData("display:flex")]
    public void A_forced_break_in_one_item_leaves_its_neighbour_whole(string container) =>
        Paged.Text($"<div style='{container}'><div>a<p style='break-before:page'>b</div><p>{Paged.Lines("ABC")}</div>z")
            .Should().Be("aABC|bz");

    [Theory]
    [InlineData("display:grid", "abc|defg")]
    [InlineData("display:flex;flex-direction:column", "abc|defg")]
    [InlineData("display:flex;flex-wrap:wrap", "abc|defg")]
    [InlineData(TwoColumns, "abcdefg")]
    public void An_item_that_avoids_breaks_takes_its_row_along(string container, string expected) => Paged.Text(
        $"<style>p {{ break-inside: avoid; width: 90% }}</style>"
        + $"<div style='{container}'><p>{Paged.Lines("abc")}<p>{Paged.Lines("defg")}</div>").Should().Be(expected);

    [Fact]
    public void A_forced_break_before_an_item_goes_before_its_row() =>
        Paged.Text($"<div style='{TwoColumns}'><p>a<p>b<p>c<p style='break-before:page'>d</div>").Should().Be("ab|cd");

    [Fact]
    public void An_item_that_spans_rows_runs_through_a_break_between_them() => Paged.Text(
        $"<div style='{TwoColumns}'><p style='grid-row:span 2'>{Paged.Lines("ABCDEFG")}"
        + $"<p>{Paged.Lines("abcde")}<p>{Paged.Lines("fg")}</div>").Should().Be("ABCDEabcde|FGfg");

    [Fact]
    public void Each_line_of_a_wrapped_column_breaks_on_its_own() => Paged.Text(
        "<style>p { break-inside: avoid }</style><div style='display:flex;flex-flow:column wrap;height:140px'>"
        + $"<p>{Paged.Lines("abc")}<p>{Paged.Lines("def")}<p>{Paged.Lines("ABCD")}<p>E<p>F</div>").Should().Be("abcABCDE|defF");

    [Fact]
    public void A_positioned_box_is_on_the_page_of_its_area() => Paged.Text(
        "<div style='display:grid;position:relative;grid-auto-rows:100px'><p>a<p>b"
        + "<p style='position:absolute;top:20px;grid-row:2/3'>c</div>").Should().Be("a|bc");
}
