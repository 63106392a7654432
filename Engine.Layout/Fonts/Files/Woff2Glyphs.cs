using System.Buffers;
using System.Buffers.Binary;

namespace Galley.Engine.Layout;

/// <summary>Rebuilds <c>glyf</c> and <c>loca</c> from the streams that WOFF 2.0 splits glyphs into (section 5.1).</summary>
internal ref struct Woff2Glyphs
{
    private const int HeaderSize = 36;
    private const int BoundsSize = 8;

    private readonly FontWriter _output = new();
    private readonly List<Point> _points = [];
    private readonly List<int> _contourEnds = [];
    private readonly int _glyphCount;
    private readonly ReadOnlySpan<byte> _hasBounds;
    private readonly ReadOnlySpan<byte> _hasOverlap;
    private Woff2Stream _contourCounts, _pointCounts, _flags, _glyphs, _composites, _bounds, _instructions;

    private Woff2Glyphs(ReadOnlySpan<byte> table)
    {
        var input = new Woff2Stream(table);
        var header = new FontTable(input.Take(HeaderSize));
        _glyphCount = header.Word(4);
        _contourCounts = new(input.Take(header.Long(8)));
        _pointCounts = new(input.Take(header.Long(12)));
        _flags = new(input.Take(header.Long(16)));
        _glyphs = new(input.Take(header.Long(20)));
        _composites = new(input.Take(header.Long(24)));
        _bounds = new(input.Take(header.Long(28)));
        _instructions = new(input.Take(header.Long(32)));
        _hasBounds = _bounds.Take((_glyphCount + 31) / 32 * 4);
        _hasOverlap = (header.Word(2) & 1) != 0 ? input.Take((_glyphCount + 7) / 8) : [];
    }

    /// <summary>Gives <c>glyf</c>, and a <c>loca</c> with long offsets, whatever the font had.</summary>
    public static byte[] Rebuild(ReadOnlySpan<byte> transformed, out byte[] loca)
    {
        var reader = new Woff2Glyphs(transformed);
        var offsets = new FontWriter();
        offsets.Long(0);
        for (var glyph = 0; glyph < reader._glyphCount; glyph++)
        {
            reader.WriteGlyph(glyph);
            offsets.Long(reader._output.Length);
        }
        loca = offsets.ToArray();
        return reader._output.ToArray();
    }

    private static bool IsSet(ReadOnlySpan<byte> bitmap, int glyph) =>
        !bitmap.IsEmpty && (bitmap[glyph / 8] & (0x80 >> (glyph % 8))) != 0;

    private void WriteGlyph(int glyph)
    {
        var contourCount = (short)_contourCounts.Word();
        var bounds = IsSet(_hasBounds, glyph) ? _bounds.Take(BoundsSize) : [];
        if (contourCount == 0)
            return;

        _output.Word(contourCount);
        if (contourCount > 0)
            WriteSimple(contourCount, bounds, IsSet(_hasOverlap, glyph));
        else
            WriteComposite(bounds);
        if (_output.Length % 2 != 0)
            _output.Byte(0);
    }

    private void WriteComposite(ReadOnlySpan<byte> bounds)
    {
        const int ArgumentsAreWords = 0x1, HasScale = 0x8, MoreComponents = 0x20, HasTwoScales = 0x40, HasMatrix = 0x80;
        const int HasInstructions = 0x100;
        if (bounds.IsEmpty)
            throw Woff2.Damaged("a composite glyph has no bounds");
        _output.Bytes(bounds);

        int flags, allFlags = 0;
        do
        {
            flags = _composites.Word();
            allFlags |= flags;
            var arguments = (flags & ArgumentsAreWords) != 0 ? 4 : 2;
            var scale = (flags & HasScale) != 0 ? 2 : (flags & HasTwoScales) != 0 ? 4 : (flags & HasMatrix) != 0 ? 8 : 0;
            _output.Word(flags);
            _output.Bytes(_composites.Take(2 + arguments + scale));
        }
        while ((flags & MoreComponents) != 0);
        if ((allFlags & HasInstructions) != 0)
            WriteInstructions();
    }

    private void WriteSimple(int contourCount, ReadOnlySpan<byte> bounds, bool hasOverlap)
    {
        _contourEnds.Clear();
        _points.Clear();
        for (var contour = 0; contour < contourCount; contour++)
        {
            foreach (var flag in _flags.Take(_pointCounts.PackedWord()))
                _points.Add(ReadPoint(flag));
            if (_points.Count > ushort.MaxValue)
                throw Woff2.Damaged("a glyph has too many points");
            _contourEnds.Add(_points.Count - 1);
        }

        if (bounds.IsEmpty)
            WriteBoundsOfPoints();
        else
            _output.Bytes(bounds);
        foreach (var end in _contourEnds)
            _output.Word(end);
        WriteInstructions();
        WritePoints(hasOverlap);
    }

    private void WriteInstructions()
    {
        var length = _glyphs.PackedWord();
        _output.Word(length);
        _output.Bytes(_instructions.Take(length));
    }

    // The triplet encoding of section 5.2. The two lowest bits are the signs, and the rest say how the bytes are shared out.
    private Point ReadPoint(byte flag)
    {
        var kind = flag & 0x7F;
        var data = _glyphs.Take(kind < 84 ? 1 : kind < 120 ? 2 : kind < 124 ? 3 : 4);
        var (x, y) = kind switch
        {
            < 10 => (0, (kind / 2 << 8) + data[0]),
            < 20 => (((kind - 10) / 2 << 8) + data[0], 0),
            < 84 => (1 + ((kind - 20) & 0x30) + (data[0] >> 4), 1 + (((kind - 20) & 0x0C) << 2) + (data[0] & 0x0F)),
            < 120 => (1 + ((kind - 84) / 12 << 8) + data[0], 1 + ((kind - 84) % 12 / 4 << 8) + data[1]),
            < 124 => ((data[0] << 4) + (data[1] >> 4), ((data[1] & 0x0F) << 8) + data[2]),
            _ => ((data[0] << 8) + data[1], (data[2] << 8) + data[3]),
        };
        var isRight = (kind & 1) != 0;
        var isUp = (kind & (kind < 10 ? 1 : 2)) != 0;
        return new(isRight ? x : -x, isUp ? y : -y, IsOnCurve: flag < 0x80);
    }

    private readonly void WriteBoundsOfPoints()
    {
        int x = 0, y = 0, xMin = short.MaxValue, yMin = short.MaxValue, xMax = short.MinValue, yMax = short.MinValue;
        foreach (var point in _points)
        {
            x += point.DeltaX;
            y += point.DeltaY;
            xMin = Math.Min(xMin, x);
            yMin = Math.Min(yMin, y);
            xMax = Math.Max(xMax, x);
            yMax = Math.Max(yMax, y);
        }
        foreach (var edge in (ReadOnlySpan<int>)[xMin, yMin, xMax, yMax])
            _output.Word(edge);
    }

    private readonly void WritePoints(bool hasOverlap)
    {
        const int OnCurve = 0x1, OverlapSimple = 0x40;
        var extra = hasOverlap ? OverlapSimple : 0;
        foreach (var point in _points)
        {
            _output.Byte((point.IsOnCurve ? OnCurve : 0) | FlagsOf(point.DeltaX) | FlagsOf(point.DeltaY) << 1 | extra);
            extra = 0;
        }
        foreach (var point in _points)
            WriteDelta(point.DeltaX);
        foreach (var point in _points)
            WriteDelta(point.DeltaY);
    }

    /// <summary>The flags for a step along x. Those for y are one bit higher.</summary>
    private static int FlagsOf(int delta)
    {
        const int IsShort = 0x2, IsSameOrPositive = 0x10;
        return delta switch
        {
            0 => IsSameOrPositive,
            > 0 and < 256 => IsShort | IsSameOrPositive,
            < 0 and > -256 => IsShort,
            _ => 0,
        };
    }

    private readonly void WriteDelta(int delta)
    {
        if (Math.Abs(delta) >= 256)
            _output.Word(delta);
        else if (delta != 0)
            _output.Byte(Math.Abs(delta));
    }

    private readonly record struct Point(int DeltaX, int DeltaY, bool IsOnCurve);
}

