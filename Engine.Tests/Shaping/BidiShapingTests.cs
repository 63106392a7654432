using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Tests;

public class BidiShapingTests
{
    private const string Arabic = "سعيد";

    private readonly TextShaper _shaper = new(PinnedFonts.Collection.Resolver, null);

    [Fact]
    public void Runs_split_where_the_level_changes() =>
        _shaper.Text("a אב 12 b").Runs.Select(run => (run.End, (int)run.BidiLevel))
            .Should().Equal((2, 0), (5, 1), (7, 2), (8, 0), (9, 0));

    [Fact]
    public void Right_to_left_glyphs_come_from_the_left() =>
        _shaper.Text("אבג").GlyphsOf(0, 3).Clusters.ToArray().Should().Equal(2, 1, 0);

    [Fact]
    public void Brackets_are_mirrored() =>
        _shaper.Shape("(", Shaped.Spans("("), TextDirection.RightToLeft, []).Ids().Should().Equal(_shaper.Text(")").Ids());

    [Fact]
    public void Marks_are_placed_on_their_letter()
    {
        var glyphs = _shaper.Text("بَ").GlyphsOf(0, 2);

        glyphs.Clusters.ToArray().Should().Equal(0, 0);
        glyphs.Offsets[0].Should().NotBe(SKPoint.Empty);
        glyphs.Advances.ToArray().Should().Equal(0, _shaper.Text("ب").Width());
    }

    [Theory]
    [InlineData(16)]
    [InlineData(30)]
    public void Arabic_stays_joined_across_a_change_of_colour_or_size(float size)
    {
        var other = new TextStyle { Color = SKColors.Red, Font = new TextFont { Size = size } };

        var text = _shaper.Shape(Arabic, [new(2, TextStyle.Default, false), new(4, other, false)], TextDirection.RightToLeft, []);

        text.Glyphs.Should().Equal(_shaper.Text(Arabic).Glyphs);
    }

    [Fact]
    public void Arabic_broken_inside_a_word_keeps_its_forms()
    {
        var whole = _shaper.Text(Arabic);

        _shaper.Reshape(whole, Arabic, Shaped.Spans(Arabic), 2, 4).Glyphs.Should().Equal(whole.Glyphs[2..]);
    }

    [Theory]
    [InlineData("Embed", "0220")]
    [InlineData("Isolate", "0220")]
    [InlineData("Override", "0110")]
    [InlineData("IsolateOverride", "0330")]
    [InlineData("Plaintext", "0220")]
    public void A_scope_acts_as_its_control_characters(string kind, string levels) =>
        Levels("abcd", new BidiScope(1, 3, Enum.Parse<UnicodeBidi>(kind), IsRightToLeft: true)).Should().Be(levels);

    [Fact]
    public void A_scope_goes_on_after_a_forced_break() =>
        Levels("a\u2028bc", new BidiScope(0, 3, UnicodeBidi.Override, IsRightToLeft: true)).Should().Be("1010");

    [Fact]
    public void An_isolate_does_not_decide_an_automatic_direction()
    {
        BidiScope[] name = [new(0, 1, UnicodeBidi.Plaintext, IsRightToLeft: false)];

        _shaper.Shape("א b", Shaped.Spans("א b"), TextDirection.Auto, []).IsRightToLeft.Should().BeTrue();
        _shaper.Shape("א b", Shaped.Spans("א b"), TextDirection.Auto, name).IsRightToLeft.Should().BeFalse();
    }

    private string Levels(string text, BidiScope scope) => string.Concat(
        _shaper.Shape(text, Shaped.Spans(text), TextDirection.LeftToRight, [scope]).Runs
            .SelectMany(run => Enumerable.Repeat(run.BidiLevel, run.End - run.Start)));
}
