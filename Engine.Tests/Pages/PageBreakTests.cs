using SkiaSharp;
using static Galley.Engine.Tests.Paged;

namespace Galley.Engine.Tests;

public class PageBreakTests
{
    private const string FourLines = "<p>a<p>b<p>c<p>d</p>";

    [Theory]
    [InlineData("", "")]
    [InlineData(FourLines + "<p>e", "abcde")]
    [InlineData(FourLines + "<p>e<p>f", "abcde|f")]
    [InlineData(FourLines + "<p style='margin-bottom: 500px'>e", "abcde")]
    [InlineData("<p>a<div style='height: 250px'></div><p>b", "a||b")]
    [InlineData("<p>a<div style='height: 20px; overflow: hidden'>b<br>c<br>d<br>e<br>f<br>g<br>h</div>i", "abcdefghi")]
    public void Pages_are_filled(string html, string pages) => Text(html).Should().Be(pages);

    [Theory]
    [InlineData("<p>a<p style='break-before: page'>b", "a|b")]
    [InlineData("<p style='page-break-after: always'>a<p>b", "a|b")]
    [InlineData("<p style='break-after: page'>a<p style='break-before: page'>b", "a|b")]
    [InlineData("<p style='break-before: page; break-after: page'>a", "a")]
    [InlineData("a<div style='page-break-after: always'></div>b", "a|b")]
    [InlineData("a<div style='padding: 5px'><p style='break-before: page'>b</div>", "a|b")]
    [InlineData("<h1>a</h1><p style='break-before: page'>b", "a|b")]
    [InlineData("<table><tr><td>a<tr><td>b<td style='break-before: page'>c</table>", "a|bc")]
    [InlineData("<p style='height: 100px; break-after: page'>a<p style='height: 100px'>b", "a|b")]
    public void A_forced_break_starts_one_new_page(string html, string pages) => Text(html).Should().Be(pages);

    [Theory]
    [InlineData("<p>e<br>f<br>g", "abcd|efg")]
    [InlineData("<p style='orphans: 1'>e<br>f<br>g", "abcde|fg")]
    [InlineData("<p style='orphans: 1'>e<br>f", "abcde|f")]
    [InlineData("<p style='orphans: 1; widows: 1'>e<br>f", "abcde|f")]
    [InlineData("<h1>e</h1><p>f", "abcd|ef")]
    [InlineData("<div><h1>e</h1></div><p><br><p>f", "abcd|ef")]
    [InlineData("<p style='break-after: avoid'>e<p>f", "abcd|ef")]
    [InlineData("<p>e<p style='page-break-before: avoid'>f", "abcd|ef")]
    [InlineData("<div style='break-inside: avoid'><p>e<p>f</div>", "abcd|ef")]
    [InlineData("<div style='page-break-inside: avoid'><p>e<p>f<p>g<p>h<p>i<p>j</div>", "abcd|efghi|j")]
    public void What_belongs_together_moves_on_together_if_a_page_can_hold_it(string rest, string pages) =>
        Text(FourLines + rest).Should().Be(pages);

    [Fact]
    public void A_widow_takes_a_line_with_it() => Text(Lines("abcdef")).Should().Be("abcd|ef");

    [Theory]
    [InlineData("auto", 0)]
    [InlineData("page", 30)]
    public void A_margin_survives_only_a_forced_break(string before, float top) =>
        Of($"{FourLines}<p style='margin-top: 30px; break-before: {before}'>e").Frames()[1].Lines[0].Y.Should().Be(top);

    [Fact]
    public void An_absolute_box_is_placed_by_the_first_page() =>
        Of("a<p style='position: absolute; bottom: 0'>b").Frames().Single().Lines[^1].Y.Should().Be(80);

    [Fact]
    public void A_header_repeats_while_its_table_runs()
    {
        var rows = string.Concat("abcdefghij".Select(letter => $"<tr><td>{letter}"));
        Text($"<table><thead><tr><th>H<tbody>{rows}</table>{Lines("klmno")}").Should().Be("Habcd|Hefgh|Hijkl|mno");
    }

