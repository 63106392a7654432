using Galley.Engine.Elements;

namespace Galley.Engine.Tests;

public sealed class SubstitutionTests
{
    private const string Local = "@property --w { syntax: '*'; inherits: false; initial-value: 7px }";
    private const string Typed = "@property --w { syntax: '<length> | auto'; inherits: true; initial-value: 7px }";

    [Theory]
    [InlineData(Local, "", "", "7px")]
    [InlineData(Local, "--w:1px", "", "7px")]
    [InlineData(Local, "--w:1px", "--other:1", "7px")]
    [InlineData(Local, "--w:1px", "--w:inherit", "1px")]
    [InlineData(Local, "", "--w:2px", "2px")]
    [InlineData(Local, "", "--w:initial", "7px")]
    [InlineData(Typed, "--w:2em; font-size:10px", "font-size:50px", "20px")]
    [InlineData(Typed, "--w:1px", "--w:red", "1px")]
    [InlineData(Typed, "--w:1px", "--w:auto", "auto")]
    [InlineData(Typed, "--w:3px; zoom:2", "", "6px")]
    [InlineData("", "--w:2em; font-size:10px", "font-size:50px", "100px")]
    [InlineData("@property --w { syntax: '<length>'; inherits: true; initial-value: 1em }", "", "", "9px")]
    [InlineData("@property --z { syntax: '<length>'; inherits: false; initial-value: 0 }", "", "--w:calc(1px + var(--z))", "1px")]
    [InlineData("@property --w { syntax: '<length>'; initial-value: 1px }", "", "", "9px")]
    [InlineData("@layer a { #x { --w: 1px } } #x { --w: revert-layer }", "--w:2px", "", "1px")]
    [InlineData("#x { --w: 1px }", "--w:2px", "--w:revert", "2px")]
    [InlineData("", "--w:var(--a); --a:1px", "--a:2px", "1px")]
    [InlineData("", "", "--w:var(--a, 1px); --a:var(--w, 2px)", "9px")]
    [InlineData("", "--a:on", "--w:if(style(--a: off): 1px; style(--a: on): 2px; else: 3px)", "2px")]
    [InlineData("", "", "--w:if(media(print): 1px; media(width > 5px) and supports(top: 0): 2px)", "2px")]
    [InlineData("", "", "--w:if(style(--a): 1px; else: 3px)", "3px")]
    [InlineData("", "", "--w:if(style(--w): 1px; else: 3px)", "9px")]
    public void A_custom_property_gives(string sheet, string parent, string own, string expected)
    {
        var page = new StyledPage($"<style>{sheet}</style><div style='{parent}'><p id=x style='width:var(--w, 9px); {own}'>");

        page.X.Box.Width.ToString().Should().Be(expected);
    }

    [Fact]
    public void A_registration_stays_in_its_document()
    {
        const string Paragraph = "<p id=x style='width:var(--w)'>";

        new StyledPage($"<style>{Local}</style>{Paragraph}").X.Box.Width.Pixels.Should().Be(7);
        new StyledPage(Paragraph).X.Box.Width.IsAuto.Should().BeTrue();
    }

    [Theory]
    [InlineData("attr(n px)", "3", "3px")]
    [InlineData("attr(n %)", "3", "3%")]
    [InlineData("attr(n px, 5px)", "three", "5px")]
    [InlineData("attr(missing px, 5px)", "3", "5px")]
    [InlineData("attr(n type(<length>))", "2em", "32px")]
    [InlineData("attr(n type(<length>), 5px)", "red", "5px")]
    [InlineData("calc(attr(n type(<number>)) * 2px)", "4", "8px")]
    [InlineData("var(--n); --n:attr(n px)", "3", "3px")]
    [InlineData("attr(n)", "3px", "auto")]
    [InlineData("calc(sibling-index() * 10px + sibling-count() * 1px)", "", "23px")]
    public void An_element_gives_its_own_facts(string width, string attribute, string expected)
    {
        var page = new StyledPage($"<style>p {{ width: {width} }}</style><p n=99><p id=x n='{attribute}'><p>");

        page.X.Box.Width.ToString().Should().Be(expected);
    }

