namespace Galley.Engine;

/// <summary>Encoding Standard, "Legacy single-byte encodings".</summary>
internal sealed class SingleByteEncoding(string name, int codePage, string indexName) : LegacyEncoding(name, codePage)
{
    private readonly int[] _index = Index(indexName);

    public override bool IsSingleByte => true;

    public override int GetByteCount(char[] chars, int index, int count) => count;

    public override int GetMaxByteCount(int charCount) => charCount;

    /// <summary>.NET has no code page for some of these, so the index is searched.</summary>
    public override int GetBytes(char[] chars, int charIndex, int charCount, byte[] bytes, int byteIndex)
    {
        foreach (var character in chars.AsSpan(charIndex, charCount))
        {
            bytes[byteIndex++] = character < 0x80 ? (byte)character
                : Array.IndexOf(_index, character) is >= 0 and var pointer ? (byte)(0x80 + pointer)
                : (byte)'?';
        }

        return charCount;
    }

    protected override Sequence Read(ReadOnlySpan<byte> bytes, ref int state) => bytes[0] < 0x80
        ? new(1, bytes[0])
        : _index[bytes[0] - 0x80] is not 0 and var codePoint ? new(1, codePoint) : Sequence.Error(1);
}

/// <summary>Encoding Standard, "gb18030 decoder". GBK is decoded by it too.</summary>
internal sealed class Gb18030Encoding(string name, int codePage) : LegacyEncoding(name, codePage)
{
    private const int FirstSupplementaryPointer = 189_000;
    private const int LastSupplementaryPointer = 1_237_575;

    private readonly int[] _index = Index("gb18030");
    private readonly int[] _ranges = Index("gb18030-ranges");

    protected override Sequence Read(ReadOnlySpan<byte> bytes, ref int state) => bytes switch
    {
        [< 0x80, ..] => new(1, bytes[0]),
        [0x80, ..] => new(1, '€'),
        [0xFF, ..] => Sequence.Error(1),
        [_] or [_, >= 0x30 and <= 0x39] or [_, >= 0x30 and <= 0x39, >= 0x81 and <= 0xFE] => Sequence.Incomplete,
        [_, >= 0x30 and <= 0x39, >= 0x81 and <= 0xFE, >= 0x30 and <= 0x39, ..] => new(4, RangesCodePoint(
            ((bytes[0] - 0x81) * 12_600) + ((bytes[1] - 0x30) * 1_260) + ((bytes[2] - 0x81) * 10) + bytes[3] - 0x30)),
        _ => Pair(_index, ((bytes[0] - 0x81) * 190) + Column(bytes[1]), bytes[1]),
    };

    private static int? Column(byte trail) => trail switch
    {
        >= 0x40 and <= 0x7E => trail - 0x40,
        >= 0x80 and <= 0xFE => trail - 0x41,
        _ => null,
    };

    private int RangesCodePoint(int pointer) => pointer switch
    {
        >= FirstSupplementaryPointer and <= LastSupplementaryPointer => 0x10000 + pointer - FirstSupplementaryPointer,
        _ when pointer < _ranges.Length => _ranges[pointer] is not 0 and var codePoint ? codePoint : 0xFFFD,
        _ => Sequence.Invalid,
    };
}

/// <summary>Encoding Standard, "Big5 decoder". Its index has the Hong Kong Supplementary Character Set.</summary>
internal sealed class Big5Encoding() : LegacyEncoding("big5", 950)
{
    private readonly int[] _index = Index("big5");

    protected override Sequence Read(ReadOnlySpan<byte> bytes, ref int state) => bytes switch
    {
        [< 0x80, ..] => new(1, bytes[0]),
        [0x80 or 0xFF, ..] => Sequence.Error(1),
        [_] => Sequence.Incomplete,
        [0x88, 0x62, ..] => new(2, 'Ê', '\u0304'),
        [0x88, 0x64, ..] => new(2, 'Ê', '\u030C'),
        [0x88, 0xA3, ..] => new(2, 'ê', '\u0304'),
        [0x88, 0xA5, ..] => new(2, 'ê', '\u030C'),
        _ => Pair(_index, ((bytes[0] - 0x81) * 157) + Column(bytes[1]), bytes[1]),
    };

    private static int? Column(byte trail) => trail switch
    {
        >= 0x40 and <= 0x7E => trail - 0x40,
        >= 0xA1 and <= 0xFE => trail - 0x62,
        _ => null,
    };
}

/// <summary>Encoding Standard, "EUC-KR decoder".</summary>
internal sealed class EucKrEncoding() : LegacyEncoding("euc-kr", 949)
{
    private readonly int[] _index = Index("euc-kr");

    protected override Sequence Read(ReadOnlySpan<byte> bytes, ref int state) => bytes switch
    {
        [< 0x80, ..] => new(1, bytes[0]),
        [0x80 or 0xFF, ..] => Sequence.Error(1),
        [_] => Sequence.Incomplete,
        _ => Pair(_index, bytes[1] is >= 0x41 and <= 0xFE ? ((bytes[0] - 0x81) * 190) + bytes[1] - 0x41 : null, bytes[1]),
    };
}

/// <summary>Encoding Standard, "Shift_JIS decoder". The index holds the user-defined rows as private-use characters.</summary>
internal sealed class ShiftJisEncoding() : LegacyEncoding("shift_jis", 932)
{
    private readonly int[] _index = Index("jis0208");

