namespace Galley.Engine;

/// <summary>The transfer function between sRGB's channels and linear light, both from 0 to 1 (CSS Color 4, 10.2).</summary>
internal static class SrgbCurve
{
    public static float Encode(float light) =>
        light <= 0.0031308f ? 12.92f * light : (1.055f * MathF.Pow(light, 1 / 2.4f)) - 0.055f;

    public static float Decode(float channel) =>
        channel <= 0.04045f ? channel / 12.92f : MathF.Pow((channel + 0.055f) / 1.055f, 2.4f);
}
