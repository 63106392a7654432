using System.Text;

namespace Galley.Engine.Tests;

public class EncodingTests
{
    private const string Western = "café “quoted” – 5 €";

    static EncodingTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static MatrixTheoryData<MarkupFormat, string, string> SavedForms => new(
        [MarkupFormat.Html, MarkupFormat.Xml, MarkupFormat.Markdown],
        ["utf-8", "utf-8 marked", "utf-16 marked", "utf-16BE marked", "utf-16", "utf-16BE", "utf-32 marked", "windows-1252"],
        ["\n", "\r\n", "\r"]);

    [Theory]
    [MemberData(nameof(SavedForms))]
    public void A_file_gives_the_same_text_however_it_was_saved(MarkupFormat format, string form, string lineEnd)
    {
        var clean = format == MarkupFormat.Markdown
            ? $"# Title\n\n{Western}\nnext\n\n```\ncode\nblock\n```\n"
            : $"<div>\n<p>{Western}\nnext</p>\n<pre>code\nblock</pre></div>";
        var encoding = Encoding.GetEncoding(form.Split(' ')[0]);
        byte[] bytes = [.. form.Contains(' ') ? encoding.Preamble : [], .. encoding.GetBytes(clean.Replace("\n", lineEnd))];
        var options = new MarkupOptions { Format = format };

        var document = MarkupDocument.Load(bytes, options);

        document.Text.Should().Be(Markup.Parse(clean, format).Text).And.Contain(Western);
        document.Encoding!.WebName.Should().Be(encoding.WebName);
        StreamedText(bytes, options).Should().Be(StreamedText(Encoding.UTF8.GetBytes(clean), options));
    }

    [Theory]
    [InlineData("shift_jis", "日本語", "<meta charset=Shift_JIS><p>{0}</p>")]
    [InlineData("gbk", "中文", "<meta http-equiv='Content-Type' content='text/html; charset=gb2312'><p>{0}</p>")]
    [InlineData("windows-1251", "Привет", "<!-- <meta charset=gbk> --><META CHARSET='windows-1251'><p>{0}</p>")]
    [InlineData("koi8-r", "Привет", "<?xml version='1.0' encoding='KOI8-R'?><p>{0}</p>")]
    [InlineData("euc-kr", "한국어", "<?xml version='1.0' encoding='euc-kr'?><p>{0}</p>")]
    [InlineData("windows-1252", Western, "<meta charset=iso-8859-1><p>{0}</p>")]
    [InlineData("utf-8", Western, "<?xml version='1.0' encoding='utf-16'?><p>{0}</p>")]
    public void A_declared_encoding_is_used(string encoding, string text, string template)
    {
        var bytes = Encoding.GetEncoding(encoding).GetBytes(template.Replace("{0}", text));

        MarkupDocument.Load(bytes).Text.Should().Be(text);
        StreamedText(bytes, MarkupOptions.Default).Should().Be(text);
    }

    [Fact]
    public void The_mark_outranks_the_caller_who_outranks_the_declaration()
    {
        const string Html = "<meta charset=gbk>Да";
        var options = new MarkupOptions { Encoding = Encoding.GetEncoding("windows-1251") };

        MarkupDocument.Load(options.Encoding.GetBytes(Html), options).Text.Should().Be("Да");
        MarkupDocument.Load(Encoding.UTF8.GetBytes("\uFEFF" + Html), options).Text.Should().Be("Да");
    }

    [Fact]
    public void A_sheet_names_its_encoding_with_a_charset_rule() => TextDecoder
        .Decode(Encoding.GetEncoding(1251).GetBytes("@charset \"windows-1251\"; Да"), TextSyntax.Css).Text.Should().EndWith("Да");

    [Theory]
    [InlineData("<p>caf\u00E9", "windows-1252")]
    [InlineData("<meta charset=utf-8>caf\u00E9", "not valid utf-8")]
    [InlineData("<meta charset=klingon>", "klingon")]
    public void A_guess_or_a_replacement_is_reported(string latin1, string expected)
    {
        List<Diagnostic> reports = [];
        var options = new MarkupOptions { Diagnostics = reports.Add };

        MarkupDocument.Load(Encoding.Latin1.GetBytes(latin1), options);
        StreamedText(Encoding.Latin1.GetBytes(latin1), options);

        reports.Should().HaveCount(2).And.OnlyContain(report => report.Message.Contains(expected));
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("windows-1252")]
    public void A_stream_may_show_its_encoding_late(string encoding)
    {
        var text = "a".Repeat(200_001) + Western.Repeat(20_000);

        StreamedText(Encoding.GetEncoding(encoding).GetBytes($"<p>{text}</p>"), new() { Format = MarkupFormat.Xml })
            .Should().Be(text);
    }

    private static string StreamedText(byte[] bytes, MarkupOptions options)
    {
        var recorder = new EventRecorder();
        MarkupEvents.Read(new MemoryStream(bytes), recorder, options);
        return string.Concat(recorder.Events.Where(each => each.Kind == MarkupEventKind.Characters).Select(each => each.Text));
    }
}
