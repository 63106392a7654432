namespace Galley.Engine.Elements;

/// <summary>Reads a place in a box, such as <c>right 10px top</c>.</summary>
internal static class PositionValues
{
    private enum Axis : byte { Either, Horizontal, Vertical }

    public static Length Center => Length.FromPercent(50);

    public static (Length X, Length Y)? ReadPosition(this ValueReader reader) => reader.ReadPosition(mostParts: 4);

    /// <summary>Only a background's position may have three parts.</summary>
    public static (Length X, Length Y)? ReadPosition(
        this ValueReader reader, int mostParts, bool takesThree = false) => reader.Try(reader =>
    {
        List<Part> parts = [];
        while (parts.Count < mostParts && reader.Try(ReadPart) is { } part)
            parts.Add(part);
        return parts switch
        {
            [_, _, _] when !takesThree => null,
            [var only] => Pair(only, new(Axis.Either, Center)),
            [var first, var second] => Pair(first, second),
            [var edge, { IsOffset: true } offset, var other] => Pair(edge.Inset(offset), other),
            [var other, var edge, var offset] => Pair(other, edge.Inset(offset)),
            [var first, var firstOffset, var second, var secondOffset] =>
                Pair(first.Inset(firstOffset), second.Inset(secondOffset)),
            _ => null,
        };
    });

    /// <summary>A place along one axis.</summary>
    public static Length? ReadCoordinate(ValueReader reader) =>
        ReadPart(reader) is { } part && reader.Try(ReadPart) is var offset
            ? offset is null ? part.Place : part.Inset(offset.Value)?.Place
            : null;

    private static Part? ReadPart(ValueReader reader) => reader.ReadLength() is { } offset
        ? new(Axis.Either, offset, IsOffset: true)
        : reader.Keyword() switch
        {
            "left" => new(Axis.Horizontal, Length.FromPercent(0)),
            "right" => new(Axis.Horizontal, Length.FromPercent(100)),
            "top" => new(Axis.Vertical, Length.FromPercent(0)),
            "bottom" => new(Axis.Vertical, Length.FromPercent(100)),
            "center" => new(Axis.Either, Center),
            _ => null,
        };

    private static (Length X, Length Y)? Pair(Part? first, Part? second) => (first, second) switch
    {
        ({ Axis: not Axis.Vertical } x, { Axis: not Axis.Horizontal } y) => (x.Place, y.Place),
        ({ Axis: not Axis.Horizontal, IsOffset: false } y, { Axis: not Axis.Vertical, IsOffset: false } x) => (x.Place, y.Place),
        _ => null,
    };

    private readonly record struct Part(Axis Axis, Length Place, bool IsOffset = false)
    {
        /// <summary>The place that lies an offset inside this edge.</summary>
        public Part? Inset(Part offset) => Axis == Axis.Either || !offset.IsOffset
            ? null
            : this with { Place = Place.IsZero ? offset.Place : Length.Sum(Place, offset.Place.Times(-1)) };
    }
}
