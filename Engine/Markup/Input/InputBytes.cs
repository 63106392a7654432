using System.Buffers;
using System.Buffers.Binary;
using System.IO.Compression;

namespace Galley.Engine;

/// <summary>Reads a whole input, and stops as soon as it is too large.</summary>
internal static class InputBytes
{
    private const int ChunkSize = 64 * 1024;

    public static FileStream OpenFile(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 0, FileOptions.SequentialScan);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            var cause = fault is FileNotFoundException or DirectoryNotFoundException ? "there is no such file."
                : Directory.Exists(path) ? "it is a folder."
                : fault.Message;
            throw new GalleyException($"Cannot read {path}: {cause}", fault);
        }
    }

    public static bool IsGzip(ReadOnlySpan<byte> head) => head is [0x1F, 0x8B, ..];

    /// <exception cref="GalleyException">It is damaged, or unpacks to more than a document may have.</exception>
    public static ReadOnlySpan<byte> Gunzip(ReadOnlySpan<byte> packed, Limits limits, CancellationToken cancellationToken)
    {
        const string Damaged = "The gzip file is damaged or cut short.";
        try
        {
            using var stream = new GZipStream(new MemoryStream(packed.ToArray()), CompressionMode.Decompress);
            var bytes = Read(stream, limits, cancellationToken);

            return IsWhole(packed, bytes.Length) ? bytes : throw new GalleyException(Damaged);
        }
        catch (InvalidDataException fault)
        {
            throw new GalleyException(Damaged, fault);
        }
    }

    public static ReadOnlySpan<byte> Read(
        Stream stream, Limits limits, CancellationToken cancellationToken, ReadOnlySpan<byte> alreadyRead = default)
    {
        var buffer = BufferFor(stream, limits);
        buffer.Write(alreadyRead);
        while (stream.Read(buffer.GetSpan()) is > 0 and var count)
        {
            cancellationToken.ThrowIfCancellationRequested();
            buffer.Advance(count);
            limits.CheckInputSize(buffer.WrittenCount);
        }

        return buffer.WrittenSpan;
    }

    public static async Task<byte[]> ReadAsync(Stream stream, Limits limits, CancellationToken cancellationToken)
    {
        var buffer = BufferFor(stream, limits);
        while (await stream.ReadAsync(buffer.GetMemory(), cancellationToken).ConfigureAwait(false) is > 0 and var count)
        {
            buffer.Advance(count);
            limits.CheckInputSize(buffer.WrittenCount);
        }

        return buffer.WrittenSpan.ToArray();
    }

    /// <summary>
    /// .NET's stream ends quietly where a file was cut. Each member of a whole file ends with its own size (RFC 1952), and
    /// padding may follow the last.
    /// </summary>
    private static bool IsWhole(ReadOnlySpan<byte> gzip, int unpackedSize)
    {
        const int FirstSizeAt = 16;
        if (gzip.Length < FirstSizeAt + sizeof(int))
            return false;
        Span<byte> size = stackalloc byte[sizeof(int)];
        BinaryPrimitives.WriteInt32LittleEndian(size, unpackedSize);
        var hasMoreMembers = gzip[FirstSizeAt..].IndexOf(gzip[..3]) >= 0;
        return gzip[FirstSizeAt..].LastIndexOf(size) >= 0
            || (hasMoreMembers && BinaryPrimitives.ReadUInt32LittleEndian(gzip[^sizeof(int)..]) < unpackedSize);
    }

    private static ArrayBufferWriter<byte> BufferFor(Stream stream, Limits limits)
    {
        var known = stream.CanSeek ? stream.Length - stream.Position : 0;
        limits.CheckInputSize(known);

        // One byte more lets the read that finds the end do so without growing the buffer.
        return new ArrayBufferWriter<byte>(known > 0 ? (int)Math.Min(known + 1, Array.MaxLength) : ChunkSize);
    }
}
