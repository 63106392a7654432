namespace Galley.Engine.Tests;

public class TableLayoutTests
{
    [Theory]
    [InlineData("<table><td class=t>aa<td class=t>b</table>", "0,0 20x20; 20,0 10x20")]
    [InlineData("<table width=90><td class=t>aa<td class=t>b</table>", "0,0 60x20; 60,0 30x20")]
    [InlineData("<table width=100><td class=t width=30>a<td class=t>b</table>", "0,0 30x20; 30,0 70x20")]
    [InlineData("<table><td class=t width=25%>a<td class=t>bbbbbb</table>", "0,0 20x20; 20,0 60x20")]
    [InlineData("<table width=10><td class=t>aaa aaa</table>", "0,0 30x40")]
    [InlineData("<table width=100 style='table-layout:fixed'><td class=t>aaaaaaaa<td>b</table>", "0,0 50x20")]
    [InlineData("<table width=120><td class=t>a<td class=t width=30 colspan=2>b</table>", "0,0 30x20; 30,0 90x20")]
    [InlineData("<table><col width=70><td class=t>a</table>", "0,0 70x20")]
    [InlineData("<table dir=rtl><td class=t>aa<td>b</table>", "10,0 20x20")]
    [InlineData("<table class=t style='border-spacing:3px 5px'><td>a<td>b</table>", "0,0 29x30")]
    [InlineData("<p class=t style='display:table-cell'>aa<p class=t style='display:table-cell'>b<br>c", "0,0 20x40; 20,0 10x40")]
    [InlineData("<table class=t style='border-spacing:3px'><tr></table>", "0,0 0x0")]
    public void Columns_share_the_width(string html, string expected) => Geometry.Boxes(html).Should().Be(expected);

    [Theory]
    [InlineData("<table><tr><td colspan=2>aaaaaa<tr><td class=t>bb<td>c</table>", "0,20 40x20")]
    [InlineData("<table><tr><td rowspan=2>a<br>a<br>a<br>a<td>b<tr><td class=t>c</table>", "10,40 10x40")]
    [InlineData("<table class=t style='border-spacing:2px'><td colspan=9>a</table>", "0,0 14x24")]
    [InlineData("<table height=100><thead><td>a<tbody><td class=t>b</table>", "0,20 10x80")]
    [InlineData("<table><tfoot><td class=t>a<tbody><td>b</table>", "0,20 10x20")]
    [InlineData("<table><caption>c</caption><td class=t>a</table>", "0,20 10x20")]
    [InlineData("<table><td height=60><div class=t style='height:50%'></div></table>", "0,15 0x30")]
    public void Spans_groups_and_captions_take_their_places(string html, string expected) =>
        Geometry.Boxes(html).Should().Be(expected);

    [Fact]
    public void Cells_align_their_content()
    {
        var frame = Geometry.Frame("<table><td valign=top>a<td>b<td valign=bottom>c<td height=60></table>");

        "abc".Select(letter => frame.Word($"{letter}").Baseline).Should().Equal(14, 34, 54);
    }

    [Fact]
    public void Cells_share_a_baseline()
    {
        var frame = Geometry.Frame("<table><tr valign=baseline><td>a<td style='padding-top:30px'>b</table>");

        frame.Word("a").Baseline.Should().Be(frame.Word("b").Baseline);
    }

    [Fact]
    public void The_widest_collapsed_border_wins_and_each_side_has_half() =>
        Geometry.Boxes("""
            <table style='border-collapse:collapse'>
                <td class=t style='border:2px solid'>a<td class=t style='border:6px solid'>b</table>
            """).Should().Be("1,3 14x26; 15,3 16x26");

    [Fact]
    public void Deeply_nested_tables_and_flex_boxes_do_not_multiply_the_work()
    {
        static long Allocated(int depth)
        {
            const string Level = "<table height=100%><td height=9><div style='display:flex;height:100%'>";
            var html = string.Concat(Enumerable.Repeat(Level, depth)) + "a";
            return Allocation.Of(() => Geometry.Frame(html).Lines.Should().ContainSingle());
        }

        Allocated(40).Should().BeLessThan(Allocated(10) * 16);
    }
}
