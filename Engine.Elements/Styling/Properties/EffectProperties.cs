using SkiaSharp;
using static Galley.Engine.Elements.CssValues;

namespace Galley.Engine.Elements;

/// <summary>Filters, clips and blending.</summary>
internal static class EffectProperties
{
    private static readonly OrderedDictionary<string, SKBlendMode> BlendModes = new()
    {
        ["normal"] = SKBlendMode.SrcOver,
        ["multiply"] = SKBlendMode.Multiply,
        ["screen"] = SKBlendMode.Screen,
        ["overlay"] = SKBlendMode.Overlay,
        ["darken"] = SKBlendMode.Darken,
        ["lighten"] = SKBlendMode.Lighten,
        ["color-dodge"] = SKBlendMode.ColorDodge,
        ["color-burn"] = SKBlendMode.ColorBurn,
        ["hard-light"] = SKBlendMode.HardLight,
        ["soft-light"] = SKBlendMode.SoftLight,
        ["difference"] = SKBlendMode.Difference,
        ["exclusion"] = SKBlendMode.Exclusion,
        ["hue"] = SKBlendMode.Hue,
        ["saturation"] = SKBlendMode.Saturation,
        ["color"] = SKBlendMode.Color,
        ["luminosity"] = SKBlendMode.Luminosity,
    };

    public static readonly Grammar<SKBlendMode> BlendMode = Grammar.Of<SKBlendMode>(
        reader => BlendModes.TryGetValue(reader.Keyword() ?? "", out var mode) ? mode : null,
        mode => BlendModes.First(known => known.Value == mode).Key);

    private static readonly StylePart<EffectStyle> Part =
        StyleParts.Box.Part(box => box.Effects, (box, effects) => box with { Effects = effects });

    /// <summary>A reference to SVG's <c>clipPath</c> is painted as a mask, so <see cref="MaskProperties"/> combines it.</summary>
    public static readonly Longhand<ClipPathValue> ClipPath = StyleParts.Box.Combined<ClipPathValue>(
        "clip-path", ReadClipPath, style => style.Box.Effects.ClipPath is { } path ? Write(path) : "none");

    public static Property[] All =>
    [
        ClipPath,
        Part.Value("filter", FilterValues.Filters, part => part.Filters, (part, value) => part with { Filters = value }),
        Part.Value("backdrop-filter", FilterValues.Filters,
            part => part.BackdropFilters, (part, value) => part with { BackdropFilters = value }),
        Part.Value("clip", Grammar.Optional("auto", Grammar.Of(ReadClip, WriteClip)),
            part => part.Clip, (part, value) => part with { Clip = value }),
        Part.Value("mix-blend-mode", BlendMode.Or("plus-lighter", SKBlendMode.Plus),
            part => part.Blend, (part, value) => part with { Blend = value }),
        Part.Keyword("isolation", "auto | isolate", part => part.IsIsolated, (part, value) => part with { IsIsolated = value }),
        Part.Value("will-change", Grammar.Of(ReadWillChange, Write),
            part => part.WillChange, (part, value) => part with { WillChange = value }),
    ];

    private static ClipPathValue? ReadClipPath(ValueReader reader)
    {
        if (reader.Accept("none"))
            return default(ClipPathValue);
        if (reader.Read(CssTokenKind.Url) is { } url)
            return new(null, url);
        var box = ShapeValues.Box.Read(reader);
        var shape = (BasicShape?)ShapeValues.Shape.ReadBoxed(reader);
        box ??= ShapeValues.Box.Read(reader);
        return shape is null && box is null ? null : new(new(shape, box ?? BoxArea.Border));
    }

    private static string Write(ClipPath path) => Words(
        path.Shape is null ? null : ShapeValues.Shape.Write(path.Shape),
        path.Shape is not null && path.Box == BoxArea.Border ? null : ShapeValues.Box.Write(path.Box));

    /// <summary>The sides have commas between all of them, or between none.</summary>
    private static Sides<Length>? ReadClip(ValueReader reader)
    {
        if (!reader.Current.IsFunction("rect"))
            return null;
        var arguments = reader.Enter();
        var sides = new Length[4];
        var commas = 0;
        for (var index = 0; index < sides.Length; index++)
        {
            commas += index > 0 && arguments.Accept(',') ? 1 : 0;
            if (arguments.ReadLengthOrAuto() is not { IsRelative: false } side)
                return null;
            sides[index] = side;
        }

        return arguments.IsAtEnd && commas is 0 or 3 ? new(sides[0], sides[1], sides[2], sides[3]) : null;
    }

    private static string WriteClip(Sides<Length> clip) => $"rect({clip.Top},{clip.Right},{clip.Bottom},{clip.Left})";

    private static WillChange? ReadWillChange(ValueReader reader) => reader.CommaList<WillChange>(
        static reader => reader.Keyword()?.Replace("-webkit-", "", StringComparison.Ordinal) switch
        {
            null => null,
            "transform" or "translate" or "rotate" or "scale" or "perspective" or "transform-style" or "filter"
                or "backdrop-filter" or "contain" => WillChange.ContainingBlock,
            "opacity" or "clip-path" or "mask" or "mask-image" or "mix-blend-mode" or "isolation" or "position" =>
                WillChange.StackingContext,
            _ => WillChange.Nothing,
        })?.Max();

    private static string Write(WillChange change) =>
        change switch { WillChange.ContainingBlock => "transform", WillChange.StackingContext => "opacity", _ => "auto" };
}

/// <summary>A value of <c>clip-path</c>: a shape, or the URL of an element. The default is <c>none</c>.</summary>
internal readonly record struct ClipPathValue(ClipPath? Path, string? Url = null);
