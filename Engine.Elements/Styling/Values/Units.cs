namespace Galley.Engine.Elements;

/// <summary>The sizes of CSS's units.</summary>
internal static class Units
{
    private const float PixelsPerInch = 96;

    /// <summary>Null where the unit is not one of length.</summary>
    public static float? ToPixels(float value, string unit, ValueContext context) =>
        (float?)(value * ((FixedSize(unit, context) * context.AbsoluteScale) ?? FontRelativeSize(unit, context)));

    /// <summary>What a unit other than a length measures, and its size in degrees, seconds or dots per pixel.</summary>
    public static (QuantityKind Kind, double Factor)? Canonical(string unit) => unit switch
    {
        "deg" => (QuantityKind.Angle, 1),
        "grad" => (QuantityKind.Angle, 0.9),
        "rad" => (QuantityKind.Angle, 180 / Math.PI),
        "turn" => (QuantityKind.Angle, 360),
        "s" => (QuantityKind.Time, 1),
        "ms" => (QuantityKind.Time, 0.001),
        "dppx" or "x" => (QuantityKind.Resolution, 1),
        "dpi" => (QuantityKind.Resolution, 1.0 / PixelsPerInch),
        "dpcm" => (QuantityKind.Resolution, 2.54 / PixelsPerInch),
        _ => null,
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

        // The small, large and dynamic viewports are all the same here.
        ['s' or 'l' or 'd', 'v', ..] => ViewportSize(unit[2..], context) / 100.0,
        ['c', 'q', .. var axis] => AlongAxis(axis, context.ContainerWidth, context.ContainerHeight, context) / 100.0,
        ['v', .. var axis] => ViewportSize(axis, context) / 100.0,
        _ => null,
    };

    private static float? ViewportSize(string axis, ValueContext context) =>
        AlongAxis(axis, context.Environment.ViewportWidth, context.Environment.ViewportHeight, context);

    private static float? AlongAxis(string axis, float width, float height, ValueContext context) => axis switch
    {
        "w" => width,
        "h" => height,
        "i" => context.IsVertical ? height : width,
        "b" => context.IsVertical ? width : height,
        "min" => Math.Min(width, height),
        "max" => Math.Max(width, height),
        _ => null,
    };

    private static double? FontRelativeSize(string unit, ValueContext context) =>
        FollowsOwnFont(unit) ? SizeIn(context.Font, context.LineHeight, unit, context)
        : unit is ['r', .. var own] && FollowsOwnFont(own)
            ? SizeIn(context.Root.Font, context.Root.LineHeight, own, context) * context.Zoom
            : null;

    private static float SizeIn(TextFont font, LineHeight lineHeight, string unit, ValueContext context) => unit switch
    {
        "em" => font.Size,
        "ex" => context.Measure(font).Ex,
        "ch" => context.Measure(font).Ch,
        "cap" => context.Measure(font).Cap,
        "ic" => context.Measure(font).Ic,
        _ => lineHeight.Pixels ?? (lineHeight.Multiple * font.Size) ?? context.Measure(font).NormalLineHeight,
    };
}

/// <summary>What <c>ex</c>, <c>ch</c> and <c>cap</c> are in ems, by a font's name, for when it cannot be measured.</summary>
internal sealed record FontProportions(float XHeight, float DigitWidth, float CapHeight, float AverageWidth, float MaxWidth)
{
    private const float Em = 2048;
    private const float NormalLineHeight = 1.15f;

    private static readonly FontProportions Times = new(940 / Em, 1024 / Em, 1341 / Em, 1124 / Em, 3732 / Em);
    private static readonly FontProportions Arial = new(1082 / Em, 1139 / Em, 1409 / Em, 1187 / Em, 3780 / Em);
    private static readonly FontProportions Courier = new(1082 / Em, 1229 / Em, 1349 / Em, 1229 / Em, 2508 / Em);

    public static FontUnits Estimate(TextFont font)
    {
        var (ex, ch, cap, average, max) = font.Families.Select(OfFamily).FirstOrDefault(known => known is not null) ?? Times;
        return new(ex * font.Size, ch * font.Size, cap * font.Size, font.Size, NormalLineHeight * font.Size)
        {
            AverageWidth = average * font.Size,
            MaxWidth = max * font.Size,
        };
    }

    private static FontProportions? OfFamily(string family) => family.ToLowerInvariant() switch
    {
        "serif" or "times" or "times new roman" or "liberation serif" => Times,
        "sans-serif" or "system-ui" or "arial" or "helvetica" or "liberation sans" => Arial,
        "monospace" or "courier" or "courier new" or "liberation mono" => Courier,
        _ => null,
    };
}
