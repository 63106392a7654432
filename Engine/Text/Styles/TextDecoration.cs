using SkiaSharp;

namespace Galley.Engine;

/// <summary>A line under, over or through text.</summary>
/// <param name="Line">Where it is drawn.</param>
public sealed record TextDecoration(DecorationLine Line)
{
    /// <summary>A plain underline in the text's colour.</summary>
    public static TextDecoration Underline { get; } = new(DecorationLine.Under);

    /// <summary>Its pattern.</summary>
    public DecorationStyle Style { get; init; }

    /// <summary>Its colour, or null for the text's.</summary>
    public SKColor? Color { get; init; }

    /// <summary>Its thickness in pixels, or null for one that suits the font size.</summary>
    public float? Thickness { get; init; }

    /// <summary><c>text-underline-offset</c> in pixels, or null for <c>auto</c>.</summary>
    internal float? Offset { get; init; }
}

/// <summary>Where a <see cref="TextDecoration"/> is drawn.</summary>
public enum DecorationLine
{
    /// <summary>Below the baseline.</summary>
    Under,

    /// <summary>Above the text.</summary>
    Over,

    /// <summary>Through the middle.</summary>
    Through,
}

/// <summary>The pattern of a <see cref="TextDecoration"/>.</summary>
public enum DecorationStyle
{
    /// <summary>One line.</summary>
    Solid,

    /// <summary>Two lines.</summary>
    DoubleLine,

    /// <summary>Dots.</summary>
    Dotted,

    /// <summary>Dashes.</summary>
    Dashed,

    /// <summary>A wave.</summary>
    Wavy,
}

/// <summary>A stroke around glyphs.</summary>
/// <param name="Width">The stroke's width in pixels.</param>
/// <param name="Color">The stroke's colour.</param>
/// <param name="IsHollow">Whether the glyphs are left unfilled.</param>
public sealed record TextOutline(float Width, SKColor Color, bool IsHollow = false);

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
