namespace Galley.Engine;

/// <summary>
/// Answers what styles must know of layout, such as the size of <c>ex</c> and <c>ch</c>. A <c>FontCollection</c> is one.
/// </summary>
public abstract class LayoutMeasurer
{
    private protected LayoutMeasurer()
    {
    }

    /// <summary>A measurer that asks for the real one only when a document needs it, so that fonts can load meanwhile.</summary>
    public static LayoutMeasurer Deferred(Func<LayoutMeasurer> open)
    {
        ArgumentNullException.ThrowIfNull(open);
        return new DeferredMeasurer(new(open));
    }

    internal abstract FontUnits MeasureFont(TextFont font, string? language);

    private sealed class DeferredMeasurer(Lazy<LayoutMeasurer> real) : LayoutMeasurer
    {
        internal override FontUnits MeasureFont(TextFont font, string? language) => real.Value.MeasureFont(font, language);
    }
}

/// <summary>The font-relative lengths of a font, in pixels (CSS Values 4, section 6.1.1).</summary>
internal sealed record FontUnits(float Ex, float Ch, float Cap, float Ic, float NormalLineHeight);
