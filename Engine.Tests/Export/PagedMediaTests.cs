using System.Globalization;
using System.Text.RegularExpressions;
using Galley.Engine.Elements;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Tests;

/// <summary>Prints on pages whose area is 200 by 100 pixels, which hold five lines, in margins of 40.</summary>
public class PagedMediaTests
{
    private const string Three = "<p>a<p class=new>b<p class=new>c";
    private const string Footnote = ".note { float: footnote } ";

    [Theory]
    [InlineData("@page { @bottom-center { content: counter(page) '/' counter(pages) } }", "a 1/3", "b 2/3", "c 3/3")]
    [InlineData("@page { @top-left { content: counter(page, upper-roman) } }", "a I", "b II", "c III")]
    [InlineData("@page :first { @top-left { content: none } } @page { @top-left { content: 'T' } }", "a", "b T", "c T")]
    [InlineData("@page :left { @left-top { content: 'L' } } @page :right { @right-top { content: 'R' } }", "a R", "b L", "c R")]
    [InlineData("html { direction: rtl } @page :left { @top-left { content: 'L' } }", "a L", "b", "c L")]
    [InlineData("@page :first { counter-reset: page 7 } @page { @top-left { content: counter(page) } }", "a 7", "b 8", "c 9")]
    [InlineData("p:nth-child(2) { counter-reset: page 1 } @page { @top-left { content: counter(page) } }", "a 1", "b 1", "c 2")]
    [InlineData(".new { counter-increment: part } @page { @top-left { content: counter(part) } }", "a 0", "b 1", "c 2")]
    [InlineData("p:nth-child(2) { page: x } @page x { @top-left { content: 'X' } }", "a", "b X", "c")]
    [InlineData(":root { --t: 'V' } @page { @top-left { content: var(--t) } }", "a V", "b V", "c V")]
    public void Margin_boxes_follow_their_page(string css, params string[] pages) =>
        Print(css, Three).Pages.Should().Equal(pages);

    [Fact]
    public void Each_of_the_sixteen_boxes_has_its_place()
    {
        var rules = PageRule.BoxNames[..16].Select((name, index) => $"@{name} {{ content: 'm{index}'; padding: 4px }}");
        var words = Places(Print($"@page {{ {string.Concat(rules)} }}", "a"));

        Enumerable.Range(0, 16).Select(index => words[$"m{index}"])
            .Select(word => $"{Part(word.MidX, 40, 100, 180, 240)}{Part(word.MidY, 40, 70, 110, 140)}")
            .Should().Equal("00", "40", "44", "04", "10", "20", "30", "41", "42", "43", "14", "24", "34", "01", "02", "03");

        static int Part(float place, params int[] edges) => edges.Count(edge => edge < place);
    }

    [Fact]
    public void A_break_to_a_side_leaves_a_page_blank() =>
        Print(
            "@page :blank { @top-left { content: 'empty' } }",
            "<p>a<p style='break-before: right'>b<p style='break-before: left'>c")
            .Pages.Should().Equal("a", "empty", "b", "c");

    [Fact]
    public void A_vertical_book_opens_from_the_right() =>
        Print("html { writing-mode: vertical-rl }", "a").Source.Should().Contain("/Direction /R2L");

    [Theory]
    [InlineData("body { writing-mode: vertical-rl }", true)]
    [InlineData("html { writing-mode: vertical-rl }", false)]
    [InlineData("html { writing-mode: vertical-rl } @page { writing-mode: horizontal-tb }", true)]
    public void Margin_boxes_inherit_the_writing_mode_of_the_root_alone(string css, bool isHorizontal)
    {
        var head = Places(Print(css + "@page { @top-center { content: 'head' } }", "a"))["head"];

        (head.Width > head.Height).Should().Be(isHorizontal);
    }

