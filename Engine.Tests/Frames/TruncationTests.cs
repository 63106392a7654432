using Galley.Engine.Elements;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Tests;

/// <summary>Frames are 101px wide, which is ten characters.</summary>
public class TruncationTests
{
    private const string Words = "one two three four five six seven";
    private const string Picture = "<video style='display:block;width:50px;height:50px'></video>";
    private static readonly FrameOptions Narrow = new(101);
    private static readonly AttributedString More = Geometry.Text("… <a href='more:'>more</a>");

    [Theory]
    [InlineData(Words, 2, "one two|three fou…", 40)]
    [InlineData(Words, 1, "one two…", 20)]
    [InlineData("<p>one<p>two<p>three", 2, "one|two…", 40)]
    [InlineData("one<br><br>two", 2, "one|…", 40)]
    [InlineData("<p style='margin:10px 0'>one<p style='margin:10px 0'>two<p>three", 2, "one|two…", 60)]
    [InlineData("<ol><li>a<li>b<li>c</ol>", 2, "1. a|2. b…", 40)]
    [InlineData("<table><tr><td>a<td>b<tr><td>c<td>d<tr><td>e<td>f</table>", 2, "a|b|c|d…", 40)]
    [InlineData("<table><tr valign=top><td width=30>a<br>b<br>c<td>d</table>", 2, "a|b…|d", 40)]
    [InlineData("<table><tr><td width=30>a<br>b<td>c<tr><td>d<td>e</table>", 2, "a|b…|c", 40)]
    [InlineData("<table><tr valign=top><td>" + Picture + "<td>a<br>b<br>c</table>", 2, "a|b…", 50)]
    [InlineData("<div style='float:right'>x<br>y<br>z</div>a<br>b<br>c<br>d", 2, "a|x|y|b…", 40)]
    [InlineData("<div style='float:right;padding-top:4px'>x<br>y<br>z</div>a<br>b<br>c", 2, "a|x|y|b…", 44)]
    [InlineData("<div style='float:right;padding-top:4px'>x</div><p>a<p>b", 1, "x|a…", 24)]
    [InlineData("<div style='float:right;width:30px'>x<br>y<br>z</div>a<br>b", 2, "a|x|y…|b", 40)]
    [InlineData("<div style='height:20px;overflow:hidden'>a<br>b<br>c</div><p>d<p>e", 2, "a|b|c|d…", 40)]
    [InlineData("a<br>b<br>c<br>d<span style='float:left'>late</span>e", 1, "a…", 20)]
    [InlineData("<div style='display:flex;gap:15px'><p>a<br>b<br>c<p>d</div>", 1, "a…|d", 20)]
    [InlineData("<div style='overflow:hidden'>a<br>b<br>c</div>", 2, "a|b…", 40)]
    [InlineData("<p>a</p>" + Picture + "<p>b", 2, "a", 70)]
    [InlineData("<p>a</p>" + Picture, 1, "a…", 20)]
    [InlineData("<p style='text-align:justify'>a b c d eeeeeeeee", 1, "a b c d…", 20)]
    [InlineData("abcdefghijklmnop", 1, "abcdefghi…", 20)]
    public void A_limit_of_lines_holds_across_blocks(string html, int lines, string expected, float height)
    {
        var frame = Geometry.Frame(html, Narrow with { MaxLines = lines });
        frame.Shown().Should().Be(expected);
        frame.Height.Should().Be(height);
        frame.IsTruncated.Should().BeTrue();
    }

    [Fact]
    public void Lines_that_their_box_hides_do_not_count()
    {
        var frame = Geometry.Frame("<p style='height:20px;overflow:hidden'>a<br>b<br>c", Narrow with { MaxLines = 2 });

        frame.Height.Should().Be(20);
        frame.IsTruncated.Should().BeFalse();
    }

    [Theory]
    [InlineData(0, "a…", 20)]
    [InlineData(39, "a…", 20)]
    [InlineData(40, "a|b…", 40)]
    [InlineData(59, "a|b…", 40)]
    [InlineData(60, "a|b|c", 60)]
    [InlineData(500, "a|b|c", 60)]
    public void A_limit_of_height_keeps_whole_lines_and_always_the_first(float limit, string expected, float height)
    {
        foreach (var html in new[] { "a<br>b<br>c", "<p>a<p>b<p>c", "<table><tr><td>a<tr><td>b<tr><td>c</table>" })
        {
            var frame = Geometry.Frame(html, Narrow with { MaxHeight = limit });
            (frame.Shown(), frame.Height, frame.IsTruncated).Should().Be((expected, height, height < 60), html);
        }
    }

    [Fact]
    public void Text_that_fits_is_left_alone()
    {
        var frame = Geometry.Frame("<p style='margin:10px 0'>one two three", Narrow with { MaxLines = 2 });
        (frame.Shown(), frame.Height, frame.IsTruncated).Should().Be(("one two|three", 60, false));
        frame.VisibleRange.Should().Be(new TextRange(0, frame.Text.Length));
    }

