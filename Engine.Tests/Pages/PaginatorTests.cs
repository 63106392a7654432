using Galley.Engine.Layout;
using SkiaSharp;
using static Galley.Engine.Tests.Paged;

namespace Galley.Engine.Tests;

public class PaginatorTests
{
    private static readonly string LongText = string.Concat(Enumerable.Range(0, 3000).Select(number =>
        number % 17 == 0 ? $"<h1>Part {number}</h1>" : $"<p style='margin: 7px 0'>Paragraph {number} has a few words.</p>"));

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void Ranges_follow_each_other_and_positions_find_their_pages()
    {
        var pages = Of(Lines("abcdefghijkl"));

        pages.Frames().Select(page => page.VisibleRange.Start).Should().Equal(0, 10, 20);
        pages.Frames().Select(page => page.VisibleRange.End).Should().Equal(10, 20, pages.Frames()[0].Text.Length);
        Enumerable.Range(0, 24).Select(position => pages.FindPage(position, Token))
            .Should().Equal(Enumerable.Range(0, 24).Select(position => position / 10));
        pages.GetPage(3, Token).Should().BeNull();
    }

    [Fact]
    public void A_page_answers_queries_in_its_own_coordinates()
    {
        var page = Of($"{Lines("abcdef")}<br><a id=here href='https://example.com/'>g</a> {Picture(10)}").GetPage(1, Token)!;

        var hit = page.HitTest(new(1, 30));
        (hit.Position.Index, hit.Link?.Link.Url).Should().Be((page.Text.Text.IndexOf('g'), "https://example.com/"));
        page.FindAnchor("here")!.Value.Y.Should().Be(20);
        page.HitTest(new(30, 30)).Attachment.Should().NotBeNull();
        page.GetCaret(new(0)).Should().BeNull();
    }

    [Fact]
    public void A_box_runs_on_across_a_break_without_edges_there()
    {
        var pages = Of($"<div style='border: 5px solid blue; background: red'>{Lines("abcdefg")}</div>").Frames();
        var first = Painted.Pixels(pages[0].Draw);
        var second = Painted.Pixels(pages[1].Draw);

        new[] { first.At(50, 0), first.At(0, 99), second.At(0, 0), second.At(50, 62) }.Should().AllBeEquivalentTo(SKColors.Blue);
        (first.At(50, 99), second.At(50, 0), second.At(50, 70)).Should().Be((SKColors.Red, SKColors.Red, SKColors.White));
    }

    [Fact]
    public void A_gradient_goes_on_where_it_left_off()
    {
        var pages = Of("<div style='height: 200px; background: linear-gradient(red 75%, blue 75%)'></div>").Frames();
        var second = Painted.Pixels(pages[1].Draw);

        (second.At(50, 45), second.At(50, 55)).Should().Be((SKColors.Red, SKColors.Blue));
    }

    [Fact]
    public void Collapsed_borders_close_a_table_on_each_page()
    {
        var rows = string.Concat(Enumerable.Repeat("<tr><td style='border: 2px solid blue'>a", 6));
        var pages = Of($"<table style='border-collapse: collapse; width: 100%'>{rows}</table>").Frames();
        var first = Painted.Pixels(pages[0].Draw);
        var second = Painted.Pixels(pages[1].Draw);

        (first.At(50, 88), first.At(0, 95), second.At(50, 0)).Should().Be((SKColors.Blue, SKColors.White, SKColors.Blue));
    }

    [Fact]
    public void The_first_page_comes_before_the_end_of_the_text_is_shaped()
    {
        var reports = new List<Diagnostic>();
        var pages = Of(LongText + "\u0F00", new() { Diagnostics = reports.Add });

        TextOf(pages.GetPage(0, Token)!).Should().StartWith("Part 0");
        pages.FindPage(100, Token).Should().BePositive();
        reports.Should().BeEmpty();
        pages.CountPages(Token).Should().BeGreaterThan(1000);
        reports.Should().ContainSingle().Which.Kind.Should().Be(DiagnosticKind.MissingGlyph);
    }

