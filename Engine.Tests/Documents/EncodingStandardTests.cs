using System.Text;
using Galley.Engine.Elements;

namespace Galley.Engine.Tests;

public class EncodingStandardTests
{
    private readonly List<Diagnostic> _reports = [];

    [Theory]
    [InlineData("gb2312", "8139EE39 80 A2E3 95328236", "㐀€€𠀀")]
    [InlineData("big5", "8740 8862 A440", "䏰Ê\u0304一")]
    [InlineData("euc-jp", "8FB0A1 8EB1 A4A2", "丂ｱあ")]
    [InlineData("shift_jis", "8740 5C B1", "①\\ｱ")]
    [InlineData("iso-2022-jp", "1B2442 2422 1B2842 41", "あA")]
    [InlineData("ks_c_5601-1987", "8141 B0A1", "갂가")]
    [InlineData("iso-8859-16", "AA A4", "Ș€")]
    [InlineData("iso-8859-9", "80 FD", "€ı")]
    [InlineData("tis-620", "80 A1", "€ก")]
    [InlineData("koi8-u", "AE BE", "ўЎ")]
    [InlineData("us-ascii", "93 94", "“”")]
    [InlineData("x-user-defined", "80", "\uF780")]
    [InlineData(" L6\n", "BF", "ŋ")]
    [InlineData("big5", "81 3C", "\uFFFD<")]
    [InlineData("hz-gb-2312", "41 42", "\uFFFD")]
    public void A_label_decodes_as_the_standard_says_whole_or_a_byte_at_a_time(string label, string hex, string text)
    {
        var encoding = EncodingLabels.Find(label)!;
        var bytes = Convert.FromHexString(hex.Replace(" ", ""));
        var decoder = encoding.GetDecoder();
        var pieces = new char[16];

        encoding.GetString(bytes).Should().Be(text);
        string.Concat(bytes.Select((each, index) =>
            new string(pieces, 0, decoder.GetChars([each], pieces, flush: index == bytes.Length - 1)))).Should().Be(text);
    }

    [Theory]
    [InlineData("ibm037")]
    [InlineData("ebcdic-cp-us")]
    [InlineData("utf-7")]
    [InlineData("utf-32")]
    [InlineData("cp437")]
    public void What_is_no_label_is_ignored_and_reported(string label)
    {
        Load(Encoding.UTF8.GetBytes($"<meta charset={label}><p>café")).Text.Should().Be("café");
        _reports.Should().ContainSingle().Which.Message.Should().Contain(label);
    }

    [Theory]
    [InlineData("<meta name=description content='Use charset=koi8-r here'>", "utf-8")]
    [InlineData("<meta content='text/html; charset=koi8-r'>", "utf-8")]
    [InlineData("<meta http-equiv=refresh content='0; url=/?charset=koi8-r'>", "utf-8")]
    [InlineData("<a title='<meta charset=koi8-r>'>", "utf-8")]
    [InlineData("<meta content='text/html; charset = \"koi8-r\"' http-equiv=Content-Type>", "koi8-r")]
    [InlineData("<meta name=x content='charset=gbk'><meta/charset=koi8-r>", "koi8-r")]
    public void Only_a_charset_attribute_or_a_pragma_declares_an_encoding(string head, string name) =>
        Load(Encoding.UTF8.GetBytes(head + "é")).Encoding!.WebName.Should().Be(name);

    [Fact]
    public void One_stray_byte_in_UTF8_costs_one_character()
    {
        byte[] bytes = [.. "<p>café "u8, 0xE9, .. " x"u8];
        var recorder = new EventRecorder();
        MarkupEvents.Read(new MemoryStream(bytes), recorder);

        Load(bytes).Text.Should().Be("café \uFFFD x");
        _reports.Should().ContainSingle().Which.Message.Should().Contain("not valid utf-8");
        recorder.Events.Select(each => each.Text).Should().Contain("café \uFFFD x");
    }

    [Theory]
    [InlineData("<font face=Symbol>m</font>g", "μg")]
    [InlineData("<span style='font-family: \"symbol\"'>&#xF0B7; &#179;</span>", "• ≥")]
    [InlineData("<span style='font-family: Wingdings'>J&uuml;&sect;l&agrave;</span>", "☺✓▪●→")]
    [InlineData("<span style='font-family: serif, Symbol'>m</span>", "m")]
    public void Text_in_a_symbol_font_gets_the_characters_that_the_font_draws(string html, string text) =>
        AttributedString.FromHtml(html).ToPlainText().Should().Be(text);

    private MarkupDocument Load(byte[] bytes) => MarkupDocument.Load(bytes, new() { Diagnostics = _reports.Add });
}
