using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Tests;

public class FrameQueryTests
{
    [Theory]
    [InlineData(14, 10, 1, true)]
    [InlineData(16, 10, 2, true)]
    [InlineData(-30, 30, 8, false)]
    [InlineData(95, 10, 7, false)]
    [InlineData(21, 44, 10, false)]
    [InlineData(21, 56, 16, false)]
    [InlineData(50, -5, 0, false)]
    [InlineData(5, 500, 19, false)]
    public void A_point_gives_the_nearest_position(float x, float y, int index, bool isOnText)
    {
        var hit = Geometry.Frame("<p>one two three<p style='margin-top:20px'>four", 101).HitTest(new(x, y));
        (hit.Position.Index, hit.IsOnText).Should().Be((index, isOnText));
    }

    [Fact]
    public void A_click_in_the_empty_part_of_a_cell_stays_in_that_cell()
    {
        var frame = Geometry.Frame("<table><tr valign=top><td>a<br>b<br>c<td width=50>xyz</table>");
        frame.Text.Text[frame.HitTest(new(21, 50)).Position.Index].Should().Be('y');
    }

    [Fact]
    public void A_caret_where_a_line_wraps_is_on_the_side_asked_for()
    {
        var frame = Geometry.Frame("aaaa-bbbb", 60);
        Describe(frame.GetCaret(new(5))!.Value).Should().Be("0,20 0x20");
        Describe(frame.GetCaret(new(5, IsTrailing: true))!.Value).Should().Be("50,0 0x20");
    }

    [Fact]
    public void A_blank_line_has_a_caret()
    {
        var frame = Geometry.Frame("a<br><br>b");
        Describe(frame.GetCaret(new(2))!.Value).Should().Be("0,20 0x20");
        frame.HitTest(new(50, 30)).Position.Index.Should().Be(2);
    }

    [Theory]
    [InlineData("one <b>two</b> three", 2, 9, "20,0 50x20; 0,20 30x20")]
    [InlineData("ab אבגד", 1, 4, "10,0 20x20; 50,0 20x20")]
    [InlineData("<table><tr><td width=50>ab<td>cd</table>", 1, 3, "10,0 10x20; 50,0 10x20")]
    [InlineData("a<span style='float:right'>bc</span>d", 0, 6, "0,0 20x20; 81,0 20x20")]
    [InlineData("<p style='overflow:hidden;width:25px'>abcdef", 0, 6, "0,0 25x20")]
    public void A_range_has_a_rectangle_for_each_unbroken_stretch(string html, int start, int length, string expected) =>
        Describe([.. Geometry.Frame(html, 101).GetRectangles(new(start, length))]).Should().Be(expected);

    [Fact]
    public void Words_and_paragraphs_are_found_around_a_position()
    {
        var frame = Geometry.Frame("<p>first<p>it isn’t <span style='float:left'>aside</span>so<p>last");
        frame.TextOf(frame.GetWordRange(11)).Should().Be("isn’t");
        frame.TextOf(frame.GetParagraphRange(7)).Should().Be("it isn’t \uFFFCaside\nso\n");
        frame.TextOf(frame.GetParagraphRange(17)).Should().Be("aside\n");
        frame.TextOf(frame.GetParagraphRange(frame.Text.Length)).Should().Be("last\n");
    }

    [Theory]
    [InlineData("box", 20f)]
    [InlineData("caf%C3%A9", 50f)]
    [InlineData("top", 0f)]
    [InlineData("missing", null)]
    public void An_anchor_is_at_the_top_of_its_box_or_line(string name, float? y) =>
        (Geometry.Frame("<p>a<div id=box style='padding-top:10px'>b<br>c <a name=café></a>d</div>").FindAnchor(name)?.Y)
            .Should().Be(y);

    [Fact]
    public void Search_reads_the_text_as_it_looks()
    {
        var frame = Geometry.Frame(
            "Big&nbsp;ex&shy;am<b>ple</b>, big example <span style='visibility:hidden'>big example</span> e\u0301 (e)");
        frame.FindText("big example").Should().Equal(new TextRange(0, 12), new TextRange(14, 11));
        frame.FindText("Big", matchCase: true).Should().ContainSingle();
        frame.FindText(" e").Should().HaveCount(2, "an e with an accent is another letter");
        frame.FindText("(e)").Should().ContainSingle();
        frame.FindText("").Should().BeEmpty();
    }

