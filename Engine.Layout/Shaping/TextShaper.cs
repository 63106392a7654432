namespace Galley.Engine.Layout;

/// <summary>Turns paragraphs into glyphs. It is cheap to make, and several threads may use it at once.</summary>
internal sealed class TextShaper(FontResolver resolver, Action<Diagnostic>? diagnostics)
{
    private readonly FontReports? _reports = diagnostics is null ? null : new FontReports(diagnostics);

    /// <summary>Off only to check the caches against plain shaping.</summary>
    public bool UsesCaches { get; init; } = true;

    public Slabs? Slabs { get; private set; }

    private WordCache? Words => UsesCaches ? resolver.Words : null;

    /// <summary>A copy for one thread that shapes many paragraphs which will live and die together.</summary>
    public TextShaper WithSlabs()
    {
        var copy = (TextShaper)MemberwiseClone();
        copy.Slabs = new();
        return copy;
    }

    /// <summary>The font whose metrics a style's lines take.</summary>
    public SizedFont PrimaryFont(TextStyle style) => Resolve(style).Primary;

    /// <summary>Shapes a paragraph, split by style, bidi level, script and font. The spans must cover the text.</summary>
    public ShapedText Shape(
        ReadOnlySpan<char> text,
        ReadOnlySpan<StyledSpan> spans,
        TextDirection direction,
        ReadOnlySpan<BidiScope> scopes,
        CancellationToken cancellation = default)
    {
        var levels = BidiLevels.Resolve(text, direction, scopes);
        var shaper = new RunShaper(text, 0, text.Length, Words, Slabs) { Cancellation = cancellation };
        var splitter = new RunSplitter(text, levels, shaper.Store.Edges, _reports);
        var runs = new RunList();
        for (var index = 0; splitter.Position < text.Length; index++)
        {
            var style = spans[index].Style;
            var styleFonts = Resolve(style);
            index = LastShapedWith(spans, index);
            while (splitter.Position < Math.Min(spans[index].End, text.Length))
            {
                var run = splitter.Next(styleFonts, spans[index].End);
                shaper.Shape(run, style);
                runs.Add(run);
            }
        }
        return shaper.Store.ToShapedText(runs.Finish(), levels.IsRightToLeft);
    }

    /// <summary>
    /// Shapes part of a paragraph as a line of its own, in the same fonts and levels. Positions count from its start.
    /// Letters at its edges stay joined to those outside, as CSS asks.
    /// </summary>
    public ShapedText Reshape(ShapedText whole, ReadOnlySpan<char> text, ReadOnlySpan<StyledSpan> spans, int start, int end)
    {
        var shaper = new RunShaper(text, start, end, Words);
        var runs = start < end ? whole.Runs[whole.RunIndexAt(start)..(whole.RunIndexAt(end - 1) + 1)] : [];
        foreach (ref var run in runs.AsSpan())
        {
            var style = spans[spans.FirstIndex(run.Start, static (span, at) => span.End > at)].Style;
            run = run with { Start = Math.Max(run.Start, start) - start, End = Math.Min(run.End, end) - start };
            shaper.Shape(run, style);
        }
        return shaper.Store.ToShapedText(runs, whole.IsRightToLeft);
    }

    private static int LastShapedWith(ReadOnlySpan<StyledSpan> spans, int index)
    {
        var style = spans[index].Style;
        while (index + 1 < spans.Length && !spans[index + 1].StartsAfresh && ShapesAlike(style, spans[index + 1].Style))
            index++;
        return index;
    }

    private static bool ShapesAlike(TextStyle first, TextStyle second) =>
        first.LetterSpacing == second.LetterSpacing && first.WordSpacing == second.WordSpacing
        && first.Language == second.Language && first.Font == second.Font;

    private StyleFonts Resolve(TextStyle style)
    {
        var styleFonts = resolver.Resolve(style);
        if (styleFonts.Faults.Length > 0)
            _reports?.Skipped(styleFonts.Faults);
        return styleFonts;
    }
}
