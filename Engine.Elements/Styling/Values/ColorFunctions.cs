using System.Numerics;
using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>The functions of CSS Color 4 and 5, from <c>rgb()</c> to <c>color-mix()</c>.</summary>
internal static class ColorFunctions
{
    private static readonly Notation Rgb = new(ColorSpace.Srgb, "rgb", new(255)) { Scale = 255 };
    private static readonly Notation Hsl = new(ColorSpace.Hsl, "hsl", new(100));

    public static AbsoluteColor? Read(string name, ValueReader arguments)
    {
        var color = name switch
        {
            "rgb" or "rgba" => ReadComponents(arguments, Rgb),
            "hsl" or "hsla" => ReadComponents(arguments, Hsl),
            "hwb" => ReadComponents(arguments, new(ColorSpace.Hwb, "hwb", new(100))),
            "lab" => ReadComponents(arguments, new(ColorSpace.Lab, "lab", new(100, 125, 125))),
            "lch" => ReadComponents(arguments, new(ColorSpace.Lch, "lch", new(100, 150, 0))),
            "oklab" => ReadComponents(arguments, new(ColorSpace.Oklab, "lab", new(1, 0.4f, 0.4f))),
            "oklch" => ReadComponents(arguments, new(ColorSpace.Oklch, "lch", new(1, 0.4f, 0))),
            "color" => ReadComponents(arguments, null),
            "color-mix" => ReadMix(arguments),
            "contrast-color" when arguments.ReadColor() is { } ground => ContrastWith(ground),
            "light-dark" when arguments.CommaList(ColorValues.ReadAbsoluteColor) is [var light, var dark] =>
                arguments.Context.IsDark ? dark : light,
            _ => null,
        };
        return arguments.IsAtEnd ? color : null;
    }

    /// <summary>Without a notation, the arguments name their space.</summary>
    private static AbsoluteColor? ReadComponents(ValueReader reader, Notation? notation)
    {
        AbsoluteColor? origin = null;
        if (reader.Accept("from") && (origin = reader.ReadAbsoluteColor()) is null)
            return null;
        notation ??= ReadPredefinedSpace(reader);
        if (notation is null)
            return null;
        if (origin is { } relativeTo)
            reader = new(WithChannels(reader.TakeRest(), relativeTo.In(notation.Space), notation), reader.Context);

        var components = Vector3.Zero;
        var takesCommas = ReferenceEquals(notation, Rgb) || ReferenceEquals(notation, Hsl);
        var hasCommas = false;
        var percentages = 0;
        for (var index = 0; index < 3; index++)
        {
            if (index == 1)
                hasCommas = origin is null && takesCommas && reader.Accept(',');
            if (index == 2 && reader.Accept(',') != hasCommas)
                return null;
            percentages += IsAtPercentage(reader) ? 1 : 0;
            if (ReadComponent(reader, notation.Wholes[index], isHue: index == notation.Space.HueIndex()) is not { } component)
                return null;
            components[index] = component / notation.Scale;
        }
        // With commas, the components of rgb() are all numbers or all percentages (CSS Color 4, section 5.1).
        if (hasCommas && ReferenceEquals(notation, Rgb) && percentages is 1 or 2)
            return null;
        var alpha = reader.Accept(hasCommas ? ',' : '/') ? ReadComponent(reader, 1, isHue: false) : origin?.Alpha ?? 1;
        return alpha is null || !reader.IsAtEnd
            ? null
            : new(notation.Space, Clamp(components, notation, isRelative: origin is not null), Math.Clamp(alpha.Value, 0, 1));
    }

    private static Notation? ReadPredefinedSpace(ValueReader reader) =>
        ColorSpaces.Names.Read(reader) is { } space and < ColorSpace.Lab
            ? new(space, space < ColorSpace.XyzD50 ? "rgb" : "xyz", Vector3.One)
            : null;

    private static float? ReadComponent(ValueReader reader, float whole, bool isHue) =>
        reader.Accept("none") ? float.NaN
        : isHue ? reader.ReadNumber() ?? reader.ReadAngle()
        : reader.ReadNumberOrPercentage(whole);

