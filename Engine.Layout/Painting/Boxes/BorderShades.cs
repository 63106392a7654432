using SkiaSharp;

namespace Galley.Engine.Layout;

/// <summary>The lit and the shaded colour of inset, outset, groove and ridge borders, as Chromium picks them.</summary>
internal static class BorderShades
{
    private const float Step = 0.33f;

    private static readonly float NearlyBlack = Luminance(new(32, 32, 32));
    private static readonly float NearlyWhite = Luminance(new(235, 235, 235));

    public static SKColor Of(SKColor color, bool isShaded)
    {
        var luminance = Luminance(color);
        if (luminance <= NearlyBlack)
            return isShaded ? Shift(color, Step) : Shift(Shift(color, Step), Step);
        return isShaded ? Shift(color, -Step) : luminance > NearlyWhite ? color : Shift(color, Step);
    }

    /// <summary>Moves the brightest channel by an amount, and the others in proportion.</summary>
    private static SKColor Shift(SKColor color, float amount)
    {
        var brightest = Math.Max(color.Red, Math.Max(color.Green, color.Blue));
        var target = Math.Clamp((brightest / 255f) + amount, 0, 1) * 255.999f;
        return new(Scale(color.Red), Scale(color.Green), Scale(color.Blue), color.Alpha);

        byte Scale(byte channel) => (byte)(brightest == 0 ? target : target * channel / brightest);
    }

    private static float Luminance(SKColor color) =>
        (0.2126f * Linear(color.Red)) + (0.7152f * Linear(color.Green)) + (0.0722f * Linear(color.Blue));

    private static float Linear(byte channel) => SrgbCurve.Decode(channel / 255f);
}
