namespace Galley.Engine.Layout;

/// <summary>
/// The head of UnicodeTables.bin: the byte offsets of its parts, which are little-endian. The high bits of a code point
/// pick a block, and its low bits pick from that block the number of its record. Equal blocks and records are stored once.
/// </summary>
/// <param name="Records">The distinct <see cref="CodePointProperties"/>.</param>
/// <param name="Scripts">The sets of script extensions, end to end.</param>
/// <param name="BlockNumbers">A 16-bit block number for each stretch of <see cref="BlockSize"/> code points.</param>
/// <param name="Blocks">The blocks of 16-bit record numbers.</param>
internal readonly record struct TableFormat(int Records, int Scripts, int BlockNumbers, int Blocks)
{
    public const int CodePointCount = 0x110000;
    public const int BlockBits = 7;
    public const int BlockSize = 1 << BlockBits;
}
