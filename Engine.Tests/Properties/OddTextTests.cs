using Galley.Engine.Elements;
using Galley.Engine.Layout;

namespace Galley.Engine.Tests;

/// <summary>Texts that start or end in unusual places.</summary>
public class OddTextTests
{
    [Fact]
    public void A_substring_may_end_before_the_content_of_its_table()
    {
        var text = AttributedString.FromHtml("a<table align=right><td>b</table>").Substring(0, 2);
        new TextLayouter(text, PinnedFonts.Collection).Layout(100).Shown().Should().Be("a");
    }

    [Fact]
    public void A_marker_in_a_table_row_is_shown()
    {
        var row = new AttributedStringBuilder().BeginBlock(new() { Display = Display.TableRow });
        var text = row.BeginBlock(new() { Display = Display.ListMarker }).Append("a").Build();
        new TextLayouter(text, PinnedFonts.Collection).Layout(100).Shown().Should().Be("a");
    }

    [Fact]
    public void A_first_line_without_text_may_take_the_ellipsis()
    {
        var text = new AttributedStringBuilder().BeginInline(BoxStyle.Inline with { Padding = new(3) }).EndInline().Build();
        var layouter = new TextLayouter(text + Geometry.Text("<p>a<p>b"), PinnedFonts.Collection);
        layouter.Layout(new FrameOptions(100) { MaxLines = 1 }).Shown().Should().Be("…");
    }

    [Theory]
    [InlineData("<p>a<br></p><p>b<br></p>", "a\nb")]
    [InlineData("<p>a<br><br></p><p><br></p>b", "a\n\n\nb")]
    public void A_break_at_the_end_of_a_paragraph_adds_no_line_to_plain_text(string html, string plain) =>
        AttributedString.FromHtml(html).ToPlainText().Should().Be(plain);
}
