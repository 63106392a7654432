using Galley.Engine.Elements;
using Galley.Engine.Layout;

namespace Galley.Engine.Tests;

public class LineLayoutTests
{
    [Theory]
    [InlineData("aaa bbb ccc", "aaa bbb|ccc")]
    [InlineData("aaaaaaaaaa b", "aaaaaaaaaa|b")]
    [InlineData("<p style='overflow-wrap:break-word'>x aaaaaaaaaa b", "x|aaaaaaa|aaa b")]
    [InlineData("aaaa&shy;bbbb&shy;cc", "aaaa\u00AD-|bbbb\u00ADcc")]
    [InlineData("a bbbbb&shy;cc", "a|bbbbb\u00ADcc")]
    [InlineData("a<br><br>b<br>", "a||b")]
    [InlineData("<nobr>aaa bbb ccc</nobr> d", "aaa bbb ccc|d")]
    [InlineData("aaa <span style='padding-right:5px'>bbb</span>", "aaa|bbb")]
    [InlineData("aa<b style='position:absolute'></b>aaaaaaaa", "aaaaaaaaaa")]
    [InlineData("<p style='white-space:pre-wrap'>aaaaaa   b", "aaaaaa   |b")]
    [InlineData("<p style='white-space:break-spaces'>aaaaaa   b", "aaaaaa |  b")]
    [InlineData("<p style='white-space:nowrap;overflow:hidden;text-overflow:ellipsis'>abcdefghij", "abcdef…")]
    [InlineData("<p style='text-wrap:balance'>a b c d e f", "a b c|d e f")]
    [InlineData("<p style='text-wrap:pretty'>a b c d e", "a b c|d e")]
    [InlineData("aa <span style='padding-right:30px'>bbbb </span>c", "aa bbbb|c")]
    [InlineData("あいう \u3000えお", "あいう|\u3000えお")]
    public void Lines_break_where_they_may(string html, string expected) => Geometry.Lines(html, 71).Should().Be(expected);

    [Theory]
    [InlineData("text-align:center", 0)]
    [InlineData("text-align:right", 0)]
    public void A_line_with_an_ellipsis_starts_where_it_overflowed_from(string style, int left) => Geometry
        .Frame($"<p style='white-space:nowrap;overflow:hidden;text-overflow:ellipsis;{style}'>abcdefghij", 78)
        .Word("abc").X.Should().Be(left);

    [Theory]
    [InlineData("text-align:center", 85)]
    [InlineData("text-align:right", 170)]
    [InlineData("direction:rtl", 170)]
    [InlineData("direction:rtl;text-align:end", 0)]
    [InlineData("text-indent:10%", 20)]
    [InlineData("text-align:right;width:10px", 0)]
    public void A_line_is_aligned_in_its_room(string style, int x) =>
        Geometry.Frame($"<p style='{style}'>abc ").Word("abc").X.Should().Be(x);

    [Fact]
    public void Justification_fills_every_line_but_the_last()
    {
        var frame = Geometry.Frame("<p style='text-align:justify'>aa bb cc ddddd e", 101);

        new[] { frame.Word("cc").X, frame.Word("e").X }.Should().Equal(81, 60);
    }

    [Fact]
    public void First_line_styles_reach_only_the_first_line_and_survive_the_writer()
    {
        const string Html = "<style>div::first-line{font-size:200%}</style><div><p>aa <b>b</b> cc dd</p><p>e</p></div>";
        var frame = Geometry.Frame(Html, 101);
        var written = new TextLayouter(AttributedString.FromHtml(frame.Text.ToHtml()), PinnedFonts.Collection).Layout(101);

        new[] { frame.Word("b").X, frame.Word("dd").X }.Should().Equal(60, 30);
        frame.Lines[2].Width.Should().BeApproximately(10, 0.1f);
        written.Word("b").Should().Be(frame.Word("b"));
    }

    [Fact]
    public void The_short_cut_for_plain_lines_makes_the_same_lines()
    {
        const string Text = "Well-known herons—all of them—stood<br>by an extra&shy;ordinary  <b>mill</b> at dusk. ";
        static object LinesOf(string align, int width) => Geometry.Frame($"<p style='text-align:{align}'>{Text}{Text}", width)
            .Lines.Select(line => (line.Range, line.Y, MathF.Round(line.Width, 2))).ToList();

        for (var width = 20; width < 400; width += 13)
            LinesOf("start", width).Should().BeEquivalentTo(LinesOf("left", width));
    }

