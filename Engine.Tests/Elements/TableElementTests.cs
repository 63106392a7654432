using Galley.Engine.Elements;
using SkiaSharp;
using static Galley.Engine.Tests.ReadText;

namespace Galley.Engine.Tests;

public class TableElementTests
{
    [Fact]
    public void The_old_attributes_style_the_table_and_its_cells()
    {
        var text = Read(
            "<table width=80% border=3 cellpadding=5 cellspacing=0 align=center bgcolor=ff0000>"
            + "<tr valign=top align=right><td width=120px nowrap>one</table>");
        var cell = text.ParagraphOf("one").Block!;
        var table = cell.Parent!.Parent!.Parent!.Style;

        (table.Width, table.Border.Top.Width, table.Table.SpacingX).Should().Be((Length.FromPercent(80), 3f, 0f));
        (table.Margin.Left, table.Background.Color).Should().Be((Length.Auto, SKColors.Red));
        (cell.Style.Padding.Left.Pixels, cell.Style.Border.Top.Width, cell.Style.Width.Pixels).Should().Be((5f, 1f, 120f));
        (cell.Style.VerticalAlign, cell.Style.ChildAlignment).Should().Be((VerticalAlign.Top, ChildAlignment.Right));
        text.RunOf("one").Style.WhiteSpace.Should().Be(WhiteSpace.NoWrap);
    }

    [Fact]
    public void A_nested_table_does_not_take_the_outer_one_s_padding() =>
        Read("<table cellpadding=9><tr><td><table><tr><td>one</table></table>").BoxOf("one").Padding.Top.Pixels.Should().Be(1);

    [Fact]
    public void A_sheet_overrides_an_attribute() =>
        Read("<style>td{width:5px}</style><table><tr><td width=99>one</table>").BoxOf("one").Width.Pixels.Should().Be(5);

    [Fact]
    public void Rules_draw_lines_between_cells()
    {
        var cell = Read("<table rules=rows><tr><td>one</table>").BoxOf("one");

        (cell.Border.Top.Width, cell.Border.Left.Width, cell.Table.CollapsesBorders).Should().Be((1f, 0f, true));
    }

    [Theory]
    [InlineData("colspan=2 rowspan=3", 2, 3, 0)]
    [InlineData("colspan=0 rowspan=0", 1, 65_534, 0)]
    [InlineData("colspan=x rowspan=-2", 1, 1, 0)]
    [InlineData("colspan=99999999999999", 1_000, 1, 1)]
    public void Spans_are_kept_within_the_limits(string attributes, int columns, int rows, int reports)
    {
        List<Diagnostic> reported = [];
        var meaning = Read($"<table><tr><th {attributes}>one</table>", new() { Diagnostics = reported.Add })
            .ParagraphOf("one").Block!.Meaning;

        meaning.Should().Be(new BlockMeaning(BlockRole.HeaderCell) { ColumnSpan = columns, RowSpan = rows });
        reported.Should().HaveCount(reports);
    }

    [Theory]
    [InlineData("Navy", "Navy")]
    [InlineData("#fc0", "#fc0")]
    [InlineData("ffcc00", "#ffcc00")]
    [InlineData("chucknorris", "#c00000")]
    [InlineData(" ", null)]
    public void Colour_attributes_are_read_by_the_legacy_rules(string value, string? css) =>
        LegacyColor.ToCss(value).Should().Be(css);
}
