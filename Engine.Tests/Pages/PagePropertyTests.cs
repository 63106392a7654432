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
        "display: grid; grid-template-columns: 1fr 1fr", "border: 3px solid; box-decoration-break: clone", "clear: both");

    private static readonly Gen<string> Leaf = Gen.OneOf(
        Gen.Int[1, 9].Select(count => Lines(new string('a', count))),
        Gen.Const("<h1>h</h1>"),
        Gen.Select(Gen.Int[5, 160], Gen.OneOf<string>("", "display: block", "float: right"), Picture));

    private static readonly Gen<string> Document = Gen.Recursive<string>((depth, inner) => depth > 3 ? Leaf : Gen.OneOf(
        Leaf,
        Gen.Select(Style, inner.Array[1, 4], (style, parts) => $"<div style='{style}'>{string.Concat(parts)}</div>"),
        Gen.Select(Style, Style, inner, inner, (first, second, left, right) =>
            $"<table><tr><td><div style='{first}'>{left}</div><td><div style='{second}'>{right}</div></table>")))
        .Array[1, 5].Select(parts => "<p>a</p>" + string.Concat(parts));

    [Fact]
    public void No_line_or_picture_is_sliced_lost_or_repeated() =>
        Array.ForEach(ReadText.Draw(Gen.Select(Document, Gen.Int[70, 260]), 300), sample => Check(sample.Item1, sample.Item2));

    private static void Check(string html, int height)
    {
        using var scope = new AssertionScope($"{height}px pages of {html}");
        var paginator = Of(html, new() { Limits = new() { MaxPages = 150 } }, height);
        var pages = paginator.Frames();
        var whole = Layouter(html).Layout(Painted.Size);

        pages.SelectMany(Letters).Select(run => run.Range.Start).Order()
            .Should().Equal(Letters(whole).Select(run => run.Range.Start).Order());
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
        }
    }

    private static IEnumerable<GlyphRun> Letters(TextFrame frame) => frame.Lines.SelectMany(line => line.Runs);
}