    [Theory]
    [InlineData("", 100)]
    [InlineData("", 9000)]
    [InlineData("<div style='display:table;margin:auto'>", 100)]
    public void The_start_of_a_long_text_is_the_same_before_and_after_all_of_it_is_laid_out(string wrapper, int height)
    {
        var whole = Geometry.Frame(wrapper + string.Concat(Enumerable.Range(0, 1500).Select(number => $"<p>{number}")));

        var start = new TextLayouter(whole.Text, PinnedFonts.Collection).Layout(new FrameOptions(200) { MaxHeight = height });

        start.IsTruncated.Should().BeTrue();
        start.Lines.Select(line => (line.X, line.Y))
            .Should().Equal(whole.Lines.Take(height / 20).Select(line => (line.X, line.Y)));
    }

    [Theory]
    [InlineData("<div style='height:10px'>", "<p>word", "</div><p style='margin-left:90px'>after")]
    [InlineData("<div style='width:fit-content;margin:auto'>", "<p style='width:50px'>word", "<p>a wider line")]
    [InlineData("<div style='justify-self:center'>", "<p style='width:50px'>word", "<p>a wider line")]
    [InlineData("<span style='padding:9px'>before", "<p>word</p>", "after")]
    public void The_start_of_a_long_text_heeds_what_comes_at_its_end(string start, string repeated, string end)
    {
        var text = Geometry.Text(start + repeated.Repeat(1500) + end);
        var options = new FrameOptions(200) { MaxHeight = 100, Ellipsis = EllipsisPosition.Head };
        var used = new TextLayouter(text, PinnedFonts.Collection);
        used.Layout(200);

        var first = new TextLayouter(text, PinnedFonts.Collection).Layout(options);

        first.Lines.Select(line => (line.Range, line.Bounds))
            .Should().Equal(used.Layout(options).Lines.Select(line => (line.Range, line.Bounds)));
    }

    [Fact]
    public void The_start_of_a_long_text_may_hold_an_inline_table_anywhere()
    {
        for (var before = 254; before < 258; before++)
        {
            var html = "<p>a</p>".Repeat(before) + "<table style='display:inline-table'><td>cell</table>" + "<p>b".Repeat(1500);

            Geometry.Frame(html, new FrameOptions(200) { MaxLines = 300 }).Shown().Should().Contain("cell");
        }
    }

    [Fact]
    public void A_limit_at_the_start_of_a_long_text_is_reported_once()
    {
        var text = Geometry.Text("<table><td colspan=50>a<tr><td>b</table>" + "<p>word".Repeat(1500));
        List<Diagnostic> reports = [];
        var layouter = new TextLayouter(
            text, PinnedFonts.Collection, new() { Diagnostics = reports.Add, Limits = new() { MaxTableSlots = 10 } });

        layouter.Layout(new FrameOptions(200) { MaxHeight = 100 }, TestContext.Current.CancellationToken);
        layouter.Layout(200);

        reports.Should().ContainSingle();
    }

