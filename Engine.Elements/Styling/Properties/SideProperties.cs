namespace Galley.Engine.Elements;

/// <summary>
/// Declares a longhand for each side of a box, with their shorthands and logical names. A pattern is the shorthand's name
/// with a star where the side goes, as in <c>border*-width</c>.
/// </summary>
internal static class SideProperties
{
    public const int Top = 0, Right = 1, Bottom = 2, Left = 3;

    public static readonly string[] Names = ["top", "right", "bottom", "left"];

    public static string Name(string pattern, string side) => pattern.Replace("*", $"-{side}", StringComparison.Ordinal);

    public static T Of<T>(Sides<T> sides, int side) =>
        side switch { Top => sides.Top, Right => sides.Right, Bottom => sides.Bottom, _ => sides.Left };

    /// <summary>The properties for four lengths of a box. Those of <c>inset</c> are named by their side alone.</summary>
    public static Property[] Lengths(
        string pattern, Grammar<Length> grammar, Func<BoxStyle, Sides<Length>> get, Func<BoxStyle, Sides<Length>, BoxStyle> set)
    {
        return WithShorthands(pattern, [Declare(Top), Declare(Right), Declare(Bottom), Declare(Left)]);

        Longhand Declare(int side) => StyleParts.Box.Value(
            pattern == "inset*" ? Names[side] : Name(pattern, Names[side]),
            grammar,
            box => Of(get(box), side),
            (box, value) => set(box, With(get(box), side, value)));
    }

    public static Property[] WithShorthands(string pattern, Longhand[] sides) =>
    [
        .. sides,
        new Shorthand(
            pattern.Replace("*", "", StringComparison.Ordinal), sides, reader => Shorthand.ReadFour(reader, sides[0].ReadOne))
        {
            Writer = style => CssValues.Sides(
                sides[Top].Write(style), sides[Right].Write(style), sides[Bottom].Write(style), sides[Left].Write(style)),
        },
        new Shorthand(
            Name(pattern, "block"),
            flow => [sides[flow.BlockStart], sides[flow.BlockEnd]],
            reader => Shorthand.ReadPair(reader, sides[0], sides[0])),
        new Shorthand(
            Name(pattern, "inline"),
            flow => [sides[flow.InlineStart], sides[flow.InlineEnd]],
            reader => Shorthand.ReadPair(reader, sides[0], sides[0])),
        Shorthand.Logical(Name(pattern, "block-start"), flow => sides[flow.BlockStart]),
        Shorthand.Logical(Name(pattern, "block-end"), flow => sides[flow.BlockEnd]),
        Shorthand.Logical(Name(pattern, "inline-start"), flow => sides[flow.InlineStart]),
        Shorthand.Logical(Name(pattern, "inline-end"), flow => sides[flow.InlineEnd]),
    ];

    private static Sides<Length> With(Sides<Length> sides, int side, Length value) => side switch
    {
        Top => sides with { Top = value },
        Right => sides with { Right = value },
        Bottom => sides with { Bottom = value },
        _ => sides with { Left = value },
    };
}

/// <summary>Maps flow-relative sides to physical ones (CSS Writing Modes, section 6.4).</summary>
internal readonly record struct FlowDirection(WritingMode Mode, bool IsRightToLeft)
{
    public const int Count = 10;

    public int Index => ((int)Mode * 2) + (IsRightToLeft ? 1 : 0);

    public bool IsVertical => Mode != WritingMode.HorizontalTb;

    public int BlockStart => Mode switch
    {
        WritingMode.HorizontalTb => SideProperties.Top,
        WritingMode.VerticalRl or WritingMode.SidewaysRl => SideProperties.Right,
        _ => SideProperties.Left,
    };

    public int BlockEnd => Opposite(BlockStart);

    public int InlineStart => IsRightToLeft ? Opposite(LineLeft) : LineLeft;

    public int InlineEnd => Opposite(InlineStart);

    private int LineLeft => Mode switch
    {
        WritingMode.HorizontalTb => SideProperties.Left,
        WritingMode.SidewaysLr => SideProperties.Bottom,
        _ => SideProperties.Top,
    };

    public static FlowDirection Of(BoxStyle box) => new(box.WritingMode, box.IsRightToLeft);

    private static int Opposite(int side) => (side + 2) % 4;
}
