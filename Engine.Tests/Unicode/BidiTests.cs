using Galley.Engine.Layout;

namespace Galley.Engine.Tests;

public class BidiTests
{
    [Theory]
    [InlineData("ab אב cd", TextDirection.LeftToRight, "00011000")]
    [InlineData("ab אב cd", TextDirection.RightToLeft, "22111122")]
    [InlineData("אב 1.5 ג", TextDirection.LeftToRight, "11122211")]
    [InlineData("אב (a) ", TextDirection.Auto, "1111211")]
    [InlineData("a(b)", TextDirection.RightToLeft, "2222")]
    [InlineData("a\u202Ebc\u202Cd", TextDirection.LeftToRight, "011100")]
    [InlineData("\u2067א\u2069 1", TextDirection.Auto, "01000")]
    [InlineData("a\U0001E900b", TextDirection.LeftToRight, "0110")]
    [InlineData("", TextDirection.Auto, "")]
    public void Each_unit_gets_its_level(string text, TextDirection direction, string expected) =>
        string.Concat(Levels(text, direction)).Should().Be(expected);

    [Fact]
    public void A_forced_break_ends_the_context_but_keeps_the_base_level()
    {
        Levels("א!\u2028!ב", TextDirection.LeftToRight).Should().Equal(1, 0, 0, 0, 1);
        Levels("א\u2028a!", TextDirection.Auto).Should().Equal(1, 1, 2, 1);
    }

    [Theory]
    [InlineData("It’s “plain” — 中文 😀", true)]
    [InlineData("“א”", false)]
    [InlineData("a ٣", false)]
    [InlineData("a\u202Eb", false)]
    [InlineData("中\U0001E900", false)]
    public void Plain_text_is_told_from_text_that_needs_the_algorithm(string text, bool expected) =>
        Bidi.IsPlainLeftToRight(text).Should().Be(expected);

    [Fact]
    public void Items_are_reversed_from_the_highest_level_down()
    {
        var order = new int[6];
        Bidi.Reorder([0, 1, 2, 2, 1, 0], order);
        order.Should().Equal(0, 4, 2, 3, 1, 5);
    }

    [Fact]
    public void Nesting_stops_at_the_deepest_level() =>
        Levels(new string('\u2067', 100_000) + "א", TextDirection.LeftToRight)[^1].Should().Be(125);

    private static byte[] Levels(string text, TextDirection direction)
    {
        var levels = new byte[text.Length];
        Bidi.Resolve(text, direction, levels);
        return levels;
    }
}
