using System.Text;
using Galley.Engine.Elements;
using Galley.Engine.Mail;
using SkiaSharp;

namespace Galley.Engine.Tests;

public sealed class MailTests
{
    private const string Header = """
        From: Shop <shop@example.org>
        To: a@example.com, B <b@example.com>
        Subject: =?iso-8859-1?q?Gr=FC=DFe?= <b>
        Date: Tue, 03 Mar 2026 09:15:00 +0100
        MIME-Version: 1.0

        """;

    private const string Heading = "From:\tShop <shop@example.org>\nTo:\ta@example.com, B <b@example.com>\n"
        + "Date:\tTue, 3 Mar 2026 09:15:00 +01:00\nSubject:\tGrüße <b>\n";

    private static readonly string Picture = Convert.ToBase64String(SampleImages.RedBlue());

    private static readonly string Order = Header + $"""
        Content-Type: multipart/mixed; boundary=m

        --m
        Content-Type: multipart/alternative; boundary=a

        --a
        Content-Type: text/plain

        Only text.
        --a
        Content-Type: multipart/related; boundary=r

        --r
        Content-Type: text/html; charset=windows-1252
        Content-Transfer-Encoding: quoted-printable

        <meta charset=3Dutf-8><style>header, table table {"{ display: none }"}</style>
        <table><td><img src=3D"cid:logo%40x"><td>9,=
        90 =80</table>
        --r
        Content-Type: image/png
        Content-Transfer-Encoding: base64
        Content-ID: <logo@x>

        {Picture}
        --r--
        --a--
        --m
        Content-Type: text/csv
        Content-Disposition: attachment; filename*=utf-8''M%C3%A4rz.csv

        1,2
        --m--
        """;

    private readonly List<Diagnostic> _reports = [];

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void The_HTML_part_is_shown_in_its_charset_below_a_heading_that_its_sheets_cannot_hide(string lineEnd)
    {
        var text = Read(Order.ReplaceLineEndings(lineEnd));

        text.ToPlainText().Should().Be(Heading + "Attachments:\tMärz.csv\n\t9,90 €");
        text.FindImages().Should().ContainSingle();
        text.Info.Title.Should().Be("Grüße <b>");
        _reports.Should().BeEmpty();
    }

    [Theory]
    [InlineData("alternative", "text/calendar; name=a.ics\nContent-Disposition: attachment", "a.ics")]
    [InlineData("mixed", "application/pdf; name=b.pdf\nContent-Location: b.pdf", "b.pdf")]
    public void An_attachment_is_named_wherever_it_stands(string kind, string type, string name) =>
        TextOf($"Content-Type: multipart/{kind}; boundary=m\n\n--m\n\nhi\n--m\nContent-Type: {type}\n\nx\n--m--")
            .ToPlainText().Should().Contain($"Attachments:\t{name}");

    [Fact]
    public void A_forwarded_message_keeps_its_own_picture_under_an_id_that_is_taken()
    {
        var text = TextOf(
            $"Content-Type: multipart/mixed; boundary=m\n\n--m\n{WithLogo("a", 40)}\n--m\nContent-Type: message/rfc822\n\n"
            + $"Subject: inner\n{WithLogo("b", 60)}\n--m--");

        Paged.Layouter("").Update(text).Layout(400).GetAttachments().Select(picture => picture.Bounds.Width).Should()
            .Equal(40, 60);

        static string WithLogo(string boundary, int width) => $"Content-Type: multipart/related; boundary={boundary}\n\n"
            + $"--{boundary}\nContent-Type: text/html\n\n<img src=cid:logo>\n--{boundary}\nContent-Type: image/png\n"
            + "Content-ID: <logo>\nContent-Transfer-Encoding: base64\n\n"
            + $"{Convert.ToBase64String(SampleImages.RedBlue(width))}\n--{boundary}--";
    }

    [Fact]
    public void Padding_after_a_soft_line_break_is_dropped() =>
        Read(Order.Replace("9,=", "9,= \t")).Text.Should().Contain("9,90 €");

    [Fact]
    public void Plain_text_serves_where_there_is_no_HTML() =>
        Read(Header + "Content-Type: text/plain; format=flowed\n\na <b and \nc> d\nnext").ToPlainText().TrimEnd()
            .Should().Be(Heading + "a <b and c> d\nnext");

