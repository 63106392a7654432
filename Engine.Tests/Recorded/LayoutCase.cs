using System.Globalization;
using System.Text.RegularExpressions;
using Galley.Engine.Elements;
using Galley.Engine.Layout;
using SkiaSharp;

namespace Galley.Engine.Tests;

/// <summary>A few boxes, and where Chromium puts them. <c>Fixtures/Layout/record</c> describes the files.</summary>
internal sealed partial record LayoutCase(string Title, string Html, string Recorded)
{
    /// <summary>A recording has tenths of a pixel, and the two round differently by a few 64ths.</summary>
    private const float Tolerance = 0.125f;

    private static readonly HtmlOptions Options = new() { ViewportWidth = 400, ViewportHeight = 300 };
    private static readonly string Sheet = File.ReadAllText(Repository.Fixture("Layout", "cases.css"));
    private static readonly string Picture = Convert.ToBase64String(
        File.ReadAllBytes(Repository.Fixture("Layout", "picture.png")));

    [GeneratedRegex(@"<(div|table|caption|td|img|fieldset|legend)\b")]
    private static partial Regex MeasuredTag { get; }

    public static IEnumerable<LayoutCase> In(string file)
    {
        string title = "", html = "";
        foreach (var line in File.ReadLines(file))
        {
            if (line.StartsWith('#'))
                title = line[1..].Trim();
            else if (line.StartsWith('<'))
                html = line;
            else if (line.Split("=>", StringSplitOptions.TrimEntries) is [var value, var boxes])
                yield return new(title, html.Replace("$", value, StringComparison.Ordinal), boxes);
        }
    }

    /// <summary>
    /// The engine's boxes in the form of the recording, in which those that agree with it are written as it has them.
    /// </summary>
    public string Measure()
    {
        // Each element is found again by its colour.
        var count = 0;
        var marked = MeasuredTag.Replace(Html, tag => $"{tag.Value} id=box{count++}")
            .Replace("<img", $"<img src='data:image/png;base64,{Picture}'", StringComparison.Ordinal);
        var colours = string.Concat(
            Enumerable.Range(0, count).Select(index => $"#box{index} {{ background: rgb({index} 1 2) }}"));
        var text = AttributedString.FromHtml($"<!doctype html><style>{Sheet}{colours}</style><body>{marked}", Options);
        var frame = new TextLayouter(text, PinnedFonts.Collection).Layout(new FrameOptions(Options.ViewportWidth));

        var boxes = new SKRect?[count];
        SKRect? tableWrapper = null;
        foreach (var box in frame.PlacedBoxes())
        {
            // A browser reports a table with its captions.
            if (box.Node.Role == BoxRole.TableWrapper)
                tableWrapper = box.Bounds;
            if (box.Style.Background.Color is not { Green: 1, Blue: 2, Red: var index })
                continue;

            // And a box that breaks by the bounds of those of its fragments that have an area.
            var bounds = box.Node is { InnerDisplay: Display.Table, Block: null } ? tableWrapper ?? box.Bounds : box.Bounds;
            boxes[index] = boxes[index] is not { } earlier ? bounds
                : bounds.Width * bounds.Height == 0 ? earlier
                : earlier.Width * earlier.Height == 0 ? bounds
                : SKRect.Union(earlier, bounds);
        }

        var recorded = Recorded.Split("; ");
        return string.Join("; ", boxes.Select((box, index) => Describe(box, recorded.ElementAtOrDefault(index) ?? "")));
    }

    private static string Describe(SKRect? bounds, string recorded)
    {
        if (bounds is not { } box)
            return "none";
        var numbers = recorded.Split([',', ' ', 'x'], StringSplitOptions.RemoveEmptyEntries);
        var agrees = numbers.Length == 4 && numbers.Zip([box.Left, box.Top, box.Width, box.Height])
            .All(pair => Math.Abs(float.Parse(pair.First, CultureInfo.InvariantCulture) - pair.Second) <= Tolerance);
        return agrees
            ? recorded
            : FormattableString.Invariant($"{box.Left:0.##},{box.Top:0.##} {box.Width:0.##}x{box.Height:0.##}");
    }
}
