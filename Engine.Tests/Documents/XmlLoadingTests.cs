namespace Galley.Engine.Tests;

public class XmlLoadingTests
{
    private static readonly MarkupOptions Lenient = new() { IsLenient = true };

    [Fact]
    public void A_document_gives_its_root_and_version()
    {
        var document =
            MarkupDocument.ParseXml("\uFEFF<?xml version='1.0' encoding='GBK'?><!-- c --><Feed><title>é</title></Feed>");

        (document.Root.Tag, document.Version, document.Text, document.Format).Should().Be(("Feed", "1.0", "é", MarkupFormat.Xml));
        document.Title.Should().BeNull();
        document.Body.Should().BeNull();
    }

    [Fact]
    public void A_fault_is_refused_with_its_line_and_column()
    {
        var fault = Assert.Throws<MarkupException>(() => MarkupDocument.ParseXml("<feed>\n<title>Title</wrong></feed>"));

        (fault.Line, fault.Column).Should().Be((2, 15));
        fault.Message.Should().Contain("line 2, column 15").And.Contain("wrong");
    }

    [Theory]
    [InlineData("")]
    [InlineData("just text")]
    public void Text_without_an_element_is_refused_even_when_lenient(string xml) =>
        Assert.Throws<MarkupException>(() => MarkupDocument.ParseXml(xml, Lenient));

    [Theory]
    [InlineData("<feed><title>Title</wrong></feed>", "<feed><title>Title</title></feed>")]
    [InlineData("<f><t>a</T><l>b</l></f>", "<f><t>a</t><l>b</l></f>")]
    [InlineData("<f><i>a<br>b</i><i>c</i></f>", "<f><i>a<br>b</br></i><i>c</i></f>")]
    [InlineData("<f><i>a</br>b</i></f>", "<f><i>ab</i></f>")]
    [InlineData("<f><i>cut sho", "<f><i>cut sho</i></f>")]
    [InlineData("<f>A & B &what; 1 < 2 &#1;</f>", "<f>A &amp; B &amp;what; 1 &lt; 2 &amp;#1;</f>")]
    [InlineData("<f>a\u0001b</f>", "<f>a\uFFFDb</f>")]
    [InlineData("<f a=1 b c='x\"' a='2' d='?x&y<'/>", """<f a="1" b="" c="x&quot;" d="?x&amp;y&lt;" />""")]
    [InlineData("<f><m:t/></f>", """<f><m:t xmlns:m="urn:undeclared:m" /></f>""")]
    [InlineData("\n<?xml version='1.0'?><f/>", "<f />")]
    [InlineData("Warning: x<!doctype f><f/>", "<f />")]
    [InlineData("<f>a</f>b<g/>", "<f>ab<g /></f>")]
    public void Lenient_mode_repairs_and_reports(string xml, string expected)
    {
        List<Diagnostic> reports = [];

        MarkupDocument.ParseXml(xml, Lenient with { Diagnostics = reports.Add }).OuterMarkup.Should().Be(expected);

        reports.Should().NotBeEmpty().And.OnlyContain(report => report.Message.StartsWith("Line "));
    }

    [Fact]
    public void Lenient_mode_keeps_lines_and_entities()
    {
        const string Xml = "<!DOCTYPE f [<!ENTITY e 'x'>]>\n<f\na=1\n>&e;&eacute;</wrong\n>\n<g/></f>";

        var document = MarkupDocument.ParseXml(Xml, Lenient);

        document.Root.GetText(TextSpacing.Trimmed).Should().Be("xé");
        document.Css("g")[0].LineNumber.Should().Be(6);
    }

    [Fact]
    public void Lenient_mode_leaves_well_formed_XML_alone() => GeneratedXml.Document.ForSeeds(
        xml => MarkupDocument.ParseXml(xml, Lenient with { Diagnostics = report => Assert.Fail(report.Message) }).OuterMarkup
            .Should().Be(MarkupDocument.ParseXml(xml).OuterMarkup),
        count: 200);

    [Fact]
    public void Lenient_mode_reads_any_soup_after_a_root() => GeneratedXml.Soup.ForSeeds(
        soup => MarkupDocument.ParseXml("<r>" + soup, Lenient).Root.Tag.Should().Be("r"), count: 2000);

    [Fact]
    public void Internal_entities_expand() => MarkupDocument
        .ParseXml("<!DOCTYPE a [<!ENTITY n 'urn:n'><!ENTITY b '<b>&n;</b>'>]><a xmlns='&n;'>&b;</a>")
        .OuterMarkup.Should().Be("""<a xmlns="urn:n"><b>urn:n</b></a>""");

    [Theory]
    [InlineData("<html xmlns='http://www.w3.org/1999/xhtml'>")]
    [InlineData("<?xml version='1.0'?><!DOCTYPE html><html xmlns='http://www.w3.org/1999/xhtml'>")]
    [InlineData("<!DOCTYPE html PUBLIC '-//W3C//DTD XHTML 1.1//EN' 'xhtml11.dtd'><html xmlns='http://www.w3.org/1999/xhtml'>")]
    public void Xhtml_knows_the_entities_of_HTML(string start)
    {
        var document = MarkupDocument.ParseXml(
            start + "<head><title>&Eacute;</title></head><body><a href='&copy;'>&nbsp;&LT;<![CDATA[&nbsp;]]></a></body></html>");

        (document.Format, document.Title, document.Body!.Text).Should().Be((MarkupFormat.Xhtml, "É", "\u00A0<&nbsp;"));
        document.Css("a:link")[0]["href"].Should().Be("©");
        document.XPath("/html/body/a").Should().ContainSingle();
    }

    [Fact]
    public void Xhtml_may_declare_an_entity_of_the_same_name() =>
        MarkupDocument.ParseXml("<!DOCTYPE html [<!ENTITY copy 'mine'>]><html>&copy;</html>").Text.Should().Be("mine");

    [Fact]
    public void Other_XML_does_not_know_them() => Assert.Throws<MarkupException>(() => MarkupDocument.ParseXml("<a>&nbsp;</a>"))
        .Message.Should().Contain("nbsp");
}
