using SkiaSharp;

namespace Galley.Engine;

/// <summary>One side of a box's border. The default is none.</summary>
/// <param name="Width">Its width in pixels; zero where the style is <c>None</c> or <c>Hidden</c>.</param>
/// <param name="Color">Its colour.</param>
/// <param name="Style">Its pattern.</param>
public readonly record struct BorderSide(float Width, SKColor Color, BorderStyle Style = BorderStyle.Solid);

/// <summary>The patterns of a border, from the weakest to the strongest where the borders of table cells collapse.</summary>
public enum BorderStyle
{
    /// <summary>No border.</summary>
    None,

    /// <summary>As if the box were sunk.</summary>
    Inset,

    /// <summary>As if carved.</summary>
    Groove,

    /// <summary>As if the box were raised.</summary>
    Outset,

    /// <summary>As if embossed.</summary>
    Ridge,

    /// <summary>Dots.</summary>
    Dotted,

    /// <summary>Dashes.</summary>
    Dashed,

    /// <summary>One line.</summary>
    Solid,

    /// <summary>Two lines.</summary>
    DoubleLine,

    /// <summary>No border, even where a neighbouring cell has one.</summary>
    Hidden,
}

/// <summary>The radii of one rounded corner.</summary>
/// <param name="X">The horizontal one; a percentage is of the box's width.</param>
/// <param name="Y">The vertical one; a percentage is of the box's height.</param>
public readonly record struct CornerRadius(Length X, Length Y);

/// <summary>The rounding of a box's corners.</summary>
/// <param name="TopLeft">The top left corner's.</param>
/// <param name="TopRight">The top right corner's.</param>
/// <param name="BottomRight">The bottom right corner's.</param>
/// <param name="BottomLeft">The bottom left corner's.</param>
public sealed record BorderRadius(CornerRadius TopLeft, CornerRadius TopRight, CornerRadius BottomRight, CornerRadius BottomLeft)
{
    /// <summary>The same on every corner.</summary>
    public BorderRadius(Length all) : this(new(all, all), new(all, all), new(all, all), new(all, all))
    {
    }
}

/// <summary>A line around a box that takes no room.</summary>
/// <param name="Line">Its width, colour and pattern.</param>
/// <param name="Offset">The gap between it and the border.</param>
internal sealed record BoxOutline(BorderSide Line, float Offset)
{
    /// <summary>How far it reaches outside the border.</summary>
    public float Reach => Math.Max(0, Line.Width + Offset);
}
