using System.Buffers;
using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Text;

namespace Galley.Engine.Layout;

/// <summary>Bytes in the syntax of PDF, in pooled memory.</summary>
internal sealed class PdfBuffer : IDisposable
{
    /// <summary>PDF/A allows a string 32,767 bytes.</summary>
    private const int LongestText = 16_000;

    /// <summary>PDF/A allows no larger integer than 2³¹ − 1, and a whole real number is written as one.</summary>
    private const double Largest = 2e9;

    private byte[] _bytes = [];

    public int Length { get; private set; }

    public ReadOnlySpan<byte> Span => _bytes.AsSpan(0, Length);

    public ReadOnlyMemory<byte> Memory => _bytes.AsMemory(0, Length);

    /// <summary>Appends an interpolated string, which has done so by the time it is passed.</summary>
    public PdfBuffer Write([InterpolatedStringHandlerArgument("")] PdfSource source) => source.Buffer ?? this;

    public void Write(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(Room(bytes.Length));
        Length += bytes.Length;
    }

    public void WriteByte(int value)
    {
        Room(1)[0] = (byte)value;
        Length++;
    }

    /// <summary>Writes a byte for each character.</summary>
    public void WriteLatin1(string text) => Length += Encoding.Latin1.GetBytes(text, Room(text.Length));

    public void WriteInteger(long value)
    {
        Utf8Formatter.TryFormat(value, Room(20), out var written);
        Length += written;
    }

    /// <summary>Writes a number in steps of one <paramref name="parts"/>th, a power of ten. PDF has no exponents.</summary>
    public void WriteReal(double value, int parts = 1000)
    {
        var steps = double.IsNaN(value) ? 0 : (long)Math.Round(Math.Clamp(value, -Largest, Largest) * parts);
        if (steps < 0)
            WriteByte('-');
        var (whole, fraction) = Math.DivRem(Math.Abs(steps), parts);
        if (whole > 0 || fraction == 0)
            WriteInteger(whole);
        if (fraction > 0)
            WriteByte('.');
        for (var place = parts / 10; fraction > 0; place /= 10)
        {
            (var digit, fraction) = Math.DivRem(fraction, place);
            WriteByte('0' + (int)digit);
        }
    }

    /// <summary>Writes one byte of a string in brackets.</summary>
    public void WriteEscaped(int value)
    {
        if (value is '(' or ')' or '\\' or '\r')
            WriteByte('\\');
        WriteByte(value == '\r' ? 'r' : value);
    }

    /// <summary>Writes a text string: as it is if it is plain ASCII, and else in UTF-16.</summary>
    public void WriteText(ReadOnlySpan<char> text)
    {
        if (text.Length > LongestText)
            text = text[..(char.IsLowSurrogate(text[LongestText]) ? LongestText - 1 : LongestText)];
        if (text.ContainsAnyExceptInRange(' ', '~'))
        {
            Write("<FEFF"u8);
            foreach (var unit in text)
                WriteHex(unit, digits: 4);
            WriteByte('>');
            return;
        }

        WriteByte('(');
        foreach (var unit in text)
            WriteEscaped(unit);
        WriteByte(')');
    }

    public void WriteName(string name)
    {
        WriteByte('/');
        foreach (var unit in Encoding.UTF8.GetBytes(name))
        {
            if (unit is > (byte)' ' and <= (byte)'~' && !"#%()/<>[]{}"u8.Contains(unit))
            {
                WriteByte(unit);
                continue;
            }

            WriteByte('#');
            WriteHex(unit, digits: 2);
        }
    }

    public void WriteHex(int value, int digits)
    {
        while (--digits >= 0)
            WriteByte("0123456789ABCDEF"u8[(value >> (4 * digits)) & 15]);
    }

    public void WriteBigEndian(long value, int size)
    {
        while (--size >= 0)
            WriteByte((int)(value >> (8 * size)));
    }

    public void Clear() => Length = 0;

    public void Dispose()
    {
        if (_bytes.Length > 0)
            ArrayPool<byte>.Shared.Return(_bytes);
        _bytes = [];
        Length = 0;
    }

    private Span<byte> Room(int size)
    {
        if (size > _bytes.Length - Length)
            Grow(size);
        return _bytes.AsSpan(Length);
    }

    private void Grow(int size)
    {
        var wanted = Math.Max((long)Length + size, Math.Min(Array.MaxLength, Math.Max(128, 2L * _bytes.Length)));
        if (wanted > Array.MaxLength)
            throw new GalleyException("The PDF is too large to hold in memory. Write it to a stream.");
        var larger = ArrayPool<byte>.Shared.Rent((int)wanted);
        Span.CopyTo(larger);
        if (_bytes.Length > 0)
            ArrayPool<byte>.Shared.Return(_bytes);
        _bytes = larger;
    }
}
