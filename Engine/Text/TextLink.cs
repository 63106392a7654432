namespace Galley.Engine;

/// <summary>A link. All the runs of one link share one instance, so two links to one place stay two.</summary>
/// <param name="url">Where it leads.</param>
/// <param name="title">Its tooltip.</param>
public sealed class TextLink(string url, string? title = null)
{
    /// <summary>
    /// Where it leads: resolved against the base URL where there is one, and <c>#name</c> for an anchor in the text.
    /// </summary>
    public string Url { get; } = url ?? throw new ArgumentNullException(nameof(url));

    /// <summary>Its tooltip.</summary>
    public string? Title { get; } = title;

    /// <inheritdoc/>
    public override string ToString() => Url;
}
