using HarfBuzzSharp;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>One face of a font file. Making it reads only its names and style; the rest waits until it is used.</summary>
internal sealed class FontFace
{
    /// <summary>Why a face without a <see cref="Typeface"/> is skipped.</summary>
    public const string Undrawable = "its glyphs cannot be read";

    private const int AverageWidthOffset = 2, XMinOffset = 36, XMaxOffset = 40;

    private readonly Lazy<SKTypeface?> _typeface;
    private readonly BoundedCache<ValueList<float>, FontInstance> _instances = new(64);

    public FontFace(FontFile file, int index, SKTypeface? typeface = null)
    {
        File = file;
        Index = index;
        var tables = Tables;
        tables.Validate();
        ShapingFace = new CollectedFace(file.Blob, index);
        if (ShapingFace.GlyphCount == 0)
            throw new InvalidDataException("it has no glyphs");

        UnitsPerEm = ShapingFace.UnitsPerEm;
        Axes = ShapingFace.VariationAxisInfos;
        Names = new FaceNames(tables["name"u8]);
        Style = FaceStyle.Read(tables, Axes);
        IsColor = tables.Has("CBDT"u8) || tables.Has("sbix"u8) || tables.Has("COLR"u8);
        HasSmallCaps = tables.HasFeature("GSUB"u8, "smcp"u8);
        HasMathTable = tables.Has("MATH"u8);
        HasVerticalMetrics = tables.Has("vmtx"u8);
        StrikeSize = tables.Has("glyf"u8) ? 0 : LargestStrike(tables["CBLC"u8]);
        EmAscent = TypographicAscent(tables["OS/2"u8]);
        _typeface = new(() => typeface ?? SKTypeface.FromData(file.Data, index));
    }

    public FontFile File { get; }

    /// <summary>Its place in a collection file.</summary>
    public int Index { get; }

    public TableDirectory Tables => new(File.Data.AsSpan(), Index);

    public Face ShapingFace { get; }

    public FaceNames Names { get; }

    public FaceStyle Style { get; }

    public int UnitsPerEm { get; }

    /// <summary>The axes of a variable font.</summary>
    public OpenTypeVarAxisInfo[] Axes { get; }

    public bool IsColor { get; }

    public bool HasSmallCaps { get; }

    public bool HasMathTable { get; }

    public bool HasVerticalMetrics { get; }

    /// <summary>The pixels to the em of a font that has only bitmaps; otherwise 0.</summary>
    public int StrikeSize { get; }

    /// <summary>The share of the em that is above the baseline, if the font says.</summary>
    public float? EmAscent { get; }

    /// <summary>The average advance that the font states, in ems. Skia does not tell it on Windows.</summary>
    public float AverageWidth => (float)(short)Tables["OS/2"u8].Word(AverageWidthOffset) / UnitsPerEm;

    /// <summary>The width of the box that holds every glyph, in ems.</summary>
    public float MaxWidth =>
        (float)((short)Tables["head"u8].Word(XMaxOffset) - (short)Tables["head"u8].Word(XMinOffset)) / UnitsPerEm;

    /// <summary>Null if Skia finds the face damaged.</summary>
    public SKTypeface? Typeface => _typeface.Value;

    public FontInstance DefaultInstance => field ??= Instance([.. Axes.Select(axis => axis.DefaultValue)]);

    /// <summary>The face with a value for each of its <see cref="Axes"/>.</summary>
    public FontInstance Instance(ValueList<float> coordinates) =>
        _instances.GetOrAdd(coordinates, static (coordinates, face) => new FontInstance(face, coordinates), this);

    public bool Has(int codePoint) => DefaultInstance.Font.TryGetNominalGlyph(codePoint, out var glyph) && glyph != 0;

    /// <summary>Whether a grapheme has its glyphs once HarfBuzz has composed, decomposed and made up spaces.</summary>
    public bool CanDraw(ReadOnlySpan<char> grapheme)
    {
        // Chromium takes no made-up ideographic space, as it should come with the metrics of a CJK font.
        if (grapheme is [var only] && (Has(only) || only == '\u3000'))
            return Has(only);

        var buffer = ShapingBuffer.Take();
        buffer.AddUtf16(grapheme);
        buffer.GuessSegmentProperties();
        DefaultInstance.Font.Shape(buffer);
        foreach (var glyph in buffer.GetGlyphInfoSpan())
        {
            if (glyph.Codepoint == 0)
                return false;
        }
        return true;
    }

    private static float? TypographicAscent(FontTable metrics)
    {
        const int AscenderOffset = 68, DescenderOffset = 70;
        var (ascent, descent) = ((short)metrics.Word(AscenderOffset), -(short)metrics.Word(DescenderOffset));
        return ascent > 0 && descent >= 0 ? (float)ascent / (ascent + descent) : null;
    }

    private static int LargestStrike(FontTable locations)
    {
        const int HeaderSize = 8, RecordSize = 48, PixelsPerEmOffset = 44;
        var largest = 0;
        for (var i = 0; i < Math.Min(locations.Long(4), byte.MaxValue); i++)
            largest = Math.Max(largest, locations.Byte(HeaderSize + RecordSize * i + PixelsPerEmOffset));
        return largest;
    }
}