    [Theory]
    [InlineData("")]
    [InlineData("width: 100%; height: 100vh")]
    public void A_vertical_block_in_a_horizontal_text_goes_on_over_pages(string style)
    {
        var pdf = Print("", $"<div style='writing-mode: vertical-rl; {style}'>{Paged.Lines("abcdefghijklmnopqrstuv")}</div>");

        pdf.Pages.Select(page => string.Concat(page.Where(char.IsLetter).Order()))
            .Should().Equal("abcdefghij", "klmnopqrst", "uv");
        Places(pdf)["u"].Left.Should().BeInRange(220, 230);
    }

    [Fact]
    public void An_added_hyphen_is_copied_as_a_soft_one() =>
        Print("p { width: 1px }", "<p>ab&shy;cd e-f").Text("-raw").Should().Contain("ab\u00AD").And.Contain("e-");

    [Fact]
    public void A_named_page_has_its_own_size() =>
        Regex.Matches(
            Print("@page wide { size: 400px 120px }", "<p>a<p style='page: wide'>b<p>c").Source, @"MediaBox \[0 0 (.*?)\]")
            .Select(box => box.Groups[1].Value).Should().Equal("210 135", "300 90", "210 135");

    [Theory]
    [InlineData("first", "A", "B", "C")]
    [InlineData("start", "A", "A", "C")]
    [InlineData("last", "A", "C", "C")]
    [InlineData("first-except", "", "", "C")]
    public void A_named_string_shows_one_of_the_pages_assignments(string scope, params string[] headers) =>
        Print(
                $"h1 {{ string-set: t content() }}"
                + $"@page {{ @top-left {{ content: '[' string(t, {scope}) ']'; text-transform: uppercase }} }}",
                "<h1>a</h1><p class=new>x<h1>b</h1><h1>c</h1><p class=new>y")
            .Pages.Select(page => page.Split('[', ']')[1]).Should().Equal(headers);

    [Fact]
    public void A_named_string_joins_counters_attributes_and_generated_text() =>
        Print(
                "h1 { counter-increment: n; string-set: t counter(n) content(before) attr(title) } h1::before { content: '+' }"
                + "@page { @top-left { content: string(t) } }",
                "<h1 title=T>a</h1>")
            .Pages.Should().Equal("+a 1+T");

    [Fact]
    public void A_running_element_leaves_the_text_and_counts_the_pages() =>
        Print(
                "header { position: running(h) } header::after { content: counter(page) }"
                + "@page { @top-left { content: element(h) } }",
                "<header><b>x</b></header><p>a<p class=new>b<div class=new><header>y</header>c</div>")
            .Pages.Should().Equal("a x1", "b x2", "c y3");

    [Fact]
    public void A_cross_reference_shows_the_text_the_counter_and_the_page_of_its_target() =>
        Print(
                "body { counter-reset: n } h1 { counter-increment: n }"
                + "a::after { content: target-counter(attr(href), n, upper-alpha) ' ' "
                + "target-text(attr(href)) ' ' target-counter(attr(href url), page) }",
                "<p><a href=#two></a><h1 class=new>one</h1><h1 class=new id=two>two  words</h1>")
            .Pages[0].Should().Be("B two words 3");

    [Fact]
    public void A_box_without_text_counts_for_its_own_page()
    {
        var pdf = Print(
            "div { height: 50px } header { position: running(h) } @page { @top-left { content: element(h) } }"
            + "a::after { content: target-counter(attr(href), page) }",
            "<p><a href=#x></a><a href=#y></a><a href=#z></a></p><section id=x class=new><div></div></section>"
            + "<div id=y class=new><header>h</header></div><h1 id=z class=new>z</h1>");

        pdf.Pages.Should().Equal("234", "", "h", "z h");
        pdf.Ask("pdfinfo", "-dests").Should().MatchRegex(@"2 \[.*""x""").And.MatchRegex(@"3 \[.*""y""");
    }

