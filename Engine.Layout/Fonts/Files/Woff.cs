using System.Buffers.Binary;
using System.IO.Compression;

namespace Galley.Engine.Layout;

/// <summary>Unpacks WOFF 1.0, which HarfBuzz does not read, to the font that it wraps.</summary>
internal static class Woff
{
    private const int HeaderSize = 44;
    private const int EntrySize = 20;

    public static bool IsWoff(ReadOnlySpan<byte> bytes) => bytes.StartsWith("wOFF"u8);

    public static byte[] Unpack(ReadOnlySpan<byte> bytes, int maxSize)
    {
        var woff = new FontTable(bytes);
        var count = woff.Word(12);
        if (!woff.Holds(HeaderSize, EntrySize * count))
            throw new InvalidDataException("it is cut short");

        var offset = TableDirectory.HeaderSize + TableDirectory.RecordSize * count;
        var font = new byte[UnpackedSize(woff, count, offset, maxSize)];
        bytes[4..8].CopyTo(font);
        bytes[12..14].CopyTo(font.AsSpan(4));
        for (var i = 0; i < count; i++)
        {
            var entry = woff.From(HeaderSize + EntrySize * i);
            var length = (int)entry.Long(12);
            WriteRecord(font.AsSpan(TableDirectory.HeaderSize + TableDirectory.RecordSize * i), entry, offset);
            UnpackTable(woff.Slice(entry.Long(4), entry.Long(8)).Bytes, font.AsSpan(offset, length));
            offset += (int)Padded(length);
        }
        return font;
    }

    public static void CheckSize(long size, int maxSize)
    {
        if (size > Math.Min(maxSize, Array.MaxLength))
        {
            throw new InvalidDataException(
                FormattableString.Invariant(
                    $"it unpacks to more than {maxSize:N0} bytes (limit: {nameof(Limits.MaxInputSize)})"));
        }
    }

    private static long UnpackedSize(FontTable woff, int count, long directorySize, int maxSize)
    {
        var size = directorySize;
        for (var i = 0; i < count; i++)
            size += Padded(woff.Long(HeaderSize + EntrySize * i + 12));
        CheckSize(size, maxSize);
        return size;
    }

    private static long Padded(long length) => (length + 3) & ~3;

    // The tag, the checksum, the offset and the length.
    private static void WriteRecord(Span<byte> record, FontTable entry, int offset)
    {
        entry.Bytes[..4].CopyTo(record);
        entry.Bytes[16..20].CopyTo(record[4..]);
        BinaryPrimitives.WriteInt32BigEndian(record[8..], offset);
        entry.Bytes[12..16].CopyTo(record[12..]);
    }

    private static void UnpackTable(ReadOnlySpan<byte> packed, Span<byte> table)
    {
        if (packed.Length == table.Length)
        {
            packed.CopyTo(table);
            return;
        }
        using var stream = new ZLibStream(new MemoryStream(packed.ToArray()), CompressionMode.Decompress);
        if (stream.ReadAtLeast(table, table.Length, throwOnEndOfStream: false) < table.Length)
            throw new InvalidDataException("it is cut short");
    }
}
