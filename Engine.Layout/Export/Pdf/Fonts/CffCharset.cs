using System.Buffers.Binary;

namespace Galley.Engine.Layout;

/// <summary>Makes the CIDs of a CFF subset equal to its glyph ids (Adobe technical note 5176).</summary>
/// <remarks>A subset keeps the CIDs of the whole font, which a PDF would have to use as its codes.</remarks>
internal static class CffCharset
{
    private const int Escape = 12, Registry = 30, Charset = 15;
    private const int ShortInteger = 28, LongInteger = 29, Real = 30;

    /// <summary>The CFF table of an OpenType subset, with a new charset at its end if it is keyed by CIDs.</summary>
    public static byte[] MakeIdentity(ReadOnlySpan<byte> subset)
    {
        var tables = new TableDirectory(subset, 0);
        var cff = tables["CFF "u8];
        var (start, end) = ItemsOfIndex(cff, ItemsOfIndex(cff, cff.Byte(2)).End);
        var isKeyedByCids = false;
        var operand = 0;
        for (int at = start, last = 0; at < end; last = at, at += SizeOfToken(cff, at))
        {
            isKeyedByCids |= cff.Byte(at) == Escape && cff.Byte(at + 1) == Registry;

            // HarfBuzz writes every offset as a long integer, so a new one fits in its place.
            if (cff.Byte(at) == Charset && cff.Byte(last) == LongInteger)
                operand = last + 1;
        }

        var count = tables["maxp"u8].Word(4);
        if (!isKeyedByCids || operand == 0 || count < 2)
            return cff.Bytes.ToArray();

        // Format 2, with one range from CID 1.
        byte[] program = [.. cff.Bytes, 2, 0, 1, (byte)((count - 2) >> 8), (byte)(count - 2)];
        BinaryPrimitives.WriteInt32BigEndian(program.AsSpan(operand), cff.Bytes.Length);
        return program;
    }

    private static (int Start, int End) ItemsOfIndex(FontTable cff, int index)
    {
        var count = cff.Word(index);
        var size = cff.Byte(index + 2);
        var start = index + 3 + ((count + 1) * size);
        var last = 0;
        for (var at = start - size; at < start; at++)
            last = (last << 8) | cff.Byte(at);
        return (start, start + last - 1);
    }

    private static int SizeOfToken(FontTable cff, int at)
    {
        if (cff.Byte(at) != Real)
            return cff.Byte(at) switch { Escape or >= 247 => 2, ShortInteger => 3, LongInteger => 5, _ => 1 };
        var size = 2;
        while (cff.Holds(at, size) && (cff.Byte(at + size - 1) & 15) != 15)
            size++;
        return size;
    }
}
