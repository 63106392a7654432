using System.Globalization;
using System.Text.RegularExpressions;
using Galley.Engine.Elements;
using Galley.Engine.Layout;
using Galley.Engine.Rendering;
using SkiaSharp;

namespace Galley.Engine.Tests;

public class PdfExportTests
{
    private const string TwoPages = "<p>one<p style='break-before: page'>two";

    [Theory]
    [InlineData("<p style='font-family: Noto Serif'>office waf<font color=red>fle</font> soft&shy;ly", "office waffle softly")]
    [InlineData("<p style='font-family: Inter'>light <b>heavy</b> -> <i>slanted</i>", "light heavy -> slanted")]
    [InlineData("<p style='font-variant: small-caps; text-shadow: 1px 1px red; opacity: .5'>Only once", "Only once")]
    [InlineData("<p lang=ja>日本語の本", "日本語の本")]
    [InlineData("<p dir=rtl>السلام عليكم لا مُحَمَّد", "السلام عليكم لا مُحَمَّد")]
    [InlineData("<p dir=rtl>שלום עולם", "שלום עולם")]
    [InlineData("किताब कृत्वा धर्म", "किताब कृत्वा धर्म")]
    [InlineData("<p style='text-shadow: 0 0 3px red'>blurred</p><p style='color: transparent'>clear", "blurred clear")]
    [InlineData("<p style='-webkit-text-stroke: 1px red'>outlined", "outlined")]
    [InlineData("<p style='font-variant: small-caps' lang=ja>Oo 本 &#x10FFF0;", "Oo 本 \U0010FFF0")]
    [InlineData("<p style='filter: blur(1px)'>under <b style='filter: invert(1)'>filters", "under filters")]
    [InlineData("<p style='transform: perspective(900px) rotateX(10deg); mask: linear-gradient(red, #0000)'>far", "far")]
    [InlineData("<p style='background: linear-gradient(red, blue) text; color: transparent'>filled", "filled")]
    [InlineData("good 👍🏽", "good 👍🏽")]
    public void Text_comes_back_as_it_was_written(string html, string words) =>
        PdfFile.Words(Pdf(html).Text()).Should().Be(words);

    [Fact]
    public void An_invoice_with_a_line_of_Japanese_is_small_and_sound()
    {
        var pdf = Pdf(File.ReadAllText(Repository.Fixture("Print", "invoice.html")));

        pdf.Bytes.Length.Should().BeLessThan(60_000);
        pdf.Source.Should().Contain("/Title (Invoice 0042)").And.Contain("/Author (Example Bindery)").And.Contain("/FontFile2");
        pdf.Pages.Should().ContainSingle().Which.Should().Contain("日本語の本");
        pdf.Ask("qpdf", "--check").Should().Contain("No syntax or stream encoding errors");
    }

    [Fact]
    public void A_font_whose_licence_forbids_subsets_is_embedded_whole()
    {
        var bytes = File.ReadAllBytes(Repository.Fixture("Fonts", "LiberationSerif-Regular.ttf"));
        bytes.AsSpan().Overlaps(new TableDirectory(bytes, 0)["OS/2"u8].Bytes, out var table);
        bytes[table + 8] = 1;
        var face = $"@font-face {{ font-family: Whole; src: url(data:font/ttf;base64,{Convert.ToBase64String(bytes)}) }}";

        var pdf = Pdf($"<style>{face}</style><p style='font-family: Whole'>words");

        pdf.Source.Should().Contain($"/Length1 {bytes.Length}");
        pdf.Pages.Should().Equal("words");
    }

    [Theory]
    [InlineData("", 595, 842)]
    [InlineData("size: letter", 612, 792)]
    [InlineData("size: landscape", 842, 595)]
    [InlineData("size: 4in 2in", 288, 144)]
    public void The_page_rule_chooses_the_paper(string rule, int width, int height) =>
        PaperOf(Pdf($"<style>@page {{ {rule} }}</style>a")).Should().Be((width, height));

    [Fact]
    public void Options_win_over_the_document()
    {
        var options = new PdfOptions { Paper = PaperSize.Letter, IsLandscape = true, Margin = new(10), Title = "Ours" };

        var pdf = Pdf("<title>Theirs</title><style>@page { size: A5; margin: 1in }</style><p style='background: red'>a", options);

        PaperOf(pdf).Should().Be((792, 612));
        pdf.Source.Should().Contain("/Title (Ours)");
        using var page = pdf.Render();
        (page.GetPixel(8, 20), page.GetPixel(30, 12)).Should().Be((SKColors.White, SKColors.Red));
    }