    [Fact]
    public void A_reference_that_leads_nowhere_is_empty_and_reported()
    {
        List<Diagnostic> reports = [];
        var html = Document("a::after { content: target-counter(attr(href), page) }", "<a href=#gone>a</a>");
        var text = AttributedString.FromHtml(html, new() { IsPrint = true });

        new PdfFile(new TextLayouter(text, PinnedFonts.Collection, new() { Diagnostics = reports.Add }).ToPdf()).Pages.Should()
            .Equal("a");
        reports.Should().ContainSingle().Which.Message.Should().Contain("#gone");
    }

    [Fact]
    public void A_leader_fills_its_line()
    {
        var pdf = Print("p::after { content: leader('.') ' 12' }", "<p>title");

        Places(pdf)["12"].Right.Should().BeApproximately(240, 0.5f);
        pdf.Pages[0].Count(letter => letter == '.').Should().BeGreaterThan(40);
    }

    [Fact]
    public void Footnotes_are_numbered_and_stand_at_the_end_of_the_page_of_their_call()
    {
        var pdf = Print(Footnote, "<p>a<span class=note>x</span><p>b<p>c<p>d<p>e<span class=note>y</span>");

        pdf.Pages.Select(page => page.Replace(" ", "", StringComparison.Ordinal)).Should().Equal("a1bcd1.x", "e22.y");
        Places(pdf)["y"].Top.Should().BeInRange(120, 130);
        pdf.Tags.Should().Contain("Note");
    }

    [Fact]
    public void A_footnote_of_paragraphs_has_its_marker_on_its_first_line()
    {
        var words = Places(Print(Footnote, "a<div class=note> <div><p>x</p><p>y</p></div></div>"));

        words["1."].Top.Should().Be(words["x"].Top);
    }

    [Fact]
    public void Notes_stay_clear_of_what_overflows_its_columns() =>
        Print(
                Footnote,
                "<div style='columns: 2'><p style='display: inline-block'>a<span class=note>x</span>"
                + $"<br>{Paged.Lines("bcde")}</div>")
            .Pages.Select(page => string.Concat(page.Where(char.IsLetter))).Should().Equal("abcde", "x");

    [Fact]
    public void Notes_that_are_called_side_by_side_are_each_printed_once() =>
        string.Concat(Print(
                Footnote,
                "<div style='display: flex; gap: 20px'><p>a<br>b<br>c<br>d<br>e<span class=note>X</span>"
                + "<p>f<span class=note>Y</span>")
            .Pages).Where(char.IsUpper).Order().Should().Equal("XY");

    [Fact]
    public void A_named_string_has_only_the_words_that_its_element_shows() =>
        Print(
                Footnote + "h1 { string-set: t content() } @page { @top-left { content: '[' string(t) ']' } }",
                "<h1>a<i class=note>x</i><br>b<b hidden>y</b></h1>")
            .Pages[0].Should().Contain("[a b]");

    [Fact]
    public void A_table_loses_no_row_on_a_page_of_another_width() =>
        Print(
            "@page :first { margin-left: 200px }",
            $"<table><tr><td>{string.Concat(Enumerable.Repeat("word ", 20))}<tr><td>end</table>")
            .Pages[^1].Should().EndWith("end");

    [Fact]
    public void Boxes_and_the_canvas_reach_into_the_bleed()
    {
        using var page = Print(
            "@page { margin: 0; bleed: 20px } html { background: blue } div { margin: -20px; height: 50px; background: red }",
            "<div></div>").Render();

        (page.GetPixel(5, 5), page.GetPixel(5, 200)).Should().Be((SKColors.Red, SKColors.Blue));
    }

    [Fact]
    public void A_page_rule_numbers_footnotes_afresh() =>
        Print(
                Footnote + "@page { counter-reset: footnote } .note::footnote-call { content: '(' counter(footnote) ')' }",
                "<p>a<span class=note>x</span><span class=note>y</span><p class=new>b<span class=note>z</span>")
            .Pages.Select(page => page.Replace(" ", "", StringComparison.Ordinal)).Should().Equal("a(1)(2)1.x2.y", "b(1)1.z");

