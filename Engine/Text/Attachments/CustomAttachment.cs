using SkiaSharp;

namespace Galley.Engine;

/// <summary>Something that the app draws.</summary>
/// <param name="Renderer">What sizes and draws it.</param>
public sealed record CustomAttachment(IAttachmentRenderer Renderer) : TextAttachment
{
    /// <summary>What sizes and draws it.</summary>
    public IAttachmentRenderer Renderer { get; init => field = Require.NotNull(value); } = Require.NotNull(Renderer);

    /// <summary>The attributes of the element that it was made for.</summary>
    public IReadOnlyDictionary<string, string>? Attributes { get; init; }
}

/// <summary>Draws something of the app's own in a line of text.</summary>
public interface IAttachmentRenderer
{
    /// <summary>Its natural size.</summary>
    SKSize Size { get; }

    /// <summary>How far it reaches above the baseline. By default, all that <see cref="Descent"/> leaves.</summary>
    float Ascent => Size.Height - Descent;

    /// <summary>How far it reaches below the baseline. By default, not at all.</summary>
    float Descent => 0;

    /// <summary>Draws it. The canvas is restored afterwards.</summary>
    /// <param name="canvas">The canvas that the frame is drawn on.</param>
    /// <param name="bounds">The room that layout gave it.</param>
    void Draw(SKCanvas canvas, SKRect bounds);
}
