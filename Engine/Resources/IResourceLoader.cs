using System.Text;

namespace Galley.Engine;

/// <summary>Gives a document the images, sheets and fonts that are neither embedded in it nor local files.</summary>
public interface IResourceLoader
{
    /// <summary>Gets the bytes of a resource. It is called on the thread pool, and for several resources at once.</summary>
    /// <param name="url">
    /// An absolute URL, or the name as the document wrote it where there is no base URL. Never a <c>file:</c> URL.
    /// </param>
    /// <param name="kind">What the document wants it for.</param>
    /// <param name="cancellationToken">Cancelled when the bytes are no longer wanted.</param>
    /// <returns>The bytes, which must not change afterwards, or null if there is no such resource.</returns>
    /// <exception cref="GalleyException">
    /// It cannot be had. The message is reported and the document goes on. Any other exception reaches the app.
    /// </exception>
    Task<byte[]?> LoadAsync(string url, ResourceKind kind, CancellationToken cancellationToken);

    /// <summary>
    /// As <see cref="LoadAsync"/>, with what else is known of the resource. Galley calls this, and by default it calls that.
    /// Implement it if your source redirects or names encodings, or if you wrap a loader that does.
    /// </summary>
    async Task<Resource?> LoadResourceAsync(string url, ResourceKind kind, CancellationToken cancellationToken) =>
        await LoadAsync(url, kind, cancellationToken).ConfigureAwait(false) is { } bytes ? new(bytes) : null;
}

/// <summary>The bytes of a resource, with what its source said about them.</summary>
/// <param name="data">The bytes, which must not change afterwards.</param>
public sealed class Resource(byte[] data)
{
    /// <summary>Where it came from after redirects, which its own relative URLs start from. Null if there were none.</summary>
    public string? Url { get; init; }

    /// <summary>The encoding that its source named. It overrides a sheet's <c>@charset</c>.</summary>
    public Encoding? Encoding { get; init; }

    internal byte[] Data { get; } = data ?? throw new ArgumentNullException(nameof(data));

    /// <summary>Set where the bytes need not be kept, since they can be read again.</summary>
    internal FileBytes? File { get; init; }
}

/// <summary>The files that came with a document, in a book or a message. Such a document can reach no others.</summary>
internal interface IDocumentFiles
{
    /// <summary>What a diagnostic calls the whole, such as "the book".</summary>
    string Name { get; }

    /// <summary>Null if there is no such file.</summary>
    /// <exception cref="GalleyException">The file is damaged or too large.</exception>
    Resource? Find(string url);
}

/// <summary>What a document wants a resource for.</summary>
public enum ResourceKind
{
    /// <summary>A picture, or something that a picture refers to.</summary>
    Image,

    /// <summary>A linked or imported style sheet.</summary>
    StyleSheet,

    /// <summary>The source of an <c>@font-face</c> rule.</summary>
    Font,
}
