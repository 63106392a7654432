using Galley.Engine.Elements;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Tests;

public class TypographyTests
{
    private const string LongRuby = "<ruby>aa bb cc dd ee ff<rt>g h i j k l</rt></ruby>";

    [Theory]
    [InlineData("20px", 20, 0, 0)]
    [InlineData("20px hanging", 0, 20, 20)]
    [InlineData("each-line 20px", 20, 0, 20)]
    [InlineData("20px each-line hanging", 0, 20, 0)]
    public void Text_indent_chooses_its_lines(string indent, int first, int wrapped, int forced)
    {
        var frame = Frame($"<p style='text-indent:{indent}'>aaaaa bbbbb<br>ccccc", 80);

        (frame.Word("a").X, frame.Word("b").X, frame.Word("c").X).Should().Be((first, wrapped, forced));
    }

    [Theory]
    [InlineData("auto", 10, 70)]
    [InlineData("none", 10, 30)]
    [InlineData("inter-word", 10, 70)]
    [InlineData("inter-character", 20, 60)]
    public void Text_justify_chooses_the_gaps(string method, int second, int afterSpace)
    {
        var frame = Frame($"<p style='text-align-last:justify;text-justify:{method}'>ab cd", 90);

        (frame.Word("b").X, frame.Word("c").X).Should().Be((second, afterSpace));
    }

    [Theory]
    [InlineData("space-around", 8)]
    [InlineData("start", 0)]
    [InlineData("center", 15)]
    [InlineData("space-between", 0)]
    public void Ruby_align_places_the_narrower_text(string align, int x) =>
        Frame($"<ruby style='ruby-align:{align};text-justify:inter-character'>abcd<rt>xy</rt></ruby>").Word("x").X
            .Should().BeCloseTo(x, 1);

    [Fact]
    public void Long_ruby_breaks_across_lines_with_its_annotation()
    {
        var frame = Frame("<p style='line-height:40px'>s <ruby>aa bb cc dd ee ff<rt>g h i j k l</rt></ruby> t", 80);
        var runs = frame.Lines.SelectMany(line => line.Runs).ToList();

        frame.Height.Should().Be(120);
        runs.Select(run => run.Text.Trim()).Where(text => text.Length > 0).Should()
            .BeEquivalentTo("s", "aa bb", "cc dd ee", "ff", "g h", "i j k", "l", "t");
        runs.Should().AllSatisfy(run => run.Bounds.Right.Should().BeLessThan(80.1f));
        runs.Single(run => run.Text == "aa bb").Baseline.Should().Be(frame.Word("s").Baseline);
        runs.Single(run => run.Text == "ff").Baseline.Should().Be(frame.Word("t").Baseline);
        foreach (var run in runs.Where(run => run.Text.Length > 1 && run.Text[0] != ' '))
            frame.HitTest(new(run.Carets[0] + 1, run.Baseline - 3)).Position.Index.Should().Be(run.Range.Start);
    }

    [Theory]
    [InlineData("vertical-align:15px")]
    [InlineData("position:relative;top:12px")]
    public void Each_part_of_broken_ruby_moves_with_the_box_around_it(string style)
    {
        var frame = Frame($"<p style='line-height:40px'>s <span style='{style}'>{LongRuby}</span> t", 80);

        (frame.Word("aa").Baseline - frame.Word("s").Baseline).Should().NotBe(0)
            .And.Be(frame.Word("ff").Baseline - frame.Word("t").Baseline);
    }

    [Fact]
    public void A_point_beside_a_part_of_ruby_is_at_the_ends_of_that_part()
    {
        var frame = Frame($"<p style='line-height:40px'>s {LongRuby} t", 80);

        frame.TextOf(TextRange.Between(frame.HitTest(new(-5, 65)).Position.Index, frame.HitTest(new(99, 65)).Position.Index))
            .Should().Be("cc dd ee");
    }

    [Fact]
    public void A_positioned_box_beside_broken_ruby_shows_once() =>
        Geometry.Lines($"<b style='position:absolute'>q</b>{LongRuby}", 80).Count(letter => letter == 'q').Should().Be(1);

