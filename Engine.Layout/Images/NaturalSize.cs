namespace Galley.Engine.Layout;

/// <summary>What a picture says of its own size. All is null while it is pending, and if it cannot be shown.</summary>
/// <param name="Width">Its width in image pixels.</param>
/// <param name="Height">Its height in image pixels.</param>
/// <param name="Ratio">Width over height.</param>
internal readonly record struct NaturalSize(float? Width, float? Height, float? Ratio);
