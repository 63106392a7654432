using Galley.Engine.Elements;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Tests;

/// <summary>Lays HTML out in the pinned fonts and reads places back.</summary>
/// <remarks>
/// Text is 20px high monospace whose characters are 10px wide. Elements of class <c>t</c> are the ones under test, and
/// an <c>i</c> is a 10px square inline-block.
/// </remarks>
internal static class Geometry
{
    private const string Sheet = """
        <style>
        body { font: 16.664px/20px 'Liberation Mono' } p, ul, ol { margin: 0 } .t { background: #f00 }
        i { display: inline-block; width: 10px; height: 10px } table { border-spacing: 0 } td { padding: 0 }
        </style>
        """;

    public static AttributedString Text(string html) => AttributedString.FromHtml(Sheet + html);

    public static TextFrame Frame(string html, float width = 200) => Frame(html, new FrameOptions(width));

    public static TextFrame Frame(string html, FrameOptions options) =>
        new TextLayouter(Text(html), PinnedFonts.Collection).Layout(options);

    /// <summary>The border boxes of the elements under test, as "x,y widthxheight" in whole pixels.</summary>
    public static string Boxes(string html, float width = 200) => string.Join(
        "; ",
        Frame(html, width).PlacedBoxes()
            .Where(box => box.Style.Background.Color == SKColors.Red)
            .Select(box => box.Bounds)
            .Select(box => $"{Round(box.Left)},{Round(box.Top)} {Round(box.Width)}x{Round(box.Height)}"));

    /// <summary>Every box of a frame at its place before any transform, parents first.</summary>
    public static IEnumerable<PlacedBox> PlacedBoxes(this TextFrame frame)
    {
        var pending = new Stack<PlacedFragment>([new(frame.Root, default)]);
        while (pending.TryPop(out var placed))
        {
            if (placed.Box is { } box)
                yield return box;
            foreach (var child in placed.Fragment.Children.ToArray().Reverse())
                pending.Push(new(child.Fragment, placed.Offset + child.Offset));
        }
    }

    /// <summary>The text of each line from left to right, with "|" between lines.</summary>
    public static string Lines(string html, float width = 200) => Frame(html, width).Shown();

    /// <inheritdoc cref="Lines"/>
    public static string Shown(this TextFrame frame) =>
        string.Join("|", frame.Lines.Select(line => string.Concat(line.Runs.Select(run => run.Text))));

    public static string TextOf(this TextFrame frame, TextRange range) => frame.Text.Text.Substring(range.Start, range.Length);

    /// <summary>Where a word starts, and its baseline.</summary>
    public static (int X, int Baseline) Word(this TextFrame frame, string word)
    {
        var run = frame.Lines.SelectMany(line => line.Runs).First(run => run.Text.Contains(word, StringComparison.Ordinal));
        return (Round(run.Carets[run.Text.IndexOf(word, StringComparison.Ordinal)]), Round(run.Baseline));
    }

    private static int Round(float length) => (int)MathF.Round(length, MidpointRounding.AwayFromZero);
}
