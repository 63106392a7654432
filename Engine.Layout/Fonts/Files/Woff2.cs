using System.Buffers.Binary;
using System.IO.Compression;
using System.Numerics;
using System.Text;

namespace Galley.Engine.Layout;

/// <summary>Unpacks WOFF 2.0, which neither Skia nor HarfBuzz reads, to the font or the collection that it holds.</summary>
internal static class Woff2
{
    private const int HeaderSize = 48;
    private const uint CollectionFlavor = 0x74746366;
    private const int IndexToLocFormatOffset = 50;

    /// <summary>Browsers refuse a file that claims to grow more than this, so a few bytes cannot ask for much memory.</summary>
    private const int MaxCompressionRatio = 100;

    /// <summary>The known table tags of section 4.1, by index.</summary>
    private const string KnownTags =
        "cmapheadhheahmtxmaxpnameOS/2postcvt fpgmglyflocaprepCFF VORGEBDTEBLCgasphdmxkernLTSHPCLTVDMXvheavmtxBASEGDEFGPOS" +
        "GSUBEBSCJSTFMATHCBDTCBLCCOLRCPALSVG sbixacntavarbdatblocbslncvarfdscfeatfmtxfvargvarhstyjustlcarmortmorxopbdprop" +
        "trakZapfSilfGlatGlocFeatSill";

    public static bool IsWoff2(ReadOnlySpan<byte> bytes) => bytes.StartsWith("wOF2"u8);

    public static byte[] Unpack(ReadOnlySpan<byte> bytes, int maxSize)
    {
        var file = new Woff2Stream(bytes);
        var header = new FontTable(file.Take(HeaderSize));
        var flavor = header.Long(4);
        var tables = new Table[header.Word(12)];
        for (var i = 0; i < tables.Length; i++)
            tables[i] = ReadEntry(ref file);
        var fonts = flavor == CollectionFlavor ? ReadCollection(ref file, tables) : [new Font(flavor, tables)];

        Decompress(file.Take(header.Long(20)), tables, maxSize);
        foreach (var font in fonts)
            UndoTransforms(font);
        return Write(fonts, tables, isCollection: flavor == CollectionFlavor, maxSize);
    }

    // Section 4.1. The null transform is version 3 for glyf and loca, and version 0 for the rest.
    private static Table ReadEntry(ref Woff2Stream file)
    {
        var flags = file.Byte();
        var index = flags & 0x3F;
        var tag = index == 0x3F ? Encoding.Latin1.GetString(file.Take(4)) : KnownTags.Substring(4 * index, 4);
        var isTransformed = flags >> 6 != (tag is "glyf" or "loca" ? 3 : 0);
        var originalLength = file.Base128();
        return new Table(tag, isTransformed ? file.Base128() : originalLength) { IsTransformed = isTransformed };
    }

    // Section 4.2.
    private static Font[] ReadCollection(ref Woff2Stream file, Table[] tables)
    {
        file.Take(4);
        var fonts = new Font[file.PackedWord()];
        for (var i = 0; i < fonts.Length; i++)
        {
            var own = new Table[file.PackedWord()];
            fonts[i] = new Font(file.Long(), own);
            for (var j = 0; j < own.Length; j++)
                own[j] = tables.ElementAtOrDefault(file.PackedWord()) ?? throw Damaged("a font names a table that is not there");
        }
        return fonts;
    }

    private static void Decompress(ReadOnlySpan<byte> packed, Table[] tables, int maxSize)
    {
        var size = tables.Sum(table => table.StoredLength);
        Woff.CheckSize(size, maxSize);
        if (size > (long)packed.Length * MaxCompressionRatio)
            throw Damaged("its tables are far larger than its data");
        var data = new byte[size];
        if (!BrotliDecoder.TryDecompress(packed, data, out var written) || written != size)
            throw Damaged("its data does not unpack");

        var offset = 0;
        foreach (var table in tables)
        {
            table.Data = data.AsMemory(offset, (int)table.StoredLength);
            offset += table.Data.Length;
        }
    }

    // Section 5. The fonts of a collection may share tables, which are rebuilt for the first that has them.
    private static void UndoTransforms(Font font)
    {
        if (font["glyf"] is { IsTransformed: true } glyf && font["loca"] is { IsTransformed: true } loca)
        {
            glyf.Data = Woff2Glyphs.Rebuild(glyf.Data.Span, out var offsets);
            glyf.IsTransformed = false;
            loca.Data = offsets;
            loca.IsTransformed = false;
            loca.IsRebuilt = true;
        }
        if (font["loca"] is { IsRebuilt: true } && font["head"] is { Data.Length: > IndexToLocFormatOffset + 1 } head)
            BinaryPrimitives.WriteUInt16BigEndian(head.Data.Span[IndexToLocFormatOffset..], 1);
        if (font["hmtx"] is { IsTransformed: true } hmtx)
        {
            hmtx.Data = RebuildMetrics(hmtx.Data.Span, font);
            hmtx.IsTransformed = false;
        }
        if (Array.Find(font.Tables, table => table.IsTransformed) is not null)
            throw Damaged("a table has an unknown transform");
    }

