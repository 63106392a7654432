using System.Numerics;
using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>A colour in its own space, before it is clipped to sRGB. A component that is NaN is missing.</summary>
internal readonly record struct AbsoluteColor(ColorSpace Space, Vector3 Components, float Alpha)
{
    public static implicit operator AbsoluteColor(SKColor color) =>
        new(ColorSpace.Srgb, new Vector3(color.Red, color.Green, color.Blue) / 255, color.Alpha / 255f);

    /// <summary>The components, with zero for those that are missing.</summary>
    public Vector3 Present => new(OrZero(Components.X), OrZero(Components.Y), OrZero(Components.Z));

    public static float OrZero(float component) => float.IsNaN(component) ? 0 : component;

    /// <summary>A missing component stays so where the other space has its like (CSS Color 4, section 12.2).</summary>
    public AbsoluteColor In(ColorSpace space)
    {
        if (space == Space)
            return this;
        var converted = space.FromSrgb(Space.ToSrgb(Present));
        for (var index = 0; index < 3; index++)
        {
            if (float.IsNaN(Components[index]) && KindsOf(space).IndexOf(KindsOf(Space)[index]) is >= 0 and var analogous)
                converted[analogous] = float.NaN;
        }
        return new(space, converted, Alpha);
    }

    public SKColor ToSrgb()
    {
        var srgb = Space.ToSrgb(Present);
        return new(ToByte(srgb.X), ToByte(srgb.Y), ToByte(srgb.Z), ToByte(Alpha));
    }

    /// <summary>A letter for each component. Analogous components have the same one.</summary>
    private static string KindsOf(ColorSpace space) => space switch
    {
        ColorSpace.Lab or ColorSpace.Oklab => "Lab",
        ColorSpace.Lch or ColorSpace.Oklch => "LCH",
        ColorSpace.Hsl => "HCL",
        ColorSpace.Hwb => "Hwk",
        _ => "RGB",
    };

    private static byte ToByte(float channel) => (byte)((Math.Clamp(OrZero(channel), 0, 1) * 255) + 0.5001f);
}

/// <summary>How colours are mixed, such as <c>in oklch longer hue</c> (CSS Color 4, section 12).</summary>
internal readonly record struct ColorInterpolation(ColorSpace Space, HueInterpolation Hue = HueInterpolation.Shorter)
{
    private static readonly Grammar<HueInterpolation> Hues =
        Grammar.Keywords<HueInterpolation>("shorter | longer | increasing | decreasing");

    /// <summary>A read that fails takes nothing.</summary>
    public static ColorInterpolation? Read(ValueReader reader) => reader.Try<ColorInterpolation>(static reader =>
        !reader.Accept("in") || ColorSpaces.Names.Read(reader) is not { } space ? null
        : space.HueIndex() < 0 || Hues.Read(reader) is not { } hue ? new(space)
        : reader.Accept("hue") ? new(space, hue) : null);

    public override string ToString() =>
        $"in {ColorSpaces.Names.Write(Space)}{(Hue == HueInterpolation.Shorter ? "" : $" {Hues.Write(Hue)} hue")}";

    public SKColor Mix(SKColor from, SKColor to, float progress) => Interpolate(from, to, progress).ToSrgb();

    /// <summary>The colour a part of the way from one to another, with premultiplied alpha.</summary>
    public AbsoluteColor Interpolate(AbsoluteColor from, AbsoluteColor to, float progress)
    {
        var start = from.In(Space).Components;
        var end = to.In(Space).Components;
        var startAlpha = Either(from.Alpha, Either(to.Alpha, 1));
        var endAlpha = Either(to.Alpha, startAlpha);
        var alpha = float.Lerp(startAlpha, endAlpha, progress);
        var share = alpha > 0 ? endAlpha * progress / alpha : progress;
        var mixed = Vector3.Zero;
        for (var index = 0; index < 3; index++)
        {
            var first = Either(start[index], end[index]);
            var second = Either(end[index], first);
            mixed[index] = index == Space.HueIndex()
                ? ColorSpaces.NormalizeHue(first + (Arc(first, second) * progress))
                : float.Lerp(first, second, share);
        }
        return new(Space, mixed, alpha);
    }

    private static float Either(float component, float ifMissing) => float.IsNaN(component) ? ifMissing : component;

    /// <summary>The signed angle by which one hue leads to another.</summary>
    private float Arc(float from, float to)
    {
        var arc = ColorSpaces.NormalizeHue(to) - ColorSpaces.NormalizeHue(from);
        return (Hue, arc) switch
        {
            (HueInterpolation.Shorter, > 180) or (HueInterpolation.Longer, > 0 and < 180)
                or (HueInterpolation.Decreasing, > 0) => arc - 360,
            (HueInterpolation.Shorter, < -180) or (HueInterpolation.Longer, > -180 and <= 0)
                or (HueInterpolation.Increasing, < 0) => arc + 360,
            _ => arc,
        };
    }
}

internal enum HueInterpolation : byte { Shorter, Longer, Increasing, Decreasing }
