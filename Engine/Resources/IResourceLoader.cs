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