    [Theory]
    [InlineData("size: 300in", "too large")]
    [InlineData("margin: 50%", "no room")]
    public void Paper_that_cannot_be_used_is_refused_and_nothing_is_written(string rule, string cause)
    {
        using var output = new MemoryStream();
        var layouter = Paged.Layouter($"<style>@page {{ {rule} }}</style>a");

        layouter.Invoking(text => text.WritePdf(output)).Should().Throw<GalleyException>().WithMessage($"*{cause}*");
        output.Length.Should().Be(0);
    }

    [Fact]
    public void Headers_and_footers_know_the_number_and_the_count() => Pdf(TwoPages, new()
    {
        Header = page => page.Number == 1 ? null : new("head"),
        Footer = page => new($"{page.Number}/{page.Count}"),
    }).Pages.Should().Equal("one 1/2", "two head 2/2");

    [Fact]
    public void A_margin_grows_to_hold_its_header()
    {
        using var page = Pdf("<p style='background: red'>a", new() { Margin = new(0), Header = _ => new("head") }).Render();
        (page.GetPixel(300, 20), page.GetPixel(300, 50)).Should().Be((SKColors.White, SKColors.Red));
    }

    [Fact]
    public void Links_lead_out_and_within_but_never_to_scripts_or_files()
    {
        var reports = new List<Diagnostic>();
        var html = "<a href='https://example.com/é'>a</a> <a href='#end'>b</a> <a href='file:///notes.txt'>c</a> "
            + $"<a href='javascript:go()'>d</a> <a href='#nowhere'>e</a>{TwoPages}<p id=end>end";

        var pdf = new PdfFile(
            Paged.Layouter(html, new() { Diagnostics = reports.Add }).ToPdf(null, TestContext.Current.CancellationToken));

        Regex.Count(pdf.Source, "/Subtype /Link").Should().Be(2);
        pdf.Source.Should().Contain("/URI (https://example.com/%C3%A9)").And.Contain("/Dest /end");
        reports.Should().ContainSingle().Which.Message.Should().Contain("notes.txt");
        pdf.Ask("pdfinfo", "-dests").Should().MatchRegex(@"2 \[ XYZ +42 +785 .*""end""");
    }

    [Theory]
    [InlineData("https://www.example.com，谢谢")]
    [InlineData("http://[::1")]
    [InlineData("http://exa mple.com:99999/(a)\\b")]
    [InlineData("mailto:名前@例え.jp?subject=a b")]
    [InlineData("tel:+1 (555) 0100")]
    [InlineData("http://")]
    [InlineData("#%E0%A4%A")]
    [InlineData("#a/b(c) é")]
    public void An_odd_address_never_stops_the_file(string address)
    {
        var pdf = Pdf($"<a href='{address}'>odd</a> <a id='a/b(c) é'>end</a>");

        pdf.Pages.Should().Equal("odd end");
        pdf.Ask("qpdf", "--check").Should().Contain("No syntax or stream encoding errors");
    }

    [Fact]
    public void Cff_and_variable_fonts_are_subsets_and_only_colour_glyphs_are_drawings()
    {
        var fonts = Pdf("<p lang=ja>日本</p><p style='font: 20px Inter'>light <b>heavy</b> 👍").Ask("pdffonts").Split('\n')[2..^1];

        fonts.Should().SatisfyRespectively(
            font => font.Should().MatchRegex(@"^[A-Z]{6}\+NotoSansCJK\S+ +CID Type 0C +Identity-H +yes yes yes"),
            font => font.Should().MatchRegex(@"^[A-Z]{6}\+Inter\S* +CID TrueType +Identity-H +yes yes yes"),
            font => font.Should().MatchRegex(@"^[A-Z]{6}\+Inter\S* +CID TrueType").And.NotStartWith(fonts[1][..6]),
            font => font.Should().Contain("Type 3"));
    }

    [Fact]
    public void A_picture_that_repeats_is_stored_once_whatever_its_address()
    {
        var picture = SampleImages.DataUrl(SampleImages.RedBlue());
        var again = picture.Replace("image/png", "image/x-png", StringComparison.Ordinal);

        var pdf = Pdf($"<img src='{picture}'><p style='break-before: page; background: url({picture})'><img src='{again}'>");

        Regex.Count(pdf.Source, "/Subtype /Image").Should().Be(1);
    }