/// <summary>Reads the data types of WOFF 2.0 (section 3.1) in order, and refuses to go past the end.</summary>
internal ref struct Woff2Stream(ReadOnlySpan<byte> bytes)
{
    private ReadOnlySpan<byte> _rest = bytes;

    public ReadOnlySpan<byte> Take(long length)
    {
        if (length > _rest.Length)
            throw new InvalidDataException("it is cut short");
        var taken = _rest[..(int)length];
        _rest = _rest[(int)length..];
        return taken;
    }

    public byte Byte() => Take(1)[0];

    public ushort Word() => BinaryPrimitives.ReadUInt16BigEndian(Take(2));

    public uint Long() => BinaryPrimitives.ReadUInt32BigEndian(Take(4));

    /// <summary>A 255UInt16.</summary>
    public int PackedWord() => Byte() switch
    {
        253 => Word(),
        254 => Byte() + 2 * 253,
        255 => Byte() + 253,
        var small => small,
    };

    /// <summary>A UIntBase128.</summary>
    public long Base128()
    {
        var value = 0L;
        for (var count = 0; count < 5; count++)
        {
            var next = Byte();
            value = value << 7 | next & 0x7FL;
            if (next < 0x80)
                return value;
        }
        throw Woff2.Damaged("a length does not end");
    }
}

/// <summary>Big-endian font data that grows.</summary>
internal sealed class FontWriter
{
    private readonly ArrayBufferWriter<byte> _buffer = new();

    public int Length => _buffer.WrittenCount;

    public void Bytes(ReadOnlySpan<byte> bytes) => _buffer.Write(bytes);

    public void Byte(int value) => Bytes([(byte)value]);

    public void Word(int value) => Bytes([(byte)(value >> 8), (byte)value]);

    public void Long(long value) => Bytes([(byte)(value >> 24), (byte)(value >> 16), (byte)(value >> 8), (byte)value]);

    public byte[] ToArray() => _buffer.WrittenSpan.ToArray();
}