    [Fact]
    public void An_ellipsis_does_not_take_the_place_of_a_whole_line_of_ruby()
    {
        var frame = Geometry.Frame(LongRuby, new FrameOptions(80) { MaxLines = 1 });

        frame.Shown().Should().Contain("aa bb cc").And.NotContain("dd");
        frame.TextOf(frame.VisibleRange).Should().EndWith("aa bb cc");
        Geometry.Lines($"<p style='line-clamp:1'>{LongRuby}", 80).Should().Contain("aa bb cc");
    }

    [Fact]
    public void Short_ruby_stays_whole() =>
        Frame("ssssss <ruby>a b<rt>c d</rt></ruby>", 85).Word("a").Baseline.Should().BeGreaterThan(30);

    [Fact]
    public void Ruby_that_is_broken_by_a_page_shows_each_word_once()
    {
        var text = Geometry.Frame("<p style='line-height:40px;orphans:1;widows:1'>s <ruby>aa bb cc dd ee ff<rt>g h i j k l").Text;

        var pages = new Paginator(new(text, PinnedFonts.Collection), new(80, 45)).GetPages().ToList();

        pages.Should().HaveCount(3);
        pages.SelectMany(page => page.Lines).SelectMany(line => line.Runs)
            .SelectMany(run => run.Text.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Order()
            .Should().Equal("aa", "bb", "cc", "dd", "ee", "ff", "g", "h", "i", "j", "k", "l", "s");
    }

    [Theory]
    [InlineData("flex")]
    [InlineData("grid;grid-auto-flow:column")]
    public void The_legend_of_a_fieldset_with_items_stays_on_its_border(string display)
    {
        var frame = Frame($"<fieldset style='display:{display}'><b>a</b><legend>l</legend><b>c</b></fieldset>");

        frame.Word("l").Should().Be(Frame("<fieldset><legend>l</legend>a</fieldset>").Word("l"));
        frame.Word("c").Baseline.Should().Be(frame.Word("a").Baseline).And.BeGreaterThan(frame.Word("l").Baseline);
    }

    [Fact]
    public void Ruby_under_its_base_makes_the_line_deeper()
    {
        var frame = Frame("<ruby style='ruby-position:under'>a<rt>b</rt></ruby>");

        frame.Word("a").Baseline.Should().Be(Frame("a").Word("a").Baseline);
        frame.Height.Should().BeGreaterThan(frame.Word("b").Baseline).And.BeGreaterThan(25);
    }

    [Fact]
    public void An_annotation_uses_the_padding_of_its_block() =>
        Frame("<div style='padding-top:10px'><p><ruby>a<rt>b</rt></ruby>").Height.Should().Be(30);

    [Theory]
    [InlineData("b")]
    [InlineData("")]
    public void The_space_before_a_float_does_not_push_it_below_its_line(string rest) =>
        Geometry.Boxes("a <i class=t style='float:left'></i>" + rest, 20).Should().Be("0,0 10x10");

    [Theory]
    [InlineData("", 28)]
    [InlineData("text-emphasis-position:under", 28)]
    [InlineData("line-height:40px", 40)]
    public void Emphasis_marks_enlarge_a_line_that_has_no_room_for_them(string style, int height) =>
        Frame($"<p style='text-emphasis:dot;{style}'>a").Height.Should().BeApproximately(height, 1);

    [Fact]
    public void An_underline_runs_on_under_a_base_that_is_narrower_than_its_annotation()
    {
        var frame = Geometry.Frame("<u><ruby>a<rt>bbbbbb</rt></ruby></u>");
        using var bitmap = new SKBitmap(40, 40);
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear(SKColors.White);

        frame.Draw(canvas);

        bitmap.GetPixel(2, frame.Word("a").Baseline + 1).Should().Be(SKColors.Black);
    }

    [Fact]
    public void Nested_annotations_are_stacked()
    {
        var frame = Frame("<ruby><ruby>a<rt>b</rt></ruby><rt>c</rt></ruby>");

        frame.Word("c").Baseline.Should().BePositive().And.BeLessThan(frame.Word("b").Baseline - 7);
    }

    [Fact]
    public void An_annotation_without_a_base_stays_above_the_line()
    {
        var frame = Frame("<ruby>a<rt>b</rt><rt>c</rt></ruby>");

        frame.Word("c").Baseline.Should().Be(frame.Word("b").Baseline);
    }

    [Fact]
    public void A_block_in_ruby_stays_in_the_line() => Frame("<ruby>a<span><div>b</div></span>c</ruby>").Height.Should().Be(20);

    [Theory]
    [InlineData("text-box:trim-both cap alphabetic", 31)]
    [InlineData("text-box:trim-end text alphabetic", 34)]
    [InlineData("text-box:trim-start ex text", 35)]
    public void Text_box_trims_the_first_and_last_lines_through_blocks(string style, int height) =>
        Frame($"<div style='{style}'><p>a<p>b").Height.Should().BeApproximately(height, 0.5f);

    [Fact]
    public void Text_box_does_not_trim_through_padding() =>
        Frame("<div style='text-box:cap alphabetic'><p style='padding:1px'>a").Height.Should().Be(22);

    [Theory]
    [InlineData("3", 14, 54)]
    [InlineData("3 raise", 54, 54)]
    public void An_initial_letter_stands_on_the_baseline_of_its_sink(string letter, int firstLine, int baseline)
    {
        var frame = Frame($"<style>p::first-letter {{ initial-letter: {letter} }}</style><p>Ha<br>b<br>c<br>d");

        (frame.Word("a").Baseline, frame.Word("H").Baseline).Should().Be((firstLine, baseline));
        frame.Word("a").X.Should().BeGreaterThan(30);
        frame.Word("d").X.Should().Be(0);
    }

    [Theory]
    [InlineData("shape-outside:polygon(0 0, 100% 100%, 0 100%)", 20, 40, 60)]
    [InlineData("shape-outside:inset(20px 30px 20px 0)", 0, 30, 0)]
    [InlineData("shape-outside:inset(25px 30px 25px 0);shape-margin:5px", 0, 35, 0)]
    [InlineData("shape-outside:content-box;box-sizing:border-box;padding-right:10px", 50, 50, 50)]
    public void Lines_follow_the_shape_of_a_float(string style, int first, int second, int third)
    {
        var frame = Frame($"<div style='float:left;width:60px;height:60px;{style}'></div>a<br>b<br>c");

        (frame.Word("a").X, frame.Word("b").X, frame.Word("c").X).Should().Be((first, second, third));
    }

    [Fact]
    public void Font_size_adjust_scales_the_font_but_not_the_em() =>
        Frame("<p style='font-size-adjust:ch-width 1.2;margin-left:1em'>ab").Word("b").X.Should().Be(37);

    [Fact]
    public void A_cloned_box_has_its_edges_on_every_line()
    {
        var frame = Frame("<span style='box-decoration-break:clone;padding:0 10px'>aa bb cc</span>", 55);

        frame.Shown().Should().Be("aa|bb|cc");
        frame.Word("bb").X.Should().Be(10);
    }

    [Fact]
    public void A_positioned_box_after_a_number_is_at_the_end_of_a_right_to_left_line() =>
        Geometry.Boxes("<p dir=rtl>12<i class=t style='position:absolute'></i>").Should().Be("170,0 10x10");

    [Theory]
    [InlineData("japanese-formal", -11, "マイナス壱拾壱")]
    [InlineData("japanese-informal", 1111, "千百十一")]
    [InlineData("korean-hangul-formal", 10001, "일만 일")]
    [InlineData("korean-hanja-informal", 10110, "萬 百十")]
    [InlineData("simp-chinese-informal", 10, "十")]
    [InlineData("simp-chinese-informal", 1010, "一千零一十")]
    [InlineData("trad-chinese-formal", 10001, "壹萬零壹")]
    [InlineData("ethiopic-numeric", 78010092, "፸፰፻፩፼፺፪")]
    [InlineData("hebrew", 5785, "ה׳תשפה")]
    public void Numbers_are_spelled_out(string style, int number, string expected) =>
        PredefinedCounterStyles.Find(style).Format(number).Should().Be(expected);

    /// <summary>Lays out the text, having checked that it gives the same lines after <c>ToHtml()</c>.</summary>
    private static TextFrame Frame(string html, float width = 200)
    {
        var frame = Geometry.Frame(html, width);
        var again = new TextLayouter(AttributedString.FromHtml(frame.Text.ToHtml()), PinnedFonts.Collection).Layout(width);
        Places(again).Should().Equal(Places(frame));
        return frame;
    }

    private static IEnumerable<string> Places(TextFrame frame) =>
        frame.Lines.SelectMany(line => line.Runs).Select(run => $"{run.Text} {run.Carets[^1]:F1} {run.Baseline:F1}");
}
