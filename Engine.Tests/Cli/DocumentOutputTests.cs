using System.IO.Compression;

namespace Galley.Engine.Tests;

public class DocumentOutputTests
{
    private static readonly string[] Render =
        ["render", "-", "-o", "-", "--no-system-fonts", "--fonts", Repository.Fixture("Fonts")];

    [Fact]
    public void A_pdf_is_printed_with_its_header_and_footer()
    {
        const string Html = """
            <title>R&amp;D {page}</title><style>@media print { .screen { display: none } }</style>
            <p>one<p class=screen>hidden<p style='break-before: page'>two
            """;

        Pdf(Html, "--header", "<b>{title}</b>", "--footer", "{page} of {pages}")
            .Pages.Should().Equal("one R&D {page} 1 of 2", "two R&D {page} 2 of 2");
    }

    [Fact]
    public void The_viewport_is_the_room_that_the_page_rule_leaves() =>
        Pdf("<style>@page { size: A5; margin: 0 } div { height: 100vh; background: red }</style><div></div><div></div>")
            .Source.Should().Contain("/Count 2");

    [Theory]
    [InlineData("letter", "portrait", "612 792")]
    [InlineData("4x6in", "landscape", "432 288")]
    [InlineData("288ptX6in", "portrait", "288 432")]
    [InlineData("384x576px", "portrait", "288 432")]
    public void Paper_is_named_or_measured(string paper, string orientation, string points) =>
        Pdf("a", "--page", paper, "--orientation", orientation, "--margin", "1cm,0")
            .Source.Should().Contain($"/MediaBox [0 0 {points}]");

    [Theory]
    [InlineData("pdf", "--page", "A9", "--page takes")]
    [InlineData("pdf", "--margin", "1em", "--margin takes")]
    [InlineData("pdf", "--pdf-standard", "a-1b", "--pdf-standard takes a-2b, a-3b or ua-1")]
    [InlineData("pdf", "--pdf-standard", "a-2b,a-3b", "not both")]
    [InlineData("pdf", "--attach", "missing.xml", "--attach cannot find")]
    [InlineData("pdf", "--language", "not a tag", "--language takes")]
    [InlineData("pdf", "--date", "soon", "--date takes")]
    [InlineData("pdf", "--height", "100", "--height does not apply to pdf")]
    [InlineData("png", "--page", "A4", "--page does not apply to png")]
    [InlineData("png", "--quality", "50", "--quality does not apply to png")]
    [InlineData("svg", "--quality", "50", "--quality does not apply to svg")]
    public void A_wrong_option_is_a_wrong_call(string format, string option, string value, string cause)
    {
        var run = CliRun.Piping("a", [.. Render, "--format", format, option, value]);

        run.ExitCode.Should().Be(2);
        run.Errors.Should().ContainSingle().Which.Should().Contain(cause);
    }

    [Fact]
    public void Standards_attachments_and_the_date_reach_the_file()
    {
        using var folder = new ScratchFolder();

        var pdf = Pdf(
            "<title>T</title>a", "--pdf-standard", "a-3b", "--pdf-standard", "ua-1", "--language", "de", "--date", "2026-03-01",
            "--attach", folder.Write("sums.csv", "1,2"));

        pdf.Source.Should().Contain("<pdfaid:part>3<").And.Contain("<pdfuaid:part>1<").And.Contain("/Lang (de)")
            .And.Contain("(D:20260301000000+00'00')");
        pdf.Ask("qpdf", "--show-attachment=sums.csv").Should().Be("1,2");
    }

    [Theory]
    [InlineData(10)]
    [InlineData(9_000_000)]
    public void An_output_replaces_its_file_whole_or_not_at_all(int size)
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("out.pdf", "old");

        using (var dropped = new Cli.OutputFile(path, createsFolder: false, default))
            dropped.Write(new byte[size]);
        File.ReadAllText(path).Should().Be("old");
        using (var kept = new Cli.OutputFile(path, createsFolder: false, default))
        {
            kept.Write([1]);
            kept.Write(new byte[size]);
            kept.Commit();
        }

        new FileInfo(path).Length.Should().Be(size + 1);
        folder.Files.Should().Equal("out.pdf");
    }

    [Fact]
    public void An_svg_has_the_width_of_the_frame() =>
        CliRun.Piping("a", [.. Render, "--format", "svg", "--width", "320"])
            .Output.Should().StartWith("<svg").And.Contain("width=\"320\"");

    [Fact]
    public void The_book_comes_back_from_its_pdf_letter_for_letter()
    {
        var path = SharedFolder.Find("workloads", "book.html.gz");
        using var reader = new StreamReader(new GZipStream(File.OpenRead(path), CompressionMode.Decompress));
        var book = reader.ReadToEnd();

        var written = CliRun.Piping(book, "text", "-").Output;
        var read = Pdf(book, "--page", "A4").Text("-raw");

        read.Where(char.IsLetter).SequenceEqual(written.Where(char.IsLetter)).Should().BeTrue();
    }

    [Theory]
    [InlineData("--width")]
    [InlineData("--max-lines")]
    public void An_option_of_frames_gets_a_warning_with_pdf(string option)
    {
        var run = CliRun.Piping("a", [.. Render, "--format", "pdf", option, "300"]);

        run.ExitCode.Should().Be(0);
        run.Errors.Should().ContainSingle().Which.Should().Contain($"{option} has no effect on a PDF");
    }

    private static PdfFile Pdf(string html, params string[] options)
    {
        var run = CliRun.Piping(html, [.. Render, "--format", "pdf", .. options]);
        run.Errors.Should().BeEmpty();
        return new(run.Bytes);
    }
}
