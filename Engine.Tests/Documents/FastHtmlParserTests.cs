using System.Text;

namespace Galley.Engine.Tests;

/// <summary>Holds the fast parser to the tree that the full one builds.</summary>
public class FastHtmlParserTests
{
    private static readonly string[] Tags =
        ("p p div div span b i a a font nobr h1 h2 ul ol li li dl dd dt pre table table tr tr td td th "
        + "tbody thead tfoot caption colgroup col br hr img input form button object select option optgroup ruby rt rp rb html "
        + "head body title style script textarea iframe noscript meta link svg math g clippath desc mi x-y address center dialog "
        + "blockquote template DIV Td wbr source video label").Split(' ');

    private static readonly string[] Attributes =
    [
        "", "", "", "", "", "", "/", " id=a", " class='a b' CLASS=c", " href=\"?a=1&b=2&amp;c&copy=3&lt\"", " a b = c/ d=''e",
        " =x", " viewbox='0 0 1 1' xlink:href=#a xml:space=b xmlns=c xmlns:xlink=d /", "\r\ntitle='a\r\nb>'",
    ];

    private static readonly string[] Texts =
    [
        "a", "b c", " ", " ", "\n", "\r\n x", "&amp;&lt;", "&notit; &copy x &eacute;&nope; &",
        "&#65;&#x1F600;&#150;&#0;&#x;&#66 ", "< 1", "<!-- c -->", "<!-->", "<!-- a -- b --!>", "<?x?>", "</>", "</ x>",
        "<![if a]>",
    ];

    private static readonly string[] Doctypes =
    [
        "", "", "<!DOCTYPE html>", " <!-- c -->\n<!doctype html>\n",
        "<!DOCTYPE HTML PUBLIC \"-//W3C//DTD HTML 4.01 Transitional//EN\">",
        "<!DOCTYPE html PUBLIC \"-//W3C//DTD XHTML 1.0 Transitional//EN\" \"x.dtd\">",
    ];

    [Fact]
    public void A_tree_that_is_taken_apart_gives_all_its_nodes()
    {
        var source = "<b><p>x</b>" + string.Concat(Enumerable.Repeat("<p>a<i>b</i>", 20));
        var tree = HtmlTreeParser.Parse(source, MarkupOptions.Default, TestContext.Current.CancellationToken).Dom;

        DomDocument.TakeFrom(tree).Root.Text.ToString().Should().Be("x" + string.Concat(Enumerable.Repeat("ab", 20)));
        tree.Body!.ChildNodes.Should().BeEmpty();
    }

    [Theory]
    [InlineData("Hello <b>you</b> &amp; <a href=x>me</a>")]
    [InlineData("<!doctype html><title>a</title><style>a>b{}</style><p>one<p>two<ul><li>a<li>b</ul>")]
    [InlineData("<table><col><tr><td><font>a<td>b<tr><th>c</table></div>")]
    [InlineData("<svg viewbox='0 0 1 1'><title>a</title><clippath/></svg><select><option>a<option>b</select>")]
    [InlineData("<svg><fedropshadow/></svg>")]
    public void Markup_that_needs_no_repair_takes_the_fast_path(string html) => ReadsAlike(html).Should().BeTrue();

    [Theory]
    [InlineData("<b><p>a</b>b")]
    [InlineData("<p><b>a<p>b")]
    [InlineData("<table>a<tr><td>b")]
    [InlineData("<template>a</template>")]
    [InlineData("a<b c='")]
    public void Markup_that_needs_repair_is_left_to_the_full_parser(string html)
    {
        ReadsAlike(html).Should().BeFalse();

        Describe(MarkupDocument.ParseHtml(html, new() { IsLean = true }).Nodes.Root)
            .Should().Be(Describe(MarkupDocument.ParseHtml(html).Nodes.Root));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_comment_parts_text_and_a_stray_tag_does_not(bool isLean) =>
        MarkupDocument.ParseHtml("a<!-- -->b</x>c<td>d<br>e</x>f", new() { IsLean = isLean }).Nodes.Body!.ChildNodes
            .Select(node => node.Text.ToString()).Should().Equal("a", "bcd", "", "ef");

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_noncharacter_does_not_end_the_document(bool isLean) =>
        MarkupDocument.ParseHtml("<p>\uFFFFa<p title='\uFFFF'>b<!-- \uFFFF -->c", new() { IsLean = isLean })
            .Nodes.Root.Text.ToString().Should().Be("\uFFFDabc");

    [Fact]
    public void A_noncharacter_does_not_end_a_stream_of_events()
    {
        using var written = new StringWriter();

        MarkupEvents.ReadHtml(
            "<p>\uFFFFa<p>b", new HtmlEventWriter(written), cancellationToken: TestContext.Current.CancellationToken);

        written.ToString().Should().Contain("\uFFFDa").And.Contain("b");
    }

    [Fact]
    public void Random_markup_gives_the_tree_of_the_full_parser_or_none()
    {
        const int Documents = 20_000;
        var random = new Random(18);

        var read = Enumerable.Range(0, Documents).Count(_ => ReadsAlike(Generate(random)));

        read.Should().BeGreaterThan(Documents / 4);
    }

    /// <summary>False if the fast parser gave up.</summary>
    internal static bool ReadsAlike(string html)
    {
        var isFragment = DocumentModes.IsFragment(html);
        if (FastHtmlParser.TryParse(html, isFragment, Limits.Default, default) is not var (document, mode))
            return false;
        var full = HtmlTreeParser.ParseInFull(html, isFragment, new() { IsLean = true }, default);
        var actual = $"{mode} {Describe(document.Root)}";
        var expected = $"{full.Mode} {Describe(full.Nodes.Root)}";
        if (actual != expected)
            actual.Should().Be(expected, "it is the tree of {0}", html);
        return true;
    }

    private static string Generate(Random random)
    {
        var html = new StringBuilder(Pick(Doctypes));
        Stack<string> open = [];
        for (var count = random.Next(1, 16); count > 0; count--)
        {
            switch (random.Next(10))
            {
                case < 5:
                    open.Push(open.TryPeek(out var outer) && outer is "table" or "tr" && random.Next(4) > 0 ? "td" : Pick(Tags));
                    html.Append('<').Append(open.Peek()).Append(Pick(Attributes)).Append('>');
                    break;
                case < 7:
                    html.Append(Pick(Texts));
                    break;
                default:
                    // AngleSharp lowers the case of what looks like an end tag in a sheet or a title.
                    var name = open.TryPop(out var last) && random.Next(4) > 0 ? last : Pick(Tags);
                    html.Append("</").Append(name.ToLowerInvariant()).Append('>');
                    break;
            }
        }

        return html.ToString();

        string Pick(string[] choices) => choices[random.Next(choices.Length)];
    }

    private static string Describe(DomNode node) => node is DomElement element
        ? $"<{element.NamespaceUri.Split('/')[^1]}:{element.LocalName}"
            + string.Concat(
                element.Attributes.Select(attribute => $" {attribute.NamespaceUri}|{attribute.Name}='{attribute.Value}'"))
            + $">{string.Concat(element.ChildNodes.Select(Describe))}</>"
        : node.Text.ToString();
}
