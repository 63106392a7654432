using System.Buffers;
using System.Text;

namespace Galley.Engine;

/// <summary>Decodes a stream a piece at a time, by the rules of <see cref="TextDecoder"/>.</summary>
/// <remarks>Where no encoding is stated, the first piece that is not ASCII decides between UTF-8 and windows-1252.</remarks>
internal sealed class DecodingReader : TextReader
{
    private const int PieceSize = 64 * 1024;

    /// <summary>Room for what the decoder held back from the piece before.</summary>
    private const int Slack = 16;

    private readonly Stream _stream;
    private readonly MarkupOptions _options;
    private readonly CancellationToken _cancellationToken;
    private readonly byte[] _bytes = new byte[PieceSize];
    private readonly char[] _characters = new char[PieceSize + Slack];
    private Encoding? _encoding;
    private Decoder? _decoder;
    private Memory<char> _unread;
    private bool _hasEnded;
    private long _count;

    /// <summary>Starts to read. <paramref name="head"/> is what <see cref="ReadHead"/> took from the stream.</summary>
    public DecodingReader(
        ReadOnlySpan<byte> head, Stream stream, MarkupFormat format, MarkupOptions options, CancellationToken cancellationToken)
    {
        _stream = stream;
        _options = options;
        _cancellationToken = cancellationToken;
        _hasEnded = head.Length < DeclaredEncoding.MetaReach;
        _encoding = TextDecoder.FindStated(head, TextDecoder.SyntaxOf(format), options.Encoding, options.Diagnostics);
        head.CopyTo(_bytes);
        Decode(_encoding is null ? Filled(head.Length) : head[TextDecoder.MarkLength(head, _encoding)..]);
    }

    /// <summary>The start of the text, until something is read.</summary>
    public ReadOnlySpan<char> Head => _unread.Span;

    /// <summary>Reads enough of a stream to tell its format and its declared encoding.</summary>
    public static byte[] ReadHead(Stream stream)
    {
        var head = new byte[DeclaredEncoding.MetaReach];
        return head[..stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
    }

    /// <summary>Says that what was read is no longer held, so it does not count towards the limit on size.</summary>
    public void ResetCount() => _count = 0;

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        while (_unread.IsEmpty && !_hasEnded)
            Decode(ReadPiece());
        var count = Math.Min(buffer.Length, _unread.Length);
        _unread.Span[..count].CopyTo(buffer);
        _unread = _unread[count..];
        _options.Limits.CheckInputSize(_count += count);
        return count;
    }

    private ReadOnlySpan<byte> ReadPiece()
    {
        _cancellationToken.ThrowIfCancellationRequested();
        var count = _stream.Read(_bytes);
        _hasEnded = count == 0;
        return Filled(count);
    }

    /// <summary>The piece of so many bytes, made whole if it must decide the encoding: a short one could mislead.</summary>
    private ReadOnlySpan<byte> Filled(int count)
    {
        if (_encoding is null && !_hasEnded && !Ascii.IsValid(_bytes.AsSpan(0, count)))
            count += _stream.ReadAtLeast(_bytes.AsSpan(count), PieceSize - count, throwOnEndOfStream: false);
        return _bytes.AsSpan(0, count);
    }

    private void Decode(ReadOnlySpan<byte> piece)
    {
        if (_encoding is null && Ascii.ToUtf16(piece, _characters, out var length) == OperationStatus.Done)
        {
            _unread = _characters.AsMemory(0, length);
            return;
        }

        _encoding ??= TextDecoder.Guess(WithoutCutSequence(piece), _options.Diagnostics);
        if (_decoder is null)
        {
            _decoder = _encoding.GetDecoder();
            _decoder.Fallback = DecoderFallback.ExceptionFallback;
        }

        _unread = _characters.AsMemory(0, Convert(_decoder, piece));
    }

    private static ReadOnlySpan<byte> WithoutCutSequence(ReadOnlySpan<byte> piece) =>
        piece.Length == PieceSize && Rune.DecodeLastFromUtf8(piece, out _, out var length) == OperationStatus.NeedMoreData
            ? piece[..^length]
            : piece;

    private int Convert(Decoder decoder, ReadOnlySpan<byte> piece)
    {
        try
        {
            // Counting leaves the decoder as it was, so that it can go over the same piece again.
            decoder.GetCharCount(piece, _hasEnded);
        }
        catch (DecoderFallbackException)
        {
            decoder.Fallback = new DecoderReplacementFallback("\uFFFD");
            _options.Diagnostics?.Invoke(TextDecoder.InvalidBytes(_encoding!));
        }

        return decoder.GetChars(piece, _characters, _hasEnded);
    }
}
