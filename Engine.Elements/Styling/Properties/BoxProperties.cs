using static Galley.Engine.Elements.StyleParts;

namespace Galley.Engine.Elements;

/// <summary>The size and spacing of a box, its place in a line, and how replaced content fills it.</summary>
internal static class BoxProperties
{
    public static readonly Grammar<Length> PreferredSize = Grammar.Of(ReadSize, CssValues.Measure).Or("auto", Length.Auto);

    private static readonly Grammar<Length> MaxSize = Grammar.Of(ReadSize, CssValues.Measure).Or("none", Length.Auto);

    private static readonly Grammar<VerticalAlign> VerticalAlignKeywords = Grammar.Keywords<VerticalAlign>(
        "baseline | sub | super | top | middle | bottom | text-top | text-bottom | -webkit-baseline-middle");

    public static Property[] All =>
    [
        .. SideProperties.Lengths("margin*", Grammar.LengthOrAuto,
            box => box.Margin, (box, value) => box with { Margin = value }),
        .. SideProperties.Lengths("padding*", Grammar.Of(ReadPadding, CssValues.Measure),
            box => box.Padding, (box, value) => box with { Padding = value }),
        .. WithLogicalSizes("",
            Box.Value("width", PreferredSize, box => box.Width, (box, value) => box with { Width = value }),
            Box.Value("height", PreferredSize, box => box.Height, (box, value) => box with { Height = value })),
        .. WithLogicalSizes("min-",
            Box.Value("min-width", PreferredSize, box => box.MinWidth, (box, value) => box with { MinWidth = value }),
            Box.Value("min-height", PreferredSize, box => box.MinHeight, (box, value) => box with { MinHeight = value })),
        .. WithLogicalSizes("max-",
            Box.Value("max-width", MaxSize, box => box.MaxWidth, (box, value) => box with { MaxWidth = value }),
            Box.Value("max-height", MaxSize, box => box.MaxHeight, (box, value) => box with { MaxHeight = value })),
        Box.Keyword("box-sizing", "content-box | border-box",
            box => box.SizesBorderBox, (box, value) => box with { SizesBorderBox = value }),
        Box.Value("aspect-ratio", Grammar.OfRecord<AspectRatio>(ReadAspectRatio, Write),
            box => new(box.AspectRatio, box.PrefersNaturalRatio),
            (box, value) => box with { AspectRatio = value.Ratio, PrefersNaturalRatio = value.PrefersNatural }),
        Box.Value("vertical-align", Grammar.OfRecord<Baseline>(ReadVerticalAlign, Write),
            box => new(box.VerticalAlign, box.BaselineShift),
            (box, value) => box with { VerticalAlign = value.Align, BaselineShift = value.Shift }),
        Box.Value("opacity", Grammar.Of(reader => reader.ReadNumberOrPercentage(1), CssValues.Number),
            box => box.Opacity, (box, value) => box with { Opacity = Math.Clamp(value, 0, 1) }),
        Box.Value("box-shadow", Grammar.Of(reader => reader.ReadShadows(ofBox: true), CssValues.Shadows),
            box => box.Shadows, (box, value) => box with { Shadows = value }),
        Box.Inherited.Keyword("image-rendering",
            "auto smooth high-quality optimizequality optimizespeed -webkit-optimize-contrast | pixelated crisp-edges",
            box => box.IsPixelated, (box, value) => box with { IsPixelated = value }),
        Box.Keyword("object-fit", "fill | contain | cover | none | scale-down",
            box => box.ObjectFit, (box, value) => box with { ObjectFit = value }),
        Box.Value("object-position", Grammar.Position,
            box => box.ObjectPosition, (box, value) => box with { ObjectPosition = value }),
    ];

    private static Property[] WithLogicalSizes(string prefix, Longhand width, Longhand height) =>
    [
        width, height,
        Shorthand.Logical($"{prefix}inline-size", width, height),
        Shorthand.Logical($"{prefix}block-size", height, width),
    ];

    private static Length? ReadSize(ValueReader reader) => reader.ReadSize() ?? reader.Keyword() switch
    {
        "min-content" or "-webkit-min-content" => Length.MinContent,
        "max-content" or "-webkit-max-content" => Length.MaxContent,
        "fit-content" or "-webkit-fit-content" => Length.FitContent,
        "stretch" or "-webkit-fill-available" => Length.Stretch,
        _ => (Length?)null,
    };

    /// <summary>A calculation with a percentage may turn out negative in layout, where it must stop at zero.</summary>
    private static Length? ReadPadding(ValueReader reader) => reader.ReadSize() switch
    {
        { } size when size.Pixels < 0 || size.Percent < 0 || size.Formula is not null => Length.Max(Length.Zero, size),
        var size => size,
    };

    private static AspectRatio? ReadAspectRatio(ValueReader reader)
    {
        var isAuto = reader.Accept("auto");
        var ratio = reader.ReadRatio();
        isAuto = isAuto || reader.Accept("auto");
        return ratio is > 1e-6f and < 1e6f ? new(ratio, isAuto) : isAuto || ratio is not null ? new(null, false) : null;
    }

    private static string Write(AspectRatio value) =>
        value.Ratio is { } ratio ? CssValues.Words(value.PrefersNatural ? "auto" : null, CssValues.Number(ratio)) : "auto";

    private static Baseline? ReadVerticalAlign(ValueReader reader) =>
        reader.ReadLength() is { } shift ? new(VerticalAlign.Raised, shift)
        : VerticalAlignKeywords.Read(reader) is { } align ? new(align)
        : null;

    private static string Write(Baseline value) =>
        value.Align == VerticalAlign.Raised ? CssValues.Measure(value.Shift) : VerticalAlignKeywords.Write(value.Align);

    private sealed record AspectRatio(float? Ratio, bool PrefersNatural);

    private sealed record Baseline(VerticalAlign Align, Length Shift = default);
}
