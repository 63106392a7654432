using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Tests;

/// <summary>The widths that these tests expect are Chromium's, which it gives to 1/64 px.</summary>
public class TextShaperTests
{
    private const float Tolerance = 0.02f;

    private static readonly TextStyle Ligatures = Shaped.In("Noto Serif");

    private readonly TextShaper _shaper = new(PinnedFonts.Collection.Resolver, null);

    [Theory]
    [InlineData("fi A V T", 52.03f)]
    [InlineData("A\u00ADV\u200BA", 30.54f)]
    [InlineData("שלום עולם", 67.51f)]
    [InlineData("سلام, (عل) 1.", 84.25f)]
    [InlineData("नमस्ते दुनि।", 65.2f)]
    [InlineData("สวัสดี ชาว", 63.2f)]
    [InlineData("😀 😀", 43.93f)]
    public void Text_is_as_wide_as_in_Chromium(string text, float width) =>
        _shaper.Text(text).Width().Should().BeApproximately(width, 2 * Tolerance);

    [Theory]
    [InlineData(13.337f, 1927.37f)]
    [InlineData(14.4f, 2081.02f)]
    [InlineData(10.01f, 1446.09f)]
    [InlineData(0, 0)]
    public void Sizes_are_rounded_down_as_in_Chromium(float size, float width) =>
        _shaper.Text(string.Concat(Enumerable.Repeat("Hamburgefonstiv ", 20)), Shaped.With(new TextFont { Size = size }))
            .Width().Should().BeApproximately(width, Tolerance);

    [Fact]
    public void An_empty_paragraph_keeps_its_direction() =>
        _shaper.Shape("", [], TextDirection.RightToLeft, [])
            .Should().Match<ShapedText>(text => text.IsRightToLeft && text.Runs.Length == 0);

    [Theory]
    [InlineData("\t")]
    [InlineData("\u2028")]
    [InlineData("\uFFFC")]
    [InlineData("\u00AD")]
    [InlineData("\u200B")]
    [InlineData("\u200E")]
    public void Controls_and_ignorables_take_no_room_and_draw_nothing(string control)
    {
        var text = _shaper.Text($"a{control}b", new TextStyle { LetterSpacing = 3 });

        text.Advances[1].Should().Be(0);
        text.Ids().Should().Equal(_shaper.Text("ab").Ids());
    }

    [Theory]
    [InlineData(false, true)]
    [InlineData(true, false)]
    public void Kerning_runs_on_across_paint_unless_a_span_starts_afresh(bool startsAfresh, bool isKerned)
    {
        StyledSpan[] spans = [new(1, TextStyle.Default, false), new(2, new TextStyle { Color = SKColors.Red }, startsAfresh)];

        var text = _shaper.Shape("AV", spans, TextDirection.LeftToRight, []);

        (text.Advances[0] < _shaper.Text("A").Width()).Should().Be(isKerned);
        text.Flags[1].HasFlag(UnitFlags.UnsafeToBreak).Should().Be(isKerned);
    }

    [Fact]
    public void A_change_of_font_never_splits_a_grapheme()
    {
        StyledSpan[] spans = [new(1, TextStyle.Default, false), new(2, Ligatures, true), new(3, Shaped.In("Inter"), false)];

        var text = _shaper.Shape("x\u0301y", spans, TextDirection.LeftToRight, []);

        text.Runs.Select(run => (run.End, run.Font.FamilyName)).Should().Equal((2, "Liberation Serif"), (3, "Inter"));
    }

    [Fact]
    public void A_ligature_shares_its_advance_and_belongs_to_the_range_of_its_first_unit()
    {
        var text = _shaper.Text("fit", Ligatures);

        text.Advances[0].Should().Be(text.Advances[1]);
        text.Flags[1].Should().Be(UnitFlags.UnsafeToBreak);
        text.GlyphsOf(0, 1).Advances.ToArray().Should().Equal(2 * text.Advances[0]);
        text.GlyphsOf(1, 3).Clusters.ToArray().Should().Equal(2);
        text.GlyphsOf(1, 3).Origin.Should().Be(text.Advances[1]);
    }

    [Fact]
    public void Reshaping_a_line_undoes_what_crossed_its_edges()
    {
        const string Text = "a fit";
        var whole = _shaper.Text(Text, Ligatures);

        var line = _shaper.Reshape(whole, Text, Shaped.Spans(Text, Ligatures), 3, 5);

        line.Ids().Should().Equal(_shaper.Text("it", Ligatures).Ids());
        line.Advances.Should().Equal(_shaper.Text("it", Ligatures).Advances);
    }

