namespace Galley.Engine.Elements;

/// <summary>The sizes of CSS's units.</summary>
internal static class Units
{
    private const float PixelsPerInch = 96;
    private const float NormalLineHeight = 1.15f;

    /// <summary>Null where the unit is not one of length.</summary>
    public static float? ToPixels(float value, string unit, ValueContext context) =>
        (float?)(value * ((FixedSize(unit, context) * context.AbsoluteScale) ?? FontRelativeSize(unit, context)));

    public static float? ToDegrees(float value, string unit) => value * unit switch
    {
        "deg" => 1,
        "grad" => 0.9f,
        "rad" => 180 / MathF.PI,
        "turn" => 360,
        _ => (float?)null,
    };

    public static bool FollowsOwnFont(string unit) => unit is "em" or "ex" or "ch" or "cap" or "ic" or "lh";

    private static double? FixedSize(string unit, ValueContext context) => unit switch
    {
        "px" => 1,
        "pt" => PixelsPerInch / 72.0,
        "pc" => PixelsPerInch / 6,
        "in" => PixelsPerInch,
        "cm" => PixelsPerInch / 2.54,
        "mm" => PixelsPerInch / 25.4,
        "q" => PixelsPerInch / 101.6,

        // The small, large and dynamic viewports are all the same here, and so is a query container.
        ['s' or 'l' or 'd', 'v', ..] => ViewportSize(unit[2..], context) / 100.0,
        ['c', 'q', .. var axis] => ViewportSize(axis, context) / 100.0,
        ['v', .. var axis] => ViewportSize(axis, context) / 100.0,
        _ => null,
    };

    private static float? ViewportSize(string axis, ValueContext context) => axis switch
    {
        "w" or "i" => context.Environment.ViewportWidth,
        "h" or "b" => context.Environment.ViewportHeight,
        "min" => Math.Min(context.Environment.ViewportWidth, context.Environment.ViewportHeight),
        "max" => Math.Max(context.Environment.ViewportWidth, context.Environment.ViewportHeight),
        _ => null,
    };

    private static double? FontRelativeSize(string unit, ValueContext context) => unit switch
    {
        "em" or "ic" => context.Font.Size,
        "rem" => context.RootFontSize * context.Zoom,
        "ex" => context.Font.Size * FontProportions.Of(context.Font).XHeight,
        "ch" => context.Font.Size * FontProportions.Of(context.Font).DigitWidth,
        "cap" => context.Font.Size * FontProportions.Of(context.Font).CapHeight,
        "lh" => context.LineHeight.Pixels ?? context.Font.Size * (context.LineHeight.Multiple ?? NormalLineHeight),
        _ => null,
    };
}
