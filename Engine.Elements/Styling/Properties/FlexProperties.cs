namespace Galley.Engine.Elements;

/// <summary>Flex containers and their items.</summary>
internal static class FlexProperties
{
    private static readonly Longhand<FlexDirection> Direction = new("flex-direction", ReadDirection);
    private static readonly Longhand<FlexWrap> Wrap = new("flex-wrap", ReadWrap);
    private static readonly Longhand<Length> RowGap = new("row-gap", ReadGap);
    private static readonly Longhand<Length> ColumnGap = new("column-gap", ReadGap);
    private static readonly Longhand<FlexAlign> JustifyContent = new("justify-content", ReadAlign);
    private static readonly Longhand<FlexAlign> AlignContent = new("align-content", ReadAlign);
    private static readonly Longhand<FlexAlign> AlignItems = new("align-items", ReadItemAlign);
    private static readonly Longhand<Optional<FlexAlign>> AlignSelf = new("align-self", ReadSelfAlign);
    private static readonly Longhand<float> Grow = new("flex-grow", NumericValues.ReadFactor);
    private static readonly Longhand<float> Shrink = new("flex-shrink", NumericValues.ReadFactor);
    private static readonly Longhand<Length> Basis = new("flex-basis", ReadBasis);
    private static readonly Longhand<int> Order = new("order", NumericValues.ReadInteger);

    public static Property[] All =>
    [
        Direction, Wrap, RowGap, ColumnGap, JustifyContent, AlignContent, AlignItems, AlignSelf, Grow, Shrink, Basis, Order,
        Shorthand.AnyOrder("flex-flow", Direction, Wrap),
        Shorthand.Pair("gap", RowGap, ColumnGap),
        Shorthand.Pair("place-content", AlignContent, JustifyContent),
        new Shorthand("place-items", [AlignItems], reader => ReadFirstOfPair(reader, AlignItems)),
        new Shorthand("place-self", [AlignSelf], reader => ReadFirstOfPair(reader, AlignSelf)),
        new Shorthand("flex", [Grow, Shrink, Basis], ReadFlex),
    ];

    public static FlexStyle Compute(DeclaredValues values) => Sharing.Reuse(FlexStyle.Default, new FlexStyle
    {
        Direction = values.Get(Direction) ?? FlexDirection.Row,
        Wrap = values.Get(Wrap) ?? FlexWrap.NoWrap,
        RowGap = values.Get(RowGap) ?? Length.Zero,
        ColumnGap = values.Get(ColumnGap) ?? Length.Zero,
        JustifyContent = values.Get(JustifyContent) ?? FlexAlign.Normal,
        AlignContent = values.Get(AlignContent) ?? FlexAlign.Normal,
        AlignItems = values.Get(AlignItems) ?? FlexAlign.Normal,
        AlignSelf = values.Get(AlignSelf)?.Value,
        Grow = values.Get(Grow) ?? 0,
        Shrink = values.Get(Shrink) ?? 1,
        Basis = values.Get(Basis) ?? Length.Auto,
        Order = values.Get(Order) ?? 0,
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
        var basis = grow is null ? Basis.ReadOne(reader) : null;
        grow ??= reader.ReadFactor();
        var shrink = reader.ReadFactor();
        basis ??= Basis.ReadOne(reader);
        return grow is null && basis is null ? null : [grow ?? 1, shrink ?? 1, basis ?? Length.FromPercent(0)];
    }

    private static Length? ReadBasis(ValueReader reader) =>
        reader.Accept("content") ? Length.MaxContent : BoxProperties.ReadExtent(reader);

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
