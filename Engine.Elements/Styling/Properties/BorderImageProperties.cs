using static Galley.Engine.Elements.CssValues;

namespace Galley.Engine.Elements;

/// <summary><c>border-image</c> and its parts.</summary>
internal static class BorderImageProperties
{
    private static readonly BorderImage Initial = new(null!);

    private static readonly Grammar<BorderImageRepeat> AxisRepeat =
        Grammar.Keywords<BorderImageRepeat>("stretch | repeat | round | space");

    private static readonly Longhand<ImageValue> Source = StyleParts.Box.Combined(
        "border-image-source", ImageValue.Read, style => ImageValue.Write(style.Box.BorderImage?.Source));

    private static readonly Longhand<(Sides<Length> Sides, bool Fills)> Slice = StyleParts.Box.Combined(
        "border-image-slice", ReadSlice, style => Words(Write(Of(style).Slice, WriteSlice), Of(style).Fills ? "fill" : null));

    private static readonly Longhand<Sides<BorderImageLength>> Width = StyleParts.Box.Combined(
        "border-image-width", reader => ReadSides(reader, ReadWidth), style => Write(Of(style).Width, Write));

    private static readonly Longhand<Sides<BorderImageLength>> Outset = StyleParts.Box.Combined(
        "border-image-outset", reader => ReadSides(reader, ReadOutset), style => Write(Of(style).Outset, Write));

    private static readonly Longhand<(BorderImageRepeat, BorderImageRepeat)> Repeat =
        StyleParts.Box.Combined<(BorderImageRepeat, BorderImageRepeat)>(
            "border-image-repeat",
            reader => AxisRepeat.Read(reader) is { } x ? (x, AxisRepeat.Read(reader) ?? x) : null,
            style => Pair(AxisRepeat.Write(Of(style).Repeat.X), AxisRepeat.Write(Of(style).Repeat.Y)));

    public static Longhand[] Longhands => [Source, Slice, Width, Outset, Repeat];

    public static Property[] All => [.. Longhands, new Shorthand("border-image", Longhands, ReadShorthand)];

    public static ComputedStyle Apply(ComputedStyle style, DeclaredValues values)
    {
        if (values.Get(Source)?.Load(values.Context) is not { } source)
            return style;
        var slice = values.Get(Slice, (Sides: Initial.Slice, Fills: false));
        var image = new BorderImage(source)
        {
            Slice = slice.Sides,
            Fills = slice.Fills,
            Width = values.Get(Width, Initial.Width),
            Outset = values.Get(Outset, Initial.Outset),
            Repeat = values.Get(Repeat, Initial.Repeat),
        };
        return style with { Box = style.Box with { BorderImage = image } };
    }

    private static BorderImage Of(ComputedStyle style) => style.Box.BorderImage ?? Initial;

    private static object?[]? ReadShorthand(ValueReader reader)
    {
        object? source = null, slice = null, width = null, outset = null, repeat = null;
        for (var before = -1; before != reader.Position;)
        {
            before = reader.Position;
            source ??= Source.ReadOne(reader);
            repeat ??= Repeat.ReadOne(reader);
            if (slice is not null || (slice = Slice.ReadOne(reader)) is null || !reader.Accept('/'))
                continue;
            width = Width.ReadOne(reader);
            if ((reader.Accept('/') ? outset = Outset.ReadOne(reader) : width) is null)
                return null;
        }

        return [source, slice, width, outset, repeat];
    }

    private static (Sides<Length>, bool)? ReadSlice(ValueReader reader)
    {
        var fills = reader.Accept("fill");
        return ReadSides(reader, ReadSliceSide) is { } sides ? (sides, fills || reader.Accept("fill")) : null;
    }

    private static Length? ReadSliceSide(ValueReader reader) => reader.ReadFactor() is { } pixels ? pixels
        : reader.Current.Number >= 0 && reader.ReadPercentage() is { } percent ? Length.FromPercent(Math.Max(0, percent))
        : null;

    private static BorderImageLength? ReadWidth(ValueReader reader) => reader.Accept("auto") ? new(Length.Auto)
        : ReadMultiple(reader) ?? (reader.ReadSize() is { } size ? new(size) : null);

    private static BorderImageLength? ReadOutset(ValueReader reader) =>
        ReadMultiple(reader) ?? (reader.ReadPixelSize() is { } size ? new(size) : null);

    private static BorderImageLength? ReadMultiple(ValueReader reader) =>
        reader.ReadFactor() is { } factor ? new(reader.Context.ClampLength(factor), IsMultiple: factor > 0) : null;

    private static Sides<T>? ReadSides<T>(ValueReader reader, Func<ValueReader, T?> read)
        where T : struct =>
        Shorthand.ReadFour(reader, reader => read(reader)) is [T top, T right, T bottom, T left]
            ? new(top, right, bottom, left)
            : null;

    private static string Write<T>(Sides<T> sides, Func<T, string> write) =>
        Sides(write(sides.Top), write(sides.Right), write(sides.Bottom), write(sides.Left));

    private static string Write(BorderImageLength length) => length.IsMultiple
        ? Number(length.Value.Pixels)
        : Measure(length.Value);

    private static string WriteSlice(Length slice) => slice.IsFixed ? Number(slice.Pixels) : Measure(slice);
}
