namespace Galley.Engine.Elements;

/// <summary>A number, a length with any percentage in it, or an angle in degrees.</summary>
internal readonly record struct Quantity(QuantityKind Kind, Length Amount)
{
    /// <summary>The value of a number or an angle.</summary>
    public float Number => Amount.Pixels;

    /// <summary>The quantity that one token stands for.</summary>
    public static Quantity? Of(CssToken token, ValueContext context) => token.Kind switch
    {
        CssTokenKind.Number => new(QuantityKind.Number, token.Number),
        CssTokenKind.Percentage => new(QuantityKind.Length, Length.FromPercent(token.Number)),
        CssTokenKind.Dimension when Units.ToPixels(token.Number, token.Text, context) is { } pixels =>
            new(QuantityKind.Length, pixels),
        CssTokenKind.Dimension when Units.ToDegrees(token.Number, token.Text) is { } degrees => new(QuantityKind.Angle, degrees),
        _ => null,
    };
}

internal enum QuantityKind : byte { Number, Length, Angle }
