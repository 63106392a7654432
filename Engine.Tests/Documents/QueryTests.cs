namespace Galley.Engine.Tests;

public class QueryTests
{
    private static readonly MarkupDocument Page = MarkupDocument.ParseHtml(
        "<html lang=en><div id=a><p>1</p><div id=b><p class=x>2</p></div></div><p>3</p><svg><a xlink:href=#z /></svg>");

    private static readonly MarkupDocument Feed = MarkupDocument.ParseXml("""
        <feed xmlns="urn:atom"><title>A</title><entry xmlns:m="urn:media"><m:title m:kind="x|y">B</m:title></entry>
        <title xmlns="">C</title></feed>
        """);

    private static readonly Dictionary<string, string> Bound = new() { ["a"] = "urn:atom", ["Other"] = "urn:media" };

    [Fact]
    public void Results_are_indexable_and_can_be_queried_again()
    {
        Page.Css("div")[1]["id"].Should().Be("b");
        Page.Css("div").Css("p").Texts().Should().Be("1|2");
        Page.Css("div").Reverse().XPath("p").Texts().Should().Be("1|2");
        Page.XPath("//p").XPath("..").Tags().Should().Be("body div div");
        Page.Css("#a")[0].Css(":scope > p").Texts().Should().Be("1");
        Page.XPath("//div/@id").Texts().Should().Be("a|b");
        Page.XPath("//div/@id").XPath("../p").Texts().Should().Be("1|2");
    }

    [Fact]
    public void Html_needs_no_prefixes()
    {
        Page.XPath("//svg/a/@*").Texts().Should().Be("#z");
        Page.XPath("id('b')/p[lang('en')]").Texts().Should().Be("2");
    }

    [Fact]
    public void Selectors_see_the_state_of_form_controls() => MarkupDocument
        .ParseHtml("<input id=a type=checkbox checked><input type=checkbox><select><option>1<option id=b selected>2</select>")
        .Css(":checked").Select(control => control["id"]).Should().Equal("a", "b");

    [Theory]
    [InlineData("title", "A|B|C")]
    [InlineData("*|title", "A|B|C")]
    [InlineData("m|title", "B")]
    [InlineData("a|feed > a|title", "A")]
    [InlineData("entry Other|*", "B")]
    [InlineData("|title", "C")]
    [InlineData("title:not(a|*)", "B|C")]
    [InlineData("[m|kind='x|y']", "B")]
    [InlineData("[Other|kind]", "B")]
    [InlineData("[xmlns|=urn]", "")]
    public void Selectors_take_declared_and_bound_prefixes(string selector, string expected) =>
        Feed.Css(selector, Bound).Texts().Should().Be(expected);

    [Theory]
    [InlineData("//title", "C")]
    [InlineData("//m:title/@m:kind", "x|y")]
    [InlineData("/a:feed/a:title | //Other:*", "A|B")]
    public void XPath_takes_declared_and_bound_prefixes(string expression, string expected) =>
        Feed.XPath(expression, Bound).Texts().Should().Be(expected);

    [Fact]
    public void The_empty_prefix_gives_plain_names_a_namespace() =>
        Feed.XPath("/feed/entry/m:title", new Dictionary<string, string> { [""] = "urn:atom" }).Texts().Should().Be("B");

    [Theory]
    [InlineData("count(//p) div 2", "1.5", 1.5, true)]
    [InlineData("-0", "0", 0, false)]
    [InlineData("string(//p[last()])", "1", 1, true)]
    [InlineData("//p = 3", "true", 1, true)]
    [InlineData("//p[@class]", "2", 2, true)]
    [InlineData("//nothing", "", double.NaN, false)]
    public void XPath_evaluates_to_a_string_a_number_or_a_boolean(string expression, string text, double number, bool truth)
    {
        var value = Page.Evaluate(expression);

        (value.ToString(), value.ToNumber(), value.ToBoolean()).Should().Be((text, number, truth));
    }

    [Theory]
    [InlineData("p >")]
    [InlineData("p[")]
    [InlineData("")]
    [InlineData("p:unheard-of")]
    [InlineData("x|p")]
    public void A_bad_selector_is_named(string selector) =>
        Assert.Throws<QueryException>(() => Page.Css(selector)).Message.Should().Contain($"\"{selector}\"");

    [Theory]
    [InlineData("//p[")]
    [InlineData("")]
    [InlineData("//x:p")]
    [InlineData("unheard-of()")]
    [InlineData("$variable")]
    [InlineData("count(//p)")]
    public void A_bad_expression_is_named(string expression) =>
        Assert.Throws<QueryException>(() => Page.XPath(expression)).Message.Should().Contain($"\"{expression}\"");

    [Fact]
    public void Absurd_queries_fit_a_small_stack()
    {
        Assert.Throws<QueryException>(() => Markup.OnSmallStack(() => Page.XPath("(".Repeat(5000) + "p" + ")".Repeat(5000))));
        Assert.Throws<QueryException>(() => Markup.OnSmallStack(() => Page.Css(":is(".Repeat(5000) + "p")));
        Markup.OnSmallStack(() => Page.XPath("(".Repeat(95) + "//p" + ")".Repeat(95))).Should().HaveCount(3);
    }

    [Theory]
    [InlineData("Item", "1")]
    [InlineData("r>item", "23")]
    [InlineData("r :not(item)", "1")]
    [InlineData("Item + item, ITEM", "2")]
    [InlineData("item:nth-child( odd )", "3")]
    [InlineData(":nth-child(1 of item)", "2")]
    [InlineData("item[ k = v ]", "3")]
    public void Type_selectors_mind_case_in_XML(string selector, string expected) => string.Concat(
        MarkupDocument.ParseXml("<r><Item>1</Item><item>2</item><item k='v'>3</item></r>")
            .Css(selector).Select(node => node.Text)).Should().Be(expected);

    [Fact]
    public void Type_selectors_ignore_case_in_HTML() => MarkupDocument.ParseHtml("<p>a").Css("BODY P").Should().ContainSingle();
}
