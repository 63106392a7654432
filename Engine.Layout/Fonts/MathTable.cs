using System.Runtime.InteropServices;
using HarfBuzzSharp;

namespace Galley.Engine.Layout;

/// <summary>
/// Reads a font's OpenType MATH table through HarfBuzz, in font units. HarfBuzzSharp does not bind these calls.
/// </summary>
internal static unsafe partial class MathTable
{
    private const string Library = "libHarfBuzzSharp";

    /// <summary>No real font has more sizes of a glyph, or more parts to one.</summary>
    private const int MaxRecords = 32;

    public static int Constant(FontInstance font, MathConstant constant) =>
        KeepingAlive(font, hb_ot_math_get_constant(font.Font.Handle, constant));

    /// <summary>A constant that is a percentage, as a share; null if the font has none.</summary>
    public static float? Share(FontInstance font, MathConstant constant) =>
        font.Face.HasMathTable && Constant(font, constant) is > 0 and var percent ? percent / 100f : null;

    public static int ItalicCorrection(FontInstance font, uint glyph) =>
        KeepingAlive(font, hb_ot_math_get_glyph_italics_correction(font.Font.Handle, glyph));

    /// <summary>The ways in which a glyph can be made larger along an axis.</summary>
    public static GlyphConstruction Construction(FontInstance font, uint glyph, bool isHorizontal)
    {
        var direction = isHorizontal ? Direction.LeftToRight : Direction.BottomToTop;
        var variants = stackalloc GlyphVariant[MaxRecords];
        var parts = stackalloc GlyphPart[MaxRecords];
        var variantCount = MaxRecords;
        var partCount = MaxRecords;
        _ = hb_ot_math_get_glyph_variants(font.Font.Handle, glyph, direction, 0, ref variantCount, variants);
        _ = hb_ot_math_get_glyph_assembly(font.Font.Handle, glyph, direction, 0, ref partCount, parts, out var correction);

        List<uint> sizes = [glyph];
        foreach (var variant in new Span<GlyphVariant>(variants, variantCount))
            sizes.Add(variant.Glyph);
        var overlap = KeepingAlive(font, hb_ot_math_get_min_connector_overlap(font.Font.Handle, direction));
        return new([.. sizes.Distinct()], new Span<GlyphPart>(parts, partCount).ToArray(), overlap, correction);
    }

    private static int KeepingAlive(FontInstance font, int value)
    {
        GC.KeepAlive(font);
        return value;
    }

    [LibraryImport(Library)]
    private static partial int hb_ot_math_get_constant(nint font, MathConstant constant);

    [LibraryImport(Library)]
    private static partial int hb_ot_math_get_glyph_italics_correction(nint font, uint glyph);

    [LibraryImport(Library)]
    private static partial int hb_ot_math_get_min_connector_overlap(nint font, Direction direction);

    [LibraryImport(Library)]
    private static partial int hb_ot_math_get_glyph_variants(
        nint font, uint glyph, Direction direction, int start, ref int count, void* variants);

    [LibraryImport(Library)]
    private static partial int hb_ot_math_get_glyph_assembly(
        nint font, uint glyph, Direction direction, int start, ref int count, void* parts, out int italicCorrection);

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct GlyphVariant(uint Glyph, int Advance);
}

/// <param name="Variants">The glyph and its larger sizes.</param>
/// <param name="Parts">What still larger ones are assembled from, starting at the left or the bottom.</param>
/// <param name="MinOverlap">The least that two parts overlap.</param>
/// <param name="ItalicCorrection">That of an assembly.</param>
internal sealed record GlyphConstruction(uint[] Variants, GlyphPart[] Parts, int MinOverlap, int ItalicCorrection);

[StructLayout(LayoutKind.Sequential)]
internal readonly record struct GlyphPart(uint Glyph, int StartConnector, int EndConnector, int FullAdvance, int Flags)
{
    /// <summary>Whether it may be left out or repeated.</summary>
    public bool IsExtender => (Flags & 1) != 0;
}

/// <summary>The entries of the MathConstants table, in its order.</summary>
internal enum MathConstant
{
    ScriptPercentScaleDown, ScriptScriptPercentScaleDown, DelimitedSubFormulaMinHeight, DisplayOperatorMinHeight, MathLeading,
    AxisHeight, AccentBaseHeight, FlattenedAccentBaseHeight,

    SubscriptShiftDown, SubscriptTopMax, SubscriptBaselineDropMin,
    SuperscriptShiftUp, SuperscriptShiftUpCramped, SuperscriptBottomMin, SuperscriptBaselineDropMax,
    SubSuperscriptGapMin, SuperscriptBottomMaxWithSubscript, SpaceAfterScript,

    UpperLimitGapMin, UpperLimitBaselineRiseMin, LowerLimitGapMin, LowerLimitBaselineDropMin,

    StackTopShiftUp, StackTopDisplayStyleShiftUp, StackBottomShiftDown, StackBottomDisplayStyleShiftDown,
    StackGapMin, StackDisplayStyleGapMin,
    StretchStackTopShiftUp, StretchStackBottomShiftDown, StretchStackGapAboveMin, StretchStackGapBelowMin,

    FractionNumeratorShiftUp, FractionNumeratorDisplayStyleShiftUp,
    FractionDenominatorShiftDown, FractionDenominatorDisplayStyleShiftDown,
    FractionNumeratorGapMin, FractionNumDisplayStyleGapMin, FractionRuleThickness,
    FractionDenominatorGapMin, FractionDenomDisplayStyleGapMin, SkewedFractionHorizontalGap, SkewedFractionVerticalGap,

    OverbarVerticalGap, OverbarRuleThickness, OverbarExtraAscender,
    UnderbarVerticalGap, UnderbarRuleThickness, UnderbarExtraDescender,

    RadicalVerticalGap, RadicalDisplayStyleVerticalGap, RadicalRuleThickness, RadicalExtraAscender,
    RadicalKernBeforeDegree, RadicalKernAfterDegree, RadicalDegreeBottomRaisePercent,
}
