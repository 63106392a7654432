using SkiaSharp;
using static Galley.Engine.Elements.SideProperties;

namespace Galley.Engine.Elements;

/// <summary>Borders, their corners, and outlines.</summary>
internal static class BorderProperties
{
    /// <summary>
    /// Browsers shade this, not the text's colour, for a border in relief that names no colour, except in tables.
    /// </summary>
    private static readonly SKColor ReliefColor = new(0xEE, 0xEE, 0xEE);

    private static readonly LineProperties[] Sides = [Side(Top), Side(Right), Side(Bottom), Side(Left)];

    private static readonly LineProperties Outline = new(
        "outline", style => style.Box.Outline?.Line ?? default, Grammar.Keywords<BorderStyle>(
            LineProperties.StyleKeywords.Replace("solid", "solid auto", StringComparison.Ordinal)));

    private static readonly Longhand<float> OutlineOffset =
        StyleParts.Box.Combined("outline-offset", Grammar.Pixels, style => style.Box.Outline?.Offset ?? 0);

    private static readonly Grammar<CornerRadius> Radius = Grammar.Of<CornerRadius>(
        reader => reader.ReadSize() is { } x ? new(x, reader.ReadSize() ?? x) : null,
        corner => CssValues.Pair(CssValues.Measure(corner.X), CssValues.Measure(corner.Y)));

    /// <summary>Clockwise from the top left, so that each has the number of the side that follows it.</summary>
    private static readonly Longhand<CornerRadius>[] Corners =
    [
        Corner("top-left", radius => radius.TopLeft), Corner("top-right", radius => radius.TopRight),
        Corner("bottom-right", radius => radius.BottomRight), Corner("bottom-left", radius => radius.BottomLeft),
    ];

    public static Property[] All =>
    [
        new Shorthand("border", [.. Sides.SelectMany(side => side.Longhands), .. BorderImageProperties.Longhands], ReadBorder)
        {
            Writer = WriteBorder,
        },
        .. WithShorthands("border*-width", [.. Sides.Select(side => side.Width)]),
        .. WithShorthands("border*-style", [.. Sides.Select(side => side.Style)]),
        .. WithShorthands("border*-color", [.. Sides.Select(side => side.Color)]),
        Border("border-top", _ => [Top]), Border("border-right", _ => [Right]),
        Border("border-bottom", _ => [Bottom]), Border("border-left", _ => [Left]),
        Border("border-block", flow => [flow.BlockStart, flow.BlockEnd]),
        Border("border-inline", flow => [flow.InlineStart, flow.InlineEnd]),
        Border("border-block-start", flow => [flow.BlockStart]), Border("border-block-end", flow => [flow.BlockEnd]),
        Border("border-inline-start", flow => [flow.InlineStart]), Border("border-inline-end", flow => [flow.InlineEnd]),
        .. Corners,
        new Shorthand("border-radius", [.. Corners], ReadRadii) { Writer = style => Write(style.Box.Radius ?? new(Length.Zero)) },
        Shorthand.Logical("border-start-start-radius", flow => CornerBetween(flow.BlockStart, flow.InlineStart)),
        Shorthand.Logical("border-start-end-radius", flow => CornerBetween(flow.BlockStart, flow.InlineEnd)),
        Shorthand.Logical("border-end-start-radius", flow => CornerBetween(flow.BlockEnd, flow.InlineStart)),
        Shorthand.Logical("border-end-end-radius", flow => CornerBetween(flow.BlockEnd, flow.InlineEnd)),
        .. Outline.All, OutlineOffset,
    ];

    public static ComputedStyle Apply(ComputedStyle style, DeclaredValues values)
    {
        var border = new Sides<BorderSide>(Compute(Top), Compute(Right), Compute(Bottom), Compute(Left));
        var radius = ComputeRadius(values);
        var outline = Outline.Compute(values) is { Width: > 0 } line ? new BoxOutline(line, values.Get(OutlineOffset, 0)) : null;
        return border == default && radius is null && outline is null
            ? style
            : style with { Box = style.Box with { Border = border, Radius = radius, Outline = outline } };

        BorderSide Compute(int side) => Sides[side].Compute(values, DisplayProperties.IsPartOfTable(values) ? null : ReliefColor);
    }

    /// <summary>Reads a value of <c>border-radius</c>.</summary>
    public static BorderRadius? ReadRadius(ValueReader reader) =>
        ReadRadii(reader) is [CornerRadius first, CornerRadius second, CornerRadius third, CornerRadius fourth]
            ? new(first, second, third, fourth)
            : null;

    public static string Write(BorderRadius radius)
    {
        var (first, second, third, fourth) = radius;
        var horizontal = CssValues.Sides(new(first.X, second.X, third.X, fourth.X));
        var vertical = CssValues.Sides(new(first.Y, second.Y, third.Y, fourth.Y));
        return horizontal == vertical ? horizontal : $"{horizontal}/{vertical}";
    }

