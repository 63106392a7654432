using SkiaSharp;

namespace Galley.Engine;

/// <summary>A stroke around glyphs.</summary>
/// <param name="Width">The stroke's width in pixels.</param>
/// <param name="Color">The stroke's colour.</param>
/// <param name="IsHollow">Whether the glyphs are left unfilled.</param>
public sealed record TextOutline(float Width, SKColor Color, bool IsHollow = false);