    [Fact]
    public void An_attribute_is_text_with_a_fallback_and_never_a_URL()
    {
        const string Css = "p::before { content: attr(a, '?') } p { background: attr(b type(*)) }";

        AttributedString.FromHtml($"<style>{Css}</style><p a=1><p>").Text.Should().Be("1\n?\n");
        new StyledPage($"<style>{Css}</style><p b='url(a.png)'>").Requests.Should().BeEmpty();
    }

    [Theory]
    [InlineData("round(17px, 5px)", 15)]
    [InlineData("round(up, 16px, 5px)", 20)]
    [InlineData("round(to-zero, -19px, 5px)", -15)]
    [InlineData("mod(-18px, 5px)", 2)]
    [InlineData("rem(-18px, 5px)", -3)]
    [InlineData("calc(abs(-2px) * sign(-1em))", -2)]
    [InlineData("calc(sin(30deg) * 10px + cos(pi) * 1px)", 4)]
    [InlineData("calc(tan(atan2(1em, 2px)) * 1px)", 8)]
    [InlineData("calc(pow(2, 3) * sqrt(4) * log(e) * 1px)", 16)]
    [InlineData("hypot(3px, 4px)", 5)]
    [InlineData("clamp(none, 9px, 4px)", 4)]
    [InlineData("calc(2s / 500ms * 1px)", 4)]
    [InlineData("calc(NaN * 1px)", 0)]
    [InlineData("pow(2px, 2)", 99)]
    public void A_math_function_gives(string value, float pixels) =>
        StyledPage.StyleOf($"margin-left:99px; margin-left:{value}").Box.Margin.Left.Pixels.Should().BeApproximately(
            pixels, 0.001f);

    [Theory]
    [InlineData("rgb(from #102030 b g calc(r * 2) / calc(alpha / 2))", "#80302020")]
    [InlineData("hsl(from red calc(h + 120) s l)", "#ff00ff00")]
    [InlineData("oklch(from rgb(51 102 153 / 0.2) l c h)", "#33336699")]
    [InlineData("lab(from #369 l a b)", "#ff336699")]
    [InlineData("color(from #369 rec2020 r g b)", "#ff336699")]
    [InlineData("color(from #369 prophoto-rgb r g b)", "#ff336699")]
    [InlineData("color-mix(in hsl, red, blue)", "#ffff00ff")]
    [InlineData("color-mix(in hsl longer hue, red, blue)", "#ff00ff00")]
    [InlineData("color-mix(in hsl, white, blue)", "#ff9f9fdf")]
    [InlineData("color-mix(in srgb-linear, black, white)", "#ffbcbcbc")]
    [InlineData("color-mix(in lab, black, white)", "#ff777777")]
    [InlineData("color-mix(in oklab, #369 20%, transparent)", "#33336699")]
    [InlineData("color-mix(in srgb, rgb(none 0 0) 10%, red 10%)", "#33ff0000")]
    [InlineData("contrast-color(navy)", "#ffffffff")]
    [InlineData("light-dark(red, blue); color-scheme: dark", "#ff0000ff")]
    [InlineData("light-dark(red, blue); color-scheme: light dark", "#ffff0000")]
    public void A_colour_function_gives(string value, string expected) =>
        StyledPage.StyleOf($"color:{value}").Text.Color.ToString().Should().Be(expected);

    [Fact]
    public void A_page_that_is_only_dark_gets_a_dark_canvas()
    {
        var text = AttributedString.FromHtml("<style>:root { color-scheme: dark }</style>x");

        text.Info.Background.Color.ToString().Should().Be("#ff121212");
        text.Runs[0].Style.Color.ToString().Should().Be("#ffffffff");
    }
}