    [Fact]
    public void The_same_input_gives_the_same_bytes_and_only_the_date_differs()
    {
        var renderer = new DocumentRenderer { Fonts = PinnedFonts.Collection };
        var report = DocumentSource.FromDocument(MarkupDocument.Load(Repository.Fixture("Print", "report.html")));
        var dated = new PdfOptions { Date = new(2026, 3, 1, 12, 0, 0, TimeSpan.FromHours(1)) };

        var first = renderer.ToPdf(report);

        new DocumentRenderer { Fonts = PinnedFonts.Create() }.ToPdf(report).Should().Equal(first);
        new PdfFile(first).Source.Should().NotContain("CreationDate");
        new PdfFile(renderer.ToPdf(report, dated)).Source.Should().Contain("/CreationDate (D:20260301120000+01'00')")
            .And.Contain("<xmp:CreateDate>2026-03-01T12:00:00+01:00<");
    }

    [Fact]
    public void Pages_are_written_as_they_are_made_and_a_late_stop_takes_them_back()
    {
        using var output = new MemoryStream();
        using var source = new CancellationTokenSource();
        var layouter = Paged.Layouter(
            string.Concat(Enumerable.Range(0, 400).Select(page => $"<p style='break-before: page'>{page}")));
        var options = new PdfOptions { Progress = _ => (output.Length > 0 ? source : null)?.Cancel() };

        layouter.Invoking(text => text.WritePdf(output, options, source.Token)).Should().Throw<OperationCanceledException>();
        output.Length.Should().Be(0);
    }

    [Fact]
    public void A_jpeg_is_embedded_as_it_is()
    {
        var jpeg = SampleImages.RedBlue(format: SKEncodedImageFormat.Jpeg);
        Pdf($"<img src='{SampleImages.DataUrl(jpeg)}'>").Bytes.AsSpan().IndexOf(jpeg).Should().BePositive();
    }

    [Fact]
    public void A_jpeg_that_its_exif_data_turns_is_upright_and_not_encoded_again()
    {
        var jpeg = SampleImages.TurnedJpeg();

        var pdf = Pdf($"<img src='{SampleImages.DataUrl(jpeg)}'>", new() { Margin = new(0) });

        pdf.Bytes.AsSpan().IndexOf(jpeg.AsSpan(12)).Should().BePositive();
        using var page = pdf.Render();
        (page.GetPixel(10, 8).Red > 200, page.GetPixel(10, 32).Blue > 200, page.GetPixel(10, 32).Red < 50)
            .Should().Be((true, true, true));
    }

    [Fact]
    public void Content_that_is_too_wide_shrinks_to_fit_the_paper()
    {
        using var page = Pdf("<div style='width: 900px; height: 50px; border-right: 30px solid red'></div>").Render();
        (page.GetPixel(730, 65), page.GetPixel(740, 65)).Should().Be((SKColors.Red, SKColors.White));
    }

    [Theory]
    [InlineData(30, 12)]
    [InlineData(2, 2000)]
    public void A_wide_table_in_Markdown_loses_nothing(int columns, int letters)
    {
        var cells = string.Concat(Enumerable.Repeat(new string('x', letters) + "|", columns));
        var markdown = $"|{cells}last|\n|{string.Concat(Enumerable.Repeat("-|", columns + 1))}";
        var text = AttributedString.FromMarkdown(markdown, new() { IsPrint = true });
        var printed = new PdfFile(new TextLayouter(text, PinnedFonts.Collection).ToPdf()).Text("-raw");
        printed.Should().Contain("last");
        printed.Count(letter => letter == 'x').Should().Be(columns * letters);
    }

    [Fact]
    public void Cancelling_between_pages_stops_the_work()
    {
        using var source = new CancellationTokenSource();
        var pages = new List<PageNumber>();
        var options = new PdfOptions { Progress = pages.Add + (Action<PageNumber>)(_ => source.Cancel()) };

        Paged.Layouter(TwoPages).Invoking(text => text.ToPdf(options, source.Token)).Should().Throw<OperationCanceledException>();
        pages.Should().Equal(new PageNumber(1, 2));
    }

    private static PdfFile Pdf(string html, PdfOptions? options = null) =>
        new(Paged.Layouter(html).ToPdf(options, TestContext.Current.CancellationToken));

    private static (int Width, int Height) PaperOf(PdfFile pdf)
    {
        var box = Regex.Match(pdf.Source, @"/MediaBox \[0 0 (\S+) (\S+)\]");
        return (Points(1), Points(2));

        int Points(int side) => (int)Math.Round(double.Parse(box.Groups[side].Value, CultureInfo.InvariantCulture));
    }
}
