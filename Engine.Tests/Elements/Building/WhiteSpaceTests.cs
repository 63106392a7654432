using CsCheck;
using static Galley.Engine.Tests.ReadText;

namespace Galley.Engine.Tests;

public class WhiteSpaceTests
{
    [Theory]
    [InlineData("  one \n\t two  ", "one two")]
    [InlineData("one <b> two </b> <i> </i> three", "one two three")]
    [InlineData("<p> one </p> \n <p> <b> two </b> </p>", "one¶two")]
    [InlineData("one <br> two<br><br> three", "one↵two↵↵three")]
    [InlineData("one <div> two </div> three", "one¶two¶three")]
    [InlineData("one&nbsp; &nbsp;two", "one\u00A0 \u00A0two")]
    [InlineData("one <span style='display:inline-block'> two </span> three", "one □two three")]
    [InlineData("one <span style='float:left'> two </span> three", "one □two¶three")]
    [InlineData("<span style='position:absolute'>one</span> two", "□onetwo")]
    [InlineData("<pre>\n one\t two \n\nthree</pre>", " one\t two ↵↵three")]
    [InlineData("<p style='white-space:pre-line'> one  two \n three</p>", "one two↵three")]
    [InlineData("one <span style='white-space:pre'> two </span> three", "one  two  three")]
    [InlineData("one&#x200B;\ntwo\n&#x200B;three", "one|two|three")]
    [InlineData("<nobr>one </nobr> two", "one |two")]
    [InlineData("<nobr>one </nobr> <br>two", "one↵two")]
    [InlineData("one<wbr>two <wbr> three", "one|two three")]
    [InlineData("<table style='white-space:pre'> <tr> <td> one</td> </tr> </table>", " one")]
    public void White_space_collapses_as_in_a_browser(string html, string expected) => Shown(html).Should().Be(expected);

    [Theory]
    [InlineData("one\uFFFCtwo", "onetwo")]
    [InlineData("one\u2028two\u2029three", "one two three")]
    [InlineData("one \u0001 two\u0085\u000B", "one two")]
    [InlineData("<pre>one&#13;\ntwo\u2028three</pre>", "one↵two three")]
    public void Characters_that_the_model_reserves_do_not_get_into_it(string html, string expected) =>
        Shown(html).Should().Be(expected);

    [Fact]
    public void The_space_between_two_underlined_words_is_not_underlined()
    {
        var text = Read("<u>one</u> <u>two</u>");

        text.RunOf("one").Style.Decorations.Should().ContainSingle();
        text.RunOf(" ").Style.Decorations.Should().BeEmpty();
    }

    [Fact]
    public void Any_text_in_any_pieces_collapses_to_its_words()
    {
        var piece = Gen.String[Gen.Char["aaaabbbbé漢    \n\t"], 0, 40];
        foreach (var pieces in Draw(piece.Array[1, 5], 300))
        {
            var words = string.Concat(pieces).Split([' ', '\n', '\t'], StringSplitOptions.RemoveEmptyEntries);
            Shown(string.Concat(pieces.Select(text => $"<span>{text}</span>"))).Should().Be(string.Join(' ', words));
        }
    }

    [Fact]
    public void Only_the_first_paragraph_of_a_block_is_indented()
    {
        var text = Read("<div style='text-indent:9px'>one<p>two</p>three</div>");

        text.Paragraphs.Select(paragraph => paragraph.Style.Indent.Pixels).Should().Equal(9, 9, 0);
    }

    [Theory]
    [InlineData("uppercase", "en", "straße fin", "STRASSE FIN")]
    [InlineData("uppercase", "tr", "iyi ılık", "İYİ ILIK")]
    [InlineData("uppercase", "el", "ένα", "ΕΝΑ")]
    [InlineData("lowercase", "el", "ΟΔΟΣ ΣΕ", "οδος σε")]
    [InlineData("capitalize", "en", "it's half-<b>d</b>one (now)", "It's Half-Done (Now)")]
    public void Case_changes_by_the_language_of_the_text(string transform, string language, string html, string expected) =>
        Shown($"<p lang={language} style='text-transform:{transform}'>{html}").Should().Be(expected);
}
