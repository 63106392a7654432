using HarfBuzzSharp;
using SkiaSharp;
using static Galley.Engine.Layout.MathConstant;

namespace Galley.Engine.Layout;

/// <summary>The measures that formulas take from a font, in pixels (MathML Core, section 5).</summary>
internal readonly record struct MathFont(SizedFont Font)
{
    public bool HasMathTable => Font.Instance.Face.HasMathTable;

    /// <summary>Pixels to a font unit.</summary>
    public float Scale => Font.Size / Font.Instance.Face.UnitsPerEm;

    public float this[MathConstant constant] =>
        Pixels.Snap(HasMathTable ? MathTable.Constant(Font.Instance, constant) * Scale : Fallback(constant));

    public float Advance(uint glyph) => Font.Instance.Font.GetHorizontalGlyphAdvance(glyph) * Scale;

    /// <summary>The bounds of a glyph's outline, from its origin.</summary>
    public SKRect Outline(uint glyph) => Font.Instance.Font.TryGetGlyphExtents(glyph, out var ink)
        ? SKRect.Create(ink.XBearing * Scale, -ink.YBearing * Scale, ink.Width * Scale, -ink.Height * Scale)
        : default;

    /// <summary>The whole pixels that a glyph touches, by which Chromium measures it.</summary>
    public SKRect Ink(uint glyph) => Outline(glyph) is { IsEmpty: false } outline
        ? SKRectI.Ceiling(SKRect.Inflate(outline, -Pixels.Epsilon / 2, -Pixels.Epsilon / 2), outwards: true)
        : default(SKRect);

    /// <summary>For a font without a MATH table. Where MathML Core has a zero that lets parts touch, this has a gap.</summary>
    private float Fallback(MathConstant constant)
    {
        var xHeight = Font.Metrics.XHeight;
        var rule = Font.Instance.Font.OpenTypeMetrics.TryGetPosition(OpenTypeMetricsTag.UnderlineSize, out var units) && units > 0
            ? units * Scale
            : Font.Size / 20;
        return constant switch
        {
            AxisHeight or SubscriptBaselineDropMin or SuperscriptBaselineDropMax => xHeight / 2,
            AccentBaseHeight or SuperscriptShiftUp or SuperscriptShiftUpCramped => xHeight,
            SubscriptShiftDown => xHeight / 3,
            SuperscriptBottomMin => xHeight / 4,
            SubscriptTopMax or SuperscriptBottomMaxWithSubscript => 4 * xHeight / 5,
            SubSuperscriptGapMin => Font.Size / 5,
            SpaceAfterScript => Font.Size / 24,
            DisplayOperatorMinHeight => Font.Size * 1.4f,
            StackDisplayStyleGapMin => 7 * rule,
            StackGapMin or FractionNumDisplayStyleGapMin or FractionDenomDisplayStyleGapMin or OverbarVerticalGap
                or UnderbarVerticalGap or UpperLimitGapMin or LowerLimitGapMin => 3 * rule,
            FractionNumeratorGapMin or FractionDenominatorGapMin or FractionRuleThickness or OverbarRuleThickness
                or OverbarExtraAscender or UnderbarRuleThickness or UnderbarExtraDescender or RadicalRuleThickness
                or RadicalExtraAscender or StretchStackGapAboveMin or StretchStackGapBelowMin => rule,
            RadicalVerticalGap => 5 * rule / 4,
            RadicalDisplayStyleVerticalGap => rule + (xHeight / 4),
            RadicalKernBeforeDegree => 5 * Font.Size / 18,
            RadicalKernAfterDegree => -10 * Font.Size / 18,
            _ => 0,
        };
    }
}
