using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>What a picture says of its own size. All is null while it is pending, and if it cannot be shown.</summary>
/// <param name="Width">Its width in image pixels.</param>
/// <param name="Height">Its height in image pixels.</param>
/// <param name="Ratio">Width over height.</param>
internal readonly record struct NaturalSize(float? Width, float? Height, float? Ratio)
{
    /// <summary>The largest size of the picture's shape that fits in a box.</summary>
    public SKSize Contain(SKSize box) =>
        Ratio is { } ratio ? new(Math.Min(box.Width, box.Height * ratio), Math.Min(box.Height, box.Width / ratio)) : box;

    /// <summary>The smallest size of the picture's shape that covers a box.</summary>
    public SKSize Cover(SKSize box) =>
        Ratio is { } ratio ? new(Math.Max(box.Width, box.Height * ratio), Math.Max(box.Height, box.Width / ratio)) : box;

    /// <summary>CSS's default sizing algorithm: the sides that are given, then the picture's own, then the box's.</summary>
    public SKSize Concrete(float? width, float? height, SKSize box)
    {
        if (width is null && height is null)
        {
            width = Width;
            height = Height;
        }

        return width is null && height is null
            ? Contain(box)
            : new(width ?? height * Ratio ?? Width ?? box.Width, height ?? width / Ratio ?? Height ?? box.Height);
    }
}
