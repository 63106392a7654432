namespace Galley.Engine.Tests;

/// <summary>A folder for one test's files, removed afterwards.</summary>
internal sealed class ScratchFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("galley-").FullName;

    /// <summary>The names of all files in it, with forward slashes.</summary>
    public IEnumerable<string> Files => Directory.EnumerateFiles(Root, "*", SearchOption.AllDirectories)
        .Select(file => Path.GetRelativePath(Root, file).Replace('\\', '/'));

    public string this[string name] => Path.Join(Root, name);

    public string Write(string name, string text) => Write(name, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name])!);
        File.WriteAllBytes(this[name], bytes);
        return this[name];
    }

    public string UrlOf(string name) => new Uri(this[name]).AbsoluteUri;

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
