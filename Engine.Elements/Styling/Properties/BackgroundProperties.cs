using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>The colour and the layers of a background.</summary>
internal static class BackgroundProperties
{
    private static readonly Longhand<SKColor> Color = new("background-color", ColorValues.ReadColor);
    private static readonly Longhand<LayerValues> Images = Layered("background-image", reader => ImageValue.Read(reader));
    private static readonly Longhand<LayerValues> X =
        Layered("background-position-x", reader => PositionValues.ReadCoordinate(reader));
    private static readonly Longhand<LayerValues> Y =
        Layered("background-position-y", reader => PositionValues.ReadCoordinate(reader));
    private static readonly Longhand<LayerValues> Sizes = Layered("background-size", reader => reader.Try(ReadSize));
    private static readonly Longhand<LayerValues> Repeats = Layered("background-repeat", reader => reader.Try(ReadRepeat));
    private static readonly Longhand<LayerValues> Origins = Layered("background-origin", reader => reader.Try(ReadArea));
    private static readonly Longhand<LayerValues> Clips = Layered("background-clip", ReadClip);

    public static Property[] All =>
    [
        Color, Images, X, Y, Sizes, Repeats, Origins, Clips, Layered("background-attachment", ReadAttachment),
        new Shorthand("background-position", [X, Y], reader => LayerValues.ReadColumns(reader, ReadPosition)),
        new Shorthand("background", [Images, X, Y, Sizes, Repeats, Origins, Clips, Color], ReadBackground),
    ];

    public static Background Compute(DeclaredValues values)
    {
        var (color, images, clips) = (values.Get(Color) ?? SKColor.Empty, values.Get(Images) ?? default, values.Get(Clips));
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

    private static Longhand<LayerValues> Layered(string name, Func<ValueReader, object?> read) => new(name, reader =>
        (LayerValues?)LayerValues.ReadColumns(reader, reader => read(reader) is { } value ? [value] : null)?[0]);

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
            origin ??= reader.Try(ReadArea);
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

    private static object? ReadClip(ValueReader reader) => reader.Accept("text") ? new ClippedToText() : reader.Try(ReadArea);

    private static BoxArea? ReadArea(ValueReader reader) => reader.Keyword() switch
    {
        "border-box" => BoxArea.Border,
        "padding-box" => BoxArea.Padding,
        "content-box" => BoxArea.Content,
        _ => null,
    };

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
        : ReadAxisRepeat(reader) is { } x ? new(x, reader.Try(ReadAxisRepeat) ?? x)
        : null;

    private static BackgroundRepeat? ReadAxisRepeat(ValueReader reader) => reader.Keyword() switch
    {
        "repeat" => BackgroundRepeat.Repeat,
        "no-repeat" => BackgroundRepeat.NoRepeat,
        "space" => BackgroundRepeat.Space,
        "round" => BackgroundRepeat.Round,
        _ => null,
    };

    private readonly record struct Size(BackgroundFit Fit, Length Width, Length Height);

    private readonly record struct Repeat(BackgroundRepeat X, BackgroundRepeat Y);

    private sealed record ClippedToText;
}
