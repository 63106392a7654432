using System.Buffers;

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

    /// <summary>A file's URL. The builder escapes the <c>#</c> and <c>?</c> that a name may hold, but not <c>%</c>.</summary>
    public static Uri UrlOf(string fullPath) => fullPath.StartsWith('/')
        ? new UriBuilder(Uri.UriSchemeFile, "") { Path = fullPath.Replace("%", "%25", StringComparison.Ordinal) }.Uri
        : new Uri(fullPath);

    public static ReadOnlySpan<byte> Read(Stream stream, Limits limits, CancellationToken cancellationToken)
    {
        var buffer = BufferFor(stream, limits);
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

    private static ArrayBufferWriter<byte> BufferFor(Stream stream, Limits limits)
    {
        var known = stream.CanSeek ? stream.Length - stream.Position : 0;
        limits.CheckInputSize(known);

        // One byte more lets the read that finds the end do so without growing the buffer.
        return new ArrayBufferWriter<byte>(known > 0 ? (int)Math.Min(known + 1, Array.MaxLength) : ChunkSize);
    }
}
