using SkiaSharp;
using static Galley.Engine.Elements.CssValues;

namespace Galley.Engine.Elements;

/// <summary>The colour and the layers of a background.</summary>
internal static class BackgroundProperties
{
    public static readonly Grammar<BoxArea> Area = Grammar.Keywords<BoxArea>("border-box | padding-box | content-box");

    private static readonly Grammar<BackgroundRepeat> AxisRepeat =
        Grammar.Keywords<BackgroundRepeat>("repeat | no-repeat | space | round");

    private static readonly Longhand<SKColor> Color =
        StyleParts.Box.Combined("background-color", Grammar.Color, style => style.Box.Background.Color);

    private static readonly Longhand<LayerValues> Images =
        Layered("background-image", reader => ImageValue.Read(reader), layer => ImageValue.Write(layer.Image));

    private static readonly Longhand<LayerValues> X =
        Layered("background-position-x", reader => PositionValues.ReadCoordinate(reader), layer => Measure(layer.X));

    private static readonly Longhand<LayerValues> Y =
        Layered("background-position-y", reader => PositionValues.ReadCoordinate(reader), layer => Measure(layer.Y));

    private static readonly Longhand<LayerValues> Sizes = Layered("background-size", reader => reader.Try(ReadSize), WriteSize);

    private static readonly Longhand<LayerValues> Repeats = Layered(
        "background-repeat",
        reader => reader.Try(ReadRepeat),
        layer => Pair(AxisRepeat.Write(layer.RepeatX), AxisRepeat.Write(layer.RepeatY)));

    private static readonly Longhand<LayerValues> Origins =
        Layered("background-origin", Area.ReadBoxed, layer => Area.Write(layer.Origin));

    private static readonly Longhand<LayerValues> Clips = Layered("background-clip", ReadClip, layer => Area.Write(layer.Clip));

    public static Property[] All =>
    [
        Color, Images, X, Y, Sizes, Repeats, Origins, Clips, Layered("background-attachment", ReadAttachment, _ => "scroll"),
        new Shorthand("background-position", [X, Y], reader => LayerValues.ReadColumns(reader, ReadPosition)),
        new Shorthand("background", [Images, X, Y, Sizes, Repeats, Origins, Clips, Color], ReadBackground),
    ];

    public static ComputedStyle Apply(ComputedStyle style, DeclaredValues values) =>
        Compute(values) is { IsVisible: true } background
            ? style with { Box = style.Box with { Background = background } }
            : style;

    private static Background Compute(DeclaredValues values)
    {
        var color = values.Get(Color, SKColor.Empty);
        var images = values.Get(Images, default);
        var clips = values.Get(Clips);
        if (clips?[0] is ClippedToText)
            return values.Context.Unsupported("background-clip: text", Background.None);

        List<BackgroundLayer> layers = [];
        for (var index = 0; index < images.Count; index++)
        {
            if (images[index] is ImageValue value && value.Load(values.Context) is { } image)
                layers.Add(Place(image, index, values));
        }
        return color.Alpha == 0 && layers.Count == 0
            ? Background.None
            : new(color) { Layers = [.. layers], Clip = clips?[Math.Max(0, images.Count - 1)] as BoxArea? ?? BoxArea.Border };
    }

    private static BackgroundLayer Place(BackgroundImage image, int index, DeclaredValues values)
    {
        var size = values.Get(Sizes)?[index] as Size? ?? new(BackgroundFit.Explicit, Length.Auto, Length.Auto);
        var repeat = values.Get(Repeats)?[index] as Repeat? ?? default;
        return new(image)
        {
            X = values.Get(X)?[index] as Length? ?? Length.Zero,
            Y = values.Get(Y)?[index] as Length? ?? Length.Zero,
            Fit = size.Fit,
            Width = size.Width,
            Height = size.Height,
            RepeatX = repeat.X,
            RepeatY = repeat.Y,
            Origin = values.Get(Origins)?[index] as BoxArea? ?? BoxArea.Padding,
            Clip = values.Get(Clips)?[index] as BoxArea? ?? BoxArea.Border,
        };
    }

