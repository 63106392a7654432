namespace Galley.Engine.Elements;

/// <summary>The size and spacing of a box, its place in a line, and how replaced content fills it.</summary>
internal static class BoxProperties
{
    public static readonly SideProperties<Length> Margin = new("margin*", NumericValues.ReadLengthOrAuto);

    private static readonly SideProperties<Length> _padding = new("padding*", ReadPadding);
    private static readonly Longhand<Length> _width = new("width", ReadExtent);
    private static readonly Longhand<Length> _minWidth = new("min-width", ReadExtent);
    private static readonly Longhand<Length> _maxWidth = new("max-width", ReadMaximum);
    private static readonly Longhand<Length> _height = new("height", ReadExtent);
    private static readonly Longhand<Length> _minHeight = new("min-height", ReadExtent);
    private static readonly Longhand<Length> _maxHeight = new("max-height", ReadMaximum);
    private static readonly Longhand<bool> _sizesBorderBox = new("box-sizing", reader => reader.Choose("content-box", "border-box"));
    private static readonly Longhand<AspectRatio> _aspectRatio = new("aspect-ratio", ReadAspectRatio);
    private static readonly Longhand<Baseline> _verticalAlign = new("vertical-align", ReadVerticalAlign);
    private static readonly Longhand<float> _opacity = new("opacity", reader => reader.ReadNumberOrPercentage(1));
    private static readonly Longhand<ValueList<Shadow>> _shadows = new("box-shadow", reader => reader.ReadShadows(ofBox: true));
    private static readonly Longhand<ObjectFit> _objectFit = new("object-fit", ReadObjectFit);
    private static readonly Longhand<(Length X, Length Y)> _objectPosition = new("object-position", PositionValues.ReadPosition);

    public static Property[] All =>
    [
        .. Margin.All, .. _padding.All, _width, _minWidth, _maxWidth, _height, _minHeight, _maxHeight, _sizesBorderBox,
        _aspectRatio, _verticalAlign, _opacity, _shadows, _objectFit, _objectPosition,
        Shorthand.Logical("inline-size", _width), Shorthand.Logical("block-size", _height),
        Shorthand.Logical("min-inline-size", _minWidth), Shorthand.Logical("min-block-size", _minHeight),
        Shorthand.Logical("max-inline-size", _maxWidth), Shorthand.Logical("max-block-size", _maxHeight),
    ];

    public static BoxStyle Compute(ComputedStyle style, DeclaredValues values)
    {
        var ratio = values.Get(_aspectRatio);
        var baseline = values.Get(_verticalAlign);
        return new()
        {
            Margin = Margin.Get(values, Length.Zero),
            Padding = _padding.Get(values, Length.Zero),
            Width = values.Get(_width) ?? Length.Auto,
            MinWidth = values.Get(_minWidth) ?? Length.Auto,
            MaxWidth = values.Get(_maxWidth) ?? Length.Auto,
            Height = values.Get(_height) ?? Length.Auto,
            MinHeight = values.Get(_minHeight) ?? Length.Auto,
            MaxHeight = values.Get(_maxHeight) ?? Length.Auto,
            SizesBorderBox = values.Get(_sizesBorderBox) ?? false,
            AspectRatio = ratio?.Ratio,
            PrefersNaturalRatio = ratio is { Ratio: not null, PrefersNatural: true },
            VerticalAlign = baseline?.Align ?? VerticalAlign.Baseline,
            BaselineShift = baseline?.Shift ?? Length.Zero,
            Opacity = Math.Clamp(values.Get(_opacity) ?? 1, 0, 1),
            Shadows = values.Get(_shadows) ?? default,
            ObjectFit = values.Get(_objectFit) ?? ObjectFit.Fill,
            ObjectPosition = values.Get(_objectPosition) ?? BoxStyle.Block.ObjectPosition,
            Border = BorderProperties.Compute(values),
            Radius = BorderProperties.ComputeRadius(values),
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