    [Theory]
    [InlineData("")]
    [InlineData("<style>html, body { height: 100% }</style><a id=top></a><main>")]
    [InlineData("<ul style='list-style:decimal'><style>p { display: list-item }</style>")]
    public void The_start_of_a_long_text_costs_the_same_however_long_it_is(string start)
    {
        long Allocated(int paragraphs)
        {
            var text = Geometry.Text(start + string.Concat(Enumerable.Repeat("<p>word", paragraphs)));
            var before = GC.GetAllocatedBytesForCurrentThread();
            new TextLayouter(text, PinnedFonts.Collection).Layout(new FrameOptions(200) { MaxHeight = 100 });
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        var ofShort = Allocated(2_000);

        Allocated(20_000).Should().BeLessThan(2 * ofShort);
    }

    [Fact]
    public void Tabs_go_to_the_next_stop()
    {
        var frame = Geometry.Frame("<p style='white-space:pre;tab-size:4'>a\tb\t\tc");

        new[] { frame.Word("b").X, frame.Word("c").X }.Should().Equal(40, 120);
    }

    [Theory]
    [InlineData("top", 0)]
    [InlineData("bottom", 10)]
    [InlineData("baseline", 4)]
    [InlineData("3px", 1)]
    public void An_inline_block_is_aligned_vertically(string align, int top) =>
        Geometry.Boxes($"a<i class=t style='vertical-align:{align}'></i>").Should().Be($"10,{top} 10x10");

    [Fact]
    public void An_inline_block_stands_on_its_last_line()
    {
        var frame = Geometry.Frame("a <span style='display:inline-block'>b<br>c</span> d");

        frame.Word("d").Should().Be((40, frame.Word("c").Baseline));
        frame.Height.Should().Be(40);
    }

    [Fact]
    public void An_inline_box_has_its_edges_only_where_it_starts_and_ends()
    {
        var frame = Geometry.Frame("<span style='padding:0 5px'>aaa bbb</span>c", 51);
        var boxes = frame.Lines.Select(line => line.Paragraph.Compose(line.Index).Boxes.Single()).ToList();

        boxes.Select(box => (box.HasLeftEdge, box.HasRightEdge)).Should().Equal((true, false), (false, true));
        new[] { frame.Word("aaa").X, frame.Word("bbb").X, frame.Word("c").X }.Should().Equal(5, 0, 35);
    }

    [Fact]
    public void Right_to_left_words_are_reordered_and_their_carets_run_leftwards()
    {
        var runs = Geometry.Frame("<p dir=rtl>אבג abc דה").Lines[0].Runs;

        string.Concat(runs.Select(run => run.Text.Trim())).Should().Be("דה" + "abc" + "אבג");
        runs[^1].Carets.Should().BeInDescendingOrder().And.Subject.First().Should().BeApproximately(200, 0.01f);
    }

    [Fact]
    public void Ruby_text_is_centred_above_its_base()
    {
        var frame = Geometry.Frame("<ruby>abcd<rt>xy</rt></ruby>");

        frame.Word("xy").X.Should().Be(15);
        frame.Word("xy").Baseline.Should().BeLessThan(frame.Word("abcd").Baseline - 10);
    }

    [Theory]
    [InlineData("x", 16)]
    [InlineData("", 10)]
    [InlineData("xxxxxxxxxxxxxxxxxxx ", 10)]
    public void A_wide_annotation_overhangs_text_but_not_the_start_of_a_line(string before, int expected) =>
        Geometry.Frame(before + "<ruby>a<rt>bbbbbb</rt></ruby>").Word("a").X.Should().Be(expected);

    [Fact]
    public void An_annotation_uses_the_gap_below_the_line_before()
    {
        var frame = Geometry.Frame("<p style='line-height:26px'>x<br><ruby>a<rt>b</rt></ruby>");

        frame.Height.Should().Be(52);
    }

    [Fact]
    public void An_annotation_uses_the_margin_above_its_paragraph() =>
        Geometry.Frame("<p>x<p style='margin-top:10px'><ruby>a<rt>b</rt></ruby>").Height.Should().Be(50);

    [Fact]
    public void A_floating_first_letter_inherits_the_indent() =>
        Geometry.Frame("<style>p::first-letter{float:left}</style><p style='text-indent:30px'>Once").Word("nce").X
            .Should().Be(70);

    [Fact]
    public void All_small_caps_shrinks_capitals_and_digits_too() =>
        Geometry.Frame("<span style='font-variant:all-small-caps'>BC 4a</span>x").Word("x").X.Should().Be(36);

    [Fact]
    public void A_relative_inline_takes_a_percentage_of_its_blocks_height() =>
        Geometry.Frame("<p style='height:60px'>a<span style='position:relative;top:50%'>b</span>").Word("b").Baseline
            .Should().Be(Geometry.Frame("a").Word("a").Baseline + 30);

    [Fact]
    public void Text_built_by_hand_keeps_its_blank_lines_and_takes_its_height_from_its_runs()
    {
        var small = TextStyle.Default with { LineHeight = LineHeight.FromPixels(10) };

        var frame = new TextLayouter(new AttributedString("a\n\nb", small), PinnedFonts.Collection).Layout(100);

        frame.Lines.Select(line => (line.Y, line.Range)).Should().Equal((0, new(0, 2)), (10, new(2, 1)), (20, new(3, 1)));
    }
}