    [Fact]
    public void A_header_is_never_left_alone() =>
        Text($"{FourLines}<table><thead><tr><th>H<tbody><tr><td>e</table>").Should().Be("abcd|He");

    [Fact]
    public void A_row_taller_than_the_page_goes_on_under_the_header() =>
        Text($"<table><thead><tr><th>H<tbody><tr><td>{Lines("abcdefghij")}</table>").Should().Be("Habcd|Hefgh|Hij");

    [Fact]
    public void A_header_gives_way_to_a_picture_that_needs_the_page()
    {
        var pages = Of($"<table><thead><tr><th>H<tbody><tr><td>a<tr><td>{Picture(95, "display: block")}</table>").Frames();

        pages.Select(TextOf).Should().Equal("Ha", "");
        pages[1].GetAttachments().Single().Bounds.Bottom.Should().Be(95);
    }

    [Fact]
    public void An_inline_block_taller_than_the_page_breaks_between_its_lines() =>
        Text($"<div style='display: inline-block'>{Lines("abcdefgh")}</div>").Should().Be("abcde|fgh");

    [Fact]
    public void The_flow_goes_on_after_what_overflowed_the_page_before() =>
        Text($"<div style='display: inline-block'>{Lines("abcdefgh")}</div><p>i<p>j<p>k").Should().Be("abcde|fghij|k");

    [Fact]
    public void A_footer_repeats_while_its_table_runs() =>
        Text($"<table><tfoot><tr><td>F<tbody>{string.Concat("abcdef".Select(letter => $"<tr><td>{letter}"))}</table>")
            .Should().Be("Fabcd|Fef");

    [Fact]
    public void Rows_that_a_cell_spans_stay_together_if_its_row_asks() =>
        Text($"{FourLines}<table><tr style='break-inside: avoid'><td rowspan=2>e<td>f<tr><td>g</table>").Should().Be("abcd|efg");

    [Fact]
    public void A_change_of_named_page_breaks() =>
        Text("<p>a<div style='page: wide'><p>b<div style='overflow: hidden'><p>c<p style='page: wide'>d</div></div><p>e")
            .Should().Be("a|bcd|e");

    [Fact]
    public void A_vertical_book_runs_from_right_to_left()
    {
        var pages = Of($"<html style='writing-mode: vertical-rl'><body style='margin: 0'>{Lines("abcdefgh")}").Frames();

        pages.Select(TextOf).Should().Equal("abcde", "fgh");
        pages[1].Lines.Select(line => line.Runs[0].Bounds.MidX).Should().BeInDescendingOrder()
            .And.OnlyContain(x => x > 40 && x < 100);
    }

    [Fact]
    public void A_picture_wider_than_the_page_shrinks_to_its_room() =>
        Of($"<p style='margin-left: 20px'>{Picture(100, "width: 400px")}").Frames().Single().GetAttachments().Single().Bounds
            .Should().Be(new SKRect(20, 0, 100, 20));

    [Fact]
    public void A_picture_taller_than_the_page_shrinks_and_keeps_its_shape()
    {
        var bounds = Of(Picture(500)).Frames().Single().GetAttachments().Single().Bounds;

        bounds.Bottom.Should().BeInRange(80, 100);
        bounds.Width.Should().BeApproximately(bounds.Height / 10, 0.1f);
    }

    [Theory]
    [InlineData("<table><tr></table>")]
    [InlineData("<div style='display: grid; grid-auto-rows: 50px; align-items: start'><div style='margin: 13px 0'></div></div>")]
    public void Rows_come_to_an_end_where_cloned_padding_fills_each_page(string rows) =>
        Text($"<div style='padding-top: 110px; box-decoration-break: clone'>{rows}</div>a").Should().MatchRegex(@"^\|{1,6}a$");
}
