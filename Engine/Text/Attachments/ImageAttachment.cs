using SkiaSharp;

namespace Galley.Engine;

/// <summary>A picture.</summary>
/// <param name="Source">Its data.</param>
public sealed record ImageAttachment(ImageSource Source) : TextAttachment
{
    /// <summary>Its data.</summary>
    public ImageSource Source { get; init => field = Require.NotNull(value); } = Require.NotNull(Source);

    /// <summary>Image pixels to a CSS pixel, as <c>srcset</c> gives it.</summary>
    public float Density { get; init; } = 1;

    /// <summary>A size that the picture is scaled down to fit, whatever its style asks for.</summary>
    public SKSize? MaxSize { get; init; }
}
