namespace Galley.Engine.Cli;

/// <summary>Writes a file whole or not at all.</summary>
internal static class OutputFile
{
    private static readonly Lock Writing = new();

    /// <exception cref="GalleyException">The file cannot be written.</exception>
    public static void Write(string path, MemoryStream content, bool createsFolder, CancellationToken cancellationToken)
    {
        try
        {
            var file = new FileInfo(path);
            if (createsFolder)
                file.Directory?.Create();

            // Links, devices and pipes must not be replaced, and may block. The last two show only by having no length.
            if (file.LinkTarget is not null || file is { Exists: true, Length: 0 })
                Fill(file.FullName, content);
            else
                Replace(file, content, cancellationToken);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            var cause = fault switch
            {
                DirectoryNotFoundException => "there is no such folder.",
                UnauthorizedAccessException => "permission is denied.",
                _ => fault.Message,
            };
            throw new GalleyException($"Cannot write {path}: {cause}", fault);
        }
    }

    /// <summary>Returns when no file is half written. Once the work is cancelled, none will be again.</summary>
    public static void WaitUntilIdle() => Writing.EnterScope().Dispose();

    private static void Replace(FileInfo file, MemoryStream content, CancellationToken cancellationToken)
    {
        var draft = Path.Join(file.DirectoryName, $".galley-{Path.GetRandomFileName()}");
        lock (Writing)
        {
            cancellationToken.ThrowIfCancellationRequested();
            try
            {
                Fill(draft, content);
                File.Move(draft, file.FullName, overwrite: true);
            }
            finally
            {
                if (File.Exists(draft))
                    File.Delete(draft);
            }
        }
    }

    private static void Fill(string path, MemoryStream content)
    {
        using var stream = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.ReadWrite);
        content.WriteTo(stream);
    }
}
