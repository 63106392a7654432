namespace Galley.Engine.Cli;

/// <summary>Takes one output, and passes it on whole or not at all. A large one waits in a draft on the disk.</summary>
/// <param name="path">The file to write; null for an output that goes to a stream.</param>
/// <param name="createsFolder">Whether the file's folder is made if it is missing.</param>
/// <param name="cancellationToken">Once it is cancelled, no file is touched.</param>
internal sealed class OutputFile(string? path, bool createsFolder, CancellationToken cancellationToken) : Stream
{
    private const int MostInMemory = 8 * 1024 * 1024;

    /// <summary>The drafts of all outputs. Whoever makes, moves or deletes one holds this lock.</summary>
    private static readonly HashSet<string> Drafts = [];

    private Stream _content = new MemoryStream();
    private string? _draft;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    /// <summary>
    /// Links, devices and pipes must not be replaced, and may block. The last two show only by having no length.
    /// </summary>
    private bool IsReplaced => path is not null && new FileInfo(path) is { LinkTarget: null } and not { Exists: true, Length: 0 };

    /// <summary>For a process that is about to end. Once the work is cancelled, no draft will be made again.</summary>
    public static void DeleteDrafts()
    {
        lock (Drafts)
        {
            foreach (var draft in Drafts)
                File.Delete(draft);
        }
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            if (_draft is null && _content.Length + buffer.Length > MostInMemory)
                MoveToDraft();
            _content.Write(buffer);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw Refusal(fault);
        }
    }

    /// <summary>Puts the file in its place.</summary>
    /// <exception cref="GalleyException">It cannot be written.</exception>
    public void Commit()
    {
        try
        {
            if (!IsReplaced)
            {
                using var target = new FileStream(path!, FileMode.Create, FileAccess.Write, FileShare.ReadWrite);
                CommitTo(target);
                return;
            }

            if (_draft is null)
                MoveToDraft();
            _content.Dispose();
            lock (Drafts)
            {
                cancellationToken.ThrowIfCancellationRequested();
                File.Move(_draft!, path!, overwrite: true);
            }
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw Refusal(fault);
        }
    }

    public void CommitTo(Stream target)
    {
        _content.Position = 0;
        _content.CopyTo(target);
    }

    public override void Flush()
    {
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        _content.Dispose();
        lock (Drafts)
        {
            if (_draft is not null && Drafts.Remove(_draft))
                File.Delete(_draft);
        }

        base.Dispose(disposing);
    }

    private void MoveToDraft()
    {
        using var held = _content;
        lock (Drafts)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var folder = IsReplaced ? new FileInfo(path!).Directory! : null;
            if (createsFolder)
                folder?.Create();
            var draft = folder is null
                ? Path.GetTempFileName()
                : Path.Join(folder.FullName, $".galley-{Path.GetRandomFileName()}");
            _content = new FileStream(draft, FileMode.Create, FileAccess.ReadWrite, FileShare.Delete, bufferSize: 0);
            Drafts.Add(_draft = draft);
        }

        ((MemoryStream)held).WriteTo(_content);
    }

    private GalleyException Refusal(Exception fault)
    {
        var cause = fault switch
        {
            DirectoryNotFoundException => "there is no such folder.",
            UnauthorizedAccessException => "permission is denied.",
            _ => fault.Message,
        };
        return new($"Cannot write {path ?? "a temporary file"}: {cause}", fault);
    }
}
