using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Tests;

public class ColumnTests
{
    private const string Five = "a<br>b<br>c<br>d<br>e";

    [Theory]
    [InlineData("column-count: 2", "ab|cd", "c", 100)]
    [InlineData("column-width: 60px", "ab|cd", "c", 67)]
    [InlineData("columns: 2 150px", "abcd", "c", 0)]
    [InlineData("column-count: 2; column-gap: 10%", "ab|cd", "c", 110)]
    [InlineData("column-count: 2; column-gap: normal", "ab|cd", "c", 108)]
    [InlineData("column-count: 2; direction: rtl", "cd|ab", "c", 90)]
    public void Count_width_and_gap_share_the_container_out(string style, string columns, string word, int x)
    {
        var frame = Frame(style, "a<br>b<br>c<br>d");

        Columns(frame).Should().Be(columns);
        frame.Word(word).X.Should().Be(x);
    }

    [Theory]
    [InlineData("columns: 2", Five, "abc|de", 60)]
    [InlineData("columns: 2; height: 80px", Five, "abc|de", 80)]
    [InlineData("columns: 2; height: 80px; column-fill: auto", Five, "abcd|e", 80)]
    [InlineData("columns: 2; column-fill: auto", Five, "abcde", 100)]
    [InlineData("columns: 2; max-height: 40px", Five, "ab|cd|e", 40)]
    [InlineData("columns: 3", "<p style='break-inside: avoid'>a<br>b<br>c<p>d<p>e", "abc|de", 60)]
    [InlineData("columns: 2", "<p>a<p style='break-before: column'>b<p>c<p>d", "a|bcd", 60)]
    [InlineData("columns: 2", "<p>a<p style='break-after: avoid'>b<p>c<p>d", "abc|d", 60)]
    [InlineData("columns: 2", "<p>a<p style='margin-top: 15px'>b", "a|b", 27.5f)]
    [InlineData("columns: 2; orphans: 3", "a<br>b<br>c<br>d", "abc|d", 60)]
    public void Columns_are_filled_in_balance_or_in_turn(string style, string content, string columns, float height)
    {
        var frame = Frame(style, content);

        Columns(frame).Should().Be(columns);
        frame.Height.Should().Be(height);
    }

    [Theory]
    [InlineData("a<br>b<p class=t style='column-span: all'>s</p>c<br>d", "0,20 200x20")]
    [InlineData("<div>a<br>b<p class=t style='column-span: all; margin: 5px'>s</p></div>", "5,25 190x20")]
    [InlineData("<p style='column-span: all; margin: 9px'>s<p class=t style='column-span: all; margin: 5px'>s", "5,38 190x20")]
    [InlineData("<div style='display: flow-root'><p class=t style='column-span: all'>s</p></div>", "0,0 100x20")]
    public void A_spanner_of_the_same_flow_runs_across_the_columns(string content, string box) =>
        Geometry.Boxes(Html("columns: 2", content)).Should().Be(box);

    [Fact]
    public void Columns_nest() => Columns(Frame("columns: 2", Html("columns: 2", "a<br>b<br>c<br>d"))).Should().Be("a|b|c|d");

    [Fact]
    public void A_box_that_breaks_is_in_both_columns() =>
        Geometry.Boxes(Html("columns: 2", "<p class=t style='height: 100px'></p>")).Should().Be("0,0 100x50; 100,0 100x50");

    [Fact]
    public void A_rule_lies_between_columns_that_have_content()
    {
        var container = Frame("columns: 4; column-rule: 2px solid", "a<br>b").PlacedBoxes().Single(box => box.HasRules);

        container.RulesIn(Areas.Everywhere).Select(rule => rule.Bounds).Should().Equal(new SKRect(49, 0, 51, 20));
    }

    [Fact]
    public void Each_page_is_filled_column_by_column_and_the_last_is_balanced()
    {
        var text = Geometry.Text(Html("columns: 2", string.Join("<br>", "abcdefghij".ToCharArray())));

        new Paginator(new(text, PinnedFonts.Collection), new(200, 60)).GetPages().Select(Columns).Should()
            .Equal("abc|def", "gh|ij");
    }

    [Fact]
    public void A_container_that_fits_its_content_is_as_wide_as_all_its_columns() =>
        Geometry.Boxes("<p class=t style='float: left; columns: 3; column-gap: 5px'>ab").Should().Be("0,0 70x20");

    private static string Html(string style, string content) =>
        $"<div style='column-gap: 0; orphans: 1; widows: 1; {style}'>{content}</div>";

    private static TextFrame Frame(string style, string content) => Geometry.Frame(Html(style, content));

    /// <summary>The letters from top to bottom, with "|" between columns.</summary>
    private static string Columns(TextFrame frame) =>
        string.Join('|', frame.Lines.GroupBy(line => line.X).OrderBy(column => column.Key)
        .Select(column => string.Concat(column.SelectMany(line => line.Runs).Select(run => run.Text))));
}
