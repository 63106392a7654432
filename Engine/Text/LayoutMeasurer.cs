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
    internal static LayoutMeasurer Deferred(Func<LayoutMeasurer> open) => new DeferredMeasurer(new(open));

    /// <summary>The measurer that does the work.</summary>
    internal virtual LayoutMeasurer Real => this;

    /// <summary>The face in which a grapheme would be drawn.</summary>
    internal abstract SKTypeface FindTypeface(TextFont font, string grapheme);

    internal abstract FontUnits MeasureFont(TextFont font, string? language);

    /// <summary>Lays a text out at a width, and gives the size of some of its blocks' content boxes.</summary>
    internal abstract Dictionary<TextBlock, SKSize> MeasureBlocks(
        AttributedString text, float width, HashSet<TextBlock> blocks, Limits limits, CancellationToken cancellationToken);

    /// <summary>The width of a text's longest line.</summary>
    internal abstract float MeasureWidth(AttributedString text, CancellationToken cancellation);

    private sealed class DeferredMeasurer(Lazy<LayoutMeasurer> real) : LayoutMeasurer
    {
        internal override LayoutMeasurer Real => real.Value.Real;

        internal override SKTypeface FindTypeface(TextFont font, string grapheme) => real.Value.FindTypeface(font, grapheme);

        internal override FontUnits MeasureFont(TextFont font, string? language) => real.Value.MeasureFont(font, language);

        internal override Dictionary<TextBlock, SKSize> MeasureBlocks(
            AttributedString text, float width, HashSet<TextBlock> blocks, Limits limits, CancellationToken cancellationToken) =>
            real.Value.MeasureBlocks(text, width, blocks, limits, cancellationToken);

        internal override float MeasureWidth(AttributedString text, CancellationToken cancellation) =>
            real.Value.MeasureWidth(text, cancellation);
    }
}

/// <summary>The font-relative lengths of a font, in pixels (CSS Values 4, section 6.1.1).</summary>
internal sealed record FontUnits(float Ex, float Ch, float Cap, float Ic, float NormalLineHeight)
{
    public const float UsualScriptScale = 0.71f;

    /// <summary>The average advance that the font states, by which text fields are sized; zero if it states none.</summary>
    public float AverageWidth { get; init; }

    /// <summary>The width of the box that holds every glyph.</summary>
    public float MaxWidth { get; init; }

    /// <summary>The size of a script in a formula, as a share of its base's.</summary>
    public float ScriptScale { get; init; } = UsualScriptScale;

    /// <summary>The same for a script's own script.</summary>
    public float ScriptScriptScale { get; init; } = UsualScriptScale * UsualScriptScale;
}
