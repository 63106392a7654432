using System.Numerics;

namespace Galley.Engine.Elements;

/// <summary>The spaces of <c>color()</c> come first, and the polar ones last.</summary>
internal enum ColorSpace : byte
{
    Srgb, SrgbLinear, DisplayP3, A98Rgb, ProphotoRgb, Rec2020, XyzD50, XyzD65, Lab, Oklab, Hsl, Hwb, Lch, Oklch,
}

/// <summary>Converts between colour spaces by way of unclipped sRGB (CSS Color 4, sections 7 to 11).</summary>
internal static class ColorSpaces
{
    public static readonly Grammar<ColorSpace> Names = Grammar.Keywords<ColorSpace>(
        "srgb | srgb-linear | display-p3 | a98-rgb | prophoto-rgb | rec2020 | xyz-d50 | xyz-d65 xyz"
        + " | lab | oklab | hsl | hwb | lch | oklch");

    private const float LabKappa = 24389 / 27f;
    private const float A98Gamma = 563 / 256f;
    private const float Rec2020Alpha = 1.0992968f, Rec2020Beta = 0.01805397f;

    private static readonly Vector3 D50White = new(0.964296f, 1, 0.825105f);

    // Each of these leads to linear sRGB.
    private static readonly LinearMap DisplayP3 =
        new(new(1.22494f, -0.22494f, 0), new(-0.042057f, 1.042057f, 0), new(-0.019638f, -0.078636f, 1.098274f));

    private static readonly LinearMap A98Rgb = new(new(1.398356f, -0.398356f, 0), new(0, 1, 0), new(0, -0.042929f, 1.042929f));

    private static readonly LinearMap ProphotoRgb = new(
        new(2.034381f, -0.727636f, -0.306745f), new(-0.228826f, 1.231743f, -0.002917f), new(-0.008559f, -0.153267f, 1.161826f));

    private static readonly LinearMap Rec2020 = new(
        new(1.660491f, -0.587641f, -0.07285f), new(-0.12455f, 1.1329f, -0.008349f), new(-0.018151f, -0.100579f, 1.11873f));

    private static readonly LinearMap XyzD50 = new(
        new(3.134136f, -1.617386f, -0.490662f), new(-0.978795f, 1.916254f, 0.033443f), new(0.071955f, -0.228977f, 1.405386f));

    private static readonly LinearMap XyzD65 = new(
        new(3.24097f, -1.537383f, -0.498611f), new(-0.969244f, 1.875968f, 0.041555f), new(0.05563f, -0.203977f, 1.056972f));

    private static readonly LinearMap Cones = new(
        new(4.076742f, -3.307712f, 0.23097f), new(-1.268438f, 2.609757f, -0.341319f), new(-0.004196f, -0.703419f, 1.707615f));

    /// <summary>From Oklab to the cube roots of the cone responses.</summary>
    private static readonly LinearMap Oklab =
        new(new(1, 0.396338f, 0.215804f), new(1, -0.105561f, -0.063854f), new(1, -0.089484f, -1.291486f));

    /// <summary>Which component is the hue; -1 in a rectangular space.</summary>
    public static int HueIndex(this ColorSpace space) => space < ColorSpace.Hsl ? -1 : space < ColorSpace.Lch ? 0 : 2;

    public static Vector3 ToSrgb(this ColorSpace space, Vector3 value) => space switch
    {
        ColorSpace.Srgb => value,
        ColorSpace.Hsl => FromHsl(value),
        ColorSpace.Hwb => FromHwb(value),
        _ => Map(ToLinear(space, value), SrgbCurve.Encode),
    };

    /// <summary>The hue of a grey is NaN, which stands for a missing component.</summary>
    public static Vector3 FromSrgb(this ColorSpace space, Vector3 srgb) => space switch
    {
        ColorSpace.Srgb => srgb,
        ColorSpace.Hsl => ToHsl(srgb),
        ColorSpace.Hwb => new(HueOf(srgb), Least(srgb) * 100, (1 - Most(srgb)) * 100),
        _ => FromLinear(space, Map(srgb, SrgbCurve.Decode)),
    };

    public static float NormalizeHue(float degrees) => ((degrees % 360) + 360) % 360;

    private static Vector3 ToLinear(ColorSpace space, Vector3 value) => space switch
    {
        ColorSpace.DisplayP3 => DisplayP3.Apply(Map(value, SrgbCurve.Decode)),
        ColorSpace.A98Rgb => A98Rgb.Apply(Map(value, part => MathF.Pow(part, A98Gamma))),
        ColorSpace.ProphotoRgb => ProphotoRgb.Apply(Map(value, part => part <= 1 / 32f ? part / 16 : MathF.Pow(part, 1.8f))),
        ColorSpace.Rec2020 => Rec2020.Apply(Map(value, DecodeRec2020)),
        ColorSpace.XyzD50 => XyzD50.Apply(value),
        ColorSpace.XyzD65 => XyzD65.Apply(value),
        ColorSpace.Lab => XyzD50.Apply(FromLab(value)),
        ColorSpace.Oklab => Cones.Apply(Map(Oklab.Apply(value), root => root * root * root)),
        ColorSpace.Lch => ToLinear(ColorSpace.Lab, FromPolar(value)),
        ColorSpace.Oklch => ToLinear(ColorSpace.Oklab, FromPolar(value)),
        _ => value,
    };

