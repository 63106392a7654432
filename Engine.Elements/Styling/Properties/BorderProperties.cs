using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>Borders, their corners, and outlines.</summary>
internal static class BorderProperties
{
    private const float MediumWidth = 3;
    private const int Top = SideNames.Top, Right = SideNames.Right, Bottom = SideNames.Bottom, Left = SideNames.Left;

    private static readonly SideProperties<float> Widths = new("border*-width", ReadWidth);
    private static readonly SideProperties<BorderStyle> Styles = new("border*-style", ReadStyle);
    private static readonly SideProperties<SKColor> Colors = new("border*-color", ColorValues.ReadColor);
    private static readonly Longhand<CornerRadius> TopLeft = new("border-top-left-radius", ReadCorner);
    private static readonly Longhand<CornerRadius> TopRight = new("border-top-right-radius", ReadCorner);
    private static readonly Longhand<CornerRadius> BottomRight = new("border-bottom-right-radius", ReadCorner);
    private static readonly Longhand<CornerRadius> BottomLeft = new("border-bottom-left-radius", ReadCorner);
    private static readonly Longhand<float> OutlineWidth = new("outline-width", ReadWidth);
    private static readonly Longhand<BorderStyle> OutlineStyle =
        new("outline-style", reader => reader.Accept("auto") ? BorderStyle.Solid : ReadStyle(reader));
    private static readonly Longhand<SKColor> OutlineColor = new("outline-color", ColorValues.ReadColor);
    private static readonly Longhand<float> OutlineOffset = new("outline-offset", NumericValues.ReadPixels);

    public static Property[] All =>
    [
        .. Widths.All, .. Styles.All, .. Colors.All, TopLeft, TopRight, BottomRight, BottomLeft,
        Border("border", [Top, Right, Bottom, Left]), Border("border-block", [Top, Bottom]),
        Border("border-inline", [Left, Right]),
        Border("border-top", [Top]), Border("border-right", [Right]), Border("border-bottom", [Bottom]),
        Border("border-left", [Left]),
        Border("border-block-start", [Top]), Border("border-block-end", [Bottom]),
        Border("border-inline-start", [Left], mirrored: Right), Border("border-inline-end", [Right], mirrored: Left),
        new Shorthand("border-radius", [TopLeft, TopRight, BottomRight, BottomLeft], ReadRadii),
        Shorthand.Logical("border-start-start-radius", TopLeft, TopRight),
        Shorthand.Logical("border-start-end-radius", TopRight, TopLeft),
        Shorthand.Logical("border-end-start-radius", BottomLeft, BottomRight),
        Shorthand.Logical("border-end-end-radius", BottomRight, BottomLeft),
        OutlineWidth, OutlineStyle, OutlineColor, OutlineOffset,
        Shorthand.AnyOrder("outline", OutlineWidth, OutlineStyle, OutlineColor),
    ];

    public static BoxOutline? ComputeOutline(DeclaredValues values) =>
        values.Get(OutlineStyle) is { } style and not (BorderStyle.None or BorderStyle.Hidden)
        && (values.Get(OutlineWidth) ?? MediumWidth) is > 0 and var width
            ? new(new(width, values.Get(OutlineColor) ?? values.Context.CurrentColor, style), values.Get(OutlineOffset) ?? 0)
            : null;

    public static Sides<BorderSide> Compute(DeclaredValues values) =>
        new(ComputeSide(Top, values), ComputeSide(Right, values), ComputeSide(Bottom, values), ComputeSide(Left, values));

    public static BorderRadius? ComputeRadius(DeclaredValues values)
    {
        CornerRadius Get(Longhand<CornerRadius> corner) => values.Get(corner) ?? default;
        var radius = new BorderRadius(Get(TopLeft), Get(TopRight), Get(BottomRight), Get(BottomLeft));
        var isSquare = radius.TopLeft.X.IsZero && radius.TopRight.X.IsZero
            && radius.BottomRight.X.IsZero && radius.BottomLeft.X.IsZero;
        return isSquare ? null : radius;
    }

    private static BorderSide ComputeSide(int side, DeclaredValues values)
    {
        var width = values.Get(Widths.Longhands[side]) ?? MediumWidth;
        var color = values.Get(Colors.Longhands[side]);
        return values.Get(Styles.Longhands[side]) switch
        {
            null or BorderStyle.None => default,
            BorderStyle.Hidden => new(0, SKColor.Empty, BorderStyle.Hidden),

            // Browsers shade a light grey, not the text's colour, for a border in relief that names no colour, except in tables.
            { } style and <= BorderStyle.Ridge when !DisplayProperties.IsPartOfTable(values) =>
                new(width, color ?? new(0xEE, 0xEE, 0xEE), style),
            { } style => new(width, color ?? values.Context.CurrentColor, style),
        };
    }

    private static Longhand[] PartsOf(int side) => [Widths.Longhands[side], Styles.Longhands[side], Colors.Longhands[side]];

    /// <summary>A shorthand that gives one width, style and colour to some sides.</summary>
    private static Shorthand Border(string name, int[] sides, int? mirrored = null)
    {
        List<Longhand> targets = [];
        foreach (var side in sides)
            targets.AddRange(PartsOf(side));
        return new(name, [.. targets], ReadBorder) { Mirrored = mirrored is { } other ? PartsOf(other) : null };
    }

    private static object?[]? ReadBorder(ValueReader reader) =>
        Shorthand.ReadAnyOrder(reader, PartsOf(Top)) is { } side ? [.. side, .. side, .. side, .. side] : null;

    /// <summary>Borders are whole pixels, and a hairline is one.</summary>
    private static float? ReadWidth(ValueReader reader) => reader.ReadPixelSize() switch
    {
        > 0 and < 1 => 1,
        { } pixels => NumericValues.WholePixels(pixels),
        null => reader.Accept("thin") ? 1 : reader.Accept("medium") ? MediumWidth : reader.Accept("thick") ? 5 : null,
    };

    private static BorderStyle? ReadStyle(ValueReader reader) => reader.Keyword() switch
    {
        "none" => BorderStyle.None,
        "hidden" => BorderStyle.Hidden,
        "solid" => BorderStyle.Solid,
        "double" => BorderStyle.DoubleLine,
        "dotted" => BorderStyle.Dotted,
        "dashed" => BorderStyle.Dashed,
        "groove" => BorderStyle.Groove,
        "ridge" => BorderStyle.Ridge,
        "inset" => BorderStyle.Inset,
        "outset" => BorderStyle.Outset,
        _ => null,
    };

    private static CornerRadius? ReadCorner(ValueReader reader) =>
        reader.ReadSize() is { } x ? new(x, reader.ReadSize() ?? x) : null;

    private static object?[]? ReadRadii(ValueReader reader)
    {
        var across = Shorthand.ReadFour(reader, reader => reader.ReadSize());
        var down = reader.Accept('/') ? Shorthand.ReadFour(reader, reader => reader.ReadSize()) : across;
        return across is null || down is null
            ? null
            : [.. across.Zip(down, (x, y) => (object)new CornerRadius((Length)x!, (Length)y!))];
    }
}