    private static Longhand<LayerValues> Layered(
        string name, Func<ValueReader, object?> read, Func<BackgroundLayer, string> write) =>
        StyleParts.Box.Combined(
            name,
            reader => (LayerValues?)LayerValues.ReadColumns(reader, reader => read(reader) is { } value ? [value] : null)?[0],
            style => style.Box.Background is { Layers.Count: 0 } plain
                ? write(new(null!) { Clip = plain.Clip })
                : string.Join(',', style.Box.Background.Layers.Select(write)));

    private static string WriteSize(BackgroundLayer layer) => layer.Fit switch
    {
        BackgroundFit.Cover => "cover",
        BackgroundFit.Contain => "contain",
        _ => layer.Height.IsAuto ? $"{layer.Width}" : $"{layer.Width} {layer.Height}",
    };

    private static object?[]? ReadPosition(ValueReader reader) => reader.ReadPosition() is var (x, y) ? [x, y] : null;

    /// <summary>Only the last layer has a colour.</summary>
    private static object?[]? ReadBackground(ValueReader reader) =>
        LayerValues.ReadColumns(reader, ReadLayer) is [.. var columns, LayerValues colors] ? [.. columns, colors[^1]] : null;

    private static object?[]? ReadLayer(ValueReader reader)
    {
        object? image = null, size = null, repeat = null, origin = null, clip = null, attachment = null, color = null;
        object?[]? position = null;
        var start = reader.Position;
        for (var before = -1; before != reader.Position && !reader.IsAtEnd;)
        {
            before = reader.Position;
            image ??= ImageValue.Read(reader);
            var hasSize = position is null && (position = ReadPosition(reader)) is not null && reader.Accept('/');
            if (hasSize && (size = ReadSize(reader)) is null)
                return null;
            repeat ??= reader.Try(ReadRepeat);
            origin ??= Area.Read(reader);
            clip ??= ReadClip(reader);
            attachment ??= ReadAttachment(reader);
            color ??= reader.ReadColor();
        }
        return reader.Position > start && (color is null || reader.IsAtEnd)
            ? [image, position?[0], position?[1], size, repeat, origin, clip ?? origin, color]
            : null;
    }

    /// <summary>Nothing scrolls, so all three values look alike.</summary>
    private static object? ReadAttachment(ValueReader reader) =>
        reader.Accept("local") ? false : reader.Choose("scroll", "fixed");

    private static object? ReadClip(ValueReader reader) => reader.Accept("text") ? new ClippedToText() : Area.Read(reader);

    private static Size? ReadSize(ValueReader reader)
    {
        if (reader.Choose("contain", "cover") is { } covers)
            return new(covers ? BackgroundFit.Cover : BackgroundFit.Contain, Length.Auto, Length.Auto);
        return ReadSide() is { } width ? new(BackgroundFit.Explicit, width, ReadSide() ?? Length.Auto) : null;

        Length? ReadSide() => reader.Accept("auto") ? Length.Auto : reader.ReadSize();
    }

    private static Repeat? ReadRepeat(ValueReader reader) =>
        reader.Accept("repeat-x") ? new(BackgroundRepeat.Repeat, BackgroundRepeat.NoRepeat)
        : reader.Accept("repeat-y") ? new(BackgroundRepeat.NoRepeat, BackgroundRepeat.Repeat)
        : AxisRepeat.Read(reader) is { } x ? new(x, AxisRepeat.Read(reader) ?? x)
        : null;

    private readonly record struct Size(BackgroundFit Fit, Length Width, Length Height);

    private readonly record struct Repeat(BackgroundRepeat X, BackgroundRepeat Y);

    private sealed record ClippedToText;
}
