using System.Globalization;
using System.Text;
using Galley.Engine.Elements;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Tests;

/// <summary>What holds for every text, however odd.</summary>
internal static class Invariants
{
    public static void Check(AttributedString text)
    {
        var layouter = new TextLayouter(text, PinnedFonts.Collection);
        foreach (var width in (float[])[230, 0, float.PositiveInfinity])
        {
            var frame = layouter.Layout(width);
            CheckFrame(frame);
            ShowsEachLetterOnce(text, [frame], arePages: false);
        }

        foreach (var position in Enum.GetValues<EllipsisPosition>())
            CheckFrame(layouter.Layout(new FrameOptions(90) { MaxLines = 2, Ellipsis = position }));
        CheckFrame(layouter.Layout(new FrameOptions(150) { MaxHeight = 45 }));

        var fewPages = new LayoutOptions { Limits = new() { MaxPages = 200 } };
        text.ToPlainText();
        KeepsItsTextInHtml(text);
        var pages = new Paginator(new(text, PinnedFonts.Collection, fewPages), new(230, 120)).Frames();
        pages.ForEach(CheckFrame);
        ShowsEachLetterOnce(text, pages, arePages: true);
    }

    /// <summary>All that a reader could tell of a frame, to compare it with another.</summary>
    public static string Describe(TextFrame frame)
    {
        var description = new StringBuilder();
        foreach (var run in Runs(frame))
            description.Append(CultureInfo.InvariantCulture, $"{run.Text} {run.FontFamily} {run.Baseline} {run.Carets.Sum()}\n");
        return description.Append(Painted.Pixels(frame.Draw).Aggregate(0, HashCode.Combine)).ToString();
    }

    private static void KeepsItsTextInHtml(AttributedString text)
    {
        var written = AttributedString.FromHtml(text.ToHtml());

        // Only by hand can such boxes be given text, and HTML has no way to show it.
        if (!Blocks(text).Exists(style => style.Display is Display.ListMarker or Display.TableColumn or Display.TableColumnGroup))
            Assert.Equal(Tokens(text), Tokens(written));
    }

    private static List<BoxStyle> Blocks(AttributedString text) =>
        [.. text.Paragraphs.SelectMany(paragraph => Ancestors(paragraph.Block)).Select(block => block.Style)];

    private static int Tokens(AttributedString text) => text.ToPlainText().Count(RandomHtml.Token);

    private static IEnumerable<GlyphRun> Runs(TextFrame frame) => frame.Lines.SelectMany(line => line.Runs);

    private static void CheckFrame(TextFrame frame)
    {
        Assert.True(float.IsFinite(frame.Width) && float.IsFinite(frame.Height) && frame.Height >= 0, "The frame has a size.");
        Assert.True(frame.PlacedBoxes().All(part => IsFinite(part.Bounds)), "Boxes are finite.");
        Assert.True(frame.Lines.All(line => IsFinite(line.Bounds)), "Lines are finite.");
        Assert.True(Runs(frame).All(run => IsFinite(run.Bounds) && run.Carets.All(float.IsFinite)), "Runs are finite.");
        Assert.True(frame.GetRectangles(new(0, frame.Text.Length)).All(IsFinite), "Selections are finite.");
        frame.GetLinks();
        frame.GetAttachments();
        foreach (var run in Runs(frame).Where(run => !run.Range.IsEmpty).Take(8))
        {
            var hit = frame.HitTest(new(run.Bounds.MidX, run.Bounds.MidY));
            Assert.True(frame.GetCaret(hit.Position) is { } caret && IsFinite(caret), "Every hit has a caret.");
        }

        using var recorder = new SKPictureRecorder();
        var canvas = recorder.BeginRecording(SKRect.Create(400, 400));
        frame.Draw(canvas);
        Assert.Equal(1, canvas.SaveCount);
    }

    private static bool IsFinite(SKRect area) => float.IsFinite(area.Width) && float.IsFinite(area.Height);

    private static void ShowsEachLetterOnce(AttributedString text, List<TextFrame> frames, bool arePages)
    {
        var shown = new int[text.Length];
        foreach (var run in frames.SelectMany(Runs))
        {
            foreach (ref var count in shown.AsSpan(run.Range.Start, run.Range.Length))
                count++;
        }

        var blocks = Blocks(text);
        var repeats = arePages
            && blocks.Exists(style => style is { Display: Display.TableHeaderGroup } or { Position: Positioning.Fixed });
        Assert.True(repeats || shown.All(count => count <= 1), "No text is repeated.");

        var leavesOut = text.Paragraphs.Any(paragraph => paragraph.Style.Ellipsis is not null)
            || (arePages && blocks.Exists(style => style.OverflowX != Overflow.Visible || style.OverflowY != Overflow.Visible))
            || blocks.Exists(style => style.LineClamp is > 0 || style.Display is Display.TableColumn or Display.TableColumnGroup);
        var lost = Enumerable.Range(0, text.Length)
            .Where(at => shown[at] == 0 && char.IsLetterOrDigit(text.Text[at]) && !text.GetRun(at).Style.IsHidden);
        if (!leavesOut)
            Assert.Empty(lost);
    }

    private static IEnumerable<TextBlock> Ancestors(TextBlock? block)
    {
        for (; block is not null; block = block.Parent)
            yield return block;
    }
}
