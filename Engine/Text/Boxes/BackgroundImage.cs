using SkiaSharp;

namespace Galley.Engine;

/// <summary>A picture or a gradient.</summary>
internal abstract record BackgroundImage;

internal sealed record PictureBackground(ImageSource Source) : BackgroundImage;

internal abstract record Gradient(ValueList<GradientStop> Stops, bool Repeats) : BackgroundImage
{
    /// <summary>How its colours are mixed; null for sRGB.</summary>
    public ColorMixer? Interpolation { get; init; }
}

/// <summary>A colour space in which two colours are mixed, with premultiplied alpha.</summary>
internal abstract record ColorMixer
{
    public abstract SKColor Mix(SKColor first, SKColor second, float share);
}

/// <summary>A gradient at <paramref name="Angle"/> degrees, clockwise from "to top".</summary>
internal sealed record LinearGradient(float Angle, ValueList<GradientStop> Stops, bool Repeats) : Gradient(Stops, Repeats)
{
    /// <summary>
    /// Whether the angle (45, 135, 225 or 315) names a corner, so that the true one depends on the box's shape.
    /// </summary>
    public bool AimsAtCorner { get; init; }
}

internal sealed record RadialGradient(ValueList<GradientStop> Stops, bool Repeats) : Gradient(Stops, Repeats)
{
    public bool IsCircle { get; init; }

    public RadialExtent Extent { get; init; }

    /// <summary>Explicit radii, which take the place of <see cref="Extent"/>.</summary>
    public (Length X, Length Y)? Radii { get; init; }

    public Length CenterX { get; init; } = Length.FromPercent(50);

    public Length CenterY { get; init; } = Length.FromPercent(50);
}

/// <summary>A gradient around a centre, clockwise from <paramref name="Angle"/>. Its stops are percentages of a turn.</summary>
internal sealed record ConicGradient(float Angle, (Length X, Length Y) Center, ValueList<GradientStop> Stops, bool Repeats)
    : Gradient(Stops, Repeats);

/// <summary>A colour on a gradient's line; an <c>auto</c> position is spread evenly between its neighbours.</summary>
internal readonly record struct GradientStop(SKColor Color, Length Position)
{
    /// <summary>Where the colour is half way from that of the stop before.</summary>
    public Length? Hint { get; init; }
}

internal enum RadialExtent : byte { FarthestCorner, FarthestSide, ClosestCorner, ClosestSide }
