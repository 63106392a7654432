using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>A gradient with its geometry resolved. Its colours are mixed in sRGB, without premultiplied alpha.</summary>
/// <param name="Colors">The colours of the stops.</param>
/// <param name="Offsets">Their places, from 0 to 1.</param>
/// <param name="Repeats">Whether the stops repeat outside that range; otherwise the end colours go on.</param>
internal abstract record Shading(SKColor[] Colors, float[] Offsets, bool Repeats)
{
    /// <summary>From the gradient's coordinates to the surface's.</summary>
    public SKMatrix Matrix { get; init; } = SKMatrix.Identity;

    protected SKShaderTileMode Tiling => Repeats ? SKShaderTileMode.Repeat : SKShaderTileMode.Clamp;

    public abstract SKShader? ToShader();
}

internal sealed record LinearShading(SKPoint Start, SKPoint End, SKColor[] Colors, float[] Offsets, bool Repeats)
    : Shading(Colors, Offsets, Repeats)
{
    public override SKShader? ToShader() => SKShader.CreateLinearGradient(Start, End, Colors, Offsets, Tiling, Matrix);
}

internal sealed record RadialShading(
    SKPoint Center, float StartRadius, float EndRadius, SKColor[] Colors, float[] Offsets, bool Repeats)
    : Shading(Colors, Offsets, Repeats)
{
    public override SKShader? ToShader() =>
        SKShader.CreateTwoPointConicalGradient(Center, StartRadius, Center, EndRadius, Colors, Offsets, Tiling, Matrix);
}

/// <summary>Angles are in degrees, clockwise from the x axis. The matrix turns the gradient to where it starts.</summary>
internal sealed record ConicShading(
    SKPoint Center, float StartAngle, float EndAngle, SKColor[] Colors, float[] Offsets, bool Repeats)
    : Shading(Colors, Offsets, Repeats)
{
    public override SKShader? ToShader() =>
        SKShader.CreateSweepGradient(Center, Colors, Offsets, Tiling, StartAngle, EndAngle, Matrix);
}

/// <summary>A picture that is a gradient, and so has no size of its own.</summary>
internal abstract class ShadedPicture : Picture
{
    public override NaturalSize Size => default;

    /// <summary>The gradient that fills a rectangle; null if there is nothing to draw.</summary>
    public abstract Shading? Shade(SKRect bounds);

    public sealed override void Draw(SKCanvas canvas, SKRect bounds)
    {
        if (Shade(bounds) is { } shading)
            SkiaSurface.Fill(canvas, bounds, shading);
    }
}
