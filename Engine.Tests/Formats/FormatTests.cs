using System.IO.Compression;
using System.Text;
using Galley.Engine.Elements;
using SkiaSharp;

namespace Galley.Engine.Tests;

public sealed class FormatTests : IDisposable
{
    private const string FaultyFeed = "<rss><channel><title>Quay</title><item><title>Ebb & flow</title></item></channel></rss>";

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Plain_text_keeps_its_brackets_spaces_and_line_ends(string lineEnd)
    {
        const string Text = "\na <b and c> d\n\n    &amp; </pre> e\n";
        Print("notes.TXT", Text.Replace("\n", lineEnd)).Should().Be(Text);
        CliRun.Piping(Text, "text", "-", "--from", "text").Output.Should().Be(Text);
    }

    [Theory]
    [InlineData("LICENSE-MIT", "a <b and c> d", "a <b and c> d")]
    [InlineData("a.json", "a <b and c> d", "a <b and c> d")]
    [InlineData("feed", "<?xml-stylesheet href='a'?><rss><channel><title>F</title></channel></rss>", "F")]
    [InlineData("a.rss", "<rss xmlns:i='i'><channel><title>F</title><i:title>F</i:title></channel></rss>", "F")]
    [InlineData("a.atom", "<feed><entry><content><details><summary>s</summary></details></content></entry></feed>", "▸ s")]
    public void A_file_loses_and_doubles_no_words(string name, string content, string text) =>
        Print(name, content).Trim().Should().Be(text);

    [Theory]
    [InlineData("README")]
    [InlineData("readme.en")]
    [InlineData("page.mdx")]
    public void A_readme_is_Markdown_even_when_it_starts_with_a_tag(string name) =>
        Print(name, "<p align=center>Logo</p>\n\n# Use\n\n*well*").Should().Be("Logo\nUse\nwell\n");

    [Fact]
    public void A_file_of_another_kind_is_refused_by_its_name()
    {
        (byte[] Bytes, string Name)[] files =
        [
            ("%PDF-1.7\n"u8.ToArray(), "a PDF"),
            ("\uFEFF\r\n%PDF-1.4\n"u8.ToArray(), "a PDF"),
            (@"{\rtf1 Hello}"u8.ToArray(), "an RTF file"),
            ([0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1], "a Word"),
            (SampleBook.Zip([("word/document.xml", "<a/>"u8.ToArray())]), "a Word file"),
            (SampleBook.Zip([("a.html", "a"u8.ToArray())]), "a ZIP archive"),
            (SampleImages.RedBlue(), "a PNG picture"),
            (SampleImages.RedBlue(format: SKEncodedImageFormat.Jpeg), "a JPEG picture"),
            (SampleImages.RedBlue(format: SKEncodedImageFormat.Webp), "a WebP picture"),
            (Gzip([.. "a.html"u8, .. new byte[251], .. "ustar\0"u8]), "a tar archive"),
            ([.. Enumerable.Range(0, 512).Select(index => (byte)((index * 37) + 5))], "binary data"),
        ];

        foreach (var (bytes, name) in files)
        {
            foreach (var command in new[] { "text", "events" })
            {
                var run = CliRun.Of(command, _folder.Write("page.html", bytes));
                run.ExitCode.Should().Be(1, name);
                run.Errors.Should().ContainSingle().Which.Should().Contain("This is " + name);
            }
        }
    }

    [Fact]
    public void A_gzip_file_is_read_as_what_it_holds_within_the_limit()
    {
        var packed = Gzip(Encoding.UTF8.GetBytes("# Title" + " ".Repeat(5000)));
        var small = new MarkupOptions { Limits = new() { MaxInputSize = 1000 } };

        CliRun.Of("text", _folder.Write("a.md.gz", packed)).Output.Should().Be("Title\n");
        FluentActions.Invoking(() => MarkupDocument.Load(packed, small)).Should().Throw<LimitExceededException>();
        FluentActions.Invoking(() => MarkupDocument.Load(packed.AsSpan(0, packed.Length - 12)))
            .Should().Throw<GalleyException>().WithMessage("*cut short*");
    }

