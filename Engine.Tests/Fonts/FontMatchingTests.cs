using Galley.Engine.Layout;

namespace Galley.Engine.Tests;

public class FontMatchingTests
{
    [Theory]
    [InlineData("serif", "Liberation Serif")]
    [InlineData("sans-serif", "Liberation Sans")]
    [InlineData("system-ui", "Liberation Sans")]
    [InlineData("monospace", "Liberation Mono")]
    [InlineData("HELVETICA", "Liberation Sans")]
    [InlineData("Courier New", "Liberation Mono")]
    [InlineData("Verdana,cursive,fantasy,Courier", "Liberation Mono")]
    [InlineData("Verdana", "Liberation Serif")]
    [InlineData("inter", "Inter")]
    public void A_list_gives_its_first_family_that_is_there(string list, string family) =>
        Shaped.Primary(Shaped.In(list.Split(','))).FamilyName.Should().Be(family);

    [Theory]
    [InlineData("LiberationSans-Bold")]
    [InlineData("Liberation Sans Bold")]
    public void A_PostScript_or_full_name_picks_one_face(string name) =>
        Shaped.Primary(Shaped.In(name)).SkiaFont.Typeface.PostScriptName.Should().Be("LiberationSans-Bold");

    [Theory]
    [InlineData(100, false, "LiberationSerif")]
    [InlineData(500, false, "LiberationSerif")]
    [InlineData(550, false, "LiberationSerif-Bold")]
    [InlineData(400, true, "LiberationSerif-Italic")]
    [InlineData(900, true, "LiberationSerif-BoldItalic")]
    public void Weight_and_slant_pick_a_true_face(int weight, bool isItalic, string face)
    {
        var font = Shaped.Primary(Shaped.With(new TextFont { Weight = weight, IsItalic = isItalic }));

        font.SkiaFont.Typeface.PostScriptName.Should().Be(face);
        (font.IsSyntheticBold || font.IsSyntheticItalic).Should().BeFalse();
    }

    [Theory]
    [InlineData(400, new[] { 400, 500, 300, 100, 600, 900 })]
    [InlineData(350, new[] { 300, 100, 400, 500, 600, 900 })]
    [InlineData(600, new[] { 600, 900, 500, 400, 300, 100 })]
    public void Weights_are_tried_in_the_order_of_CSS(int wanted, int[] order) =>
        order.Order().OrderBy(weight => Face(weight, 100).DistanceFrom(new(wanted, 100, false))).Should().Equal(order);

    [Fact]
    public void Width_counts_before_weight()
    {
        var narrowBold = new WantedStyle(700, 90, IsItalic: false);

        Face(100, 75).DistanceFrom(narrowBold).Should().BeLessThan(Face(700, 100).DistanceFrom(narrowBold));
    }

    [Fact]
    public void Synthetic_bold_and_italic_change_the_ink_and_not_the_advances()
    {
        var font = new TextFont { Families = ["Noto Serif"] };
        var regular = Shaped.Text("Hamburg", Shaped.With(font));
        var bold = Shaped.Text("Hamburg", Shaped.With(font with { Weight = 600 }));
        var italic = Shaped.Text("Hamburg", Shaped.With(font with { IsItalic = true }));

        bold.Advances.Should().Equal(regular.Advances);
        bold.Ink().Should().BeGreaterThan(regular.Ink());
        italic.Pixels().Should().NotEqual(regular.Pixels());
    }

    [Theory]
    [InlineData(200, 200)]
    [InlineData(850, 850)]
    [InlineData(1000, 900)]
    public void A_variable_font_has_the_same_axes_in_HarfBuzz_and_Skia(int weight, float axis)
    {
        var regular = new TextFont { Families = ["Inter"], Size = 100 };
        var text = Shaped.Text("m", Shaped.With(regular with { Weight = weight, IsItalic = true }));
        var font = text.Runs[0].Font;

        font.Instance.Coordinates.Should().Equal(axis, -10);
        (font.IsSyntheticBold || font.IsSyntheticItalic).Should().BeFalse();
        text.Width().Should().BeApproximately(font.SkiaFont.GetGlyphWidths(text.Ids())[0], 0.05f);
        text.Width().Should().NotBeApproximately(Shaped.Text("m", Shaped.With(regular)).Width(), 1);
    }

    [Fact]
    public void Variation_settings_win_over_the_weight() =>
        Shaped.Primary(Shaped.With(new TextFont { Families = ["Inter"], Variations = [new("wght", 650), new("none", 1)] }))
            .Instance.Coordinates.Should().Equal(650, 0);

    [Theory]
    [InlineData("Liberation Serif", 16, 14, 3, 1)]
    [InlineData("Liberation Mono", 13, 11, 4, 0)]
    [InlineData("Noto Sans CJK JP", 16, 19, 5, 0)]
    [InlineData("Noto Color Emoji", 40, 37, 10, 0)]
    public void Metrics_are_rounded_as_in_Chromium(string family, float size, float ascent, float descent, float gap) =>
        Shaped.Primary(Shaped.With(new TextFont { Families = [family], Size = size })).Metrics
            .Should().BeEquivalentTo(new { Ascent = ascent, Descent = descent, LineGap = gap });

    [Fact]
    public void Metrics_give_what_lines_need()
    {
        var metrics = Shaped.Primary(TextStyle.Default).Metrics;

        metrics.SpaceWidth.Should().Be(4);
        metrics.XHeight.Should().BeApproximately(7.34f, 0.01f);
    }

    private static FaceStyle Face(float weight, float stretch) => new((weight, weight), (stretch, stretch), true, false);
}
