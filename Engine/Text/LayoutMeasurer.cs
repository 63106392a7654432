using SkiaSharp;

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

    /// <summary>Lays a text out at a width, and gives the size of some of its blocks' content boxes.</summary>
    internal abstract Dictionary<TextBlock, SKSize> MeasureBlocks(
        AttributedString text, float width, HashSet<TextBlock> blocks, Limits limits, CancellationToken cancellationToken);

    private sealed class DeferredMeasurer(Lazy<LayoutMeasurer> real) : LayoutMeasurer
    {
        internal override FontUnits MeasureFont(TextFont font, string? language) => real.Value.MeasureFont(font, language);

        internal override Dictionary<TextBlock, SKSize> MeasureBlocks(
            AttributedString text, float width, HashSet<TextBlock> blocks, Limits limits, CancellationToken cancellationToken) =>
            real.Value.MeasureBlocks(text, width, blocks, limits, cancellationToken);
    }
}

/// <summary>The font-relative lengths of a font, in pixels (CSS Values 4, section 6.1.1).</summary>
internal sealed record FontUnits(float Ex, float Ch, float Cap, float Ic, float NormalLineHeight);