    [Theory]
    [InlineData("""
        <rss><channel><title>Quay</title><item><title>Tides</title><link>https://example.org/t</link>
        <description>&lt;p&gt;High at &lt;b&gt;noon&lt;/b&gt;</description></item></channel></rss>
        """)]
    [InlineData("""
        <feed xmlns="http://www.w3.org/2005/Atom"><title>Quay</title><entry><title type="html">&lt;i&gt;Tides&lt;/i&gt;</title>
        <link href="https://example.org/t"/><id>urn:1</id>
        <content type="xhtml"><div xmlns="http://www.w3.org/1999/xhtml">High at <b>noon</b></div></content></entry></feed>
        """)]
    public void A_feed_shows_its_titles_as_links_and_its_entries_as_HTML(string feed)
    {
        var text = AttributedString.FromNode(MarkupDocument.ParseXml(feed));

        text.ToPlainText().Should().Be("Quay\nTides\nHigh at noon");
        text.Info.Title.Should().Be("Quay");
        text.RunOf("Tides").Link!.Url.Should().Be("https://example.org/t");
        text.RunOf("noon").Style.Font.Weight.Should().Be(700);
    }

    [Fact]
    public void An_RSS_title_is_HTML_only_if_it_shows_so_and_relative_links_mean_the_site()
    {
        var text = AttributedString.FromNode(MarkupDocument.ParseXml("""
            <rss><channel><title>a &lt;b and c> d</title><link>https://example.org/</link>
            <item><title><![CDATA[Q &amp; <i>A</i>]]></title><description><![CDATA[<a href=/x>More</a>]]></description></item>
            </channel></rss>
            """));

        text.ToPlainText().Should().Be("a <b and c> d\nQ & A\nMore");
        text.RunOf("More").Link!.Url.Should().Be("https://example.org/x");
    }

    [Theory]
    [InlineData("text")]
    [InlineData("html")]
    [InlineData("dump")]
    [InlineData("layout")]
    [InlineData("render", "-o", "-")]
    public void A_faulty_feed_is_refused_with_the_option_that_repairs_it(params string[] call)
    {
        var feed = _folder.Write("feed.xml", FaultyFeed);

        CliRun.Of([.. call, feed]).Errors.Should().ContainSingle().Which.Should().Contain("--lenient");
        CliRun.Of([.. call, feed, "--lenient"]).ExitCode.Should().Be(0);
    }

    [Fact]
    public void A_frameset_shows_its_pages_each_with_its_own_sheets()
    {
        _folder.Write("menu.html", "<style>p { display: none }</style><div>Menu</div>");
        _folder.Write("sub/main.html", "<p>Main");

        Print("index.html", "<frameset cols='30%,*'><frame src=menu.html><frame src=sub/main.html><noframes>None</noframes>")
            .Should().Be("Menu\nMain\n");
    }

    [Theory]
    [InlineData("https://example.org/")]
    [InlineData("index.html")]
    [InlineData("secret.key")]
    public void A_frame_that_cannot_be_shown_is_a_link_and_brings_the_fallback(string source)
    {
        _folder.Write("secret.key", "hidden");

        var run = CliRun.Of(
            "text", _folder.Write("index.html", $"<frameset><frame src={source}><noframes><b>None</b></noframes>"));

        run.Output.Should().Be($"{source}\nNone\n");
        run.Errors.Should().ContainSingle().Which.Should().Contain("shown as a link");
    }

    private static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var stream = new GZipStream(packed, CompressionLevel.Optimal))
            stream.Write(bytes);
        return packed.ToArray();
    }

    private string Print(string name, string content) => CliRun.Of("text", _folder.Write(name, content)).Output;
}