    [Fact]
    public void Empty_text_is_not_truncated() =>
        Geometry.Frame("", Narrow with { MaxLines = 1, MaxHeight = 0 }).IsTruncated.Should().BeFalse();

    [Fact]
    public void Padding_that_does_not_fit_is_clipped_without_a_token()
    {
        var frame = Geometry.Frame("<p class=t style='padding-bottom:50px'>a", Narrow with { MaxHeight = 30 });
        (frame.Shown(), frame.Height, frame.IsTruncated).Should().Be(("a", 30, false));

        using var bitmap = new SKBitmap(100, 100);
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear();
        frame.Draw(canvas);
        (bitmap.GetPixel(50, 29), bitmap.GetPixel(50, 31).Alpha).Should().Be((SKColors.Red, 0));
    }

    [Fact]
    public void A_floating_picture_that_does_not_fit_is_clipped()
    {
        var frame = Geometry.Frame("<video style='float:left;width:50px;height:90px'></video>a", Narrow with { MaxHeight = 30 });
        (frame.Shown(), frame.Height, frame.IsTruncated).Should().Be(("a", 30, true));
        frame.HitTest(new(10, 50)).Attachment.Should().BeNull();
    }

    [Fact]
    public void A_picture_that_does_not_fit_is_left_out_whole()
    {
        var frame = Geometry.Frame("<p>a</p>" + Picture, Narrow with { MaxHeight = 60 });
        (frame.Shown(), frame.Height).Should().Be(("a…", 20));
        frame.GetAttachments().Should().BeEmpty();
    }

    [Theory]
    [InlineData(Words, EllipsisPosition.Head, "…six seven", "six seven\n", "")]
    [InlineData(Words, EllipsisPosition.Middle, "one…seven", Words + "\n", " two three four five six ")]
    [InlineData(Words, EllipsisPosition.Tail, "one two…", "one two", "")]
    [InlineData(Words, null, "one two", "one two ", "")]
    [InlineData("abcdefghijklmnop", EllipsisPosition.Middle, "abcd…lmnop", "abcdefghijklmnop\n", "efghijk")]
    [InlineData("a<br>b<br>c", EllipsisPosition.Middle, "a…c", "a\u2028b\u2028c\n", "\u2028b\u2028")]
    [InlineData("<p>one<p>two", EllipsisPosition.Head, "one…", "one", "")]
    public void The_ellipsis_goes_where_it_is_asked_for(
        string html, EllipsisPosition? position, string shown, string visible, string elided)
    {
        var frame = Geometry.Frame(html, Narrow with { MaxLines = 1, Ellipsis = position });
        (frame.Shown(), frame.TextOf(frame.VisibleRange), frame.TextOf(frame.ElidedRange)).Should().Be((shown, visible, elided));
    }

    [Fact]
    public void The_ellipsis_of_right_to_left_text_is_on_the_left()
    {
        var frame = Geometry.Frame("<p dir=rtl>אבג דהו זחט יכל", Narrow with { MaxLines = 1 });
        frame.Lines.Single().Runs.Select(run => run.Text).Should().Equal("…", "אבג דהו");
        frame.Lines[0].Bounds.Right.Should().BeApproximately(101, 0.1f);
    }

    [Fact]
    public void A_link_in_the_token_is_a_link()
    {
        var frame = Geometry.Frame(Words, Narrow with { MaxLines = 2, TruncationToken = More });
        frame.Shown().Should().Be("one two|thre… more");
        var link = frame.HitTest(new(80, 30)).Link!;
        (link.Link.Url, link.Range).Should().Be(("more:", new TextRange(12, 0)));
        link.Rectangles.Should().ContainSingle().Which.Left.Should().BeApproximately(60, 0.1f);
        frame.GetLinks().Should().ContainSingle();
        frame.HitTest(new(45, 30)).Link.Should().BeNull();
    }

    [Fact]
    public void A_last_picture_gives_way_to_a_line_for_the_token() =>
        Geometry.Frame("<p>a</p>" + Picture + "<p>b", Narrow with { MaxLines = 2, TruncationToken = More }).Shown()
            .Should().Be("a… more");

    [Fact]
    public void A_tall_token_with_a_picture_makes_its_line_taller()
    {
        var token = Geometry.Text("<a href='more:'><video style='width:30px;height:40px'></video></a>");
        var frame = Geometry.Frame(Words, Narrow with { MaxLines = 1, TruncationToken = token });
        frame.GetLinks().Single().Bounds.Top.Should().Be(0);
        frame.Height.Should().BeGreaterThan(40);
        frame.GetAttachments().Should().BeEmpty();
    }

