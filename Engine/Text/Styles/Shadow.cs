using SkiaSharp;

namespace Galley.Engine;

/// <summary>A shadow of text or of a box.</summary>
/// <param name="OffsetX">How far right it falls.</param>
/// <param name="OffsetY">How far down it falls.</param>
/// <param name="Blur">The blur radius, as in CSS.</param>
/// <param name="Color">Its colour.</param>
public readonly record struct Shadow(float OffsetX, float OffsetY, float Blur, SKColor Color)
{
    /// <summary>How far a box's shadow grows on every side.</summary>
    public float Spread { get; init; }

    /// <summary>Whether a box's shadow falls inside it.</summary>
    public bool IsInset { get; init; }
}
