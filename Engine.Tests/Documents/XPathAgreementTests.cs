using System.Diagnostics;
using System.Xml;
using System.Xml.XPath;
using CsCheck;

namespace Galley.Engine.Tests;

public class XPathAgreementTests
{
    private static readonly Gen<string> Step = Gen.Select(
        Gen.OneOf(
            "child", "child", "descendant", "descendant-or-self", "parent", "ancestor", "ancestor-or-self", "self",
            "following", "preceding", "following-sibling", "preceding-sibling", "attribute"),
        Gen.OneOf("*", "*", "node()", "node()", "a", "b", "p:a", "p:*", "n", "text()", "comment()", "processing-instruction()"),
        Gen.OneOf(
            "", "", "", "[1]", "[last()]", "[position() > 1]", "[@n > 1]", "[@p:n]", "[contains(., 'one')]", "[not(*)]",
            "[lang('en')]",
            "[count(namespace::*) > 2]", "[namespace::q]", "[namespace-uri() = 'urn:d']", "[name() = 'p:a']",
            "[string-length() > 3]"),
        (axis, test, predicate) => $"{axis}::{test}{predicate}");

    private static readonly Gen<string> Route =
        Gen.Select(Gen.OneOf("//", "//@*/", "/r/"), Step.Array[1, 2], (start, steps) => start + string.Join('/', steps));

    private static readonly string[] SampleExpressions =
    [
        "count(//*)", "count(//@*)", "count(//text())", "count(//comment())", "count(//processing-instruction())",
        "count(//*[not(*)])", "count(//*[@*][2]/ancestor::*)", "count((//*)[3]/following::*)",
        "count((//*)[last()]/preceding::*)",
        "count(//*[local-name() = 'title' or local-name() = 'link'])", "count(//p | //a[starts-with(@href, 'http')])",
        "name((//*)[last()])", "namespace-uri(/*/*[1])", "name((//@*)[last()])", "string((//@*)[2])", "normalize-space(/)",
        "normalize-space(//*[*][last()]/*[1])", "boolean(//*[contains(., 'XML')])", "translate(local-name(/*), 'aeo', 'AEO')",
        "count(//*[namespace-uri() != namespace-uri(/*)])", "count(//div1[head]/div2[position() mod 2 = 0]//termdef/@id)",
    ];

    [Fact]
    public void The_navigator_agrees_with_System_Xmls() => Gen.Select(GeneratedXml.Document, Route.Array[12], Route).ForSeeds(
        sample =>
        {
            var (xml, routes, other) = sample;
            using var reader = XmlReader.Create(new StringReader(xml));
            var theirs = new XPathDocument(reader, XmlSpace.Preserve).CreateNavigator();
            var prefixes = new XmlNamespaceManager(theirs.NameTable);
            prefixes.AddNamespace("p", "urn:p");
            var ours = MarkupDocument.ParseXml(xml);
            foreach (var route in routes.Append($"{routes[0]} | {other}"))
            {
                var navigator = new NodeNavigator(ours, new NamespaceBindings(ours, null), default);
                Describe(navigator.Select(route, prefixes)).Should().Equal(Describe(theirs.Select(route, prefixes)), route);
                ours.Evaluate(route).ToString().Should().Be((string)theirs.Evaluate($"string({route})", prefixes), route);
            }
        },
        count: 300);

    [Theory]
    [InlineData("atom.xml")]
    [InlineData("ocf.xml")]
    [InlineData("vmap.xml")]
    [InlineData("xml.xml")]
    public void XPath_agrees_with_xmllint_on_XML(string name)
    {
        var path = SharedFolder.Find("samples", "xml", name);
        var document = MarkupDocument.Load(path);

        // XPath joins CDATA to the text around it, which xmllint does only when told.
        foreach (var expression in SampleExpressions)
            document.Evaluate(expression).ToString().Should().Be(Xmllint(expression, path, "--noent", "--nocdata"), expression);
    }

    /// <summary>The HTML parser of xmllint is older than the standard's, so only what both build alike is compared.</summary>
    [Theory]
    [InlineData("count(//*)")]
    [InlineData("count(//div[@class]//a[@href])")]
    [InlineData("normalize-space(//title)")]
    [InlineData("string((//link/@href)[last()])")]
    [InlineData("normalize-space(//ul[li/a][1]/li[last()])")]
    public void XPath_agrees_with_xmllint_on_HTML(string expression)
    {
        var path = SharedFolder.Find("samples", "xml", "web.html");

        MarkupDocument.Load(path).Evaluate(expression).ToString().Should().Be(Xmllint(expression, path, "--html"));
    }

    private static List<string> Describe(XPathNodeIterator nodes) =>
    [
        .. nodes.Cast<XPathNavigator>().Select(node =>
            $"{node.Name} {node.NamespaceURI} {node.Value} {node.Evaluate("count(preceding::node() | ancestor::node())")}"),
    ];

    private static string Xmllint(string expression, string path, params string[] flags)
    {
        var folders = Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator) ?? [];
        Assert.SkipUnless(folders.Any(folder => File.Exists(Path.Combine(folder, "xmllint"))), "xmllint is not installed.");
        using var process = Process.Start(new ProcessStartInfo("xmllint", [.. flags, "--nonet", "--xpath", expression, path])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        process.BeginErrorReadLine();
        return process.StandardOutput.ReadToEnd().TrimEnd('\n');
    }
}
