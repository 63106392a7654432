using System.Text;

namespace Galley.Engine.Tests;

/// <summary>A start, and then one piece over and over.</summary>
internal sealed class EndlessStream(string start, string piece) : Stream
{
    private readonly byte[] _pieces = Encoding.UTF8.GetBytes(piece.Repeat(1000));
    private ReadOnlyMemory<byte> _unread = Encoding.UTF8.GetBytes(start);

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get; set; }

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (_unread.IsEmpty)
            _unread = _pieces;
        count = Math.Min(count, _unread.Length);
        _unread.Span[..count].CopyTo(buffer.AsSpan(offset));
        _unread = _unread[count..];
        Position += count;
        return count;
    }

    public override void Flush() => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
