namespace Galley.Engine.Elements;

/// <summary>The size and spacing of a box, its place in a line, and how replaced content fills it.</summary>
internal static class BoxProperties
{
    public static readonly SideProperties<Length> Margin = new("margin*", NumericValues.ReadLengthOrAuto);

    private static readonly SideProperties<Length> Padding = new("padding*", ReadPadding);
    private static readonly Longhand<Length> Width = new("width", ReadExtent);
    private static readonly Longhand<Length> MinWidth = new("min-width", ReadExtent);
    private static readonly Longhand<Length> MaxWidth = new("max-width", ReadMaximum);
    private static readonly Longhand<Length> Height = new("height", ReadExtent);
    private static readonly Longhand<Length> MinHeight = new("min-height", ReadExtent);
    private static readonly Longhand<Length> MaxHeight = new("max-height", ReadMaximum);
    private static readonly Longhand<bool> SizesBorderBox =
        new("box-sizing", reader => reader.Choose("content-box", "border-box"));
    private static readonly Longhand<AspectRatio> Ratio = new("aspect-ratio", ReadAspectRatio);
    private static readonly Longhand<Baseline> Alignment = new("vertical-align", ReadVerticalAlign);
    private static readonly Longhand<float> Opacity = new("opacity", reader => reader.ReadNumberOrPercentage(1));
    private static readonly Longhand<ValueList<Shadow>> Shadows = new("box-shadow", reader => reader.ReadShadows(ofBox: true));
    private static readonly Longhand<ObjectFit> Fit = new("object-fit", ReadObjectFit);
    private static readonly Longhand<(Length X, Length Y)> ObjectPosition = new("object-position", PositionValues.ReadPosition);

    public static Property[] All =>
    [
        .. Margin.All, .. Padding.All, Width, MinWidth, MaxWidth, Height, MinHeight, MaxHeight, SizesBorderBox,
        Ratio, Alignment, Opacity, Shadows, Fit, ObjectPosition,
        Shorthand.Logical("inline-size", Width), Shorthand.Logical("block-size", Height),
        Shorthand.Logical("min-inline-size", MinWidth), Shorthand.Logical("min-block-size", MinHeight),
        Shorthand.Logical("max-inline-size", MaxWidth), Shorthand.Logical("max-block-size", MaxHeight),
    ];

    public static BoxStyle Compute(ComputedStyle style, DeclaredValues values)
    {
        var ratio = values.Get(Ratio);
        var baseline = values.Get(Alignment);
        return new()
        {
            Margin = Margin.Get(values, Length.Zero),
            Padding = Padding.Get(values, Length.Zero),
            Width = values.Get(Width) ?? Length.Auto,
            MinWidth = values.Get(MinWidth) ?? Length.Auto,
            MaxWidth = values.Get(MaxWidth) ?? Length.Auto,
            Height = values.Get(Height) ?? Length.Auto,
            MinHeight = values.Get(MinHeight) ?? Length.Auto,
            MaxHeight = values.Get(MaxHeight) ?? Length.Auto,
            SizesBorderBox = values.Get(SizesBorderBox) ?? false,
            AspectRatio = ratio?.Ratio,
            PrefersNaturalRatio = ratio is { Ratio: not null, PrefersNatural: true },
            VerticalAlign = baseline?.Align ?? VerticalAlign.Baseline,
            BaselineShift = baseline?.Shift ?? Length.Zero,
            Opacity = Math.Clamp(values.Get(Opacity) ?? 1, 0, 1),
            Shadows = values.Get(Shadows) ?? default,
            ObjectFit = values.Get(Fit) ?? ObjectFit.Fill,
            ObjectPosition = values.Get(ObjectPosition) ?? BoxStyle.Block.ObjectPosition,
            Border = BorderProperties.Compute(values),
            Radius = BorderProperties.ComputeRadius(values),
            Outline = BorderProperties.ComputeOutline(values),
            Flex = FlexProperties.Compute(values),
            Table = TableProperties.Compute(style.Box.Table, values),
            Paging = PagingProperties.Compute(style.Box.Paging, values),
            IsHidden = style.Text.IsHidden,
            IsRightToLeft = values.IsRightToLeft,
        };
    }

    public static Length? ReadExtent(ValueReader reader) => reader.Accept("auto") ? Length.Auto : ReadContentSize(reader);

    private static Length? ReadMaximum(ValueReader reader) => reader.Accept("none") ? Length.Auto : ReadContentSize(reader);

    private static Length? ReadContentSize(ValueReader reader) => reader.ReadSize() ?? reader.Keyword() switch
    {
        "min-content" or "-webkit-min-content" => Length.MinContent,
        "max-content" or "-webkit-max-content" => Length.MaxContent,
        "fit-content" or "-webkit-fit-content" => Length.FitContent,
        "stretch" or "-webkit-fill-available" => Length.FromPercent(100),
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
        return isAuto || ratio is not null ? new(ratio is > 1e-6f and < 1e6f ? ratio : null, isAuto) : null;
    }

    private static Baseline? ReadVerticalAlign(ValueReader reader) => reader.ReadLength() is { } shift
        ? new(VerticalAlign.Raised, shift)
        : reader.Keyword() switch
        {
            "baseline" => new(VerticalAlign.Baseline),
            "sub" => new(VerticalAlign.Subscript),
            "super" => new(VerticalAlign.Superscript),
            "top" => new(VerticalAlign.Top),
            "middle" => new(VerticalAlign.Middle),
            "bottom" => new(VerticalAlign.Bottom),
            "text-top" => new(VerticalAlign.TextTop),
            "text-bottom" => new(VerticalAlign.TextBottom),
            "-webkit-baseline-middle" => new(VerticalAlign.BaselineMiddle),
            _ => null,
        };

    private static ObjectFit? ReadObjectFit(ValueReader reader) => reader.Keyword() switch
    {
        "fill" => ObjectFit.Fill,
        "contain" => ObjectFit.Contain,
        "cover" => ObjectFit.Cover,
        "none" => ObjectFit.None,
        "scale-down" => ObjectFit.ScaleDown,
        _ => null,
    };

    private readonly record struct AspectRatio(float? Ratio, bool PrefersNatural);

    private readonly record struct Baseline(VerticalAlign Align, Length Shift = default);
}