    // Section 5.4: the left side bearings that were left out equal each glyph's xMin.
    private static byte[] RebuildMetrics(ReadOnlySpan<byte> transformed, Font font)
    {
        const int MetricCountOffset = 34, GlyphCountOffset = 4, XMinOffset = 2;
        var metricCount = font.Read("hhea").Word(MetricCountOffset);
        var glyphCount = font.Read("maxp").Word(GlyphCountOffset);
        var hasLongOffsets = font.Read("head").Word(IndexToLocFormatOffset) != 0;
        var loca = font.Read("loca");
        var glyf = font.Read("glyf");
        if (metricCount == 0 || metricCount > glyphCount || loca.IsEmpty)
            throw Damaged("its metrics do not match its glyphs");

        var input = new Woff2Stream(transformed);
        var flags = input.Byte();
        var advances = new Woff2Stream(input.Take(2 * metricCount));
        var output = new FontWriter();
        for (var glyph = 0; glyph < glyphCount; glyph++)
        {
            if (glyph < metricCount)
                output.Word(advances.Word());
            var start = hasLongOffsets ? loca.Long(4 * glyph) : 2L * loca.Word(2 * glyph);
            var end = hasLongOffsets ? loca.Long(4 * glyph + 4) : 2L * loca.Word(2 * glyph + 2);
            var isLeftOut = (flags & (glyph < metricCount ? 1 : 2)) != 0;
            output.Word(!isLeftOut ? input.Word() : end > start ? glyf.From(start).Word(XMinOffset) : 0);
        }
        return output.ToArray();
    }

    private static byte[] Write(Font[] fonts, Table[] tables, bool isCollection, int maxSize)
    {
        var firstDirectory = isCollection ? TableDirectory.HeaderSize + 4 * fonts.Length : 0;
        var size = firstDirectory + fonts.Sum(font => (long)font.DirectorySize);
        foreach (var table in tables)
        {
            table.Offset = size;
            table.Checksum = Checksum(table.Data.Span);
            size += (table.Data.Length + 3L) & ~3;
        }
        Woff.CheckSize(size, maxSize);

        var directories = new FontWriter();
        if (isCollection)
            WriteCollectionHeader(directories, fonts, firstDirectory);
        foreach (var font in fonts)
            WriteDirectory(directories, font);

        var file = new byte[size];
        directories.ToArray().CopyTo(file, 0);
        foreach (var table in tables)
            table.Data.CopyTo(file.AsMemory((int)table.Offset));
        return file;
    }

    private static void WriteCollectionHeader(FontWriter output, Font[] fonts, long offset)
    {
        const int Version = 0x10000;
        output.Long(CollectionFlavor);
        output.Long(Version);
        output.Long(fonts.Length);
        foreach (var font in fonts)
        {
            output.Long(offset);
            offset += font.DirectorySize;
        }
    }

    private static void WriteDirectory(FontWriter output, Font font)
    {
        var entrySelector = BitOperations.Log2((uint)font.Tables.Length);
        var searchRange = TableDirectory.RecordSize << entrySelector;
        output.Long(font.Flavor);
        output.Word(font.Tables.Length);
        output.Word(searchRange);
        output.Word(entrySelector);
        output.Word(TableDirectory.RecordSize * font.Tables.Length - searchRange);
        foreach (var table in font.Tables.OrderBy(table => table.Tag, StringComparer.Ordinal))
        {
            output.Bytes(Encoding.Latin1.GetBytes(table.Tag));
            output.Long(table.Checksum);
            output.Long(table.Offset);
            output.Long(table.Data.Length);
        }
    }

    private static uint Checksum(ReadOnlySpan<byte> table)
    {
        var sum = 0u;
        for (; table.Length >= 4; table = table[4..])
            sum += BinaryPrimitives.ReadUInt32BigEndian(table);
        for (var i = 0; i < table.Length; i++)
            sum += (uint)table[i] << (24 - 8 * i);
        return sum;
    }

    internal static InvalidDataException Damaged(string how) => new($"it is damaged ({how})");

    private sealed class Table(string tag, long storedLength)
    {
        public string Tag => tag;

        /// <summary>Its length in the Brotli stream.</summary>
        public long StoredLength => storedLength;

        public Memory<byte> Data { get; set; }

        public bool IsTransformed { get; set; }

        /// <summary>Whether it is a <c>loca</c> that was made here, and so has long offsets.</summary>
        public bool IsRebuilt { get; set; }

        public long Offset { get; set; }

        public uint Checksum { get; set; }
    }

    private sealed record Font(uint Flavor, Table[] Tables)
    {
        public int DirectorySize => TableDirectory.HeaderSize + TableDirectory.RecordSize * Tables.Length;

        public Table? this[string tag] => Array.Find(Tables, table => table.Tag == tag);

        public FontTable Read(string tag) => this[tag] is { } table ? new(table.Data.Span) : default;
    }
}
