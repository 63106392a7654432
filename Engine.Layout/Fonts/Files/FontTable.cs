using System.Buffers.Binary;

namespace Galley.Engine.Layout;

/// <summary>Big-endian font data. Reading past its end gives zeros, so a damaged table reads as an empty one.</summary>
internal readonly ref struct FontTable(ReadOnlySpan<byte> bytes)
{
    public ReadOnlySpan<byte> Bytes { get; } = bytes;

    public bool IsEmpty => Bytes.IsEmpty;

    public byte Byte(int offset) => Holds(offset, 1) ? Bytes[offset] : default;

    public ushort Word(int offset) => Holds(offset, 2) ? BinaryPrimitives.ReadUInt16BigEndian(Bytes[offset..]) : default;

    public uint Long(int offset) => Holds(offset, 4) ? BinaryPrimitives.ReadUInt32BigEndian(Bytes[offset..]) : default;

    public bool Holds(long offset, long length) => offset >= 0 && offset + length <= Bytes.Length;

    public FontTable From(long offset) => Holds(offset, 0) ? new(Bytes[(int)offset..]) : default;

    public FontTable Slice(long offset, long length) =>
        Holds(offset, length) ? new(Bytes.Slice((int)offset, (int)length)) : default;
}