    protected override Sequence Read(ReadOnlySpan<byte> bytes, ref int state) => bytes switch
    {
        [<= 0x80, ..] => new(1, bytes[0]),
        [>= 0xA1 and <= 0xDF, ..] => new(1, 0xFF61 - 0xA1 + bytes[0]),
        [0xA0 or > 0xFC, ..] => Sequence.Error(1),
        [_] => Sequence.Incomplete,
        _ => Pair(_index, ((bytes[0] - (bytes[0] < 0xA0 ? 0x81 : 0xC1)) * 188) + Column(bytes[1]), bytes[1]),
    };

    private static int? Column(byte trail) => trail switch
    {
        >= 0x40 and <= 0x7E => trail - 0x40,
        >= 0x80 and <= 0xFC => trail - 0x41,
        _ => null,
    };
}

/// <summary>Encoding Standard, "EUC-JP decoder".</summary>
internal sealed class EucJpEncoding() : LegacyEncoding("euc-jp", 51932)
{
    private readonly int[] _jis0208 = Index("jis0208");
    private readonly int[] _jis0212 = Index("jis0212");

    protected override Sequence Read(ReadOnlySpan<byte> bytes, ref int state) => bytes switch
    {
        [< 0x80, ..] => new(1, bytes[0]),
        [not (0x8E or 0x8F or (>= 0xA1 and <= 0xFE)), ..] => Sequence.Error(1),
        [_] or [0x8F, >= 0xA1 and <= 0xFE] => Sequence.Incomplete,
        [0x8E, >= 0xA1 and <= 0xDF, ..] => new(2, 0xFF61 - 0xA1 + bytes[1]),
        [0x8F, >= 0xA1 and <= 0xFE, ..] => AfterPrefix(Pair(_jis0212, Pointer(bytes[1], bytes[2]), bytes[2])),
        _ => Pair(_jis0208, Pointer(bytes[0], bytes[1]), bytes[1]),
    };

    private static Sequence AfterPrefix(Sequence pair) => pair with { ByteCount = pair.ByteCount + 1 };

    private static int? Pointer(byte lead, byte trail) =>
        lead >= 0xA1 && trail is >= 0xA1 and <= 0xFE ? ((lead - 0xA1) * 94) + trail - 0xA1 : null;
}

/// <summary>Encoding Standard, "ISO-2022-JP decoder".</summary>
internal sealed class Iso2022JpEncoding() : LegacyEncoding("iso-2022-jp", 50220)
{
    private const byte Escape = 0x1B;

    // The state is a mode, with a flag that is set right after an escape sequence: a second one in a row is an error.
    private const int AsciiMode = 0, RomanMode = 1, KatakanaMode = 2, LeadByteMode = 3, JustEscaped = 4;

    private readonly int[] _index = Index("jis0208");

    protected override Sequence Read(ReadOnlySpan<byte> bytes, ref int state)
    {
        if (bytes is [Escape] or [Escape, (byte)'$' or (byte)'('])
            return Sequence.Incomplete;
        var followsEscape = (state & JustEscaped) != 0;
        if (ModeAfter(bytes) is { } mode)
        {
            state = mode | JustEscaped;
            return new(3, followsEscape ? Sequence.Invalid : Sequence.Nothing);
        }

        state &= ~JustEscaped;
        return (state, bytes[0]) switch
        {
            (_, Escape or 0x0E or 0x0F or >= 0x80) => Sequence.Error(1),
            (RomanMode, 0x5C) => new(1, '¥'),
            (RomanMode, 0x7E) => new(1, '‾'),
            (AsciiMode or RomanMode, _) => new(1, bytes[0]),
            (KatakanaMode, >= 0x21 and <= 0x5F) => new(1, 0xFF61 - 0x21 + bytes[0]),
            (LeadByteMode, >= 0x21 and <= 0x7E) => ReadPair(bytes),
            _ => Sequence.Error(1),
        };
    }

    protected override Sequence ReadIncomplete(ReadOnlySpan<byte> bytes) => Sequence.Error(1);

    private static int? ModeAfter(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [Escape, (byte)'(', (byte)'B', ..] => AsciiMode,
        [Escape, (byte)'(', (byte)'J', ..] => RomanMode,
        [Escape, (byte)'(', (byte)'I', ..] => KatakanaMode,
        [Escape, (byte)'$', (byte)'@' or (byte)'B', ..] => LeadByteMode,
        _ => null,
    };

    private Sequence ReadPair(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [_] => Sequence.Incomplete,
        [_, Escape, ..] => Sequence.Error(1),
        [_, >= 0x21 and <= 0x7E, ..] when _index[((bytes[0] - 0x21) * 94) + bytes[1] - 0x21] is not 0 and var codePoint =>
            new(2, codePoint),
        _ => Sequence.Error(2),
    };
}

/// <summary>Encoding Standard, "replacement": in these encodings markup can hide, so all the input is one error.</summary>
internal sealed class ReplacementEncoding() : LegacyEncoding("replacement", 50225)
{
    protected override Sequence Read(ReadOnlySpan<byte> bytes, ref int state)
    {
        var isFirst = state == 0;
        state = 1;
        return new(bytes.Length, isFirst ? Sequence.Invalid : Sequence.Nothing);
    }
}
