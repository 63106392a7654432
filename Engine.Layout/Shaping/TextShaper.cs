namespace Galley.Engine.Layout;

/// <summary>Turns paragraphs into glyphs. It is cheap to make, and several threads may use it at once.</summary>
internal sealed class TextShaper(FontCollection fonts, Action<Diagnostic>? diagnostics)
{
    private readonly FontResolver _resolver = fonts.Resolver;
    private readonly FontReports? _reports = diagnostics is null ? null : new FontReports(diagnostics);

    /// <summary>Off only to check the caches against plain shaping.</summary>
    public bool UsesCaches { get; init; } = true;

    private WordCache? Words => UsesCaches ? _resolver.Words : null;

    /// <summary>The font whose metrics a style's lines take.</summary>
    public SizedFont PrimaryFont(TextStyle style) => Resolve(style).Primary;

    /// <summary>Shapes a paragraph, split by style, bidi level, script and font. The spans must cover the text.</summary>
    public ShapedText Shape(
        ReadOnlySpan<char> text, ReadOnlySpan<StyledSpan> spans, TextDirection direction, ReadOnlySpan<BidiScope> scopes)
    {
        var levels = BidiLevels.Resolve(text, direction, scopes);
        var shaper = new RunShaper(text, 0, text.Length, Words);
        shaper.Store.MarkGraphemes(text);
        var scripts = new ScriptRuns(text);
        var runs = new RunList();
        for (int position = 0, index = 0; position < text.Length; index++)
        {
            var style = spans[index].Style;
            index = LastShapedWith(spans, index);
            var styleEnd = shaper.Store.GraphemeEdge(Math.Min(spans[index].End, text.Length));
            var styleFonts = Resolve(style);
            var fontRuns = new FontRuns(text, shaper.Store.Flags, styleFonts);
            while (position < styleEnd)
            {
                while (scripts.Current.End <= position)
                    scripts.MoveNext();
                var (level, end) = levels.RunAt(position, Math.Min(styleEnd, scripts.Current.End));
                for (end = shaper.Store.GraphemeEdge(end); position < end;)
                {
                    var (choice, runEnd) = fontRuns.RunAt(position, end);
                    var run = Complete(new ShapedRun(position, runEnd, styleFonts.Primary, level), styleFonts, choice, scripts.Current);
                    if (choice.Font is { LacksGlyph: true })
                        _reports?.Missing(text[position..runEnd], choice.Font.Face);
                    shaper.Shape(run, style);
                    runs.Add(run);
                    position = runEnd;
                }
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
        shaper.Store.MarkGraphemes(text[start..end]);
        var first = whole.RunIndexAt(start);
        var runs = start < end ? whole.Runs[first..(whole.RunIndexAt(end - 1) + 1)] : [];
        foreach (ref var run in runs.AsSpan())
        {
            var style = spans[~spans.BinarySearch(new SpanHolding(run.Start))].Style;
            run = run with { Start = Math.Max(run.Start, start) - start, End = Math.Min(run.End, end) - start };
            shaper.Shape(run, style);
        }
        return shaper.Store.ToShapedText(runs, whole.IsRightToLeft);
    }

    private static ShapedRun Complete(ShapedRun run, StyleFonts fonts, FontChoice choice, ScriptRun script)
    {
        if (choice.Font is null)
            return run;
        var font = fonts.For(choice, script.Script, run.IsRightToLeft);
        return run with { Font = font.Font, Plan = font.Plan };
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
        var styleFonts = _resolver.Resolve(style);
        if (styleFonts.Faults.Length > 0)
            _reports?.Skipped(styleFonts.Faults);
        return styleFonts;
    }

    /// <summary>Equals no span, so that a search for it ends at the one that holds the position.</summary>
    private readonly struct SpanHolding(int position) : IComparable<StyledSpan>
    {
        public int CompareTo(StyledSpan other) => position < other.End ? -1 : 1;
    }
}
