using Avalonia;
using Avalonia.Headless;
using Avalonia.Media;
using Avalonia.Media.TextFormatting;

namespace Galley.Engine.Benchmarks;

/// <summary>Shaping and wrapping 200 plain paragraphs one by one, against Avalonia with the same font file.</summary>
public class PlainParagraphs
{
    private const string Family = "Liberation Serif";

    private static readonly Lazy<Typeface> Serif = new(StartAvalonia);

    private string[] _paragraphs = [];

    [GlobalSetup]
    public void Prepare()
    {
        var prose = new Prose();
        _paragraphs = [.. Enumerable.Range(0, 200).Select(_ => prose.Paragraph())];
        var theirs = AvaloniaTextLayout();
        var ours = GalleyTextLayouter();
        if (Math.Abs(theirs - ours) > ours / 50)
            throw new InvalidOperationException($"The layouts have {theirs} and {ours} lines, so they cannot be compared.");
    }

    [Benchmark(Baseline = true)]
    public int AvaloniaTextLayout() => _paragraphs.Sum(paragraph =>
    {
        using var layout = new TextLayout(
            paragraph, Serif.Value, 16, Brushes.Black, textWrapping: TextWrapping.Wrap, maxWidth: Documents.Width);
        return layout.TextLines.Count;
    });

    [Benchmark]
    public int GalleyTextLayouter() =>
        _paragraphs.Sum(paragraph => Documents.Layouter(new(paragraph)).Layout(Documents.Width).Lines.Count);

    private static Typeface StartAvalonia()
    {
        AppBuilder.Configure<Application>()
            .UseSkia()
            .UseHarfBuzz()
            .UseHeadless(new() { UseHeadlessDrawing = false })
            .SetupWithoutStarting();
        return new($"avares://Galley.Engine.Benchmarks/Fonts#{Family}");
    }
}
