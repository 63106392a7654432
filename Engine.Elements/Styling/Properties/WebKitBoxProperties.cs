using static Galley.Engine.Elements.StyleParts;

namespace Galley.Engine.Elements;

/// <summary>The flexbox of 2009, <c>display: -webkit-box</c>. As in Chromium, its properties stand in for today's.</summary>
internal static class WebKitBoxProperties
{
    public static readonly Longhand<bool> IsVertical = Box.Combined(
        "-webkit-box-orient",
        Grammar.Keywords<bool>("horizontal inline-axis | vertical block-axis"),
        style => style.Box is { LineClamp: > 0 } or { Flex: { IsWebKitBox: true, Direction: >= FlexDirection.Column } });

    private static readonly Longhand<bool> IsReversed = Box.Combined(
        "-webkit-box-direction",
        Grammar.Keywords<bool>("normal | reverse"),
        style => style.Box.Flex is { IsWebKitBox: true, Direction: FlexDirection.RowReverse or FlexDirection.ColumnReverse });

    private static readonly Longhand<AlignmentKeyword> Pack = Box.Combined(
        "-webkit-box-pack",
        Positions("justify", AlignmentKeyword.SpaceBetween),
        style => style.Box.Flex.IsWebKitBox ? style.Box.Alignment.JustifyContent.Keyword : AlignmentKeyword.FlexStart);

    private static readonly Longhand<AlignmentKeyword> Align = Box.Combined(
        "-webkit-box-align",
        Positions("baseline", AlignmentKeyword.Baseline).Or("stretch", AlignmentKeyword.Stretch),
        style => style.Box.Flex.IsWebKitBox ? style.Box.Alignment.AlignItems.Keyword : AlignmentKeyword.Stretch);

    private static readonly Longhand<float> Factor =
        Box.Combined("-webkit-box-flex", Grammar.Factor, style => style.Box.Flex is { IsInWebKitBox: true } item ? item.Grow : 0);

    private static readonly Longhand<int> Group = Box.Combined(
        "-webkit-box-ordinal-group", Grammar.Count, style => style.Box.Flex is { IsInWebKitBox: true } item ? item.Order + 1 : 1);

    public static Property[] All => [IsVertical, IsReversed, Pack, Align, Factor, Group];

    public static BoxStyle AsContainer(BoxStyle box, DeclaredValues values) => box with
    {
        Flex = box.Flex with
        {
            IsWebKitBox = true,
            Wrap = FlexWrap.NoWrap,
            Direction = values.Get(IsVertical, false)
                ? values.Get(IsReversed, false) ? FlexDirection.ColumnReverse : FlexDirection.Column
                : values.Get(IsReversed, false) ? FlexDirection.RowReverse : FlexDirection.Row,
        },
        Alignment = box.Alignment with
        {
            JustifyContent = new(values.Get(Pack, AlignmentKeyword.FlexStart)),
            AlignItems = new(values.Get(Align, AlignmentKeyword.Stretch)),
        },
    };

    /// <summary>Only blocks are items, floating or not. Inline children share their lines, in anonymous items.</summary>
    public static BoxStyle AsItem(BoxStyle box, DeclaredValues values) => box.IsInlineLevel || box.IsAbsolute ? box : box with
    {
        FloatSide = FloatSide.None,
        Flex = box.Flex with
        {
            IsInWebKitBox = true,
            Grow = values.Get(Factor, 0),
            Shrink = values.Get(Factor, 0),
            Order = values.Get(Group, 1) - 1,
        },
        Alignment = box.Alignment with { AlignSelf = Alignment.Auto },
    };

    private static Grammar<AlignmentKeyword> Positions(string keyword, AlignmentKeyword meaning) =>
        new Grammar<AlignmentKeyword>(_ => null, _ => "start")
            .Or("start", AlignmentKeyword.FlexStart).Or("end", AlignmentKeyword.FlexEnd)
            .Or("center", AlignmentKeyword.Center).Or(keyword, meaning);
}
