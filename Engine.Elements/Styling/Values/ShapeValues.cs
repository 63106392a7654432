using static Galley.Engine.Elements.CssValues;

namespace Galley.Engine.Elements;

/// <summary>Reads and writes the basic shapes of CSS Shapes.</summary>
internal static class ShapeValues
{
    private static readonly Length Whole = Length.FromPercent(100);

    /// <summary>The reference boxes of a shape. On a CSS box, SVG's stand for the content box and the border box.</summary>
    public static Grammar<BoxArea> Box { get; } =
        Grammar.Keywords<BoxArea>("border-box stroke-box view-box | padding-box | content-box fill-box | margin-box");

    public static Grammar<BasicShape> Shape { get; } = Grammar.OfRecord<BasicShape>(Read, Write);

    private static BasicShape? Read(ValueReader reader)
    {
        if (reader.Current is not { Kind: CssTokenKind.Function, Text: var name })
            return null;
        var arguments = reader.Enter();
        BasicShape? shape = name switch
        {
            "inset" => Shorthand.ReadFour(arguments, Grammar.LengthPercentage.ReadBoxed)
                is [Length top, Length right, Length bottom, Length left]
                ? Rounded(new(top, right, bottom, left), arguments)
                : null,
            "rect" => ReadRect(arguments),
            "xywh" => ReadXywh(arguments),
            "circle" or "ellipse" => ReadEllipse(arguments, isCircle: name == "circle"),
            "polygon" => ReadFillRule(arguments) is { } isEvenOdd && arguments.CommaList(ReadPoint) is { } points
                ? new PolygonShape(points, isEvenOdd)
                : null,
            "path" => ReadFillRule(arguments) is { } isEvenOdd && arguments.Read(CssTokenKind.String) is { } data
                ? new PathShape(data, isEvenOdd)
                : null,
            _ => null,
        };
        return arguments.IsAtEnd ? shape : null;
    }

    private static InsetShape? ReadRect(ValueReader reader) =>
        reader.ReadLengthOrAuto() is { } top && reader.ReadLengthOrAuto() is { } right
        && reader.ReadLengthOrAuto() is { } bottom && reader.ReadLengthOrAuto() is { } left
            ? Rounded(new(top.IsAuto ? 0 : top, FromEnd(right), FromEnd(bottom), left.IsAuto ? 0 : left), reader)
            : null;

    private static InsetShape? ReadXywh(ValueReader reader) =>
        ReadPoint(reader) is var (x, y) && reader.ReadSize() is { } width && reader.ReadSize() is { } height
            ? Rounded(new(y, FromEnd(Length.Sum(x, width)), FromEnd(Length.Sum(y, height)), x), reader)
            : null;

    private static Length FromEnd(Length place) => place.IsAuto ? 0 : Length.Sum(Whole, place.Times(-1));

    private static InsetShape? Rounded(Sides<Length> insets, ValueReader reader) => !reader.Accept("round") ? new(insets, null)
        : BorderProperties.ReadRadius(reader) is { } radius ? new(insets, radius)
        : null;

    private static EllipseShape? ReadEllipse(ValueReader reader, bool isCircle)
    {
        var closestSide = new ShapeRadius(Length.Auto);
        var x = ReadRadius(reader);
        var y = isCircle ? null : x is null ? closestSide : ReadRadius(reader);
        var center = reader.Accept("at") ? reader.ReadPosition() : (PositionValues.Center, PositionValues.Center);
        return center is null || (y is null && !isCircle) ? null : new(x ?? closestSide, y, center.Value);
    }

    private static ShapeRadius? ReadRadius(ValueReader reader) => reader.ReadSize() is { } size ? new(size)
        : reader.Choose("closest-side", "farthest-side") is { } isFarthest ? new(Length.Auto, isFarthest)
        : null;

    /// <summary>Whether it is <c>evenodd</c>.</summary>
    private static bool? ReadFillRule(ValueReader reader) =>
        reader.Choose("nonzero", "evenodd") is not { } isEvenOdd ? false : reader.Accept(',') ? isEvenOdd : null;

    private static (Length X, Length Y)? ReadPoint(ValueReader reader) =>
        reader.ReadLength() is { } x && reader.ReadLength() is { } y ? (x, y) : null;

    private static string Write(BasicShape shape) => shape switch
    {
        InsetShape { Radius: { } radius } inset => $"inset({Sides(inset.Insets)} round {BorderProperties.Write(radius)})",
        InsetShape inset => $"inset({Sides(inset.Insets)})",
        EllipseShape { RadiusY: { } y } oval =>
            $"ellipse({Write(oval.RadiusX)} {Write(y)} at {Grammar.Position.Write(oval.Center)})",
        EllipseShape circle => $"circle({Write(circle.RadiusX)} at {Grammar.Position.Write(circle.Center)})",
        PolygonShape polygon => $"polygon({FillRule(polygon.IsEvenOdd)}{List(polygon.Points, Grammar.Position.Write, "")})",
        PathShape path => $"path({FillRule(path.IsEvenOdd)}{CssText.Quote(path.Data)})",
        _ => "none",
    };

    private static string Write(ShapeRadius radius) =>
        !radius.Length.IsAuto ? Measure(radius.Length) : radius.ReachesFarthestSide ? "farthest-side" : "closest-side";

    private static string FillRule(bool isEvenOdd) => isEvenOdd ? "evenodd," : "";
}
