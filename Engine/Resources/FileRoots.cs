namespace Galley.Engine;

/// <summary>Reads files for one document, and only those whose real place is under a folder that the caller named.</summary>
internal sealed class FileRoots(IEnumerable<string> folders, Limits limits)
{
    public const string Advice = "to allow it, name its folder with --root or in HtmlOptions.FileRoots";

    private const int MaxLinks = 40;

    /// <summary>
    /// The bytes of one document's files that stay in memory. Pictures past that are read again when they are drawn.
    /// </summary>
    private const int MostKept = 32 * 1024 * 1024;

    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    private static readonly StringComparison PathComparison =
        OperatingSystem.IsWindows() ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;

    private readonly string[] _roots = [.. folders.Select(folder => RealPath(Path.GetFullPath(folder)))];

    // Many URLs can name one file, which must not multiply the memory that it takes.
    private readonly Dictionary<string, FileBytes> _files = [];

    private long _size;

    /// <summary>The URL of the file that a bare name stands for under the first root that has it.</summary>
    public string? Find(string name) => _roots
        .Select(root => Urls.Resolve(name, Urls.FromPath(Path.Join(root, "index"))))
        .FirstOrDefault(url => Urls.IsFile(url) && File.Exists(LocalPath(url)));

    /// <exception cref="GalleyException">The file is missing or refused.</exception>
    public Resource Read(string url)
    {
        try
        {
            var path = LocalPath(url) is { } written ? RealPath(written) : null;
            if (path is null || !IsUnderRoot(path))
                throw new GalleyException($"it is outside the folders that may be read; {Advice}");
            lock (_files)
                return _files.TryGetValue(path, out var known) ? ResourceOf(known, known.Read()) : ReadRegularFile(path);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new GalleyException(exception.Message, exception);
        }
    }

    /// <summary>Null for a network share that is not a root, since merely looking at it would use the network.</summary>
    private string? LocalPath(string url)
    {
        if (Urls.ToPath(url) is not { } path || !Path.IsPathRooted(path) || path.Contains('\0'))
            return null;
        path = Path.GetFullPath(path);
        return path.StartsWith(@"\\", StringComparison.Ordinal) && !IsUnderRoot(path) ? null : path;
    }

    private bool IsUnderRoot(string path) => _roots.Any(root =>
        path.StartsWith(Path.EndsInDirectorySeparator(root) ? root : root + Path.DirectorySeparatorChar, PathComparison));

    private Resource ResourceOf(FileBytes file, byte[] bytes) => new(bytes) { File = _size > MostKept ? file : null };

    private Resource ReadRegularFile(string path)
    {
        var file = new FileInfo(path);
        if (!file.Exists)
            throw new GalleyException("there is no such file");

        // Pipes and devices have no length, and opening one may block for ever.
        if (file.Length == 0)
            throw new GalleyException("it is empty or not a regular file");
        ResourceFetcher.CheckSize(file.Length, limits);
        var bytes = File.ReadAllBytes(path);
        _size += bytes.Length;
        return ResourceOf(_files[path] = new(file, bytes), bytes);
    }

    /// <summary>Follows every link on the way, as the operating system does when it opens the path.</summary>
    private static string RealPath(string path)
    {
        var pending = new Stack<string>();
        var real = Push(path, pending) ?? "";
        var links = 0;
        while (pending.TryPop(out var part))
        {
            var next = part == ".." ? Path.GetDirectoryName(real) ?? real : Path.Join(real, part);
            if (new FileInfo(next).LinkTarget is not { } target)
                real = next;
            else if (++links > MaxLinks)
                throw new GalleyException("its links lead in a circle");
            else
                real = Push(target, pending) ?? real;
        }

        return real;
    }

    /// <summary>Puts a path's parts before those still to be followed, and gives its root if it has one.</summary>
    private static string? Push(string path, Stack<string> pending)
    {
        var root = Path.GetPathRoot(path) ?? "";
        var parts = path[root.Length..].Split(Separators, StringSplitOptions.RemoveEmptyEntries);
        foreach (var part in parts.Where(part => part != ".").Reverse())
            pending.Push(part);
        return root.Length > 0 ? root : null;
    }
}
