using System.Runtime.InteropServices;

namespace Galley.Engine.Layout;

/// <summary>A Type 0 font, which embeds a TrueType or CFF program (ISO 32000-1, 9.7).</summary>
/// <remarks>
/// A TrueType glyph has a code for each text that it stands for, as a capital does in small caps. A CFF glyph has only one,
/// since readers find it by its number alone.
/// </remarks>
internal sealed class CompositeFont : PdfFont
{
    private readonly bool _isTrueType;
    private readonly bool _isWhole;

    /// <summary>The glyphs of the subset, in order.</summary>
    private readonly List<ushort> _glyphs = [0];

    private readonly Dictionary<ushort, (int Index, GlyphCode First)> _known = [];

    private CompositeFont(FontInstance instance, PdfRef id, bool isWhole) : base(instance, id)
    {
        _isTrueType = instance.Face.Tables.Has("glyf"u8);
        _isWhole = isWhole;
        Codes.Add((0, "", 0));
    }

    public override int CodeSize => 2;

    /// <summary>Null for a font whose program cannot or may not be embedded.</summary>
    public static CompositeFont? For(FontInstance instance, PdfObjects objects)
    {
        // The bits of fsType by which a licence forbids embedding, and subsets.
        const int Usage = 0xE, Restricted = 0x2, NoSubsetting = 0x100, BitmapsOnly = 0x200;
        var face = instance.Face;
        var rights = face.Tables["OS/2"u8].Word(8);
        var isTrueType = face.Tables.Has("glyf"u8);
        if (face.IsColor || (rights & Usage) == Restricted || (rights & BitmapsOnly) != 0
            || !(isTrueType || face.Tables.Has("CFF "u8)))
        {
            return null;
        }
        if ((rights & NoSubsetting) == 0 && FontSubsetter.CanSubset(instance))
            return new(instance, objects.Reserve(), isWhole: false);
        return CanBeWhole(face) ? new(instance, objects.Reserve(), isWhole: true) : null;
    }

    public GlyphCode Encode(ushort glyph, string text)
    {
        if (_known.TryGetValue(glyph, out var known))
        {
            var hasRoom = Codes.Count - _glyphs.Count + Instance.Face.ShapingFace.GlyphCount < ushort.MaxValue - 1;
            return _isTrueType && hasRoom ? AddCode(glyph, text) : known.First with { HasText = false };
        }

        var code = AddCode(glyph, text);
        _known[glyph] = (_glyphs.Count, code);
        _glyphs.Add(glyph);
        return code;
    }

    public override void Write(PdfObjects objects)
    {
        var glyphs = CollectionsMarshal.AsSpan(_glyphs);
        var subset = _isWhole ? null : FontSubsetter.Subset(Instance, glyphs);
        if (subset is null && !CanBeWhole(Instance.Face))
            throw new GalleyException($"The font '{Instance.Face.Names.Family}' is damaged, and cannot be embedded in a PDF.");

        var file = subset ?? Instance.Face.File.Data.AsSpan();
        var name = NameOf(subset is null ? default : glyphs);
        var program = _isTrueType
            ? ("FontFile2", objects.WriteDeflated($"/Length1 {file.Length}", file))
            : ("FontFile3", objects.WriteDeflated($"/Subtype /CIDFontType0C", CffCharset.MakeIdentity(file)));
        using var widths = new PdfBuffer();
        WriteWidths(widths);
        var descendant = objects.Write(
            $"<</Type /Font /Subtype /CIDFontType{(_isTrueType ? 2 : 0)} /BaseFont {name}"
            + $" /CIDSystemInfo <</Registry (Adobe) /Ordering (Identity) /Supplement 0>>"
            + $" /FontDescriptor {WriteDescriptor(objects, name, program)} /W [0 [{widths}]]"
            + $"{("CIDToGIDMap", _isTrueType ? WriteGlyphMap(objects, isSubset: subset is not null) : default)}>>");
        objects.Write(
            $"<</Type /Font /Subtype /Type0 /BaseFont {name} /Encoding /Identity-H /DescendantFonts [{descendant}]"
            + $" /ToUnicode {WriteToUnicode(objects)}>>",
            Id);
        GC.KeepAlive(Instance);
    }

    private static bool CanBeWhole(FontFace face) =>
        face.Tables.Has("glyf"u8) && face.Axes.Length == 0 && !face.File.Data.AsSpan().StartsWith("ttcf"u8);

    private PdfRef WriteGlyphMap(PdfObjects objects, bool isSubset)
    {
        using var map = new PdfBuffer();
        foreach (var code in Codes)
            map.WriteBigEndian(isSubset && code.Glyph != 0 ? _known[code.Glyph].Index : code.Glyph, 2);
        return objects.WriteStream($"", map.Span);
    }
}
