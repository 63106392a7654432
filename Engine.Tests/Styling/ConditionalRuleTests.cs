using Galley.Engine.Elements;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Tests;

/// <summary>Each case names the letters that come out red.</summary>
public sealed class ConditionalRuleTests
{
    private const string Nested = "<div class=s>a<p>b</p><div class=e>c<p>d</p><div class=s>e<p>f</div></div></div><p>g";

    private const string Containers = """
        <style>.c { container: card / inline-size } .row { display: flex; container-type: inline-size }
        .row > * { flex: 1 }</style>
        <div class=row><div class=c style='--k: on'><p>a</div><div class=c style='flex: 3; padding: 0 20px'><p>b</div></div><p>c
        """;

    [Theory]
    [InlineData("@scope (.s) { p { color: red } }", "bdf")]
    [InlineData("@scope (.s) to (.e) { p { color: red } }", "bf")]
    [InlineData("@scope (.s) to (:scope > p) { p { color: red } }", "df")]
    [InlineData("@scope (.e) { color: red }", "cdef")]
    [InlineData("@scope (.e) { > p { color: red } }", "d")]
    [InlineData("@scope (.e) { .s .e p { color: red } }", "")]
    [InlineData("@scope (.e) { .s :scope > p { color: red } }", "d")]
    [InlineData("@scope (.e) { p { color: red } } @scope (.s) { p { color: blue } } p { color: green }", "d")]
    [InlineData("@scope (.e) { @scope (.s) { p { color: red } } }", "f")]
    [InlineData(".e { @scope (.s) { p { color: red } } }", "f")]
    public void A_scope_reaches(string css, string red) => Red($"<style>{css}</style>{Nested}").Should().Be(red);

    [Fact]
    public void A_scope_without_a_start_is_the_parent_of_its_sheet() =>
        Red("<p>a</p><div><style>@scope { p { color: red } }</style><p>b</div><div><p>c</div>").Should().Be("b");

    [Theory]
    [InlineData("(width < 200px)", "a")]
    [InlineData("(width: 570px)", "b")]
    [InlineData("card (min-inline-size: 10em) and (max-width: 199px)", "a")]
    [InlineData("not (width < 200px)", "b")]
    [InlineData("other (width > 0)", "")]
    [InlineData("(height > 0)", "")]
    [InlineData("style(--k: on)", "a")]
    [InlineData("card (not style(--k))", "b")]
    [InlineData("other (width), (width > 200px)", "b")]
    public void A_container_query_holds_for(string query, string red) =>
        Red($"<style>@container {query} {{ p {{ color: red }} }}</style>{Containers}").Should().Be(red);

    [Fact]
    public void A_query_may_resize_the_container_of_another() => Red(
        """
        <style>
          div { container-type: inline-size }
          @container (width > 700px) { div { width: 25cqw } }
          @container (width: 200px) { div { width: 50cqi } }
          @container (width: 100px) { p { color: red } }
        </style>
        <div><p>a</p><div><p>b</p><div><p>c
        """).Should().Be("c");

    [Fact]
    public void Without_a_measurer_a_container_is_estimated()
    {
        var text = AttributedString.FromHtml("<div style='container-type:inline-size; width:50%'><p style='font-size:10cqw'>a");

        text.Runs[0].Style.Font.Size.Should().Be(40);
    }

    [Theory]
    [InlineData("k 1s forwards", "a")]
    [InlineData("k 1s", "")]
    [InlineData("k 1s infinite both", "")]
    [InlineData("2s ease-in 1s both k, other 1s", "a")]
    [InlineData("k 1s reverse forwards", "")]
    [InlineData("k 1s 2 alternate forwards", "")]
    [InlineData("k 1s 2 alternate-reverse forwards", "a")]
    [InlineData("k 1s paused forwards", "")]
    [InlineData("k 1s forwards; color: green !important", "")]
    public void An_animation_is_shown_where_it_stops(string animation, string red) =>
        Red($"<style>@keyframes k {{ from {{ color: blue }} 50%, to {{ color: red }} }}</style><p style='animation: {animation}'>a")
            .Should().Be(red);

    [Theory]
    [InlineData("(display: grid) and (color: rgb(from red r g b))", "a")]
    [InlineData("not (no-such: thing)", "a")]
    [InlineData("(width: round(1px))", "")]
    [InlineData("selector(:has(a))", "a")]
    [InlineData("selector(:is(a, :no-such))", "")]
    [InlineData("(font-format(woff2) or font-format(svg))", "a")]
    public void A_supports_condition_holds_for(string condition, string red) =>
        Red($"<style>@supports {condition} {{ p {{ color: red }} }}</style><p>a").Should().Be(red);

    [Fact]
    public void The_content_of_details_has_a_box_to_style() =>
        Red("<style>::details-content { color: red }</style><details open><summary>a</summary>b<p>c</details>").Should().Be("bc");

    [Fact]
    public void A_sheet_may_show_the_content_of_closed_details() =>
        Red("<style>.x::details-content { color: red; content-visibility: visible }</style><details class=x>a</details><details>b")
            .Should().Be("a");

    internal static string Red(string html)
    {
        var text = AttributedString.FromHtml(html, new() { Measurer = new FontCollection(includeSystemFonts: false) });
        return string.Concat(
            text.Text.Where((letter, at) => char.IsLetter(letter) && text.GetRun(at).Style.Color == SKColors.Red));
    }
}
