namespace Galley.Engine.Cli;

/// <summary>What <c>--output</c> names: one file, a folder, or standard output.</summary>
internal sealed class Destination(string? path)
{
    public bool IsStandardOutput => path == Job.StandardStream;

    public bool IsFolder { get; } =
        path is null || Path.EndsInDirectorySeparator(path) || (path != Job.StandardStream && Directory.Exists(path));

    /// <summary>A file's extension, in lower case and without its dot.</summary>
    public string? Extension => !IsFolder && Path.GetExtension(path) is ['.', .. var name] ? name.ToLowerInvariant() : null;

    /// <summary>The path to write for each input.</summary>
    /// <exception cref="UsageException">Something would be written over an input or over another output.</exception>
    public Dictionary<string, string> PathsFor(IReadOnlyList<string> files, string extension)
    {
        if (path is "")
            throw new UsageException("--output is empty");
        if (!IsFolder && files.Count > 1)
            throw new UsageException("With several files, --output must be a folder that ends in /");
        var paths = files.Distinct()
            .ToDictionary(file => file, file => IsFolder ? Path.Join(path, $"{Stem(file)}.{extension}") : path!);
        if (paths.GroupBy(pair => pair.Value, pair => pair.Key).FirstOrDefault(same => same.Count() > 1) is { } clash)
            throw new UsageException($"{string.Join(" and ", clash)} would both be written to {clash.Key}");
        var overwritten = paths.Values.IntersectBy(files.Select(Path.GetFullPath), Path.GetFullPath);
        if (!IsStandardOutput && overwritten.FirstOrDefault() is { } input)
            throw new UsageException($"{input} is an input and would be overwritten");
        return paths;
    }

    private static string Stem(string file) => file == Job.StandardStream
        ? "stdin"
        : Path.GetFileNameWithoutExtension(file.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? file[..^3] : file);
}
