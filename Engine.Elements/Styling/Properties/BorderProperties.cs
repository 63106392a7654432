using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>Borders and their corners.</summary>
internal static class BorderProperties
{
    private const float MediumWidth = 3;
    private const int Top = SideNames.Top, Right = SideNames.Right, Bottom = SideNames.Bottom, Left = SideNames.Left;

    private static readonly SideProperties<float> _widths = new("border*-width", ReadWidth);
    private static readonly SideProperties<BorderStyle> _styles = new("border*-style", ReadStyle);
    private static readonly SideProperties<SKColor> _colors = new("border*-color", ColorValues.ReadColor);
    private static readonly Longhand<CornerRadius> _topLeft = new("border-top-left-radius", ReadCorner);
    private static readonly Longhand<CornerRadius> _topRight = new("border-top-right-radius", ReadCorner);
    private static readonly Longhand<CornerRadius> _bottomRight = new("border-bottom-right-radius", ReadCorner);
    private static readonly Longhand<CornerRadius> _bottomLeft = new("border-bottom-left-radius", ReadCorner);

    public static Property[] All =>
    [
        .. _widths.All, .. _styles.All, .. _colors.All, _topLeft, _topRight, _bottomRight, _bottomLeft,
        Border("border", [Top, Right, Bottom, Left]), Border("border-block", [Top, Bottom]), Border("border-inline", [Left, Right]),
        Border("border-top", [Top]), Border("border-right", [Right]), Border("border-bottom", [Bottom]), Border("border-left", [Left]),
        Border("border-block-start", [Top]), Border("border-block-end", [Bottom]),
        Border("border-inline-start", [Left], mirrored: Right), Border("border-inline-end", [Right], mirrored: Left),
        new Shorthand("border-radius", [_topLeft, _topRight, _bottomRight, _bottomLeft], ReadRadii),
        Shorthand.Logical("border-start-start-radius", _topLeft, _topRight),
        Shorthand.Logical("border-start-end-radius", _topRight, _topLeft),
        Shorthand.Logical("border-end-start-radius", _bottomLeft, _bottomRight),
        Shorthand.Logical("border-end-end-radius", _bottomRight, _bottomLeft),
    ];

    public static Sides<BorderSide> Compute(DeclaredValues values) =>
        new(ComputeSide(Top, values), ComputeSide(Right, values), ComputeSide(Bottom, values), ComputeSide(Left, values));

    public static BorderRadius? ComputeRadius(DeclaredValues values)
    {
        CornerRadius Get(Longhand<CornerRadius> corner) => values.Get(corner) ?? default;
        var radius = new BorderRadius(Get(_topLeft), Get(_topRight), Get(_bottomRight), Get(_bottomLeft));
        return radius is { TopLeft.X.IsZero: true, TopRight.X.IsZero: true, BottomRight.X.IsZero: true, BottomLeft.X.IsZero: true }
            ? null
            : radius;
    }

    private static BorderSide ComputeSide(int side, DeclaredValues values)
    {
        var width = values.Get(_widths.Longhands[side]) ?? MediumWidth;
        var color = values.Get(_colors.Longhands[side]);
        return values.Get(_styles.Longhands[side]) switch
        {
            null or BorderStyle.None => default,
            BorderStyle.Hidden => new(0, SKColor.Empty, BorderStyle.Hidden),

            // Browsers shade a light grey, not the text's colour, for a border in relief that names no colour, except in tables.
            { } style and <= BorderStyle.Ridge when !DisplayProperties.IsPartOfTable(values) =>
                new(width, color ?? new(0xEE, 0xEE, 0xEE), style),
            { } style => new(width, color ?? values.Context.CurrentColor, style),
        };
    }

    private static Longhand[] PartsOf(int side) => [_widths.Longhands[side], _styles.Longhands[side], _colors.Longhands[side]];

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

    private static CornerRadius? ReadCorner(ValueReader reader) => reader.ReadSize() is { } x ? new(x, reader.ReadSize() ?? x) : null;

    private static object?[]? ReadRadii(ValueReader reader)
    {
        var across = Shorthand.ReadFour(reader, reader => reader.ReadSize());
        var down = reader.Accept('/') ? Shorthand.ReadFour(reader, reader => reader.ReadSize()) : across;
        return across is null || down is null ? null : [.. across.Zip(down, (x, y) => (object)new CornerRadius((Length)x!, (Length)y!))];
    }
}
