namespace Galley.Engine.Elements;

/// <summary>Flex containers and their items.</summary>
internal static class FlexProperties
{
    private static readonly StylePart<FlexStyle> Flex =
        StyleParts.Box.Part(box => box.Flex, (box, flex) => box with { Flex = flex });

    private static readonly Longhand Direction = Flex.Keyword("flex-direction", "row | row-reverse | column | column-reverse",
        flex => flex.Direction, (flex, value) => flex with { Direction = value });

    private static readonly Longhand Wrap = Flex.Value("flex-wrap", Grammar.Of(ReadWrap, Write).Or("nowrap", FlexWrap.NoWrap),
        flex => flex.Wrap, (flex, value) => flex with { Wrap = value });

    private static readonly Longhand Grow = Flex.Value("flex-grow", Grammar.Factor,
        flex => flex.Grow, (flex, value) => flex with { Grow = value });

    private static readonly Longhand Shrink = Flex.Value("flex-shrink", Grammar.Factor,
        flex => flex.Shrink, (flex, value) => flex with { Shrink = value });

    private static readonly Longhand Basis = Flex.Value("flex-basis", BoxProperties.PreferredSize.Or("content", Length.Content),
        flex => flex.Basis, (flex, value) => flex with { Basis = value });

    public static Property[] All =>
    [
        Direction, Wrap, Grow, Shrink, Basis,
        Flex.Value("order", Grammar.Integer, flex => flex.Order, (flex, value) => flex with { Order = value }),
        Flex.Value("flex-line-count", Grammar.Count, flex => flex.LineCount, (flex, value) => flex with { LineCount = value }),
        Shorthand.AnyOrder("flex-flow", [Direction, Wrap]),
        new Shorthand("flex", [Grow, Shrink, Basis], ReadFlex),
    ];

    private static FlexWrap? ReadWrap(ValueReader reader)
    {
        var isBalanced = reader.Accept("balance");
        var isReversed = reader.Choose("wrap", "wrap-reverse");
        if (!isBalanced && isReversed is null)
            return null;
        isBalanced = isBalanced || reader.Accept("balance");
        return FlexWrap.Wrap | (isReversed == true ? FlexWrap.Reverse : 0) | (isBalanced ? FlexWrap.Balance : 0);
    }

    private static string Write(FlexWrap wrap) => wrap.HasFlag(FlexWrap.Balance)
        ? wrap.HasFlag(FlexWrap.Reverse) ? "wrap-reverse balance" : "balance"
        : wrap.HasFlag(FlexWrap.Reverse) ? "wrap-reverse" : "wrap";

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
}
