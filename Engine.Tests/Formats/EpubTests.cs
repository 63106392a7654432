using System.Diagnostics.CodeAnalysis;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using Galley.Engine.Elements;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Tests;

public sealed class EpubTests
{
    private const string Whole = "Ebb see\nFlow\nSlack";

    private readonly List<Diagnostic> _reports = [];

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void A_book_is_its_chapters_in_the_order_of_the_spine_each_with_its_own_sheets(int version)
    {
        var book = new SampleBook(version).Load();
        var text = AttributedString.FromNode(book, new() { Diagnostics = _reports.Add });

        text.ToPlainText().Should().Be(Whole);
        text.RunOf("Ebb").Style.Color.Should().Be(SKColors.Red);
        text.RunOf("Flow").Style.Color.Should().Be(SKColors.Black);
        text.FindImages().Should().ContainSingle();
        (book.Title, text.Info.Title, text.Info.Author).Should().Be(("Tides", "Tides", "A. Writer"));
        text.Info.Language.Should().Be("en-GB");
        _reports.Should().BeEmpty();
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void The_contents_and_links_lead_into_their_own_chapters(int version)
    {
        var text = AttributedString.FromNode(new SampleBook(version).Load());

        text.Info.Outline.Select(entry => $"{entry.Level} {entry.Label} {TextAt(entry.Anchor)}")
            .Should().Equal("1 One Ebb", "1 Two Flo", "2 Note Sla");
        TextAt(text.RunOf("see").Link!.Url[1..]).Should().Be("Sla");

        string TextAt(string name) => text.Text.Substring(text.Anchors.First(anchor => anchor.Name == name).Position, 3);
    }

    [Fact]
    public void Each_chapter_starts_a_page()
    {
        var layouter = new TextLayouter(AttributedString.FromNode(new SampleBook().Load()), PinnedFonts.Collection);
        new Paginator(layouter, new SKSize(400, 600)).CountPages().Should().Be(2);
    }

    [Fact]
    public void The_contents_are_the_bookmarks_of_its_PDF()
    {
        var layouter = new TextLayouter(AttributedString.FromNode(new SampleBook().Load()), PinnedFonts.Collection);
        var pdf = new PdfFile(layouter.ToPdf());

        var outline = JsonNode.Parse(pdf.Ask("qpdf", "--json", "--json-key=outlines"))!["outlines"]!.AsArray();

        outline.Select(entry => $"{entry!["title"]} {entry["destpageposfrom1"]} {entry["kids"]!.AsArray().Count}")
            .Should().Equal("One 1 0", "Two 2 1");
    }

    [Fact]
    public void A_chapter_is_read_without_the_rest()
    {
        using var folder = new ScratchFolder();
        var sample = new SampleBook { ["OPS/text/first.xhtml"] = SampleBook.Page("a & b") };

        AttributedString.FromNode(sample.Load(new() { Diagnostics = _reports.Add }).Chapters[1]).Text.Should().StartWith("Flow");
        _reports.Should().BeEmpty();
        var file = folder.Write("book.epub", sample.Pack());
        CliRun.Of("text", file, "--chapter", "2").Output.Should().Be("Flow\nSlack\n");
        CliRun.Of("text", file, "--chapter", "3").Errors.Should().ContainSingle().Which.Should().Contain("the book has 2");
        CliRun.Of("text", file).Errors.Should().ContainSingle().Which.Should().Contain("first.xhtml");
    }

    [Fact]
    public void A_book_that_was_zipped_again_by_hand_is_read()
    {
        var files = new SampleBook().Files.Reverse()
            .Select(file => (@"My book\" + file.Key.Replace('/', '\\').Replace("first", "First"), file.Value));

        AttributedString.FromNode(MarkupDocument.Load(SampleBook.Zip(files))).ToPlainText().Should().Be(Whole);
    }

    [Fact]
    public void Nothing_outside_the_archive_is_read()
    {
        using var folder = new ScratchFolder();
        folder.Write("a.png", SampleImages.RedBlue());
        var climbing = "../".Repeat(12) + folder["a.png"].TrimStart('/');
        var sample = new SampleBook
        {
            ["OPS/text/first.xhtml"] = SampleBook.Page($"<img src='{climbing}'/><img src='{folder.UrlOf("a.png")}'/>"),
        };

        AttributedString.FromNode(sample.Load(), new() { FileRoots = [folder.Root], Diagnostics = _reports.Add })
            .FindImages().Should().BeEmpty();
        _reports.Should().HaveCount(2).And.OnlyContain(report => report.Message.Contains("not part of the book"));
    }

    [Fact]
    public void The_unpacked_size_is_bounded()
    {
        var sample = new SampleBook { Files = { ["OPS/zeros"] = new byte[200_000] } };

        sample.Invoking(book => book.Load(new() { Limits = new() { MaxUnpackedSize = 100_000 } }))
            .Should().Throw<LimitExceededException>().Which.Limit.Should().Be(nameof(Limits.MaxUnpackedSize));
    }

    [Theory]
    [InlineData("META-INF/rights.xml", "*DRM (Adobe ADEPT)*")]
    [InlineData("META-INF/license.lcpl", "*DRM (Readium LCP)*")]
    public void A_book_under_DRM_is_refused_by_name(string licence, string message)
    {
        var sample = new SampleBook
        {
            [licence] = "<rights/>",
            ["META-INF/encryption.xml"] = Encryption("http://www.w3.org/2001/04/xmlenc#aes128-cbc", "OPS/text/first.xhtml"),
        };

        sample.Invoking(book => book.Load()).Should().Throw<GalleyException>().WithMessage(message);
    }

    [Fact]
    [SuppressMessage("Security", "CA5350", Justification = "The format prescribes SHA-1.")]
    public void An_obfuscated_font_is_used()
    {
        var font = File.ReadAllBytes(Directory.EnumerateFiles(Repository.Fixture("Fonts"), "*Mono*.ttf").Order().First());
        var key = SHA1.HashData(Encoding.UTF8.GetBytes(SampleBook.Identifier));
        var sample = new SampleBook
        {
            ["META-INF/encryption.xml"] = Encryption("http://www.idpf.org/2008/embedding", "OPS/a.ttf"),
            ["OPS/style.css"] = "@font-face { font-family: Own; src: url(a.ttf) } p { font-family: Own }",
            Files = { ["OPS/a.ttf"] = [.. font.Select((each, index) => index < 1040 ? (byte)(each ^ key[index % 20]) : each)] },
        };

        var frame = new TextLayouter(AttributedString.FromNode(sample.Load()), new FontCollection(includeSystemFonts: false))
            .Layout(400);

        frame.Lines[0].Runs[0].FontFamily.Should().Contain("Mono");
    }

    [Fact]
    public void A_damaged_book_is_refused_and_a_missing_chapter_reported()
    {
        var sample = new SampleBook();
        FluentActions.Invoking(() => MarkupDocument.Load(sample.Pack().AsSpan()[..^40]))
            .Should().Throw<GalleyException>().WithMessage("*damaged or cut short*");

        sample.Files.Remove("OPS/text/first.xhtml");
        sample.Load(new() { Diagnostics = _reports.Add }).Chapters.Should().ContainSingle();
        _reports.Should().ContainSingle().Which.Message.Should().Contain("first.xhtml");
    }

    private static string Encryption(string algorithm, string path) => $"""
        <encryption><EncryptedData>
          <EncryptionMethod Algorithm="{algorithm}"/><CipherData><CipherReference URI="{path}"/></CipherData>
        </EncryptedData></encryption>
        """;
}