    [Theory]
    [InlineData("", "")]
    [InlineData("", "<p style='position: absolute; top: 0; left: 50px'>late")]
    [InlineData("<div style='height: 150px'>", "</div><p>late")]
    public void Pages_made_on_demand_are_those_of_the_whole_layout(string before, string after)
    {
        var whole = Of(before + LongText + after);
        whole.CountPages(Token);

        Of(before + LongText + after).Frames().Select(TextOf).Should().Equal(whole.Frames().Select(TextOf));
    }

    [Fact]
    public void A_position_far_down_a_float_is_found_before_its_page_is_made()
    {
        var html = $"a<div style='float: right; width: 30px'>{Lines(new string('b', 99) + "Z")}</div>a{LongText}";
        var pages = Of(html);

        var index = pages.FindPage(Layouter(html).Text.Text.IndexOf('Z'), Token);

        TextOf(pages.GetPage(index, Token)!).Should().Contain("Z");
    }

    [Fact]
    public void Deep_nesting_does_not_overflow_a_small_stack()
    {
        var builder = new AttributedStringBuilder();
        for (var depth = 0; depth < 3000; depth++)
            builder.BeginBlock(BoxStyle.Block);
        var pages = new Paginator(new(builder.Append("deep").Build(), PinnedFonts.Collection), new(100, 100));
        var text = "";

        var thread = new Thread(() => text = TextOf(pages.GetPage(0)!), maxStackSize: 256 * 1024);
        thread.Start();
        thread.Join();

        text.Should().Be("deep");
    }

    [Fact]
    public void Pages_a_million_pixels_down_hold_as_many_lines_as_the_first()
    {
        const string Spacer = "<div style='height: 1000000px'></div>";
        var paragraph = $"<p style='break-before: page; line-height: 20.3px'>{Lines(new string('a', 100))}";

        var pages = Of(Spacer + paragraph, height: 1020).Frames();

        pages[^2..].Select(page => page.Lines.Count).Should().Equal(50, 50);
        pages[^1].Lines[0].Y.Should().BeApproximately(0, 0.15f);
    }

    [Fact]
    public void Threads_share_a_paginator()
    {
        var shared = Of(LongText);
        var alone = Of(LongText);
        var indices = Enumerable.Range(0, 64).Select(index => index * 7).ToList();

        indices.AsParallel().AsOrdered().Select(index => TextOf(shared.GetPage(index, Token)!)).ToList()
            .Should().Equal(indices.Select(index => TextOf(alone.GetPage(index, Token)!)));
    }

    [Theory]
    [InlineData("<pre>A line that is much too long for the page</pre>", "wider than the page")]
    [InlineData("<p style='font: 200px sans-serif'>i", "taller than the page")]
    public void What_no_page_can_hold_is_reported_once(string html, string cause)
    {
        var reports = new List<Diagnostic>();
        Of(html + html, new() { Diagnostics = reports.Add }).Frames();
        reports.Should().ContainSingle().Which.Message.Should().Contain(cause);
    }

    [Fact]
    public void Too_many_pages_are_refused()
    {
        var pages = Of("<div style='height: 9000px'></div>a", new() { Limits = new() { MaxPages = 10 } });
        pages.Invoking(all => all.CountPages(Token)).Should().Throw<LimitExceededException>().WithMessage("*MaxPages*");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(float.NaN)]
    [InlineData(float.PositiveInfinity)]
    public void A_page_must_have_a_size(float height) =>
        FluentActions.Invoking(() => Of("a", height: height)).Should().Throw<ArgumentOutOfRangeException>();

    [Fact]
    public void A_fixed_box_shows_on_every_page()
    {
        var pages = Paged.Of("<p style='position:fixed; right:0; bottom:0'>X</p>" + Paged.Lines("abcdefg")).Frames();

        pages.Select(page => string.Concat(Paged.TextOf(page).Order())).Should().Equal("Xabcde", "Xfg");
        pages[1].Word("X").Should().Be(pages[0].Word("X"));
        pages[1].GetRectangles(new(pages[1].Text.Text.IndexOf('g', StringComparison.Ordinal), 1)).Should().ContainSingle();
    }

    [Fact]
    public void A_fixed_box_that_no_page_can_hold_loses_no_text() =>
        Paged.Text($"<p style='position:fixed'>{Paged.Lines("abcdefg")}</p>").Should().Be("abcde|fg");
}
