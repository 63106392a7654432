namespace Galley.Engine.Layout;

/// <summary>
/// One run's part in text that is set horizontally in one em of a vertical line (CSS Writing Modes 4, 9.1).
/// </summary>
/// <param name="Em">The room that the whole takes along the line.</param>
/// <param name="Width">The width of the whole, as it is shaped.</param>
/// <param name="MaxWidth">The width that it is squeezed to if it is wider.</param>
/// <param name="Start">Where this run starts in <paramref name="Width"/>.</param>
internal sealed record Combination(float Em, float Width, float MaxWidth, float Start)
{
    /// <summary>The features for glyphs of a half, a third and a quarter of an em, which are tried before squeezing.</summary>
    public static readonly string[] NarrowForms = ["hwid", "twid", "qwid"];

    /// <summary>From the advances as they are shaped to those along the line.</summary>
    public float AdvanceScale => Width > 0 ? Em / Width : 1;

    public float Compression => Width > MaxWidth ? MaxWidth / Width : 1;

    /// <summary>As in Chromium, it may be a tenth wider than an em, unless a line is drawn beside it.</summary>
    public static float MaxWidthOf(TextStyle style) =>
        style.Font.Size * (style.Decorations.Any(decoration => decoration.Line != DecorationLine.Through) ? 1 : 1.1f);

    /// <summary>Shares the em out among the units of the run, and makes one grapheme of the whole.</summary>
    public void FitToEm(Span<float> advances, Span<UnitFlags> flags)
    {
        foreach (ref var advance in advances)
            advance *= AdvanceScale;
        flags[(Start > 0 ? 0 : 1)..].Fill(UnitFlags.InsideGrapheme);
    }
}
