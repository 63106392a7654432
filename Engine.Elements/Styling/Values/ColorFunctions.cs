using System.Numerics;
using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>The functions of CSS Color, from <c>rgb()</c> to <c>color-mix()</c>.</summary>
internal static class ColorFunctions
{
    /// <summary>In the place of what 100 % means, marks a channel as an angle.</summary>
    private const float Hue = 0;

    public static SKColor? Read(string name, ValueReader arguments)
    {
        var color = name switch
        {
            "rgb" or "rgba" => ReadChannels(arguments, new(255), rgb => rgb / 255),
            "hsl" or "hsla" => ReadChannels(arguments, new(Hue, 100, 100), ColorSpaces.FromHsl),
            "hwb" => ReadChannels(arguments, new(Hue, 100, 100), ColorSpaces.FromHwb),
            "lab" => ReadChannels(arguments, new(100, 125, 125), ColorSpaces.FromLab),
            "lch" => ReadChannels(arguments, new(100, 150, Hue), lch => ColorSpaces.FromLab(ColorSpaces.FromPolar(lch))),
            "oklab" => ReadChannels(arguments, new(1, 0.4f, 0.4f), ColorSpaces.FromOklab),
            "oklch" => ReadChannels(arguments, new(1, 0.4f, Hue), lch => ColorSpaces.FromOklab(ColorSpaces.FromPolar(lch))),
            "color" when ColorSpaces.Named(arguments.Keyword()) is { } space => ReadChannels(arguments, Vector3.One, space),
            "color-mix" => ReadMix(arguments),
            "light-dark" when arguments.CommaList(ColorValues.ReadColor) is [var light, var dark] =>
                arguments.Context.Environment.IsDark ? dark : light,
            _ => null,
        };
        return arguments.IsAtEnd ? color : null;
    }

    public static SKColor Halfway(SKColor first, SKColor second) => Mix((first, 0.5f), (second, 0.5f), inSrgb: true);

    private static SKColor? ReadChannels(ValueReader reader, Vector3 wholes, Func<Vector3, Vector3> toSrgb)
    {
        var channels = Vector3.Zero;
        var hasCommas = false;
        for (var index = 0; index < 3; index++)
        {
            if (index == 1)
                hasCommas = reader.Accept(',');
            if ((index == 2 && reader.Accept(',') != hasCommas) || ReadChannel(reader, wholes[index]) is not { } channel)
                return null;
            channels[index] = channel;
        }
        return (reader.Accept(hasCommas ? ',' : '/') ? ReadChannel(reader, 1) : 1) is { } alpha
            ? ToColor(toSrgb(channels), alpha)
            : null;
    }

    private static float? ReadChannel(ValueReader reader, float whole)
    {
        if (reader.Accept("none"))
            return 0;
        return whole == Hue ? reader.ReadNumber() ?? reader.ReadAngle() : reader.ReadNumberOrPercentage(whole);
    }

    /// <summary>Mixes in sRGB for the spaces that are made from it, and in Oklab for all others.</summary>
    private static SKColor? ReadMix(ValueReader reader)
    {
        var inSrgb = false;
        if (reader.Accept("in"))
        {
            inSrgb = reader.Keyword() is "srgb" or "hsl" or "hwb";
            if ((reader.Keyword() is not null && !reader.Accept("hue")) || !reader.Accept(','))
                return null;
        }
        if (reader.CommaList(ReadIngredient) is not [var first, var second])
            return null;
        var firstShare = first.Share ?? (1 - second.Share) ?? 0.5f;
        return Mix((first.Color, firstShare), (second.Color, second.Share ?? (1 - firstShare)), inSrgb);
    }

    private static SKColor Mix((SKColor Color, float Share) first, (SKColor Color, float Share) second, bool inSrgb)
    {
        var (firstWeight, secondWeight) = (first.Share * first.Color.Alpha / 255, second.Share * second.Color.Alpha / 255);
        var weight = firstWeight + secondWeight;
        if (weight == 0)
            return SKColor.Empty;
        var mixed = Vector3.Lerp(ToChannels(first.Color, inSrgb), ToChannels(second.Color, inSrgb), secondWeight / weight);
        return ToColor(inSrgb ? mixed : ColorSpaces.FromOklab(mixed), weight / Math.Max(1, first.Share + second.Share));
    }

    private static (SKColor Color, float? Share)? ReadIngredient(ValueReader reader)
    {
        var percent = reader.ReadPercentage();
        if (reader.ReadColor() is not { } color)
            return null;
        percent ??= reader.ReadPercentage();
        return percent is < 0 or > 100 ? null : (color, percent / 100);
    }

    private static Vector3 ToChannels(SKColor color, bool inSrgb)
    {
        var srgb = new Vector3(color.Red, color.Green, color.Blue) / 255;
        return inSrgb ? srgb : ColorSpaces.ToOklab(srgb);
    }

    private static SKColor ToColor(Vector3 srgb, float alpha) =>
        new(ToByte(srgb.X), ToByte(srgb.Y), ToByte(srgb.Z), ToByte(alpha));

    private static byte ToByte(float channel) => (byte)((Math.Clamp(channel, 0, 1) * 255) + 0.5001f);
}