    private static bool IsAtPercentage(ValueReader reader)
    {
        var start = reader.Position;
        var isPercentage = reader.ReadPercentage() is not null;
        reader.Position = start;
        return isPercentage;
    }

    private static Vector3 Clamp(Vector3 value, Notation notation, bool isRelative) => notation.Space switch
    {
        ColorSpace.Srgb when ReferenceEquals(notation, Rgb) && !isRelative =>
            new(Math.Clamp(value.X, 0, 1), Math.Clamp(value.Y, 0, 1), Math.Clamp(value.Z, 0, 1)),
        ColorSpace.Hsl => new(value.X, Math.Clamp(value.Y, 0, 100), Math.Clamp(value.Z, 0, 100)),
        ColorSpace.Lab or ColorSpace.Oklab => value with { X = Math.Clamp(value.X, 0, notation.Wholes.X) },
        ColorSpace.Lch or ColorSpace.Oklch => new(Math.Clamp(value.X, 0, notation.Wholes.X), Math.Max(value.Y, 0), value.Z),
        _ => value,
    };

    /// <summary>Puts the origin's components in the place of their keywords (CSS Color 5, section 4).</summary>
    private static CssToken[] WithChannels(ArraySegment<CssToken> tokens, AbsoluteColor origin, Notation notation) =>
    [
        .. tokens.Select(token => token switch
        {
            _ when token.Is("alpha") => AsNumber(token, origin.Alpha),
            { Kind: CssTokenKind.Name, Text: [var letter] }
                when notation.Keywords.IndexOf(char.ToLowerInvariant(letter)) is >= 0 and var index =>
                AsNumber(token, origin.Components[index] * notation.Scale),
            _ => token with { Children = WithChannels(token.Children, origin, notation) },
        }),
    ];

    private static CssToken AsNumber(CssToken keyword, float value) => keyword with
    {
        Kind = CssTokenKind.Number,
        Number = Math.Clamp(AbsoluteColor.OrZero(value), -CssTokenizer.MaxNumber, CssTokenizer.MaxNumber),
    };

    /// <summary>CSS Color 5, section 3. Shares that add up to less than the whole make the result translucent.</summary>
    private static AbsoluteColor? ReadMix(ValueReader reader)
    {
        var method = ColorInterpolation.Read(reader);
        if ((method is not null && !reader.Accept(',')) || reader.CommaList(ReadIngredient) is not [var first, var second])
            return null;
        var firstShare = first.Share ?? (1 - second.Share) ?? 0.5f;
        var total = firstShare + (second.Share ?? (1 - firstShare));
        var progress = total > 0 ? 1 - (firstShare / total) : 0.5f;
        var mixed = (method ?? new(ColorSpace.Oklab)).Interpolate(first.Color, second.Color, progress);
        return mixed with { Alpha = mixed.Alpha * Math.Min(total, 1) };
    }

    private static (AbsoluteColor Color, float? Share)? ReadIngredient(ValueReader reader)
    {
        var percent = reader.ReadPercentage();
        if (reader.ReadAbsoluteColor() is not { } color)
            return null;
        percent ??= reader.ReadPercentage();
        return percent is < 0 or > 100 ? null : (color, percent / 100);
    }

    /// <summary>Black or white, whichever has the greater WCAG contrast ratio.</summary>
    private static AbsoluteColor? ContrastWith(AbsoluteColor ground)
    {
        var luminance = ground.In(ColorSpace.XyzD65).Components.Y + 0.05f;
        return luminance / 0.05f > 1.05f / luminance ? SKColors.Black : SKColors.White;
    }

    /// <summary>How a function writes its components.</summary>
    /// <param name="Space">Their space.</param>
    /// <param name="Keywords">The letter that stands for each in a relative colour.</param>
    /// <param name="Wholes">What 100 % means for each.</param>
    private sealed record Notation(ColorSpace Space, string Keywords, Vector3 Wholes)
    {
        /// <summary>What is written for a component of one.</summary>
        public float Scale { get; init; } = 1;
    }
}