    [Fact]
    public void A_long_footnote_goes_on_over_pages_and_loses_nothing()
    {
        var pages = Print(Footnote, $"<p>a<span class=note>{Paged.Lines("klmnopqrstuv")}</span><p>b<p>c<p>d").Pages;

        pages[0].Should().Contain("k");
        string.Concat(pages).Where(char.IsLetter).Order().Should().Equal("abcdklmnopqrstuv");
    }

    [Fact]
    public void A_frame_has_its_footnotes_after_its_text()
    {
        var text = AttributedString.FromHtml(Document(Footnote, "<p>a<span class=note>x</span><p>b"), new() { IsPrint = true });
        var frame = new TextLayouter(text, PinnedFonts.Collection).Layout(200);

        frame.Height.Should().Be(60);
        frame.Lines.MaxBy(line => line.Y)!.Runs[^1].Text.Should().Be("x");
    }

    [Fact]
    public void On_a_screen_what_is_for_pages_stays_in_the_text() =>
        AttributedString.FromHtml(Document(
                Footnote + "b { position: running(h) } b::after { content: 'p.' target-counter('#a', page) }",
                "<b>a</b> <span class=note>x</span>"))
            .ToPlainText().Trim().Should().Be("a x");

    [Fact]
    public void The_background_fills_the_bleed_and_marks_lie_outside_it()
    {
        var pdf = Print("@page { bleed: 8px; marks: crop cross; background: red }", "");
        using var page = pdf.Render();

        pdf.Source.Should().Contain("/MediaBox [0 0 258 183] /BleedBox [18 18 240 165] /TrimBox [24 24 234 159]");
        (page.GetPixel(26, 26), page.GetPixel(20, 20)).Should().Be((SKColors.Red, SKColors.White));
        Math.Min(page.GetPixel(12, 31).Green, page.GetPixel(12, 32).Green).Should().BeLessThan(240);
    }

    [Fact]
    public void With_running_headers_a_positioned_box_belongs_to_its_own_page() =>
        Print(
                "h1 { string-set: t content() } div { position: absolute; top: 0 }",
                "<div>cover</div><h1 class=new>a</h1><section class=new><div>b</div></section>")
            .Pages.Should().Equal("cover", "a", "b");

    [Fact]
    public void With_running_headers_a_shape_runs_off_the_paper_and_not_on_to_another_page()
    {
        var pdf = Print(
            "h1 { string-set: t content() } div { position: absolute; top: 50px; border: 45px solid red }",
            "<h1>a</h1><div></div>");
        using var page = pdf.Render();

        pdf.Pages.Should().Equal("a");
        page.GetPixel(50, 170).Should().Be(SKColors.Red);
    }

    private static string Document(string css, string body) => $$"""
        <!doctype html><title>t</title><style>
        @page { size: 280px 180px; margin: 40px } :root, h1 { font: 10px/20px sans-serif } body, p, h1 { margin: 0 }
        .new { break-before: page } {{css}}</style><body>{{body}}
        """;

    private static PdfFile Print(string css, string body) => PdfFile.Of(Document(css, body));

    /// <summary>Where each word lies on its page, in pixels.</summary>
    private static Dictionary<string, SKRect> Places(PdfFile pdf)
    {
        return Regex.Matches(pdf.Text("-bbox"), "<word xMin=\"(.*?)\" yMin=\"(.*?)\" xMax=\"(.*?)\" yMax=\"(.*?)\">(.*?)<")
            .DistinctBy(word => word.Groups[5].Value)
            .ToDictionary(word => word.Groups[5].Value, word => new SKRect(At(word, 1), At(word, 2), At(word, 3), At(word, 4)));

        static float At(Match word, int group) => float.Parse(word.Groups[group].Value, CultureInfo.InvariantCulture) / 0.75f;
    }
}