    [Fact]
    public void What_is_cut_off_cannot_be_found()
    {
        var frame = Geometry.Frame("<p>x <a href=a>x x x x x x x</a><p id=end><a href=b>x</a>", Narrow with { MaxLines = 1 });
        frame.FindText("x").Should().HaveCount(5);
        frame.GetLinks().Single().Rectangles.Should().ContainSingle();
        frame.FindAnchor("end").Should().BeNull();
        frame.GetCaret(new(14)).Should().BeNull();
    }

    [Theory]
    [InlineData("ellipsis-head", "…hijklmnop")]
    [InlineData("ellipsis-middle", "abcd…lmnop")]
    [InlineData("ellipsis-tail", "abcde fgh…")]
    [InlineData("clip", "abcde fghijklmnop")]
    public void The_compact_dialect_keeps_a_paragraph_to_one_line(string wrap, string expected)
    {
        var markup = $"<font font='Liberation Mono' size='16.664'><font wrap='{wrap}'>abcde fghijklmnop</font><br>next</font>";
        var text = AttributedString.FromHtml(markup, new() { Dialect = MarkupDialect.Compact });
        new TextLayouter(text, PinnedFonts.Collection).Layout(101).Shown().Should().Be(expected + "|next");
    }

    [Theory]
    [InlineData("👨‍👩‍👧🇯🇵e\u0301\u0323👍🏽कि👨‍👩‍👧🇯🇵e\u0301👍🏽कि")]
    [InlineData("<p dir=rtl>بِسْمِلَالَابِسْمِلَالَابِسْمِلَالَابِسْمِلَالَابِسْمِلَالَا")]
    public void A_grapheme_is_never_cut(string html)
    {
        foreach (var position in Enum.GetValues<EllipsisPosition>())
        {
            for (var width = 20; width < 110; width += 3)
            {
                var frame = Geometry.Frame(html, new FrameOptions(width) { MaxLines = 1, Ellipsis = position });
                frame.IsTruncated.Should().BeTrue();
                frame.Lines[0].Runs.Should().OnlyContain(run =>
                    Graphemes.IsBoundary(frame.Text.Text, run.Range.Start)
                        && Graphemes.IsBoundary(frame.Text.Text, run.Range.End));
                frame.Lines[0].Width.Should().BeLessThan(width + 0.1f);
            }
        }
    }

    [Fact]
    public void The_first_screen_shapes_only_what_it_shows()
    {
        var text = Geometry.Text(string.Concat(Enumerable.Repeat("<p>word", 500)) + "\U00013000");
        var layouter = new TextLayouter(text, PinnedFonts.Collection, new()
        {
            Diagnostics = diagnostic => throw new InvalidOperationException(diagnostic.Message),
        });
        layouter.Layout(Narrow with { MaxHeight = 100 }).Lines.Should().HaveCount(5);
        layouter.Invoking(all => all.Layout(101)).Should().Throw<InvalidOperationException>("no font has the last character");
    }

    [Fact]
    public void A_cut_frame_is_the_top_of_the_whole_one() =>
        RandomDocuments.Check((html, width, number) =>
        {
            var height = number / 5;
            var lines = 1 + (number % 8);
            var layouter = new TextLayouter(Geometry.Text(html), PinnedFonts.Collection);
            var whole = layouter.Layout(width).Lines.Select(line => (line.Range, line.Bounds)).ToList();
            var frame = layouter.Layout(new FrameOptions(width) { MaxHeight = height, MaxLines = lines, Ellipsis = null });
            frame.Lines.Select(line => (line.Range, line.Bounds)).Should().BeSubsetOf(whole);
            frame.Lines.Should().NotContain(line => line.Bounds.Bottom > frame.Height + 0.1f);
            frame.IsTruncated.Should().Be(frame.Lines.Count < whole.Count);

            var withToken = layouter.Layout(
                new FrameOptions(width) { MaxLines = lines, TruncationToken = More, Ellipsis = (EllipsisPosition)(height % 3) });
            withToken.GetLinks().Count(link => link.Link.Url == "more:")
                .Should().BeLessThanOrEqualTo(withToken.IsTruncated ? 1 : 0);
        });

    [Theory]
    [InlineData("overflow:hidden", 2, null)]
    [InlineData("display:flow-root", null, 40f)]
    public void What_is_cut_off_inside_a_wrapper_is_not_shaped(string wrapper, int? lines, float? height)
    {
        var text = Geometry.Text($"<div style='{wrapper}'><p>a<p>b<p>c<p>d<p>no font has \u1200</div><p>\u1201");
        var reports = new List<Diagnostic>();

        var frame = new TextLayouter(text, PinnedFonts.Collection, new() { Diagnostics = reports.Add })
            .Layout(new FrameOptions(200) { MaxLines = lines, MaxHeight = height });

        frame.Shown().Should().Be("a|b…");
        reports.Should().BeEmpty();
    }
}