    [Fact]
    public void Letter_spacing_parts_ligatures_and_follows_each_grapheme()
    {
        _shaper.Text("fi", Ligatures with { LetterSpacing = 1 }).Ids().Should().HaveCount(2);
        _shaper.Text("fi\u200B\u00ADa\u0301 b", new TextStyle { LetterSpacing = 2 })
            .Width().Should().BeApproximately(38.87f, Tolerance);
    }

    [Fact]
    public void Letter_spacing_widens_only_the_spaces_of_a_cursive_script() =>
        _shaper.Text("سلام عل", new TextStyle { LetterSpacing = 2 }).Width()
            .Should().BeApproximately(_shaper.Text("سلام عل").Width() + 2, Tolerance);

    [Fact]
    public void Word_spacing_follows_spaces_and_no_break_spaces() =>
        _shaper.Text(" a\u00A0b  c\u3000d", new TextStyle { WordSpacing = 5 })
            .Width().Should().BeApproximately(82.21f, Tolerance);

    [Fact]
    public void A_later_feature_wins()
    {
        var off = Ligatures.Font with { Features = [new("liga", 0)] };

        _shaper.Text("fi", Shaped.With(off)).Ids().Should().HaveCount(2);
        _shaper.Text("fi", Shaped.With(off with { Features = [new("liga", 0), new("liga")] })).Ids().Should().ContainSingle();
    }

    [Fact]
    public void Small_capitals_are_shrunken_capitals_in_a_font_without_them()
    {
        var text = _shaper.Text("Hamb ßé1.", Shaped.With(new TextFont { IsSmallCaps = true }));

        text.Ids().Should().Equal(_shaper.Text("HAMB SSÉ1.").Ids());
        text.Runs.Select(run => run.Font.Size).Should().Equal(16, 11, 16, 11, 16);
        text.Width().Should().BeApproximately(71.57f, Tolerance);
    }

    [Fact]
    public void Small_capitals_are_the_fonts_own_where_it_has_them()
    {
        var text = _shaper.Text("ab", Shaped.With(Ligatures.Font with { IsSmallCaps = true }));

        text.Runs.Single().Font.Size.Should().Be(16);
        text.Ids().Should().NotIntersectWith(_shaper.Text("abAB", Ligatures).Ids());
    }

    [Theory]
    [InlineData("中（「文」）。「中", null, new[] { 16, 16, 8, 16, 8, 8, 16, 8, 16 })]
    [InlineData("文」、「中：「！「", null, new[] { 16, 8, 16, 8, 16, 16, 8, 16, 16 })]
    [InlineData("中。”中“（中", "zh", new[] { 16, 8, 16, 16, 16, 8, 16 })]
    public void Adjacent_full_width_punctuation_is_closed_up(string text, string? language, int[] advances) =>
        _shaper.Text(text, new TextStyle { Language = language }).Advances.Select(advance => (int)MathF.Round(advance))
            .Should().Equal(advances);

    [Fact]
    public void Punctuation_is_whole_at_the_start_of_a_line_and_may_shrink_at_its_end()
    {
        const string Text = "中」「中";
        var whole = _shaper.Text(Text);

        whole.GlyphsOf(2, 3).Offsets[0].X.Should().BeApproximately(-8, Tolerance);
        whole.Flags[2].Should().Be(UnitFlags.UnsafeToBreak);
        _shaper.Reshape(whole, Text, Shaped.Spans(Text), 2, 4).Width().Should().BeApproximately(32, Tolerance);
        whole.TrimmableEnd(Text, 1).Should().BeApproximately(8, Tolerance);
        whole.TrimmableEnd(Text, 0).Should().Be(0);
    }

    [Theory]
    [InlineData("ж")]
    [InlineData("😀")]
    [InlineData("中")]
    public void A_giant_word_is_shaped_whole(string letter)
    {
        var text = _shaper.Text(" " + string.Concat(Enumerable.Repeat(letter, 70_000)));

        text.Ids().Skip(1).Count(id => id != 0).Should().Be(70_000);
        text.Advances.Skip(1).Where(advance => advance != 0).Distinct().Should().Equal(_shaper.Text(letter).Width());
    }
}
