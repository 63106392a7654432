namespace Galley.Engine.Tests;

public class TablePartTests
{
    [Theory]
    [InlineData("<table><col style='visibility: collapse'><tr><td>aaa<td class=t>b</table>", "0,0 10x20")]
    [InlineData("<table><tr style='visibility: collapse'><td>aaa<tr><td class=t>b</table>", "0,0 30x20")]
    [InlineData("<table><col style='min-width: 40px'><tr><td class=t>a</table>", "0,0 40x20")]
    [InlineData("<table><tbody style='height: 100px'><tr><td>a<tr><td class=t>b</table>", "0,50 10x50")]
    [InlineData("<table style='width: 50%'><caption>a</caption><tr><td class=t>b</table>", "0,20 100x20")]
    public void Columns_rows_and_groups_size_their_cells(string html, string box) => Geometry.Boxes(html).Should().Be(box);

    [Fact]
    public void Cells_in_an_inline_box_stay_in_its_line() =>
        Geometry.Boxes("<span>a<b style='display: table-cell'>b</b> <b class=t style='display: table-cell'>c</b></span>")
            .Should().Be("20,0 10x20");

    [Fact]
    public void An_empty_pseudo_element_in_a_row_makes_a_cell() =>
        Geometry.Boxes("<style>.e::before { content: '' }</style><table><tr class=e><td class=t>a<tr><td>bb<td>c</table>")
            .Should().Be("20,0 10x20");
}
