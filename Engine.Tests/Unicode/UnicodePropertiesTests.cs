using Galley.Engine.Layout;

namespace Galley.Engine.Tests;

public class UnicodePropertiesTests
{
    [Fact]
    public void Emoji_differ_in_their_default_presentation()
    {
        UnicodeProperties.Of(0x1F600).HasEmojiPresentation.Should().BeTrue();
        (UnicodeProperties.Of('©') is { IsEmoji: true, HasEmojiPresentation: false }).Should().BeTrue();
        UnicodeProperties.Of('a').IsEmoji.Should().BeFalse();
    }

    [Fact]
    public void Joiners_are_ignorable_and_spaces_are_not()
    {
        UnicodeProperties.Of('\u200D').IsDefaultIgnorable.Should().BeTrue();
        UnicodeProperties.Of(' ').IsDefaultIgnorable.Should().BeFalse();
    }

    [Fact]
    public void An_unassigned_code_point_has_the_direction_of_its_block()
    {
        UnicodeProperties.Of(0x05FF).Bidi.Should().Be(BidiClass.R);
        UnicodeProperties.Of(0x07BF).Bidi.Should().Be(BidiClass.AL);
        UnicodeProperties.Of(0x05FF).Script.Should().Be(UnicodeScript.Unknown);
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(0x110000)]
    public void A_number_outside_Unicode_is_the_replacement_character(int number) =>
        UnicodeProperties.Of(number).Should().Be(UnicodeProperties.Of(0xFFFD));
}
