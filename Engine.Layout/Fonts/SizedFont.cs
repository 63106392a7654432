using HarfBuzzSharp;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>One face at one size, with its variations and any synthetic bold or slant.</summary>
internal sealed class SizedFont
{
    private const float SyntheticSkew = -0.25f;

    public SizedFont(FontInstance instance, float size)
    {
        Instance = instance;
        Size = size;

        // Chromium measures glyphs at a size in 26.6 fixed point.
        Scale = MathF.Floor(size * 64) / 64 / instance.Face.UnitsPerEm;
        Metrics = Measure();
    }

    /// <summary>The font apart from its size: for export, its axes' values and, through its face, its bytes and index.</summary>
    public FontInstance Instance { get; }

    public string FamilyName => Instance.Face.Names.Family;

    public float Size { get; }

    /// <summary>Pixels to a font unit.</summary>
    public float Scale { get; private init; }

    public bool IsSyntheticBold { get; init; }

    public bool IsSyntheticItalic { get; init; }

    public FontMetrics Metrics { get; private init; }

    /// <summary>The size, shared out above and below the baseline as the font's typographic ascent and descent are.</summary>
    public Extent EmBox
    {
        get
        {
            var share = Instance.Face.EmAscent ?? Metrics.Ascent / Math.Max(1, Metrics.Ascent + Metrics.Descent);
            var ascent = Round(Size * share * 64) / 64;
            return new(ascent, Size - ascent);
        }
    }

    public float CapHeight =>
        Instance.Font.OpenTypeMetrics.TryGetPosition(OpenTypeMetricsTag.CapHeight, out var units) && units > 0
            ? Pixels(units)
            : Metrics.Ascent;

    /// <summary>How far its central baseline is above the alphabetic one. As in Chromium, that is whole pixels.</summary>
    public float CentralBaseline => MathF.Floor((Metrics.Ascent - Metrics.Descent) / 2);

    /// <summary>The font to draw with. Threads share it, so it must not be changed or disposed of.</summary>
    public SKFont SkiaFont => field ??= CreateSkiaFont(Instance.Typeface);

    /// <summary>A font like <see cref="SkiaFont"/> over a typeface with the same glyphs, such as a subset.</summary>
    public SKFont CreateSkiaFont(SKTypeface typeface) => new(typeface, Size, skewX: IsSyntheticItalic ? SyntheticSkew : 0)
    {
        Subpixel = true,
        LinearMetrics = true,
        Hinting = SKFontHinting.None,
        Edging = SKFontEdging.Antialias,
        Embolden = IsSyntheticBold,
    };

    /// <summary>
    /// The font that draws a missing character. Where this one leaves a blank, it is the built-in font with this one's measures.
    /// </summary>
    public SizedFont BoxFont => field ??= Instance.Font.TryGetGlyphExtents(0, out var ink) && ink.Width != 0 ? this : BorrowBox();

    /// <summary>
    /// Its extent with the leading that a style's line height adds. As in Chromium, the upper half is whole pixels.
    /// </summary>
    public Extent WithLeading(TextStyle style)
    {
        var height = (style.LineHeight.Pixels ?? (style.LineHeight.Multiple * style.Font.Size)) is { } given
            ? Layout.Pixels.SnapToNearest(Math.Max(0, given))
            : Metrics.Ascent + Metrics.Descent + Metrics.LineGap;
        var ascent = Metrics.Ascent + MathF.Floor((height - Metrics.Ascent - Metrics.Descent) / 2);
        return new(ascent, height - ascent);
    }

    /// <summary>CSS's font-relative lengths, with its fallbacks for a font that lacks the glyphs.</summary>
    public FontUnits MeasureUnits() => new(
        Metrics.XHeight,
        Glyph('0') is > 0 and var zero ? Advance(zero) : Size / 2,
        CapHeight,
        Glyph('水') is > 0 and var water ? Advance(water) : Size,
        Metrics.Ascent + Metrics.Descent + Metrics.LineGap)
    {
        AverageWidth = Instance.Face.AverageWidth * Size,
        MaxWidth = Instance.Face.MaxWidth * Size,
        ScriptScale = MathTable.Share(Instance, MathConstant.ScriptPercentScaleDown) ?? FontUnits.UsualScriptScale,
        ScriptScriptScale = MathTable.Share(Instance, MathConstant.ScriptScriptPercentScaleDown)
            ?? FontUnits.UsualScriptScale * FontUnits.UsualScriptScale,
    };

    private SizedFont BorrowBox()
    {
        var builtIn = EmbeddedFonts.Family[0].DefaultInstance;
        return new SizedFont(builtIn, Size) { Metrics = Metrics, Scale = Advance(0) / builtIn.Font.GetHorizontalGlyphAdvance(0) };
    }

    private FontMetrics Measure()
    {
        Instance.Font.TryGetHorizontalFontExtents(out var extents);
        var ascent = Round(Pixels(extents.Ascender));
        var xHeight = StatedXHeight() is > 0 and var stated ? stated : HeightOfX() ?? ascent * 0.56f;
        return new(ascent, Round(Pixels(-extents.Descender)), Round(Pixels(extents.LineGap)), xHeight, Advance(Glyph(' ')));
    }

    private static float Round(float pixels) => MathF.Floor(pixels + 0.5f);

    private float Pixels(int units) => units * Size / Instance.Face.UnitsPerEm;

    private float? StatedXHeight() =>
        Instance.Font.OpenTypeMetrics.TryGetPosition(OpenTypeMetricsTag.XHeight, out var units) ? Pixels(units) : null;

    private float? HeightOfX() =>
        Glyph('x') is > 0 and var x && Instance.Font.TryGetGlyphExtents(x, out var bounds) ? Pixels(bounds.YBearing) : null;

    private uint Glyph(int codePoint) => Instance.Font.TryGetNominalGlyph(codePoint, out var glyph) ? glyph : 0;

    private float Advance(uint glyph) => Instance.Drawn(Instance.Font.GetHorizontalGlyphAdvance(glyph)) * Scale;
}

/// <summary>
/// A font's measures in pixels. Ascent, descent and line gap are each rounded to a whole pixel, as Chromium does.
/// </summary>
internal readonly record struct FontMetrics(float Ascent, float Descent, float LineGap, float XHeight, float SpaceWidth);