    private static Vector3 FromLinear(ColorSpace space, Vector3 linear) => space switch
    {
        ColorSpace.DisplayP3 => Map(DisplayP3.Undo(linear), SrgbCurve.Encode),
        ColorSpace.A98Rgb => Map(A98Rgb.Undo(linear), part => MathF.Pow(part, 1 / A98Gamma)),
        ColorSpace.ProphotoRgb => Map(ProphotoRgb.Undo(linear), part => part < 1 / 512f ? part * 16 : MathF.Pow(part, 1 / 1.8f)),
        ColorSpace.Rec2020 => Map(Rec2020.Undo(linear), EncodeRec2020),
        ColorSpace.XyzD50 => XyzD50.Undo(linear),
        ColorSpace.XyzD65 => XyzD65.Undo(linear),
        ColorSpace.Lab => ToLab(XyzD50.Undo(linear)),
        ColorSpace.Oklab => Oklab.Undo(Map(Cones.Undo(linear), MathF.Cbrt)),
        ColorSpace.Lch => ToPolar(FromLinear(ColorSpace.Lab, linear), greyChroma: 0.02f),
        ColorSpace.Oklch => ToPolar(FromLinear(ColorSpace.Oklab, linear), greyChroma: 0.0002f),
        _ => linear,
    };

    private static Vector3 FromHsl(Vector3 hsl)
    {
        var lightness = hsl.Z / 100;
        var reach = hsl.Y / 100 * Math.Min(lightness, 1 - lightness);
        return new(Channel(0), Channel(8), Channel(4));

        float Channel(float offset)
        {
            var sector = (offset + (NormalizeHue(hsl.X) / 30)) % 12;
            return lightness - (reach * Math.Clamp(Math.Min(sector - 3, 9 - sector), -1, 1));
        }
    }

    private static Vector3 ToHsl(Vector3 srgb)
    {
        var lightness = (Most(srgb) + Least(srgb)) / 2;
        var reach = Math.Min(lightness, 1 - lightness);
        return new(HueOf(srgb), Math.Abs(reach) < 1e-5f ? 0 : (Most(srgb) - lightness) / reach * 100, lightness * 100);
    }

    private static float HueOf(Vector3 srgb)
    {
        var most = Most(srgb);
        var chroma = most - Least(srgb);
        return chroma < 1e-4f ? float.NaN : NormalizeHue(60 * (
            most == srgb.X ? (srgb.Y - srgb.Z) / chroma
            : most == srgb.Y ? ((srgb.Z - srgb.X) / chroma) + 2
            : ((srgb.X - srgb.Y) / chroma) + 4));
    }

    private static Vector3 FromHwb(Vector3 hwb)
    {
        var white = hwb.Y / 100;
        var black = hwb.Z / 100;
        return white + black >= 1
            ? new(white / (white + black))
            : (FromHsl(new(hwb.X, 100, 50)) * (1 - white - black)) + new Vector3(white);
    }

    private static Vector3 FromPolar(Vector3 lch)
    {
        var (sine, cosine) = MathF.SinCos(float.DegreesToRadians(lch.Z));
        return new(lch.X, lch.Y * cosine, lch.Y * sine);
    }

    private static Vector3 ToPolar(Vector3 lab, float greyChroma)
    {
        var chroma = float.Hypot(lab.Y, lab.Z);
        var hue = chroma < greyChroma ? float.NaN : NormalizeHue(float.RadiansToDegrees(MathF.Atan2(lab.Z, lab.Y)));
        return new(lab.X, chroma, hue);
    }

    private static Vector3 FromLab(Vector3 lab)
    {
        var y = (lab.X + 16) / 116;
        return D50White * new Vector3(Cube(y + (lab.Y / 500)), Cube(y), Cube(y - (lab.Z / 200)));

        static float Cube(float f) => f > 6 / 29f ? f * f * f : ((116 * f) - 16) / LabKappa;
    }

    private static Vector3 ToLab(Vector3 xyz)
    {
        xyz /= D50White;
        var y = Root(xyz.Y);
        return new((116 * y) - 16, 500 * (Root(xyz.X) - y), 200 * (y - Root(xyz.Z)));

        static float Root(float part) => part > 216 / 24389f ? MathF.Cbrt(part) : ((LabKappa * part) + 16) / 116;
    }

    private static float EncodeRec2020(float part) =>
        part <= Rec2020Beta ? 4.5f * part : (Rec2020Alpha * MathF.Pow(part, 0.45f)) - (Rec2020Alpha - 1);

    private static float DecodeRec2020(float part) =>
        part < Rec2020Beta * 4.5f ? part / 4.5f : MathF.Pow((part + Rec2020Alpha - 1) / Rec2020Alpha, 1 / 0.45f);

    private static float Most(Vector3 value) => Math.Max(value.X, Math.Max(value.Y, value.Z));

    private static float Least(Vector3 value) => Math.Min(value.X, Math.Min(value.Y, value.Z));

    /// <summary>Applies a curve to each component, mirrored for those below zero.</summary>
    private static Vector3 Map(Vector3 value, Func<float, float> curve) =>
        Vector3.CopySign(new(curve(Math.Abs(value.X)), curve(Math.Abs(value.Y)), curve(Math.Abs(value.Z))), value);

    /// <summary>A matrix, by its rows.</summary>
    private sealed class LinearMap(Vector3 first, Vector3 second, Vector3 third)
    {
        public Vector3 Apply(Vector3 value) =>
            new(Vector3.Dot(value, first), Vector3.Dot(value, second), Vector3.Dot(value, third));

        /// <summary>Applies the inverse, by Cramer's rule.</summary>
        public Vector3 Undo(Vector3 value) =>
            ((Vector3.Cross(second, third) * value.X) + (Vector3.Cross(third, first) * value.Y)
                + (Vector3.Cross(first, second) * value.Z)) / Vector3.Dot(first, Vector3.Cross(second, third));
    }
}
