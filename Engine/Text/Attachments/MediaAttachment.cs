namespace Galley.Engine;

/// <summary>A video, a frame or an embedded object. It is drawn as its poster, or as a placeholder.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Url">Where its content is.</param>
public sealed record MediaAttachment(MediaKind Kind, string? Url) : TextAttachment
{
    /// <summary>The picture that stands for it.</summary>
    public ImageSource? Poster { get; init; }
}

/// <summary>What a <see cref="MediaAttachment"/> is.</summary>
public enum MediaKind
{
    /// <summary>A video.</summary>
    Video,

    /// <summary>Another page.</summary>
    Frame,

    /// <summary>Any other embedded content.</summary>
    Embedded,
}
