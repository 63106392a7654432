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
    public TextShaper WithSlabs(int textLength)
    {
        var copy = (TextShaper)MemberwiseClone();
        copy.Slabs = new(textLength);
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
        bool isVertical = false,
        CancellationToken cancellation = default)
    {
        var levels = BidiLevels.Resolve(text, direction, scopes);
        var shaper = new RunShaper(text, 0, text.Length, Words, Slabs) { Cancellation = cancellation };
        var splitter = new RunSplitter(text, levels, shaper.Store.Edges, _reports);
        var runs = new RunList();
        for (var index = 0; splitter.Position < text.Length; index++)
        {
            var style = spans[index].Style;
            if (isVertical && style.CombinesUpright && splitter.Position < spans[index].End)
            {
                Combine(text[splitter.Position..spans[index].End], style, ref splitter, ref shaper, ref runs);
                continue;
            }

            var styleFonts = Resolve(style);
            var orientation = isVertical ? style.Orientation : TextOrientation.Sideways;
            index = LastShapedWith(spans, index, isVertical);
            while (splitter.Position < Math.Min(spans[index].End, text.Length))
            {
                var run = splitter.Next(styleFonts, spans[index].End, orientation);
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

    /// <summary>Shapes the text that comes next as one upright character.</summary>
    private void Combine(
        scoped ReadOnlySpan<char> text, TextStyle style, ref RunSplitter splitter, ref RunShaper shaper, ref RunList runs)
    {
        var maxWidth = Combination.MaxWidthOf(style);
        style = style with { LetterSpacing = 0, WordSpacing = 0 };
        var advances = AdvancesOf(text, style);
        foreach (var feature in Lengths.Sum(advances) > maxWidth ? Combination.NarrowForms : [])
        {
            var narrow = style with { Font = style.Font with { Features = [.. style.Font.Features, new(feature)] } };
            if (AdvancesOf(text, narrow) is var narrowAdvances && Lengths.Sum(narrowAdvances) <= maxWidth)
            {
                style = narrow;
                advances = narrowAdvances;
                break;
            }
        }

        var start = splitter.Position;
        var part = new Combination(style.Font.Size, Lengths.Sum(advances), maxWidth, Start: 0);
        while (splitter.Position < start + text.Length)
        {
            var run = splitter.Next(Resolve(style), start + text.Length, TextOrientation.Sideways) with { Combination = part };
            shaper.Shape(run, style);
            runs.Add(run);
            var own = advances.AsSpan((run.Start - start)..Math.Min(text.Length, run.End - start));
            part = part with { Start = part.Start + Lengths.Sum(own) };
        }
    }

    private ArraySegment<float> AdvancesOf(ReadOnlySpan<char> text, TextStyle style) =>
        Shape(text, [new(text.Length, style, StartsAfresh: false)], TextDirection.LeftToRight, []).Advances;

    private static int LastShapedWith(ReadOnlySpan<StyledSpan> spans, int index, bool isVertical)
    {
        var style = spans[index].Style;
        while (index + 1 < spans.Length && !spans[index + 1].StartsAfresh && ShapesAlike(style, spans[index + 1].Style)
            && (!isVertical || StandsAlike(style, spans[index + 1].Style)))
        {
            index++;
        }
        return index;
    }

    private static bool StandsAlike(TextStyle first, TextStyle second) =>
        first.Orientation == second.Orientation && !second.CombinesUpright;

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
