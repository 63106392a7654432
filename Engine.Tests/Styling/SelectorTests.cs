using Galley.Engine.Elements;

namespace Galley.Engine.Tests;

public class SelectorTests
{
    private const string Body = """
        <div id=a class='box wide' lang=en-GB>
          <h2 id=b title='one two'>Title</h2> <p id=c class='md:w-1/2'></p>
          <p id=d><a id=e href='https://x.test/a.pdf'>link</a></p>
        </div>
        <ul id=f dir=rtl><li id=g>1<li id=h class=Box>2<li id=i><input id=j type=CHECKBOX checked></ul>
        """;

    [Theory]
    [InlineData("P", "cd")]
    [InlineData(".box", "a")]
    [InlineData("div.wide.box#a", "a")]
    [InlineData(@".md\:w-1\/2, #\62", "bc")]
    [InlineData("div a", "e")]
    [InlineData("div>*", "bcd")]
    [InlineData("h2 + p", "c")]
    [InlineData("h2~p", "cd")]
    [InlineData("body > * a, div + ul li + li", "ehi")]
    [InlineData("h2 ~ p a", "e")]
    [InlineData("[title~=two], [href^='https'][href$='.pdf'], [lang|=en]", "abe")]
    [InlineData("[class*=box i]", "ah")]
    [InlineData("[type=checkbox]", "j")]
    [InlineData("[title^='']", "")]
    [InlineData("li:first-child, p:last-of-type", "dg")]
    [InlineData("li:nth-child(odd)", "gi")]
    [InlineData("li:nth-child(-n + 2)", "gh")]
    [InlineData("li:nth-last-child(2n)", "h")]
    [InlineData("div :only-of-type", "be")]
    [InlineData("p:empty, a:only-child:link", "ce")]
    [InlineData("div :not(p, p *)", "b")]
    [InlineData(":is(h2, :unknown, ul li:last-child)", "bi")]
    [InlineData("p:has(> a), :checked", "dj")]
    [InlineData("p:lang(en), li:dir(rtl):not(:hover)", "cdghi")]
    [InlineData("a:visited", "")]
    [InlineData("p, div >", "")]
    [InlineData("p,", "")]
    public void Selectors_match(string selector, string ids) =>
        new StyledPage($"<style>{selector}{{order:1}}</style>{Body}").IdsWhere(style => style.Box.Flex.Order == 1)
            .Should().Be(ids);

    [Theory]
    [InlineData("[e|type~=note]", "a")]
    [InlineData("[*|type]", "ab")]
    [InlineData("[type]", "b")]
    [InlineData("e|*", "c")]
    [InlineData("p", "ab")]
    [InlineData("P", "")]
    [InlineData("p, undeclared|p", "")]
    [InlineData("p:lang(fr)", "b")]
    public void Xhtml_has_namespaces_and_case(string selector, string ids) => new StyledPage($$"""
        <?xml version="1.0"?><html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="urn:epub">
        <style>@namespace e url(urn:epub); {{selector}} { order: 1 }</style>
        <p id="a" epub:type="z note"/><p id="b" type="note" xml:lang="fr"/><epub:case id="c"/></html>
        """).IdsWhere(style => style.Box.Flex.Order == 1).Should().Be(ids);

    [Fact]
    public void Pseudo_elements_have_styles_only_where_there_is_something_to_show()
    {
        var page = new StyledPage("""
            <style>p:before { content: "\2014 " attr(id) counters(a, ".", upper-roman) open-quote / "spoken" }
            p::after { color: red }</style>
            <p id=x>
            """);

        page.Pseudo(PseudoElement.Before)!.Content!.Value.Should().Equal(
            new TextContent("—"),
            new AttributeContent("id"),
            new CounterContent("a", new("upper-roman"), "."),
            new QuoteContent(true, true));
        page.Pseudo(PseudoElement.After).Should().BeNull();
        page.Pseudo(PseudoElement.FirstLetter).Should().BeNull();
        page.Pseudo(PseudoElement.Marker)!.Text.Font.Features.Should().Equal(new FontSetting("tnum"));
    }

    [Theory]
    [InlineData("display:block; position:absolute", Display.Inline)]
    [InlineData("float:left", Display.Block)]
    public void A_first_letter_is_inline_unless_it_floats(string css, Display display) =>
        new StyledPage($"<style>p::first-letter{{{css}}}</style><p id=x>").Pseudo(PseudoElement.FirstLetter)!.Box.Display
            .Should().Be(display);
}
