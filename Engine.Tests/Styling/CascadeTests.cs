using Galley.Engine.Elements;
using SkiaSharp;

namespace Galley.Engine.Tests;

public class CascadeTests
{
    [Theory]
    [InlineData("p{width:2px} p{width:1px}", "")]
    [InlineData("#x{width:1px} .a.a.a{width:2px}", "")]
    [InlineData(".a{width:1px} html body p{width:2px}", "")]
    [InlineData("#x{width:2px}", "width:1px")]
    [InlineData("p{width:1px ! IMPORTANT} #x{width:2px}", "width:3px")]
    [InlineData("#x{width:2px!important}", "width:1px!important")]
    [InlineData("p{width:1px; width:wide; width:-5px; width:5; width:}", "")]
    [InlineData("p{width:1px} @layer a{#x{width:2px}}", "")]
    [InlineData("@layer a,b; @layer b{p{width:1px}} @layer a{#x{width:2px}}", "")]
    [InlineData("@layer a{p{width:1px} @layer b{#x{width:2px}}}", "")]
    [InlineData("@layer{p{width:1px!important}} @layer{p{width:2px!important}} p{width:3px!important}", "")]
    [InlineData("p{width:1px} :where(#x){width:2px}", "")]
    [InlineData(":is(#none, p){width:1px} .a.a{width:2px}", "")]
    [InlineData("body{color:red; p{width:1px} color:blue}", "")]
    [InlineData("p{width:2px; &.a{width:1px} &.b{width:3px}}", "")]
    [InlineData("p{@media screen{width:2px} width:1px}", "")]
    [InlineData("body{> p:first-child{width:1px}} p{html > &{width:2px}}", "")]
    [InlineData("<!-- p{width:1px} -->", "")]
    [InlineData("@unknown x{p{width:2px}} a{content:'}'; background:url(a'}.png)} /* } */ P{WIDTH:1PX", "")]
    [InlineData("p{width:1px} p, p:unknown{width:2px} p, ::-moz-selection{width:3px}", "")]
    [InlineData("p:hover, p::selection, p{*zoom:1; width:1px; width:2px\\9}", "")]
    [InlineData("p{content:'broken\n; width:1px}", "")]
    [InlineData("@supports (display:flex) and (not (display:run-in)){p{width:1px}} @supports (a:b){p{width:2px}}", "")]
    [InlineData("@supports selector(a > b){p{width:1px}} @supports selector(:what){p{width:2px}}", "")]
    public void The_strongest_valid_declaration_wins(string css, string inline) =>
        new StyledPage($"<style>{css}</style><p id=x class=a style='{inline}'>").X.Box.Width.Should().Be(Length.FromPixels(1));

    [Fact]
    public void Origins_rank_default_app_hints_document_and_turn_around_when_important()
    {
        var environment = new StyleEnvironment { AppSheets = ["#x{margin-top:1px; width:1px; height:1px; color:red!important}"] };
        var style = new StyledPage(
            "<style>*{height:3px}</style><p id=x data-hints='width:2px;height:2px' style='color:blue!important'>", environment).X;

        (style.Box.Margin.Top.Pixels, style.Box.Width.Pixels, style.Box.Height.Pixels).Should().Be((1, 2, 3));
        style.Text.Color.Should().Be(SKColors.Red);
    }

    [Fact]
    public void Keywords_that_every_property_takes()
    {
        const string Parent = "color:red; font-size:10px; margin:2em";

        StyledPage.StyleOf("font-size:50px; margin-left:inherit", Parent).Box.Margin.Should().Be(new Sides<Length>(0, 0, 0, 20));
        StyledPage.StyleOf("color:initial; font:initial", Parent).Text.Should().Be(TextStyle.Default);
        StyledPage.StyleOf("color:blue; color:unset", Parent).Text.Color.Should().Be(SKColors.Red);
        StyledPage.StyleOf("all:unset").Box.Display.Should().Be(Display.Inline);
        StyledPage.StyleOf("display:flex; display:revert").Box.Display.Should().Be(Display.Block);
    }

    [Theory]
    [InlineData("--a:4px", "margin:var(--a)", 4)]
    [InlineData("--a:4px", "margin:0 var(--a); margin-top:1px", 4)]
    [InlineData("--a:4px", "--b:var(--c); --c:calc(var(--a) * 2); margin:var(--b)", 8)]
    [InlineData("--a:4px; --b:var(--a)", "--a:9px; margin:var(--b)", 4)]
    [InlineData("--a:2em", "font-size:10px; margin:var(--a)", 20)]
    [InlineData("--A:4px", "margin:var(--a, var(--b, 5px))", 5)]
    [InlineData("--a:4px", "--a:initial; margin:var(--a, 6px)", 6)]
    [InlineData("", "--a:var(--b, 1px); --b:var(--a, 2px); margin:var(--a, 3px)", 3)]
    [InlineData("", "--a: ; margin:var(--a) 7px", 7)]
    [InlineData("--a:red", "margin:5px; margin:var(--a)", 0)]
    [InlineData("", "margin:max(2px, env(safe-area-inset-left))", 2)]
    public void Variables_are_substituted_where_they_are_declared(string parent, string own, float left) =>
        StyledPage.StyleOf(own, parent).Box.Margin.Left.Should().Be(Length.FromPixels(left));

