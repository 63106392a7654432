using System.Diagnostics;
using Galley.Engine.Elements;
using Galley.Engine.Layout;
using Galley.Engine.Rendering;

namespace Galley.Engine.Tests;

public class PdfStandardsTests
{
    private const string Sound = "<html lang=en><title>T</title>";
    private const string Own = "<rdf:Description xmlns:o='urn:own#' xmlns:dc='http://purl.org/dc/elements/1.1/'";

    private static readonly string Picture = SampleImages.DataUrl(SampleImages.RedBlue());

    [Theory]
    [InlineData("2b", PdfStandards.A2b)]
    [InlineData("3b", PdfStandards.A3b)]
    [InlineData("ua1", PdfStandards.UA1)]
    public void VeraPdf_passes_the_invoice_and_the_reports(string flavour, PdfStandards standard)
    {
        var validator = Environment.GetEnvironmentVariable("GALLEY_VERAPDF");
        Assert.SkipWhen(string.IsNullOrEmpty(validator), "Set GALLEY_VERAPDF to the path that .ci/install-verapdf prints.");
        using var folder = new ScratchFolder();
        var renderer =
            new DocumentRenderer { Fonts = PinnedFonts.Collection, Options = new() { FileRoots = [Repository.Fixture()] } };
        var plain = new PdfOptions { Standards = standard };
        var full = new PdfOptions
        {
            Standards = standard == PdfStandards.UA1 ? standard | PdfStandards.A3b : standard | PdfStandards.UA1,
            Date = DateTimeOffset.UnixEpoch,
            Footer = page => AttributedString.FromHtml($"<a href='https://example.com'>{page.Number}</a>"),
            Attachments = standard == PdfStandards.A2b ? [] : [new("factur-x.xml", "<a/>"u8.ToArray()), new("é.bin", default)],
            Xmp = File.ReadAllText(Repository.Fixture("Print", "factur-x.xmp")),
        };
        var files = from name in (string[])["invoice", "report", "oddities"]
                    from options in (PdfOptions[])[plain, full]
                    let pdf = renderer.ToPdf(DocumentSource.FromFile(Repository.Fixture("Print", $"{name}.html")), options)
                    select folder.Write($"{name}-{(options == full ? "full" : "plain")}.pdf", pdf);

        var call = new ProcessStartInfo(validator!, ["--format", "text", "-v", "--loglevel", "1", "-f", flavour, .. files]);
        call.RedirectStandardOutput = true;
        using var process = Process.Start(call)!;

        process.StandardOutput.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Should().HaveCount(6).And.AllSatisfy(line => line.Should().StartWith("PASS"));
    }

    [Theory]
    [InlineData("<html lang=en>a", "no title")]
    [InlineData("<html lang=en><title> </title>a", "no title")]
    [InlineData("<title>T</title>a", "no valid language")]
    [InlineData(Sound + "<img src='{0}'><img src='{0}'>", "has no alt text, nor have 1 more")]
    [InlineData(Sound + "<svg width=9 height=9><rect width=9 height=9 /></svg>", "has no alt text")]
    public void A_document_that_is_not_accessible_is_refused_with_the_cause(string html, string cause) => FluentActions
        .Invoking(() => PdfFile.Of(html.Replace("{0}", Picture), new() { Standards = PdfStandards.UA1 }))
        .Should().Throw<GalleyException>().WithMessage($"*PDF/UA-1*{cause}*");

    [Theory]
    [InlineData("<svg width=9 height=9 aria-hidden=true><rect width=9 height=9 /></svg>", "")]
    [InlineData("<svg width=9 height=9><title>A square</title><rect width=9 height=9 /></svg>", "P(Figure())")]
    [InlineData("<p>a <math><mfrac><mn>1</mn><mn>2</mn></mfrac></math>", "P(a Formula(12))")]
    [InlineData("<svg width=9 height=9 aria-label='A square'><rect width=9 height=9 /></svg>", "P(Figure())")]
    [InlineData("<h3>a</h3><h6>b</h6><h4>c</h4><h1>d</h1>", "H1(a)H2(b)H2(c)H1(d)")]
    public void An_accessible_file_has_its_figures_described_and_no_gap_between_headings(string html, string tags) =>
        PdfFile.Of(Sound + html, new() { Standards = PdfStandards.UA1 }).Tags.Should().Be(tags);

    [Fact]
    public void A_plain_file_claims_nothing() => PdfFile.Of(Sound + "<meta name=description content='A & B'>").Source
        .Should().NotContainAny("pdfaid", "pdfuaid", "OutputIntent").And.Contain("/Subject (A & B)").And.Contain(">A &amp; B<");

    [Fact]
    public void Options_that_contradict_a_standard_are_refused()
    {
        PdfAttachment file = new("a.xml", "<a/>"u8.ToArray());

        Refusal(new() { Standards = PdfStandards.A2b, Attachments = [file] }).Should().Contain("Use PDF/A-3b");
        Refusal(new() { Standards = PdfStandards.UA1, IsTagged = false }).Should().Contain("tags are turned off");
        Refusal(new() { Attachments = [file, file] }).Should().Contain("Two attachments have the name 'a.xml'");
        FluentActions.Invoking(() => new PdfOptions { Standards = PdfStandards.A2b | PdfStandards.A3b })
            .Should().Throw<ArgumentOutOfRangeException>();
    }

    [Theory]
    [InlineData("<a>", "not well-formed")]
    [InlineData("<a/>", "no rdf:Description")]
    [InlineData(Own + " dc:title='x'/>", "is written from the document")]
    [InlineData(Own + " dc:rights='x'/>", "predefined schema")]
    [InlineData(Own + " o:a='x'><o:a>y</o:a></rdf:Description>", "given twice")]
    [InlineData(Own + "><o:a><rdf:Bag/></o:a></rdf:Description>", "needs an extension schema")]
    [InlineData("<rdf:Description xmlns:u='http://www.aiim.org/pdfua/ns/id/' u:part='1'/>", "claims a standard")]
    public void Xmp_that_would_break_the_file_is_refused(string xmp, string cause) =>
        Refusal(new() { Standards = PdfStandards.A3b, Xmp = xmp }).Should().Contain(cause);

    [Fact]
    public void An_electronic_invoice_has_its_xml_and_a_schema_for_its_metadata()
    {
        var pdf = PdfFile.Of(Sound, new()
        {
            Standards = PdfStandards.A3b,
            Attachments = [new("factur-x.xml", "<Invoice/>"u8.ToArray()) { Relationship = PdfRelationship.Alternative }],
            Xmp = File.ReadAllText(Repository.Fixture("Print", "factur-x.xmp")),
        });

        pdf.Ask("qpdf", "--show-attachment=factur-x.xml").Should().Be("<Invoice/>");
        pdf.Source.Should().Contain("/AFRelationship /Alternative").And.Contain("/Subtype /text#2Fxml")
            .And.Contain("<fx:DocumentType>INVOICE<").And.Contain("<pdfaProperty:name>ConformanceLevel<");
    }

    private static string Refusal(PdfOptions options) =>
        FluentActions.Invoking(() => PdfFile.Of(Sound, options)).Should().Throw<GalleyException>().Which.Message;
}
