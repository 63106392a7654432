using System.Globalization;
using static Galley.Engine.Elements.CssValues;

namespace Galley.Engine.Elements;

/// <summary>The CSS of a box.</summary>
internal static class BoxCss
{
    public static string DisplayOf(BoxStyle box) =>
        box.LineClamp == 0 ? Keyword(box.Display) : box.IsInlineLevel ? "-webkit-inline-box" : "-webkit-box";

    /// <summary>The properties that are not inherited, but for <c>display</c>.</summary>
    public static (string Name, string Value)[] Own(BoxStyle box) =>
    [
        .. Size(box),
        .. Border(box.Border),
        .. Place(box),
        .. Flex(box.Flex),
        .. BackgroundCss.Of(box.Background),
        ("border-radius", Radius(box.Radius)),
        ("outline", box.Outline?.Line is { } line ? $"{Pixels(line.Width)} {Keyword(line.Style)} {Color(line.Color)}" : "none"),
        ("outline-offset", Pixels(box.Outline?.Offset ?? 0)),
        ("box-shadow", Shadows(box.Shadows)),
        ("opacity", Number(box.Opacity)),
        ("overflow", Pair(Keyword(box.OverflowX), Keyword(box.OverflowY))),
        ("object-fit", Keyword(box.ObjectFit)),
        ("object-position", $"{Measure(box.ObjectPosition.X)} {Measure(box.ObjectPosition.Y)}"),
        ("-webkit-line-clamp", Number(box.LineClamp)),
        ("-webkit-box-orient", box.LineClamp > 0 ? "vertical" : "horizontal"),
        ("table-layout", box.Table.IsFixed ? "fixed" : "auto"),
        ("break-before", Break(box.Paging.Before)),
        ("break-after", Break(box.Paging.After)),
        ("break-inside", box.Paging.AvoidsBreakInside ? "avoid" : "auto"),
    ];

    /// <summary>The inherited properties that matter only to blocks.</summary>
    public static (string Name, string Value)[] Inherited(BoxStyle box) =>
    [
        ("border-collapse", box.Table.CollapsesBorders ? "collapse" : "separate"),
        ("border-spacing", Pair(Pixels(box.Table.SpacingX), Pixels(box.Table.SpacingY))),
        ("caption-side", box.Table.CaptionAtBottom ? "bottom" : "top"),
        ("empty-cells", box.Table.HidesEmptyCells ? "hide" : "show"),
        ("orphans", Number(box.Paging.Orphans)),
        ("widows", Number(box.Paging.Widows)),
    ];

    private static (string, string)[] Size(BoxStyle box) =>
    [
        ("margin", Sides(box.Margin, Measure)),
        ("padding", Sides(box.Padding, Measure)),
        ("width", Measure(box.Width)),
        ("min-width", Measure(box.MinWidth)),
        ("max-width", Measure(box.MaxWidth)),
        ("height", Measure(box.Height)),
        ("min-height", Measure(box.MinHeight)),
        ("max-height", Measure(box.MaxHeight)),
        ("box-sizing", box.SizesBorderBox ? "border-box" : "content-box"),
        ("aspect-ratio", box.AspectRatio is { } ratio ? (box.PrefersNaturalRatio ? "auto " : "") + Number(ratio) : "auto"),
    ];

    private static (string, string)[] Border(Sides<BorderSide> border)
    {
        var (widths, styles) = (Sides(border, side => Pixels(side.Width)), Sides(border, side => Keyword(side.Style)));
        var colors = Sides(border, side => Color(side.Color));
        return styles == "none" ? [("border", "none")]
            : border == new Sides<BorderSide>(border.Top) ? [("border", $"{widths} {styles} {colors}")]
            : [("border-width", widths), ("border-style", styles), ("border-color", colors)];
    }

    private static (string, string)[] Place(BoxStyle box) =>
    [
        ("float", Keyword(box.FloatSide)),
        ("clear", Keyword(box.Clear)),
        ("position", Keyword(box.Position)),
        ("inset", Sides(box.Inset, Measure)),
        ("z-index", box.ZIndex?.ToString(CultureInfo.InvariantCulture) ?? "auto"),
        ("vertical-align", box.VerticalAlign switch
        {
            VerticalAlign.Raised => Measure(box.BaselineShift),
            VerticalAlign.BaselineMiddle => "-webkit-baseline-middle",
            var align => Keyword(align),
        }),
    ];

    private static (string, string)[] Flex(FlexStyle flex) =>
    [
        ("flex-flow", $"{Keyword(flex.Direction)} {Keyword(flex.Wrap)}"),
        ("gap", $"{Measure(flex.RowGap)} {Measure(flex.ColumnGap)}"),
        ("justify-content", Keyword(flex.JustifyContent)),
        ("align-content", Keyword(flex.AlignContent)),
        ("align-items", Keyword(flex.AlignItems)),
        ("align-self", flex.AlignSelf is { } align ? Keyword(align) : "auto"),
        ("flex", $"{Number(flex.Grow)} {Number(flex.Shrink)} {flex.Basis}"),
        ("order", Number(flex.Order)),
    ];

    private static string Radius(BorderRadius? radius)
    {
        if (radius is null)
            return "0";

        var corners = new Sides<CornerRadius>(radius.TopLeft, radius.TopRight, radius.BottomRight, radius.BottomLeft);
        var (across, down) = (Sides(corners, corner => Measure(corner.X)), Sides(corners, corner => Measure(corner.Y)));
        return across == down ? across : $"{across}/{down}";
    }

    private static string Pair(string first, string second) => first == second ? first : $"{first} {second}";

    private static string Break(PageBreak pageBreak) => pageBreak == PageBreak.Always ? "page" : Keyword(pageBreak);
}