    [Fact]
    public void Logical_properties_follow_the_elements_own_direction_and_keep_their_order()
    {
        var box = StyledPage.StyleOf(
            "margin-right:1px; margin-inline:2px 3px; margin-left:4px; -webkit-padding-start:5px; direction:rtl").Box;

        box.Margin.Should().Be(new Sides<Length>(0, 2, 0, 4));
        box.Padding.Right.Pixels.Should().Be(5);
    }

    [Fact]
    public void The_environment_sets_the_defaults_and_can_shut_out_the_document()
    {
        var environment = new StyleEnvironment
        {
            DefaultFont = new() { Families = ["Lato"], Size = 20 },
            DefaultColor = SKColors.Gray,
            LinkColor = SKColors.Green,
            UnderlinesLinks = false,
            IgnoresDocumentStyles = true,
        };
        var page = new StyledPage("<style>*{font:9px x}</style><h1 id=x style='color:red'><a id=a href=#>", environment);

        page.X.ToString().Should().StartWith("display: block; font: 700 40px Lato; color: #808080; margin: 26.8");
        page["a"].ToString().Should().Be("display: inline; font: 700 40px Lato; color: #008000");
    }

    [Fact]
    public void Children_inherit_what_an_app_changed()
    {
        var page = new StyledPage("<p id=p><span id=x style='font-size:2em; border:solid'>");
        var changed = page["p"] with { Text = new() { Color = SKColors.Red, Font = new() { Size = 5 } } };

        var style = page.Resolver.Resolve(page.Find("x"), changed);

        (style.Text.Font.Size, style.Box.Border.Top.Color).Should().Be((10, SKColors.Red));
    }

    [Fact]
    public void Each_document_hears_once_of_what_was_dropped_though_its_styles_are_shared()
    {
        const string Html =
            "<style>p{color:dark; mso-hide:all; transform:none} b{offset-distance:1px; display:grid} p:odd{}</style><p><b><p>";

        foreach (var page in new[] { new StyledPage(Html), new StyledPage(Html) })
        {
            page.Reports.Select(report => report.Message).Should().BeEquivalentTo(
                "The CSS selector 'p:odd' is not valid or not supported, and was dropped.",
                "The CSS declaration 'color:dark' is not valid or not supported, and was dropped.",
                "CSS offset-distance is not supported and was ignored.");
        }
    }

    [Theory]
    [InlineData("-webkit-hyphens:auto", "-webkit-hyphens")]
    [InlineData("animation-timeline:view()", "animation-timeline")]
    [InlineData("scrollbar-gutter:stable", "scrollbar-gutter")]
    [InlineData("-webkit-box-reflect:below", "-webkit-box-reflect")]
    [InlineData("shape-outside:linear-gradient(red,blue)", "shape-outside with an image")]
    [InlineData("-webkit-hyphens:auto; hyphens:auto", null)]
    [InlineData("-webkit-font-smoothing:none; -webkit-user-select:none; -moz-x:1; scroll-margin:0; scrollbar-width:none", null)]
    public void Only_what_could_change_the_picture_is_reported(string css, string? feature) =>
        new StyledPage($"<p style='{css}'>").Reports.Select(report => report.Message).Should()
            .Equal(feature is null ? [] : [$"CSS {feature} is not supported and was ignored."]);

    [Fact]
    public void Equal_styles_are_one_instance()
    {
        var page = new StyledPage("<div id=a><span id=b></span><p id=c style='color:teal'></p><p id=d style='color:teal'></div>");

        page["a"].Box.Should().BeSameAs(BoxStyle.Block);
        page["b"].Box.Should().BeSameAs(BoxStyle.Inline);
        page["b"].Text.Should().BeSameAs(page["a"].Text);
        page["c"].Paragraph.Strut.Should().BeSameAs(page["c"].Text);
        page["d"].Should().Be(page["c"]);
    }

    [Fact]
    public void An_element_whose_style_is_known_allocates_nothing()
    {
        var page = new StyledPage(
            "<style>div .a:first-child{color:red} p{margin:0}</style><div id=d><p id=x class='a b' style='top:0'>");
        var element = page.Find("x");
        var parent = page["d"];

        Allocation.Of(() => page.Resolver.Resolve(element, parent, "width:1px")).Should().Be(0);
    }
}
