using System.Globalization;
using Galley.Engine.Elements;
using Galley.Engine.Layout;

namespace Galley.Engine.Tests;

public class LayoutPropertyTests
{
    [Fact]
    public void A_cached_layout_equals_a_fresh_one() => Seeds.CheckHtml(250, html =>
    {
        // Other widths go first, so that what stays with the tree was made for them.
        var text = AttributedString.FromHtml(html);
        var used = new TextLayouter(text, PinnedFonts.Collection);
        used.Layout(float.PositiveInfinity);
        used.Layout(70);

        var fresh = new TextLayouter(text, PinnedFonts.Collection).Typesetter;
        var (root, _) = FrameLayout.LayOut(fresh, new(230), CancellationToken.None, usesCache: false);

        Describe(used.Layout(230)).Should().Equal(Describe(new(fresh, root, cut: null)));
    });

    [Fact]
    public void Shaping_on_other_cores_changes_nothing() => Seeds.Check(10, random =>
    {
        var text = Geometry.Text(string.Concat(Enumerable.Range(0, 40).Select(_ => $"<div>{RandomFlow.Next(random, 1)}</div>")));
        text.Length.Should().BeGreaterThan(ShapingAhead.LeastText);

        var alone = new TextLayouter(text, PinnedFonts.Collection, new() { UsesAllCores = false }).Layout(300);

        Describe(new TextLayouter(text, PinnedFonts.Collection).Layout(300)).Should().Equal(Describe(alone));
    });

    [Fact]
    public void Breaking_lines_on_another_core_changes_nothing() => Seeds.Check(3, random =>
    {
        var blocks = Enumerable.Range(0, 1_500).Select(index => random.Next(20) switch
        {
            0 => $"<div style='float: left; width: 50px; height: {random.Next(90)}px'></div>",
            1 => "<ul><li><p>An item with words</ul>",
            _ => $"<p style='margin: {random.Next(-3, 9)}px'>" + string.Join(' ', Enumerable.Repeat(index, random.Next(30))),
        });
        var text = Geometry.Text(string.Concat(blocks));
        var layouter = new TextLayouter(text, PinnedFonts.Collection);
        layouter.Layout(400);

        var alone = new TextLayouter(text, PinnedFonts.Collection, new() { UsesAllCores = false }).Layout(300);

        Describe(layouter.Layout(300)).Should().Equal(Describe(alone));
    });

    [Theory]
    [InlineData(false, false, true)]
    [InlineData(true, false, false)]
    [InlineData(false, true, false)]
    public void A_core_that_comes_late_breaks_no_lines_for_a_layout_that_has_ended(bool isDone, bool isCancelled, bool works)
    {
        var text = Geometry.Text(string.Concat(Enumerable.Repeat("<p style='padding: 1px'>box<p>plain", 100)));
        var body = new TextLayouter(text, PinnedFonts.Collection).Layout(200).PlacedBoxes()
            .Select(box => box.Fragment.Node).First(node => node.Children.Length == 200);
        var ahead = new PlainBlocksAhead(body, 100, new(isCancelled));
        for (var index = 1; isDone && index < 200; index += 2)
            ahead.Take(index);

        ahead.MakeRest();

        (ahead.Take(199) is not null).Should().Be(works);
    }

    [Fact]
    public void A_fault_in_shaping_reaches_the_caller_from_any_core()
    {
        var text = AttributedString.FromHtml(
            string.Concat(Enumerable.Repeat("<p>Some words to shape.", 2_000)) + "<p>\U0010FFFD");
        var layouter = new TextLayouter(
            text, PinnedFonts.Collection, new() { Diagnostics = _ => throw new InvalidDataException() });

        layouter.Invoking(own => own.Layout(300)).Should().Throw<InvalidDataException>();
    }

    [Fact]
    public void A_text_cut_at_any_height_goes_on_without_losing_or_repeating_anything() => Seeds.Check(120, random =>
    {
        var html = RandomFlow.Next(random);
        var layouter = new TextLayouter(Geometry.Text(html), PinnedFonts.Collection);
        var pages = new Paginator(layouter, new(200, random.Next(21, 160))).GetPages();

        pages.SelectMany(Letters).Order().Should().Equal(Letters(layouter.Layout(200)).Order(), html);
    });

    [Fact]
    public void Columns_of_any_height_hold_each_letter_once() => Seeds.Check(120, random =>
    {
        var html = RandomFlow.Next(random);
        var size = random.Pick("", $"height: {random.Next(1, 160)}px; column-fill: auto", $"max-height: {random.Next(160)}px");
        var columns = Geometry.Frame($"<div style='columns: 3; {size}'>{html}</div>", 600);

        Letters(columns).Order().Should().Equal(Letters(Geometry.Frame($"<div>{html}</div>")).Order(), size + html);
    });

    [Fact]
    public void A_positioned_box_in_a_spanner_is_shown_once() => Geometry.Lines(
        "<div style='columns: 3'><div style='position: relative'><div style='column-span: all'>"
        + "<div style='position: absolute; top: 50px'>word").Should().Be("word");

    private static IEnumerable<int> Letters(TextFrame frame) => frame.Lines.SelectMany(line => line.Runs)
        .SelectMany(run => Enumerable.Range(run.Range.Start, run.Range.Length))
        .Where(position => char.IsLetter(frame.Text.Text[position]));

    /// <summary>Moving a box and laying it out again round differently, so only four digits are kept.</summary>
    private static List<string> Describe(TextFrame frame) =>
    [
        .. frame.PlacedBoxes().Select(box => box.Bounds).Concat(frame.Lines.Select(line => line.Bounds))
            .Select(area => string.Create(
                CultureInfo.InvariantCulture, $"{area.Left:G4} {area.Top:G4} {area.Right:G4} {area.Bottom:G4}")),
    ];

    /// <summary>Ordinary documents with every formatting context, in which all text shows once.</summary>
    private static class RandomFlow
    {
        private static readonly string[] Styles =
        [
            "", "", "margin: 13px 0", "padding: 7px; border: solid", "float: left; width: 40%", "float: right", "clear: both",
            "display: flex", "display: flex; flex-wrap: wrap", "display: flex; flex-direction: column", "display: flow-root",
            "display: grid; grid-template-columns: 1fr 1fr", "columns: 2", "column-span: all", "display: list-item",
            "height: 30px", "min-height: 90px", "position: relative", "position: absolute", "position: absolute; top: 50px",
            "break-inside: avoid", "break-before: page", "break-after: column", "break-after: avoid", "orphans: 4; widows: 3",
            "padding: 5px; box-decoration-break: clone", "display: table-cell", "direction: rtl",
        ];

        public static string Next(Random random, int depth = 0) =>
            random.Several(3, () => Node(random, depth)) + Node(random, depth);

        private static string Node(Random random, int depth) => random.Next(depth > 2 ? 2 : 6) switch
        {
            < 2 => "word " + random.Several(9, () => random.Pick("and ", "another ", "line<br>")),
            2 => $"<table><tr><td rowspan=2>{Next(random, depth + 2)}<td>cell<tr><td>{Next(random, depth + 2)}</table>",
            _ => $"<div style='{random.Pick(Styles)}; {random.Pick(Styles)}'>{Next(random, depth + 1)}</div>",
        };
    }
}