    private static BorderRadius? ComputeRadius(DeclaredValues values)
    {
        ReadOnlySpan<CornerRadius> corners = [Get(0), Get(1), Get(2), Get(3)];
        return corners is [{ X.IsZero: true }, { X.IsZero: true }, { X.IsZero: true }, { X.IsZero: true }]
            ? null
            : new(corners[0], corners[1], corners[2], corners[3]);

        CornerRadius Get(int corner) => values.Get(Corners[corner], default);
    }

    private static LineProperties Side(int side) => new($"border-{Names[side]}", style => Of(style.Box.Border, side));

    private static Longhand<CornerRadius> Corner(string name, Func<BorderRadius, CornerRadius> get) =>
        StyleParts.Box.Combined($"border-{name}-radius", Radius, style => style.Box.Radius is { } radius ? get(radius) : default);

    private static Longhand<CornerRadius> CornerBetween(int side, int other) => Corners[(side + 1) % 4 == other ? other : side];

    /// <summary>A shorthand that gives one width, style and colour to some sides.</summary>
    private static Shorthand Border(string name, Func<FlowDirection, int[]> sides) =>
        new(name, flow => [.. sides(flow).SelectMany(side => Sides[side].Longhands)], ReadBorder);

    private static object?[]? ReadBorder(ValueReader reader) =>
        Shorthand.ReadAnyOrder(reader, Sides[Top].Longhands) is { } side ? [.. side, .. side, .. side, .. side] : null;

    private static string? WriteBorder(ComputedStyle style) =>
        style.Box is { BorderImage: null, Border: var border } && border == new Sides<BorderSide>(border.Top)
            ? Sides[Top].Write(style)
            : null;

    private static object?[]? ReadRadii(ValueReader reader)
    {
        var horizontal = Shorthand.ReadFour(reader, Grammar.Size.ReadBoxed);
        var vertical = reader.Accept('/') ? Shorthand.ReadFour(reader, Grammar.Size.ReadBoxed) : horizontal;
        return horizontal is null || vertical is null
            ? null
            : [.. horizontal.Zip(vertical, (x, y) => (object)new CornerRadius((Length)x!, (Length)y!))];
    }
}

/// <summary>The width, style and colour of one line: a side of a border, an outline or the rule between columns.</summary>
internal sealed class LineProperties(string name, Func<ComputedStyle, BorderSide> get, Grammar<BorderStyle>? styles = null)
{
    public const string StyleKeywords = "none | inset | groove | outset | ridge | dotted | dashed | solid | double | hidden";

    private const float MediumWidth = 3;

    private static readonly Grammar<float> Widths = Grammar.Of(ReadWidth, CssValues.Pixels);
    private static readonly Grammar<BorderStyle> Styles = Grammar.Keywords<BorderStyle>(StyleKeywords);

    public Longhand<float> Width { get; } = StyleParts.Box.Combined($"{name}-width", Widths, style => get(style).Width);

    public Longhand<BorderStyle> Style { get; } =
        StyleParts.Box.Combined($"{name}-style", styles ?? Styles, style => get(style).Style);

    public Longhand<SKColor> Color { get; } = StyleParts.Box.Combined(
        $"{name}-color",
        ColorValues.ReadColor,
        style => get(style).Style is BorderStyle.None or BorderStyle.Hidden ? "currentcolor" : CssValues.Color(get(style).Color));

    public Longhand[] Longhands => [Width, Style, Color];

    public Property[] All => [Width, Style, Color, Shorthand.AnyOrder(name, Longhands, Write)];

    /// <summary>The line. One in relief that names no colour gets <paramref name="reliefColor"/>, if that is given.</summary>
    public BorderSide Compute(DeclaredValues values, SKColor? reliefColor = null) => values.Get(Style, BorderStyle.None) switch
    {
        BorderStyle.None => default,
        BorderStyle.Hidden => new(0, SKColor.Empty, BorderStyle.Hidden),
        var style => new(
            values.Get(Width, MediumWidth),
            values.Get(Color, (style <= BorderStyle.Ridge ? reliefColor : null) ?? values.Context.CurrentColor),
            style),
    };

    public string Write(ComputedStyle style) =>
        get(style).Style == BorderStyle.None ? "none" : $"{Width.Write(style)} {Style.Write(style)} {Color.Write(style)}";

    /// <summary>Lines are whole pixels, and a hairline is one.</summary>
    private static float? ReadWidth(ValueReader reader) => reader.ReadPixelSize() switch
    {
        > 0 and < 1 => 1,
        { } pixels => NumericValues.WholePixels(pixels),
        null => reader.Accept("thin") ? 1 : reader.Accept("medium") ? MediumWidth : reader.Accept("thick") ? 5 : null,
    };
}
