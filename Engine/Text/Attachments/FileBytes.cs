namespace Galley.Engine;

/// <summary>The bytes of a local file, which are read again if the collector has taken them meanwhile.</summary>
/// <remarks>So a document of many photographs needs the memory of a few.</remarks>
internal sealed class FileBytes
{
    private readonly string _path;
    private readonly (long Size, DateTime Time) _version;
    private readonly WeakReference<byte[]> _bytes;

    public FileBytes(FileInfo file, byte[] bytes)
    {
        _path = file.FullName;
        _version = (file.Length, file.LastWriteTimeUtc);
        _bytes = new(bytes);
    }

    /// <summary>Empty if the file has changed or gone, which makes it a damaged picture.</summary>
    public byte[] Read()
    {
        lock (_bytes)
        {
            if (!_bytes.TryGetTarget(out var bytes))
                _bytes.SetTarget(bytes = ReadAgain());
            return bytes;
        }
    }

    private byte[] ReadAgain()
    {
        try
        {
            var file = new FileInfo(_path);
            return file is { Exists: true, LinkTarget: null } && (file.Length, file.LastWriteTimeUtc) == _version
                ? File.ReadAllBytes(_path)
                : [];
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }
}
