using Galley.Engine.Elements;
using static Galley.Engine.Tests.ReadText;

namespace Galley.Engine.Tests;

public class ListTests
{
    [Theory]
    [InlineData("<ol start=9><li>a<li>b<li value=20>c<li>d</ol>", "9. ,10. ,20. ,21. ")]
    [InlineData("<ol reversed><li>a<li hidden>b<li>c</ol>", "2. ,1. ")]
    [InlineData("<ol reversed start=0><li>a<li>b</ol>", "0. ,-1. ")]
    [InlineData("<ol type=A><li>a<ol type=i><li>b<li type=a>c</ol><li>d</ol>", "A. ,i. ,b. ,B. ")]
    [InlineData("<ol><li>a</li><ol><li>b</ol><li>c</ol>", "1. ,1. ,2. ")]
    [InlineData("<ul><li>a<ul><li>b<ul><li>c</ul></ul></ul>", "• ,◦ ,■ ")]
    [InlineData("<ul style=\"list-style-type:'→ '\"><li>a<li style='list-style:none'>b</ul>", "→ ")]
    [InlineData("<style>li::marker{content:'(' counter(list-item) ')'}</style><ol><li>a<li>b</ol>", "(1),(2)")]
    [InlineData("<ol start=2147483647><li>a<li>b</ol>", "2147483647. ,2147483647. ")]
    public void Items_get_their_markers(string html, string markers) => Read(html).Markers().Should().Equal(markers.Split(','));

    [Theory]
    [InlineData("upper-roman", 1994, "MCMXCIV")]
    [InlineData("upper-roman", 4000, "4000")]
    [InlineData("lower-alpha", 28, "ab")]
    [InlineData("lower-alpha", 0, "0")]
    [InlineData("decimal-leading-zero", 7, "07")]
    [InlineData("lower-greek", 25, "αα")]
    [InlineData("hebrew", 115, "קטו")]
    [InlineData("armenian", 2025, "ՍԻԵ")]
    [InlineData("arabic-indic", 42, "٤٢")]
    [InlineData("simp-chinese-informal", 105, "一百零五")]
    [InlineData("simp-chinese-informal", 12, "十二")]
    [InlineData("no-such-style", 3, "3")]
    public void Numbers_are_written_in_the_predefined_styles(string style, int number, string expected) =>
        new CounterStyles([], _ => { }).Format(number, style).Should().Be(expected);

    [Fact]
    public void An_outside_marker_is_a_block_of_its_own_and_an_inside_one_is_in_the_text()
    {
        var text = Read("<ol><li>one<li style='list-style-position:inside'> two</ol>");

        text.BoxOf("1.").Display.Should().Be(Display.ListMarker);
        text.RunOf("1.").Style.WhiteSpace.Should().Be(WhiteSpace.Pre);
        text.ParagraphOf("2.").Should().Be(text.ParagraphOf("two"));
        text.ToPlainText().Should().Be("1. one\n2. two");
        text.ParagraphOf("two").Block!.Meaning.Should().Be(new BlockMeaning(BlockRole.ListItem) { Number = 2 });
    }

    [Fact]
    public void A_picture_can_be_the_marker() =>
        Read($"<ul style='list-style-image:url({PictureUrl})'><li>one</ul>").Runs[0].Attachment
            .Should().BeOfType<ImageAttachment>();
}
