using CsCheck;
using Galley.Engine.Elements;

namespace Galley.Engine.Tests;

/// <summary>Rules are filed from a glance at their text, which must never lose one.</summary>
public sealed class RuleIndexTests
{
    private const string Page = """
        <div id=a class="x y:z" lang=en><p id=b class=x data-k="a,b"><b id=c class="w x"></b><i id=d></i></p>
        <p id=e class=w><b id=f class="y:z" data-k=v></b></p></div>
        """;

    private static readonly string[] Pieces =
    [
        "p", "B", "*|b", "div", ".x", ".w", @".y\:z", @".\78 ", "#a", "[data-k]", "[ data-k = 'a,b' ]", "[*|lang|=en]", "*",
        " ", " ", " ", ">", " + ", "~", ",", "/* , .q */", "&", ":is(.x)", ":where(.w, p)", ":is(p > .x)", ":not(.x)", ":not(&)",
        ":has(> .w)", ":nth-child(2n + 1)", ":is(.x + *)",
    ];

    [Fact]
    public void A_rule_reaches_the_elements_that_its_selector_matches()
    {
        var selectors =
            Gen.Int[0, Pieces.Length - 1].Select(index => Pieces[index]).Array[1, 5].Select(pieces => string.Concat(pieces));

        Gen.Select(selectors, selectors, Gen.Bool).Sample(
            (outer, own, isNested) =>
            {
                var page = new StyledPage(isNested
                    ? $"<style>{outer} {{ {own} {{ order: 1 }} }}</style>{Page}"
                    : $"<style>{own} {{ order: 1 }}</style>{Page}");
                var parsed =
                    new SelectorParser(own, [], isNested ? new(new SelectorParser(outer, [], null).Parse() ?? []) : null).Parse();
                var expected = "abcdef".Where(id => page.Find($"{id}") is var element
                    && Array.Exists(parsed ?? [], selector => selector.Matches(element, new(isHtml: true))));

                page.IdsWhere(style => style.Box.Flex.Order == 1).Should().Be(string.Concat(expected));
            },
            seed: "0N0XIzNsQ0O2",
            iter: 3000,
            threads: 1);
    }

    [Theory]
    [InlineData("[k='v{0}']", "<p k=v999>a<p k=v9999>b<p k=v1>c")]
    [InlineData("p[k^='{0}-' i]", "<p k=999-x>a<p k=x999->b<p k=1->c")]
    [InlineData("[k$='-{0}']", "<p k=x-999>a<p k=-999x>b<p k=-1>c")]
    [InlineData("[k*='({0})']", "<p k='x(999)y'>a<p k=999>b<p k='(1)'>c")]
    [InlineData("[k~='v{0}'] b", "<p k='x v999'><b>a</b><p k=xv999><b>b</b><p k=v1><b>c</b>")]
    [InlineData(".v{0}.on", "<p class='on v999'>a<p class=on>b<p class='v1 on'>c")]
    public void Rules_in_a_crowded_bucket_are_found(string pattern, string body)
    {
        var rules = Enumerable.Range(0, 1000).Select(index => $"{pattern.Replace("{0}", $"{index}")} {{ color: red }}");

        ConditionalRuleTests.Red($"<style>{string.Concat(rules)}</style>{body}").Should().Be("ac");
    }

    [Theory]
    [InlineData("<style>{0}</style><p>a", "a")]
    [InlineData("<STYLE media='all'>{0}</Style ><p>a", "a")]
    [InlineData("<style title='>'>{0}</style><p>a", "a")]
    [InlineData("<!-- <style>{0} --><p>a</style>", "")]
    [InlineData("<style>p {{ color: red }} <style>{0}</style><p>a", "a")]
    [InlineData("<style>{0}</styles></style><p>a", "a")]
    public void A_long_sheet_counts_only_where_the_parser_sees_one(string page, string red)
    {
        var html = string.Format(null, page, $"p {{ color: red }} /* {new string('x', 10_000)} */");

        // The first reading, the one that is cached, and one from the cache.
        Enumerable.Range(0, 3).Select(_ => ConditionalRuleTests.Red(html)).Should().AllBe(red);
        AttributedString.FromHtml(html).Text.Should().Be("a\n");
    }

    [Theory]
    [InlineData("p { color: rgb(0 0 0 } i { color: red }", "")]
    [InlineData("p { content: '}' } i { color: red }", "b")]
    [InlineData("p { background: url(a{b) } i { color: red }", "b")]
    [InlineData("p { --a: { b }; color: red; i { color: blue } }", "a")]
    [InlineData("p { color: blue; i { color: blue } color: red }", "a")]
    [InlineData("@media all { p } i { color: red }", "b")]
    [InlineData("@media all { @unknown } i { color: red }", "b")]
    [InlineData("} p { color: red } i { color: red", "b")]
    public void A_rule_ends_where_CSS_Syntax_says(string css, string red) =>
        ConditionalRuleTests.Red($"<style>{css}</style><p>a<i>b").Should().Be(red);
}