    [Theory]
    [InlineData("=?ISO-8859-1?Q?=93a_b=94?=", "“a b”")]
    [InlineData("=?gb2312?B?gTk=?=\n =?gb2312?B?7jk=?= x", "㐀 x")]
    [InlineData("=?iso-2022-jp?B?GyRCLSEbKEI=?= =?iso-2022-jp?B?GyRCJCIbKEI=?=", "①あ")]
    public void Header_fields_are_decoded_by_the_same_labels_as_bodies(string written, string shown)
    {
        foreach (var naming in new[] { "Content-Type: application/zip; name", "Content-Disposition: attachment; filename" })
        {
            Read($"From: {written} <a@example.org>\nSubject: {written}\n{naming}=\"{written}\"\n\n").ToPlainText()
                .Should().Be($"From:\t{shown} <a@example.org>\nSubject:\t{shown}\nAttachments:\t{shown}");
        }
    }

    [Fact]
    public void A_message_that_is_forwarded_inline_is_shown_with_its_heading() =>
        Read("Subject: Fwd\nContent-Type: multipart/mixed; boundary=b\n\n--b\n\nSee\n--b\nContent-Type: message/rfc822\n\n"
            + "Subject: Old\n\nText\n--b--").ToPlainText().Should().Be("Subject:\tFwd\nSee\nSubject:\tOld\nText");

    [Fact]
    public void A_message_that_is_cut_short_is_shown_and_reported()
    {
        Read(Order[..Order.IndexOf("--r--", StringComparison.Ordinal)]).Text.Should().Contain("9,90 €");
        _reports.Should().ContainSingle().Which.Message.Should().Contain("cut short");
    }

    [Fact]
    public void Deeply_nested_parts_fit_a_small_stack()
    {
        var nested = Enumerable.Range(0, 2000)
            .Select(level => $"Content-Type: multipart/mixed; boundary=b{level}x\n\n--b{level}x\n");

        Markup.OnSmallStack(() => Read(Header + string.Concat(nested))).Text.Should().Contain("Attachments");
    }

    [Fact]
    public void Nothing_is_fetched_and_no_file_is_read_for_a_message()
    {
        using var server = new LoopbackServer();
        using var folder = new ScratchFolder();
        folder.Write("a.png", SampleImages.RedBlue());
        var message = Header + $"Content-Type: text/html\n\n<img src={server.UrlOf("/a.png")}><img src={folder.UrlOf("a.png")}>";

        var text = Read(message, new() { ResourceLoader = new HttpResourceLoader(server.Client), FileRoots = [folder.Root] });

        text.FindImages().Should().BeEmpty();
        server.Requests.Should().BeEmpty();
        _reports.Should().HaveCount(2);
    }

    [Fact]
    public void A_saved_page_finds_its_files_by_their_locations_and_has_no_heading()
    {
        var text = Read($"""
            From: <Saved by Blink>
            Snapshot-Content-Location: https://example.org/shop/
            MIME-Version: 1.0
            Content-Type: multipart/related; type="text/html"; boundary=r

            --r
            Content-Type: text/html
            Content-Location: https://example.org/shop/

            <title>Shop</title><link rel=stylesheet href=../css/a.css><p>Open<img src=/a.png>
            --r
            Content-Type: text/css
            Content-Location: https://example.org/css/a.css

            {"p { color: red }"}
            --r
            Content-Type: image/png
            Content-Transfer-Encoding: base64
            Content-Location: https://example.org/a.png

            {Picture}
            --r--
            """);

        (text.ToPlainText(), text.Info.Title).Should().Be(("Open", "Shop"));
        text.RunOf("Open").Style.Color.Should().Be(SKColors.Red);
        text.FindImages().Should().ContainSingle();
    }

    [Fact]
    public void The_command_line_reads_mail_by_name_by_option_and_by_content()
    {
        using var folder = new ScratchFolder();

        CliRun.Of("text", folder.Write("a.EML", Order)).Output.Should().StartWith(Heading);
        CliRun.Piping(Order, "text", "-", "--from", "mail").Output.Should().StartWith(Heading);
        CliRun.Piping(Order, "text", "-").Output.Should().StartWith(Heading);
    }

    [Fact]
    public void Without_the_package_mail_is_refused_with_its_name() =>
        FluentActions.Invoking(() => MarkupDocument.Load(Encoding.UTF8.GetBytes(Order)))
            .Should().Throw<GalleyException>().WithMessage("*Galley.Engine.Mail*");

    private AttributedString Read(string message, HtmlOptions? options = null) => AttributedString.FromNode(
        MarkupDocument.Load(
            Encoding.UTF8.GetBytes(message),
            new() { Format = MarkupFormat.Mail, Readers = [new MailReader()], Diagnostics = _reports.Add }),
        (options ?? HtmlOptions.Default) with { Diagnostics = _reports.Add });

    private static AttributedString TextOf(string body) => AttributedString.FromNode(MarkupDocument.Load(
        new MemoryStream(Encoding.UTF8.GetBytes(Header + body)),
        new() { Format = MarkupFormat.Mail, Readers = [new MailReader()] }));
}
