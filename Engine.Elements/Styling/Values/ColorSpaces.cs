using System.Numerics;

namespace Galley.Engine.Elements;

/// <summary>Conversions to sRGB channels from 0 to 1, with the constants of CSS Color 4.</summary>
internal static class ColorSpaces
{
    /// <summary>The conversion for a space of <c>color()</c>.</summary>
    public static Func<Vector3, Vector3>? Named(string? space) => space switch
    {
        "srgb" => srgb => srgb,
        "srgb-linear" => Encode,
        "display-p3" => p3 => Encode(Transform(
            Decode(p3), new(1.22494f, -0.22494f, 0), new(-0.042057f, 1.042057f, 0), new(-0.019638f, -0.078636f, 1.098274f))),
        "xyz" or "xyz-d65" => xyz => Encode(Transform(
            xyz,
            new(3.24097f, -1.537383f, -0.498611f),
            new(-0.969244f, 1.875968f, 0.041555f),
            new(0.05563f, -0.203977f, 1.056972f))),
        "xyz-d50" => FromXyzD50,
        _ => null,
    };

    public static Vector3 FromHsl(Vector3 hsl)
    {
        var lightness = Math.Clamp(hsl.Z / 100, 0, 1);
        var reach = Math.Clamp(hsl.Y / 100, 0, 1) * Math.Min(lightness, 1 - lightness);
        return Map(new(0, 8, 4), offset =>
        {
            var sector = (((offset + (hsl.X / 30)) % 12) + 12) % 12;
            return lightness - (reach * Math.Clamp(Math.Min(sector - 3, 9 - sector), -1, 1));
        });
    }

    public static Vector3 FromHwb(Vector3 hwb)
    {
        var (white, black) = (hwb.Y / 100, hwb.Z / 100);
        return white + black >= 1
            ? new(white / (white + black))
            : (FromHsl(new(hwb.X, 100, 50)) * (1 - white - black)) + new Vector3(white);
    }

    /// <summary>Lightness, chroma and hue as lightness and two axes.</summary>
    public static Vector3 FromPolar(Vector3 lch)
    {
        var (sine, cosine) = MathF.SinCos(float.DegreesToRadians(lch.Z));
        return new(lch.X, lch.Y * cosine, lch.Y * sine);
    }

    public static Vector3 FromLab(Vector3 lab)
    {
        var y = (lab.X + 16) / 116;
        var relative = Map(
            new(y + (lab.Y / 500), y, y - (lab.Z / 200)), f => f > 6 / 29f ? f * f * f : ((116 * f) - 16) / 903.2963f);
        return FromXyzD50(relative * new Vector3(0.964296f, 1, 0.825105f));
    }

    public static Vector3 FromOklab(Vector3 lab)
    {
        var roots = Transform(lab, new(1, 0.396338f, 0.215804f), new(1, -0.105561f, -0.063854f), new(1, -0.089484f, -1.291486f));
        return Encode(Transform(
            roots * roots * roots,
            new(4.076742f, -3.307712f, 0.23097f),
            new(-1.268438f, 2.609757f, -0.341319f),
            new(-0.004196f, -0.703419f, 1.707615f)));
    }

    public static Vector3 ToOklab(Vector3 srgb)
    {
        var cones = Transform(
            Decode(srgb),
            new(0.412221f, 0.536333f, 0.051446f),
            new(0.211903f, 0.6807f, 0.107397f),
            new(0.088302f, 0.281719f, 0.629979f));
        return Transform(
            Map(cones, MathF.Cbrt),
            new(0.210454f, 0.793618f, -0.004072f),
            new(1.977998f, -2.428592f, 0.450594f),
            new(0.025904f, 0.782772f, -0.808676f));
    }

    private static Vector3 FromXyzD50(Vector3 xyz) => Encode(Transform(
        xyz,
        new(3.134136f, -1.617386f, -0.490662f),
        new(-0.978795f, 1.916254f, 0.033443f),
        new(0.071955f, -0.228977f, 1.405386f)));

    private static Vector3 Encode(Vector3 linear) =>
        Map(linear, value => value <= 0.0031308f ? 12.92f * value : (1.055f * MathF.Pow(value, 1 / 2.4f)) - 0.055f);

    private static Vector3 Decode(Vector3 srgb) =>
        Map(srgb, value => value <= 0.04045f ? value / 12.92f : MathF.Pow((value + 0.055f) / 1.055f, 2.4f));

    private static Vector3 Transform(Vector3 value, Vector3 firstRow, Vector3 secondRow, Vector3 thirdRow) =>
        new(Vector3.Dot(value, firstRow), Vector3.Dot(value, secondRow), Vector3.Dot(value, thirdRow));

    private static Vector3 Map(Vector3 value, Func<float, float> map) => new(map(value.X), map(value.Y), map(value.Z));
}
