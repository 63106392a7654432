namespace Galley.Engine;

/// <summary>Reads a format that an optional package adds, such as mail. One reader may be used by many threads at once.</summary>
public abstract class DocumentReader
{
    internal DocumentReader()
    {
    }

    internal abstract MarkupFormat Format { get; }

    /// <exception cref="GalleyException">The file was refused.</exception>
    internal abstract UnpackedDocument Read(byte[] bytes, MarkupOptions options, CancellationToken cancellationToken);
}

/// <summary>What a <see cref="DocumentReader"/> found in a file.</summary>
/// <param name="Bodies">The HTML that is shown, each with its own sheets and base URL. There is at least one.</param>
/// <param name="Files">All that the bodies may refer to.</param>
internal sealed record UnpackedDocument(IReadOnlyList<(DecodedText Html, Uri? Url)> Bodies, IDocumentFiles Files)
{
    /// <summary>HTML that is shown above the bodies, out of the reach of their sheets.</summary>
    public string? Heading { get; init; }

    public string? Title { get; init; }

    public string? Author { get; init; }
}
