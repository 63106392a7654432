using System.Buffers.Binary;
using System.Collections.Concurrent;
using System.IO.Compression;
using System.Text;

namespace Galley.Engine;

/// <summary>A legacy encoding of the Encoding Standard. A subclass says what the next few bytes mean.</summary>
/// <remarks>Galley only decodes. Encoding is left to the code page of .NET that has the same number.</remarks>
internal abstract class LegacyEncoding(string name, int codePage)
    : Encoding(codePage, EncoderFallback.ReplacementFallback, new DecoderReplacementFallback("\uFFFD"))
{
    /// <summary>The most bytes that a decoder holds back at the end of a piece.</summary>
    private const int LongestPending = 3;

    private static readonly ConcurrentDictionary<string, int[]> Indexes = new();

    public override string WebName => name;

    public override string EncodingName => name;

    private Encoding Encoder => CodePagesEncodingProvider.Instance.GetEncoding(CodePage) ?? ASCII;

    public override Decoder GetDecoder() => new SequenceDecoder(this) { Fallback = DecoderFallback };

    public override int GetCharCount(byte[] bytes, int index, int count) =>
        GetDecoder().GetCharCount(bytes, index, count, flush: true);

    public override int GetChars(byte[] bytes, int byteIndex, int byteCount, char[] chars, int charIndex) =>
        GetDecoder().GetChars(bytes, byteIndex, byteCount, chars, charIndex, flush: true);

    public override int GetMaxCharCount(int byteCount) => byteCount + LongestPending;

    public override int GetByteCount(char[] chars, int index, int count) => Encoder.GetByteCount(chars, index, count);

    public override int GetBytes(char[] chars, int charIndex, int charCount, byte[] bytes, int byteIndex) =>
        Encoder.GetBytes(chars, charIndex, charCount, bytes, byteIndex);

    public override int GetMaxByteCount(int charCount) => Encoder.GetMaxByteCount(charCount);

    /// <summary>One of the standard's indexes, by pointer. Zero stands where it has no code point.</summary>
    protected static int[] Index(string name) => Indexes.GetOrAdd(name, ReadIndex);

    /// <summary>Looks up a lead and a trail byte. After an error, a trail byte that is ASCII is read again.</summary>
    protected static Sequence Pair(int[] index, int? pointer, byte trail) =>
        pointer is { } at && at < index.Length && index[at] != 0 ? new(2, index[at]) : Sequence.Error(trail < 0x80 ? 1 : 2);

    /// <summary>Reads the sequence at the start of some bytes, of which there is at least one.</summary>
    /// <param name="bytes">The bytes that are left.</param>
    /// <param name="state">What an encoding with modes keeps from one sequence to the next. It starts at zero.</param>
    protected abstract Sequence Read(ReadOnlySpan<byte> bytes, ref int state);

    /// <summary>Reads a sequence that the end of the input has cut short.</summary>
    protected virtual Sequence ReadIncomplete(ReadOnlySpan<byte> bytes) => Sequence.Error(bytes.Length);

    /// <summary><c>.ci/encoding-indexes</c> writes these resources, and describes their format.</summary>
    private static int[] ReadIndex(string name)
    {
        using var packed = typeof(LegacyEncoding).Assembly.GetManifestResourceStream(name + ".br")!;
        using var unpacker = new BrotliStream(packed, CompressionMode.Decompress);
        using var steps = new MemoryStream();
        unpacker.CopyTo(steps);
        var index = new int[steps.Length / sizeof(int)];
        var codePoint = 0;
        for (var pointer = 0; pointer < index.Length; pointer++)
            index[pointer] = codePoint += BinaryPrimitives.ReadInt32LittleEndian(steps.GetBuffer().AsSpan(pointer * sizeof(int)));
        return index;
    }

    /// <summary>So many bytes, and the code point that they stand for, perhaps with a combining mark after it.</summary>
    protected readonly record struct Sequence(int ByteCount, int CodePoint, char Mark = '\0')
    {
        public const int Invalid = -1;
        public const int Nothing = -2;

        /// <summary>More bytes are needed.</summary>
        public static Sequence Incomplete => default;

        public static Sequence Error(int byteCount) => new(byteCount, Invalid);
    }

    private sealed class SequenceDecoder(LegacyEncoding encoding) : Decoder
    {
        private byte[] _pending = [];
        private int _state;

        public override void Reset()
        {
            _pending = [];
            _state = 0;
        }

        public override int GetCharCount(byte[] bytes, int index, int count) => GetCharCount(bytes, index, count, flush: false);

        public override int GetCharCount(byte[] bytes, int index, int count, bool flush) =>
            ((SequenceDecoder)MemberwiseClone()).Decode(bytes.AsSpan(index, count), null, 0, flush);

        public override int GetChars(byte[] bytes, int byteIndex, int byteCount, char[] chars, int charIndex) =>
            GetChars(bytes, byteIndex, byteCount, chars, charIndex, flush: false);

        public override int GetChars(byte[] bytes, int byteIndex, int byteCount, char[] chars, int charIndex, bool flush) =>
            Decode(bytes.AsSpan(byteIndex, byteCount), chars, charIndex, flush);

        /// <summary>Gives the number of characters. Without an output it only counts them.</summary>
        private int Decode(ReadOnlySpan<byte> bytes, char[]? output, int start, bool flush)
        {
            if (_pending.Length > 0)
                bytes = (byte[])[.. _pending, .. bytes];
            Span<char> spare = stackalloc char[2];
            var count = 0;
            while (!bytes.IsEmpty)
            {
                var sequence = encoding.Read(bytes, ref _state);
                if (sequence.ByteCount == 0 && !flush)
                    break;
                if (sequence.ByteCount == 0)
                    sequence = encoding.ReadIncomplete(bytes);
                count += Write(sequence, output is null ? spare : output.AsSpan(start + count));
                bytes = bytes[sequence.ByteCount..];
            }

            _pending = bytes.ToArray();
            if (flush)
                Reset();
            return count;
        }

        private int Write(Sequence sequence, Span<char> output)
        {
            if (sequence.CodePoint == Sequence.Nothing)
                return 0;
            if (sequence.CodePoint == Sequence.Invalid && Fallback is DecoderExceptionFallback)
                throw new DecoderFallbackException($"Some bytes are not valid {encoding.WebName}.");
            var rune = sequence.CodePoint == Sequence.Invalid ? Rune.ReplacementChar : new Rune(sequence.CodePoint);
            var count = rune.EncodeToUtf16(output);
            if (sequence.Mark != '\0')
                output[count++] = sequence.Mark;
            return count;
        }
    }
}