    [Fact]
    public void A_link_over_lines_and_fonts_is_one_link()
    {
        var frame = Geometry.Frame("go <a href=x>ab漢字<b>c</b> defg</a> <a href=x>h</a>", 101);
        var link = frame.HitTest(new(5, 30)).Link!;
        frame.TextOf(link.Range).Should().Be("ab漢字c defg");
        link.Rectangles.Should().HaveCount(2);
        frame.GetLinks().Should().HaveCount(2);
        frame.GetLinks(SKRect.Create(0, 0, 100, 5)).Single().Rectangles.Should().Equal(link.Rectangles);
    }

    [Theory]
    [InlineData("<a href=x style='padding:0 20px'>go</a>")]
    [InlineData("<a href=x style='display:inline-block;padding:0 20px'>go</a>")]
    [InlineData("<a href=x><video style='display:block;width:60px;height:20px'></video></a>")]
    public void A_button_or_a_picture_is_a_link_all_over(string html) =>
        Geometry.Frame(html).HitTest(new(5, 10)).Link!.Rectangles.Should().ContainSingle().Which.Width.Should()
            .BeApproximately(60, 0.1f);

    [Fact]
    public void A_link_around_blocks_is_one_link() =>
        Geometry.Frame("<a href=x><p>one<ul><li>two</ul></a>").GetLinks().Single().Bounds.Height.Should().BeGreaterThan(30);

    [Fact]
    public void A_small_link_has_a_larger_touch_area_and_the_nearest_wins()
    {
        var frame = Geometry.Frame("<a href=a>1</a>xx<a href=b>2</a>xxxxxx");
        frame.FindLink(new(18, 10)).Should().BeNull();
        frame.FindLink(new(18, 25), 44)!.Link.Url.Should().Be("a");
        frame.FindLink(new(22, 25), 44)!.Link.Url.Should().Be("b");
        frame.FindLink(new(60, 10), 44).Should().BeNull();
    }

    [Fact]
    public void Hidden_and_clipped_links_are_not_there() => Geometry
        .Frame("<a href=a style='visibility:hidden'>a</a><div style='height:0;overflow:hidden'><a href=b>b</a></div>")
        .GetLinks().Should().BeEmpty();

    [Fact]
    public void An_attachment_has_the_room_inside_its_padding()
    {
        var frame = Geometry.Frame("ab<video style='width:30px;height:40px;padding:5px'></video>");
        Describe(frame.GetAttachments().Single().Bounds).Should().Be("25,5 30x40");
        frame.HitTest(new(30, 10)).Attachment.Should().Be(frame.GetAttachments()[0]);
    }

    [Fact]
    public void The_size_that_fits_is_no_wider_than_the_text()
    {
        var layouter = new TextLayouter(Geometry.Text("one two"), PinnedFonts.Collection);
        layouter.GetNaturalWidth().Should().BeApproximately(70, 0.1f);
        layouter.GetSizeThatFits(500).Should().Be(new SKSize(layouter.GetNaturalWidth(), 20));
        layouter.GetSizeThatFits(50).Should().Be(new SKSize(50, 40));
    }

    [Fact]
    public void Empty_text_answers_every_query()
    {
        var frame = new TextLayouter(AttributedString.Empty, PinnedFonts.Collection).Layout(100);
        frame.HitTest(default).Position.Index.Should().Be(0);
        frame.GetCaret(default).Should().BeNull();
        (frame.GetWordRange(0), frame.GetParagraphRange(0)).Should().Be((default, default));
    }

    [Fact]
    public void Places_outside_the_text_are_refused()
    {
        var frame = Geometry.Frame("a");
        frame.Invoking(it => it.GetCaret(new(3))).Should().Throw<ArgumentOutOfRangeException>();
        frame.Invoking(it => it.GetRectangles(new(1, 5))).Should().Throw<ArgumentOutOfRangeException>();
        frame.Invoking(it => it.HitTest(new(float.NaN, 0))).Should().Throw<ArgumentOutOfRangeException>();
    }

