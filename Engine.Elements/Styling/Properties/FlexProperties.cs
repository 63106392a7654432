namespace Galley.Engine.Elements;

/// <summary>Flex containers and their items.</summary>
internal static class FlexProperties
{
    private static readonly Longhand<FlexDirection> _direction = new("flex-direction", ReadDirection);
    private static readonly Longhand<FlexWrap> _wrap = new("flex-wrap", ReadWrap);
    private static readonly Longhand<Length> _rowGap = new("row-gap", ReadGap);
    private static readonly Longhand<Length> _columnGap = new("column-gap", ReadGap);
    private static readonly Longhand<FlexAlign> _justifyContent = new("justify-content", ReadAlign);
    private static readonly Longhand<FlexAlign> _alignContent = new("align-content", ReadAlign);
    private static readonly Longhand<FlexAlign> _alignItems = new("align-items", ReadItemAlign);
    private static readonly Longhand<Optional<FlexAlign>> _alignSelf = new("align-self", ReadSelfAlign);
    private static readonly Longhand<float> _grow = new("flex-grow", NumericValues.ReadFactor);
    private static readonly Longhand<float> _shrink = new("flex-shrink", NumericValues.ReadFactor);
    private static readonly Longhand<Length> _basis = new("flex-basis", ReadBasis);
    private static readonly Longhand<int> _order = new("order", NumericValues.ReadInteger);

    public static Property[] All =>
    [
        _direction, _wrap, _rowGap, _columnGap, _justifyContent, _alignContent, _alignItems, _alignSelf, _grow, _shrink, _basis, _order,
        Shorthand.AnyOrder("flex-flow", _direction, _wrap),
        Shorthand.Pair("gap", _rowGap, _columnGap),
        Shorthand.Pair("place-content", _alignContent, _justifyContent),
        new Shorthand("place-items", [_alignItems], reader => ReadFirstOfPair(reader, _alignItems)),
        new Shorthand("place-self", [_alignSelf], reader => ReadFirstOfPair(reader, _alignSelf)),
        new Shorthand("flex", [_grow, _shrink, _basis], ReadFlex),
    ];

    public static FlexStyle Compute(DeclaredValues values) => Sharing.Reuse(FlexStyle.Default, new FlexStyle
    {
        Direction = values.Get(_direction) ?? FlexDirection.Row,
        Wrap = values.Get(_wrap) ?? FlexWrap.NoWrap,
        RowGap = values.Get(_rowGap) ?? Length.Zero,
        ColumnGap = values.Get(_columnGap) ?? Length.Zero,
        JustifyContent = values.Get(_justifyContent) ?? FlexAlign.Normal,
        AlignContent = values.Get(_alignContent) ?? FlexAlign.Normal,
        AlignItems = values.Get(_alignItems) ?? FlexAlign.Normal,
        AlignSelf = values.Get(_alignSelf)?.Value,
        Grow = values.Get(_grow) ?? 0,
        Shrink = values.Get(_shrink) ?? 1,
        Basis = values.Get(_basis) ?? Length.Auto,
        Order = values.Get(_order) ?? 0,
    });

    /// <summary>The second value is for grids alone.</summary>
    private static object?[]? ReadFirstOfPair(ValueReader reader, Longhand first)
    {
        var value = first.ReadOne(reader);
        first.ReadOne(reader);
        return value is null ? null : [value];
    }

    private static object?[]? ReadFlex(ValueReader reader)
    {
        if (reader.Accept("none"))
            return [0f, 0f, Length.Auto];
        var grow = reader.ReadFactor();
        var basis = grow is null ? _basis.ReadOne(reader) : null;
        grow ??= reader.ReadFactor();
        var shrink = reader.ReadFactor();
        basis ??= _basis.ReadOne(reader);
        return grow is null && basis is null ? null : [grow ?? 1, shrink ?? 1, basis ?? Length.FromPercent(0)];
    }

    private static Length? ReadBasis(ValueReader reader) => reader.Accept("content") ? Length.MaxContent : BoxProperties.ReadExtent(reader);

    private static Length? ReadGap(ValueReader reader) => reader.Accept("normal") ? Length.Zero : reader.ReadSize();

    private static FlexDirection? ReadDirection(ValueReader reader) => reader.Keyword() switch
    {
        "row" => FlexDirection.Row,
        "row-reverse" => FlexDirection.RowReverse,
        "column" => FlexDirection.Column,
        "column-reverse" => FlexDirection.ColumnReverse,
        _ => null,
    };

    private static FlexWrap? ReadWrap(ValueReader reader) => reader.Keyword() switch
    {
        "nowrap" => FlexWrap.NoWrap,
        "wrap" => FlexWrap.Wrap,
        "wrap-reverse" => FlexWrap.WrapReverse,
        _ => null,
    };

    private static Optional<FlexAlign>? ReadSelfAlign(ValueReader reader) =>
        reader.Accept("auto") ? new(null) : ReadItemAlign(reader) is { } align ? new(align) : null;

    private static FlexAlign? ReadItemAlign(ValueReader reader) => ReadAlign(reader) switch
    {
        FlexAlign.Left or FlexAlign.Right or FlexAlign.SpaceBetween or FlexAlign.SpaceAround or FlexAlign.SpaceEvenly => null,
        var align => align,
    };

    private static FlexAlign? ReadAlign(ValueReader reader)
    {
        _ = reader.Choose("safe", "unsafe") ?? reader.Choose("first", "last");
        return reader.Keyword() switch
        {
            "normal" => FlexAlign.Normal,
            "stretch" => FlexAlign.Stretch,
            "flex-start" => FlexAlign.FlexStart,
            "flex-end" => FlexAlign.FlexEnd,
            "start" or "self-start" => FlexAlign.Start,
            "end" or "self-end" => FlexAlign.End,
            "left" => FlexAlign.Left,
            "right" => FlexAlign.Right,
            "center" => FlexAlign.Center,
            "baseline" => FlexAlign.Baseline,
            "space-between" => FlexAlign.SpaceBetween,
            "space-around" => FlexAlign.SpaceAround,
            "space-evenly" => FlexAlign.SpaceEvenly,
            _ => null,
        };
    }
}
