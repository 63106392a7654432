using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Tests;

public class FallbackTests
{
    private const string Serif = "Liberation Serif", Japanese = "Noto Sans CJK JP", Chinese = "Noto Sans CJK SC";
    private const string Emoji = "Noto Color Emoji";

    private static readonly TextStyle Large = Shaped.With(new TextFont { Size = 40 });

    [Theory]
    [InlineData("שלום", Serif)]
    [InlineData("سلام", "Noto Sans Arabic")]
    [InlineData("नमस्ते", "Noto Sans Devanagari")]
    [InlineData("สวัสดี", "Noto Sans Thai")]
    [InlineData("中文", Japanese)]
    [InlineData("★", Japanese)]
    [InlineData("\u3000", Japanese)]
    [InlineData("e\u0301\u2011\u202F", Serif)]
    [InlineData("☺", Serif)]
    [InlineData("☺\uFE0F", Emoji)]
    [InlineData("✔", Emoji)]
    [InlineData("😀\uFE0E", Emoji)]
    [InlineData("1#", Serif)]
    public void Text_takes_the_font_that_Chromium_gives_it(string text, string family) =>
        Shaped.Text(text).Families().Should().Equal(family);

    [Fact]
    public void Spaces_and_punctuation_between_fallback_words_stay_in_the_listed_font() =>
        Shaped.Text("中, 文").Families().Should().Equal(Japanese, Serif, Japanese);

    [Theory]
    [InlineData("ja", Japanese)]
    [InlineData("zh-CN", Chinese)]
    [InlineData("en-Hans", Chinese)]
    public void A_language_picks_its_own_standard_font(string language, string family)
    {
        Shaped.Text("a直", new TextStyle { Language = language }).Families().Should().Equal(family, family);
        Shaped.Text("a直", Shaped.In("serif") with { Language = language }).Families().Should().Equal(Serif, family);
    }

    [Fact]
    public void Japanese_and_Chinese_forms_differ() =>
        Shaped.Text("直", Large with { Language = "ja" }).Pixels()
            .Should().NotEqual(Shaped.Text("直", Large with { Language = "zh" }).Pixels());

    [Theory]
    [InlineData("😀")]
    [InlineData("👍🏽")]
    [InlineData("👨‍👩‍👧‍👦")]
    [InlineData("🇯🇵")]
    [InlineData("1\uFE0F\u20E3")]
    [InlineData("❤\uFE0F")]
    [InlineData("🏳\uFE0F\u200D🌈")]
    public void An_emoji_is_one_glyph_as_wide_as_in_Chromium(string emoji)
    {
        var text = Shaped.Text(emoji, Large);

        text.Families().Should().Equal(Emoji);
        text.Ids().Should().ContainSingle();
        text.Advances[0].Should().BeApproximately(49.91f, 0.02f).And.Be(text.Width());
        text.Flags.Skip(1).Should().OnlyContain(flags => flags == UnitFlags.InsideGrapheme);
    }

    [Theory]
    [InlineData("😀", 48)]
    [InlineData("👍🏿", 18)]
    [InlineData("🇯🇵", 355)]
    [InlineData("1\uFE0F\u20E3", 200)]
    public void An_emoji_is_drawn_in_its_colour(string emoji, float hue) =>
        Shaped.Text(emoji, Large).Pixels().Count(pixel => HasHue(pixel, hue)).Should().BeGreaterThan(150);

    [Fact]
    public void A_character_that_no_font_has_draws_a_box_and_is_reported_once()
    {
        var reports = new List<Diagnostic>();
        var shaper = new TextShaper(PinnedFonts.Collection.Resolver, reports.Add);

        var text = shaper.Text("ሀሀ");
        shaper.Text("a ሀ \u2003\u200B\u2060");

        text.Ids().Should().Equal(0, 0);
        text.Ink().Should().BePositive();
        text.Advances[0].Should().BeApproximately(12.45f, 0.01f, "that is the room that Chromium leaves");
        reports.Should().Equal(new Diagnostic(DiagnosticKind.MissingGlyph, "No font has U+1200, so a box is drawn."));
    }

    [Fact]
    public void A_letter_keeps_its_font_when_no_font_has_its_mark()
    {
        var text = Shaped.Text("中\u1AB0");

        text.Families().Should().Equal(Japanese);
        text.Ids().Should().Equal(Shaped.Text("中").Ids()[0], 0);
    }

    private static bool HasHue(SKColor pixel, float wanted)
    {
        pixel.ToHsv(out var hue, out var saturation, out _);
        return saturation > 20 && Math.Abs(Math.IEEERemainder(hue - wanted, 360)) < 15;
    }
}
