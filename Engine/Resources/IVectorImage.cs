using SkiaSharp;

namespace Galley.Engine;

/// <summary>A picture that an <see cref="IImageDecoder"/> has read, and that draws at any size.</summary>
public interface IVectorImage
{
    /// <summary>Its natural width in pixels, if it has one.</summary>
    float? Width { get; }

    /// <summary>Its natural height in pixels, if it has one.</summary>
    float? Height { get; }

    /// <summary>Its natural width over height, if it has a shape to keep.</summary>
    float? Ratio { get; }

    /// <summary>Draws it, possibly on several threads at once. The canvas is clipped before and restored afterwards.</summary>
    /// <param name="canvas">The canvas that the frame is drawn on.</param>
    /// <param name="bounds">The room that layout gave it.</param>
    void Draw(SKCanvas canvas, SKRect bounds);
}
