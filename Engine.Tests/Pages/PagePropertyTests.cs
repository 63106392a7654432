using CsCheck;
using FluentAssertions.Execution;
using Galley.Engine.Layout;
using static Galley.Engine.Tests.Paged;

namespace Galley.Engine.Tests;

public class PagePropertyTests
{
    private static readonly Gen<string> Style = Gen.OneOf<string>(
        "", "", "margin: 13px 0", "padding: 7px 0; background: red", "line-height: 13.3px", "line-height: 31px",
        "break-inside: avoid", "break-before: page", "break-after: avoid", "display: flex", "display: inline-block",
        "position: relative; top: -9px", "position: absolute", "display: list-item; list-style: decimal", "min-height: 240px",
        "widows: 4; orphans: 3", "margin-top: -15px", "float: left; width: 40%", "height: 30px", "position: relative; top: 11px",
        "display: flex; flex-direction: column", "display: flex; flex-wrap: wrap; gap: 6px", "columns: 2", "page: other",
        "display: grid; grid-template-columns: 1fr 1fr", "border: 3px solid; box-decoration-break: clone", "clear: both",
        "display: grid; grid-auto-rows: 50px; align-items: start", "grid-row: span 2");

    private static readonly Gen<string> Leaf = Gen.OneOf(
        Gen.Int[1, 9].Select(count => Lines(new string('a', count))),
        Gen.OneOf<string>("<h1>h</h1>", "<table><tr></table>"),
        Gen.Select(Gen.Int[5, 160], Gen.OneOf<string>("", "display: block", "float: right"), Picture));

    /// <summary>Words that wrap differently on each page, and footnotes.</summary>
    private static readonly Gen<string> PrintedLeaf = Gen.OneOf(
        Leaf,
        Gen.Int[1, 30].Select(count => string.Concat(Enumerable.Repeat("aaa ", count))),
        Gen.Int[1, 7].Select(count => $"a<span style='float: footnote'>{Lines(new string('n', count))}</span>"));

    private static readonly Gen<string> Document = DocumentOf(Leaf, Style);

    private static readonly Gen<string> PrintedDocument =
        DocumentOf(PrintedLeaf, Gen.Frequency((8, Style), (1, Gen.OneOf<string>("page: other", "page: narrow"))));

    [Fact]
    public void No_line_or_picture_is_sliced_lost_or_repeated() =>
        Array.ForEach(ReadText.Draw(Gen.Select(Document, Gen.Int[70, 260]), 300), sample => Check(sample.Item1, sample.Item2));

    [Fact]
    public void Nor_is_any_with_footnotes_and_pages_of_several_widths() => Array.ForEach(
        ReadText.Draw(Gen.Select(PrintedDocument, Gen.Int[70, 260]), 150), sample => CheckPrinted(sample.Item1, sample.Item2));

    private static Gen<string> DocumentOf(Gen<string> leaf, Gen<string> styles) =>
        Gen.Recursive<string>((depth, inner) => depth > 3 ? leaf : Gen.OneOf(
            leaf,
            Gen.Select(styles, inner.Array[1, 4], (style, parts) => $"<div style='{style}'>{string.Concat(parts)}</div>"),
            Gen.Select(styles, styles, inner, inner, (first, second, left, right) =>
                $"<table><tr><td><div style='{first}'>{left}</div><td><div style='{second}'>{right}</div></table>")))
        .Array[1, 5].Select(parts => "<p>a</p>" + string.Concat(parts));

    private static void CheckPrinted(string html, int height) => Check(
        $$"""
        <style>@page { margin: 0 } @page other { size: 170px {{height}}px } @page narrow { size: 70px {{height}}px }
        @page other:left { margin-left: 50px } ::footnote-call { vertical-align: baseline }</style>{{html}}
        """,
        height,
        isPrint: true);

    private static void Check(string html, int height, bool isPrint = false)
    {
        using var scope = new AssertionScope($"{height}px pages of {html}");
        var layouter = Layouter(html, new() { Limits = new() { MaxPages = 400 } }, isPrint);
        var paginator = new Paginator(layouter, new(Painted.Size, height));
        var pages = paginator.Frames();
        var whole = layouter.Layout(Painted.Size);

        pages.SelectMany(Positions).Order().Should().Equal(Positions(whole).Order());
        pages.SelectMany(page => page.GetAttachments()).Select(picture => picture.Range.Start).Order()
            .Should().Equal(whole.GetAttachments().Select(picture => picture.Range.Start));
        foreach (var (index, page) in pages.Index())
        {
            var shown = Letters(page).Select(run => (run.Range.Start, run.Bounds))
                .Concat(page.GetAttachments().Select(picture => (picture.Range.Start, picture.Bounds)));
            foreach (var (position, bounds) in shown)
            {
                // Negative margins may lift content off the first page, as they do off a screen.
                bounds.Top.Should().BeGreaterThanOrEqualTo(index == 0 ? float.MinValue : -0.1f);
                bounds.Bottom.Should().BeLessThanOrEqualTo(page.Height + 0.1f);
                page.VisibleRange.Contains(position).Should().BeTrue();
                paginator.FindPage(position).Should().Be(index);
            }

            var notes = Letters(page).Where(run => run.Text == "n").Select(run => run.Bounds).ToList();
            Letters(page).Should().NotContain(run => run.Text.Contains('a') && notes.Exists(run.Bounds.IntersectsWith));
        }
    }

    private static IEnumerable<GlyphRun> Letters(TextFrame frame) => frame.Lines.SelectMany(line => line.Runs);

    private static IEnumerable<int> Positions(TextFrame frame) => Letters(frame)
        .SelectMany(run => Enumerable.Range(run.Range.Start, run.Range.Length))
        .Where(position => !char.IsWhiteSpace(frame.Text.Text[position]));
}
