using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace Galley.Engine.Layout;

/// <summary>A font of a PDF. Pages take codes from it as they need them, and it is written when the last page is done.</summary>
internal abstract class PdfFont(FontInstance instance, PdfRef id)
{
    /// <summary>A CMap may list no more in one section.</summary>
    private const int MappingsInSection = 100;

    public PdfRef Id => id;

    /// <summary>The bytes of a code.</summary>
    public abstract int CodeSize { get; }

    protected FontInstance Instance => instance;

    /// <summary>What each code stands for.</summary>
    protected List<(ushort Glyph, string Text, float Width)> Codes { get; } = [];

    /// <summary>Thousandths of an em to a font unit.</summary>
    protected float Scale => 1000f / instance.Face.UnitsPerEm;

    public abstract void Write(PdfObjects objects);

    /// <summary>Six capitals, which tell one subset of a font from another.</summary>
    public static string SubsetTag(ReadOnlySpan<byte> content) => string.Create(6, XxHash3.HashToUInt64(content), (tag, hash) =>
    {
        for (var index = 0; index < tag.Length; index++, hash /= 26)
            tag[index] = (char)('A' + (hash % 26));
    });

    protected GlyphCode AddCode(ushort glyph, string text)
    {
        var width = MathF.Round(instance.Drawn(instance.Font.GetHorizontalGlyphAdvance(glyph)) * Scale, 2);
        Codes.Add((glyph, text, width));
        return new(this, (ushort)(Codes.Count - 1), width, HasText: true);
    }

    protected PdfName NameOf(ReadOnlySpan<ushort> subset)
    {
        const int LongestName = 63;
        var name = string.Concat(instance.Face.Names.PostScript.Where(unit => unit is > ' ' and <= '~').Take(LongestName));
        byte[] identity = [.. MemoryMarshal.AsBytes(subset), .. MemoryMarshal.AsBytes(instance.Coordinates.AsSpan())];
        return new($"{(subset.IsEmpty ? "" : SubsetTag(identity) + "+")}{(name.Length > 0 ? name : "Unnamed")}");
    }

    protected PdfRef WriteDescriptor(PdfObjects objects, PdfName name, (string Key, PdfRef Value) program)
    {
        const int FixedPitch = 1, Symbolic = 4, Italic = 64;
        var head = instance.Face.Tables["head"u8];
        var post = instance.Face.Tables["post"u8];
        instance.Font.TryGetHorizontalFontExtents(out var extents);
        if (!instance.Font.OpenTypeMetrics.TryGetPosition(HarfBuzzSharp.OpenTypeMetricsTag.CapHeight, out var capHeight))
            capHeight = extents.Ascender;
        var slant = (short)post.Word(4);
        var flags = Symbolic | (slant != 0 ? Italic : 0) | (post.Long(12) != 0 ? FixedPitch : 0);

        // No table has the width of stems, which only serves a reader that must stand another font in.
        var stem = 10 + (instance.Face.Tables["OS/2"u8].Word(4) / 5);
        var bounds = new SkiaSharp.SKRect(Side(head, 36), Side(head, 38), Side(head, 40), Side(head, 42));
        return objects.Write(
            $"<</Type /FontDescriptor /FontName {name} /Flags {flags} /FontBBox [{bounds}] /ItalicAngle {slant}"
            + $" /Ascent {extents.Ascender * Scale} /Descent {extents.Descender * Scale} /CapHeight {capHeight * Scale}"
            + $" /StemV {stem}{program}>>");

        float Side(FontTable table, int offset) => MathF.Round((short)table.Word(offset) * Scale);
    }

    protected void WriteWidths(PdfBuffer output)
    {
        foreach (var code in Codes)
            output.Write($"{code.Width} ");
    }

    /// <summary>Writes the map by which text is searched and copied (ISO 32000-1, 9.10.3).</summary>
    protected PdfRef WriteToUnicode(PdfObjects objects)
    {
        using var map = new PdfBuffer();
        map.Write($"/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n"
            + $"/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def\n/CMapName /Adobe-Identity-UCS def\n"
            + $"/CMapType 2 def\n1 begincodespacerange\n{(CodeSize == 1 ? "<00> <FF>" : "<0000> <FFFF>")}\nendcodespacerange\n");
        foreach (var section in Codes.Index().Where(code => code.Item.Text.Length > 0).Chunk(MappingsInSection))
        {
            map.Write($"{section.Length} beginbfchar\n");
            foreach (var (value, code) in section)
            {
                map.WriteByte('<');
                map.WriteHex(value, 2 * CodeSize);
                map.Write("> <"u8);
                foreach (var unit in code.Text)
                    map.WriteHex(unit is '\0' or '\uFEFF' or '\uFFFE' ? '\uFFFD' : unit, digits: 4);
                map.Write(">\n"u8);
            }

            map.Write("endbfchar\n"u8);
        }

        map.Write("endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend"u8);
        return objects.WriteDeflated($"", map.Span);
    }
}

/// <summary>What shows a glyph.</summary>
/// <param name="Font">The font to select.</param>
/// <param name="Value">The code in it.</param>
/// <param name="Width">How far it moves the pen, in thousandths of an em.</param>
/// <param name="HasText">Whether the code stands for the text that was asked for. If not, the content must say that.</param>
internal sealed record GlyphCode(PdfFont Font, ushort Value, float Width, bool HasText);
