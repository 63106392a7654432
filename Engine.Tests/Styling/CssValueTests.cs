using System.Globalization;
using Galley.Engine.Elements;
using SkiaSharp;

namespace Galley.Engine.Tests;

public class CssValueTests
{
    [Theory]
    [InlineData("12pt", 16)]
    [InlineData("1IN", 96)]
    [InlineData("2.54cm", 96)]
    [InlineData("-.5em", -5)]
    [InlineData("2rem", 32)]
    [InlineData("2ch", 10)]
    [InlineData("10vw", 80)]
    [InlineData("10dvh", 60)]
    [InlineData("1e1px", 10)]
    [InlineData("25%", 50)]
    [InlineData("calc((100% - 2em) / 2 + 3 * 1px)", 93)]
    [InlineData("clamp(1em, 50%, 40px)", 40)]
    [InlineData("calc(-2 * min(10%, 30px))", -40)]
    [InlineData("calc(1px+2px)", 7)]
    [InlineData("calc(1px + 2)", 7)]
    [InlineData("10", 7)]
    [InlineData("1e30px", 1_000_000)]
    [InlineData("calc(1px / 0)", 1_000_000)]
    public void Lengths_in_a_10px_font_and_a_200px_box(string length, float pixels) =>
        StyledPage.StyleOf($"margin:7px; font-size:10px; margin:{length}").Box.Margin.Left.Resolve(200)
            .Should().BeApproximately(pixels, 0.001f);

    [Theory]
    [InlineData("#1a2", 0xFF11AA22)]
    [InlineData("#11223344", 0x44112233)]
    [InlineData("RebeccaPurple", 0xFF663399)]
    [InlineData("lightslategrey", 0xFF778899)]
    [InlineData("windowtext", 0xFF000000)]
    [InlineData("rgba(255, 0, 300, .5)", 0x80FF00FF)]
    [InlineData("rgb(100% 0% 50% / 25%)", 0x40FF0080)]
    [InlineData("hsl(-240deg, 100%, 25%)", 0xFF008000)]
    [InlineData("hwb(0 20% 20%)", 0xFFCC3333)]
    [InlineData("lab(54.29 80.8 69.89)", 0xFFFF0000)]
    [InlineData("oklch(62.796% 0.25768 29.234)", 0xFFFF0000)]
    [InlineData("color(srgb 0 1 0)", 0xFF00FF00)]
    [InlineData("color-mix(in srgb, blue 25%, transparent)", 0x400000FF)]
    [InlineData("light-dark(lime, black)", 0xFF00FF00)]
    [InlineData("currentColor", 0xFF010203)]
    [InlineData("#12345", 0xFF010203)]
    [InlineData("rgb(1, 2 9)", 0xFF010203)]
    [InlineData("control", 0xFF010203)]
    public void Colours_in_a_parent_of_010203(string color, uint argb) =>
        StyledPage.StyleOf($"color:{color}", "color:#010203").Text.Color.Should().Be(new SKColor(argb));

    [Fact]
    public void A_background_has_layers_whose_lists_repeat()
    {
        var background = StyledPage.StyleOf(
            "background:linear-gradient(to top right, red, blue 10% 20%) right 5px top/50% no-repeat content-box, " +
            "radial-gradient(circle at left, red, blue) teal; background-repeat:repeat-x").Box.Background;
        GradientStop blue = new(SKColors.Blue, Length.FromPercent(10));
        ValueList<GradientStop> stops = [new(SKColors.Red, Length.Auto), blue, blue with { Position = Length.FromPercent(20) }];

        background.Color.Should().Be(SKColors.Teal);
        background.Layers[0].Should().Be(new BackgroundLayer(new LinearGradient(45, stops, false) { AimsAtCorner = true })
        {
            X = Length.FromPercent(100, -5),
            Y = Length.FromPercent(0),
            Width = Length.FromPercent(50),
            RepeatY = BackgroundRepeat.NoRepeat,
            Origin = BoxArea.Content,
            Clip = BoxArea.Content,
        });
        background.Layers[1].Should().Match<BackgroundLayer>(layer => layer.RepeatY == BackgroundRepeat.NoRepeat
            && ((RadialGradient)layer.Image!).IsCircle && ((RadialGradient)layer.Image).CenterX.IsZero);
    }

    [Fact]
    public void A_prefixed_gradient_names_the_side_that_it_starts_from() =>
        StyledPage.StyleOf("background:-webkit-linear-gradient(left, red, blue)").Box.Background.Layers[0].Image
            .Should().BeOfType<LinearGradient>().Which.Angle.Should().Be(90);

    [Fact]
    public void Shadows_take_their_parts_in_any_order() =>
        StyledPage.StyleOf("color:red; box-shadow:1px 2px, blue 0 0 3px -1px inset").Box.Shadows.Should().Equal(
            new Shadow(1, 2, 0, SKColors.Red), new Shadow(0, 0, 3, SKColors.Blue) { Spread = -1, IsInset = true });

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void The_culture_makes_no_difference(string culture)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new(culture);
        try
        {
            StyledPage.StyleOf($"/*{culture}*/ DISPLAY:INLINE; FONT:ITALIC 10.5px/1.25 SERIF; COLOR:INDIGO").ToString()
                .Should().Be("display: inline; font: italic 10.5px/1.25 serif; color: #4b0082");
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("only screen and (max-width: 800px)", true)]
    [InlineData("(max-width: 799px), print", false)]
    [InlineData("not print and (min-width: 50em)", true)]
    [InlineData("(400px < width <= 50em)", true)]
    [InlineData("(width > 800px) or (orientation: landscape)", true)]
    [InlineData("not (prefers-color-scheme: dark)", true)]
    [InlineData("(-webkit-min-device-pixel-ratio: 1.5), (min-resolution: 2dppx)", false)]
    [InlineData("(min-aspect-ratio: 4/3) and (hover)", true)]
    [InlineData("not all and (unknown: 1)", false)]
    [InlineData("screen and, amzn-kf8", false)]
    public void Media_queries_on_a_light_screen_of_800_by_600(string query, bool holds) =>
        new StyledPage("").Resolver.MatchesMedia(query).Should().Be(holds);

    [Fact]
    public void Print_and_the_dark_scheme_come_from_the_environment() =>
        new StyledPage("", new StyleEnvironment { IsPrint = true, IsDark = true }).Resolver
            .MatchesMedia("print and (prefers-color-scheme: dark)").Should().BeTrue();
}