    [Fact]
    public void A_query_in_a_long_text_costs_what_it_does_in_a_short_one()
    {
        Allocated(5000).Should().BeLessThan(2 * Allocated(50));

        static long Allocated(int paragraphs)
        {
            // Each try has a frame of its own, so that what a first query builds is counted.
            var html = string.Concat(Enumerable.Repeat("<p>some <a href=x>words</a>", paragraphs));
            var frames = new Queue<TextFrame>(Enumerable.Repeat(html, 3).Select(source => Geometry.Frame(source)));
            return Allocation.Of(() => Query(frames.Dequeue()), frames.Count);
        }

        static void Query(TextFrame frame)
        {
            frame.GetCaret(frame.HitTest(new(60, frame.Height - 10)).Position);
            frame.GetRectangles(frame.VisibleRange, SKRect.Create(0, frame.Height - 100, 200, 100));
        }
    }

    [Fact]
    public void A_hit_beside_a_caret_gives_that_caret() => RandomDocuments.Check((html, width, _) =>
    {
        var frame = Geometry.Frame(html, width);
        foreach (var run in frame.Lines.SelectMany(line => line.Runs).Where(run => !run.IsGenerated))
        {
            for (var offset = 0; offset < run.Text.Length; offset = Graphemes.Next(run.Text, offset))
            {
                var position = new TextPosition(run.Range.Start + offset);
                var caret = frame.GetCaret(position)!.Value;
                caret.Left.Should().Be(run.Carets[offset]);
                frame.HitTest(new(caret.Left + (run.IsRightToLeft ? -0.5f : 0.5f), run.Baseline - 4)).Position.Should()
                    .Be(position);
            }
        }
    });

    [Fact]
    public void The_caret_of_any_hit_is_at_a_grapheme_beside_the_point() =>
        RandomDocuments.Check((html, width, spot) =>
        {
            var frame = Geometry.Frame(html, width);
            var point = new SKPoint((spot * 7 % (width + 20)) - 10, frame.Height * spot / 1000);
            var hit = frame.HitTest(point);
            Graphemes.IsBoundary(frame.Text.Text, hit.Position.Index).Should().BeTrue();
            var caret = frame.GetCaret(hit.Position)!.Value;
            if (!hit.IsOnText)
                return;
            caret.DistanceTo(point).Should().BeLessThan(12, "no grapheme is twice as wide as that");
            var character = hit.Position.Index - (hit.Position.IsTrailing ? 1 : 0);
            frame.GetRectangles(frame.GetWordRange(character)).Should().Contain(area => area.DistanceTo(point) < 0.01f);
        });

    [Theory]
    [InlineData("position:absolute", "", "first")]
    [InlineData("position:absolute; z-index:-1", "", "second")]
    [InlineData("position:absolute", "position:relative", "second")]
    [InlineData("position:absolute; z-index:2", "position:relative; z-index:1", "first")]
    public void A_hit_goes_to_the_link_that_is_painted_on_top(string first, string second, string url) =>
        Geometry.Frame($"<p style='{first}'><a href=first>one</a><p style='{second}'><a href=second>two</a>")
            .HitTest(new(5, 10)).Link!.Link.Url.Should().Be(url);

    [Fact]
    public void Text_in_front_of_a_link_takes_the_hit() =>
        Geometry.Frame("<p style='position:absolute'>one<p><a href=a>two</a>").HitTest(new(5, 10)).Link.Should().BeNull();

    [Fact]
    public void Measuring_can_be_cancelled()
    {
        var layouter = new TextLayouter(Geometry.Text("a"), PinnedFonts.Collection);
        Assert.Throws<OperationCanceledException>(() => layouter.GetSizeThatFits(100, new(canceled: true)));
        Assert.Throws<OperationCanceledException>(() => layouter.GetNaturalWidth(new(canceled: true)));
    }

    private static string Describe(params SKRect[] areas) => string.Join(
        "; ", areas.Select(area => FormattableString.Invariant($"{area.Left:0},{area.Top:0} {area.Width:0}x{area.Height:0}")));
}
