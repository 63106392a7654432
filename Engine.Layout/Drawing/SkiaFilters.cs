using System.Numerics;
using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The filter functions as Skia's filters, with the matrices of Filter Effects, section 13.1.</summary>
internal static class SkiaFilters
{
    private static readonly Vector3 Luminance = new(0.2126f, 0.7152f, 0.0722f);

    /// <summary>Null for no filters.</summary>
    /// <param name="filters">The functions, in the order in which they apply.</param>
    /// <param name="mirror">For a backdrop, the rectangle at whose edges a blur turns back.</param>
    public static SKImageFilter? Create(ValueList<FilterFunction> filters, SKRect? mirror = null)
    {
        SKImageFilter? chain = null;
        foreach (var filter in filters.AsSpan())
        {
            if (Append(filter, chain, mirror) is not { } longer || longer == chain)
                continue;
            chain?.Dispose();
            chain = longer;
        }

        return chain;
    }

    /// <summary>Four rows of five numbers, which work on red, green, blue, alpha and one.</summary>
    public static float[] MatrixOf(ColorFilter filter)
    {
        var amount = filter.Amount;
        return filter.Kind switch
        {
            ColorFilterKind.Brightness => Linear(amount, 0),
            ColorFilterKind.Contrast => Linear(amount, (1 - amount) / 2),
            ColorFilterKind.Invert => Linear(1 - (2 * amount), amount),
            ColorFilterKind.Grayscale => Toward(Luminance, Luminance, Luminance, amount),
            ColorFilterKind.Saturate => Toward(Luminance, Luminance, Luminance, 1 - amount),
            ColorFilterKind.Sepia =>
                Toward(new(0.393f, 0.769f, 0.189f), new(0.349f, 0.686f, 0.168f), new(0.272f, 0.534f, 0.131f), amount),
            ColorFilterKind.HueRotate => HueRotation(amount),
            _ => Rows(Vector3.UnitX, Vector3.UnitY, Vector3.UnitZ, alpha: amount),
        };
    }

    private static SKImageFilter? Append(FilterFunction filter, SKImageFilter? input, SKRect? mirror)
    {
        switch (filter)
        {
            case BlurFilter { Sigma: > 0 and var sigma }:
                return mirror is { } edges
                    ? SKImageFilter.CreateBlur(sigma, sigma, SKShaderTileMode.Mirror, input, edges)
                    : SKImageFilter.CreateBlur(sigma, sigma, input);
            case DropShadowFilter(var offset, var sigma, var color) shadow:
                return shadow.IsShadowOnly
                    ? SKImageFilter.CreateDropShadowOnly(offset.X, offset.Y, sigma, sigma, color, input)
                    : SKImageFilter.CreateDropShadow(offset.X, offset.Y, sigma, sigma, color, input);
            case SvgFilter svg:
                return SkiaFilterGraph.Create(svg, input);
            case ColorFilter color:
                using (var matrix = SKColorFilter.CreateColorMatrix(MatrixOf(color)))
                    return matrix is null ? null : SKImageFilter.CreateColorFilter(matrix, input);
            default:
                return null;
        }
    }

    private static float[] Linear(float slope, float intercept) =>
        Rows(Vector3.UnitX * slope, Vector3.UnitY * slope, Vector3.UnitZ * slope, intercept);

    private static float[] Toward(Vector3 red, Vector3 green, Vector3 blue, float share) => Rows(
        Vector3.Lerp(Vector3.UnitX, red, share), Vector3.Lerp(Vector3.UnitY, green, share),
        Vector3.Lerp(Vector3.UnitZ, blue, share));

    private static float[] HueRotation(float degrees)
    {
        var (sin, cos) = float.SinCosPi(degrees % 360 / 180);
        return Rows(
            Row(Vector3.UnitX, new(-0.213f, -0.715f, 0.928f)),
            Row(Vector3.UnitY, new(0.143f, 0.14f, -0.283f)),
            Row(Vector3.UnitZ, new(-0.787f, 0.715f, 0.072f)));

        Vector3 Row(Vector3 own, Vector3 turned) => Luminance + ((own - Luminance) * cos) + (turned * sin);
    }

    private static float[] Rows(Vector3 red, Vector3 green, Vector3 blue, float intercept = 0, float alpha = 1) =>
    [
        red.X, red.Y, red.Z, 0, intercept,
        green.X, green.Y, green.Z, 0, intercept,
        blue.X, blue.Y, blue.Z, 0, intercept,
        0, 0, 0, alpha, 0,
    ];
}
