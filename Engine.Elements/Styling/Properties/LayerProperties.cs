using static Galley.Engine.Elements.CssValues;

namespace Galley.Engine.Elements;

/// <summary>The properties that place the layers of a background or of a mask, which have the same grammar.</summary>
internal sealed class LayerProperties
{
    private static readonly Grammar<BackgroundRepeat> AxisRepeat =
        Grammar.Keywords<BackgroundRepeat>("repeat | no-repeat | space | round");

    private readonly string _prefix;
    private readonly BackgroundLayer _initial;
    private readonly Func<BoxStyle, ValueList<BackgroundLayer>> _layersOf;
    private readonly Grammar<BoxArea> _origin;
    private readonly Grammar<BoxArea> _clip;

    /// <param name="prefix">The start of the properties' names.</param>
    /// <param name="initial">A layer with every initial value.</param>
    /// <param name="layersOf">Finds the layers to write.</param>
    /// <param name="origin">The boxes that can place an image.</param>
    /// <param name="clip">The boxes that can clip it.</param>
    public LayerProperties(
        string prefix, BackgroundLayer initial, Func<BoxStyle, ValueList<BackgroundLayer>> layersOf,
        Grammar<BoxArea> origin, Grammar<BoxArea> clip)
    {
        _prefix = prefix;
        _initial = initial;
        _layersOf = layersOf;
        _origin = origin;
        _clip = clip;
        Images = Declare("image", reader => ImageValue.Read(reader), layer => ImageValue.Write(layer.Image));
        X = Declare("position-x", reader => PositionValues.ReadCoordinate(reader), layer => Measure(layer.X));
        Y = Declare("position-y", reader => PositionValues.ReadCoordinate(reader), layer => Measure(layer.Y));
        Sizes = Declare("size", reader => reader.Try(ReadSize), WriteSize);
        Repeats = Declare(
            "repeat",
            reader => reader.Try(ReadRepeat),
            layer => Pair(AxisRepeat.Write(layer.RepeatX), AxisRepeat.Write(layer.RepeatY)));
        Origins = Declare("origin", origin.ReadBoxed, layer => origin.Write(layer.Origin));
        Clips = Declare("clip", clip.ReadBoxed, layer => clip.Write(layer.Clip));
    }

    public Longhand<LayerValues> Images { get; }

    public Longhand<LayerValues> Clips { get; }

    /// <summary>In the order in which <see cref="ReadLayer"/> gives their values.</summary>
    public Longhand[] Longhands => [Images, X, Y, Sizes, Repeats, Origins, Clips];

    /// <summary>The shorthand for both coordinates. Browsers know a mask's position only in this form.</summary>
    public Shorthand Position => new($"{_prefix}-position", [X, Y], reader => LayerValues.ReadColumns(reader, ReadPosition))
    {
        Writer = style => Write(style, layer => Grammar.Position.Write((layer.X, layer.Y))),
    };

    private Longhand<LayerValues> X { get; }

    private Longhand<LayerValues> Y { get; }

    private Longhand<LayerValues> Sizes { get; }

    private Longhand<LayerValues> Repeats { get; }

    private Longhand<LayerValues> Origins { get; }

    /// <summary>Declares a property that has a value for each layer.</summary>
    public Longhand<LayerValues> Declare(string suffix, Func<ValueReader, object?> read, Func<BackgroundLayer, string> write) =>
        StyleParts.Box.Combined(
            $"{_prefix}-{suffix}",
            reader => (LayerValues?)LayerValues.ReadColumns(reader, reader => read(reader) is { } value ? [value] : null)?[0],
            style => Write(style, write));

    /// <summary>The layer at an index of the list of images.</summary>
    public BackgroundLayer Place(BackgroundImage? image, int index, DeclaredValues values)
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
            Origin = values.Get(Origins)?[index] as BoxArea? ?? _initial.Origin,
            Clip = values.Get(Clips)?[index] as BoxArea? ?? _initial.Clip,
        };
    }

    /// <summary>Reads one layer of a shorthand: the values of <see cref="Longhands"/>, and then two of its own.</summary>
    public object?[]? ReadLayer(ValueReader reader, Grammar firstOwn, Grammar secondOwn)
    {
        object? image = null, size = null, repeat = null, origin = null, clip = null, first = null, second = null;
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
            origin ??= _origin.ReadBoxed(reader);
            clip ??= _clip.ReadBoxed(reader);
            first ??= firstOwn.ReadBoxed(reader);
            second ??= secondOwn.ReadBoxed(reader);
        }

        return reader.Position > start
            ? [image, position?[0], position?[1], size, repeat, origin, clip ?? origin, first, second]
            : null;
    }

    private object?[]? ReadPosition(ValueReader reader) =>
        reader.ReadPosition(mostParts: 4, takesThree: _prefix == "background") is var (x, y) ? [x, y] : null;

    private static Size? ReadSize(ValueReader reader)
    {
        if (reader.Choose("contain", "cover") is { } covers)
            return new(covers ? BackgroundFit.Cover : BackgroundFit.Contain, Length.Auto, Length.Auto);
        return ReadSide() is { } width ? new(BackgroundFit.Explicit, width, ReadSide() ?? Length.Auto) : null;

        Length? ReadSide() => reader.Accept("auto") ? Length.Auto : reader.ReadSize();
    }

    private static string WriteSize(BackgroundLayer layer) => layer.Fit switch
    {
        BackgroundFit.Cover => "cover",
        BackgroundFit.Contain => "contain",
        _ => layer.Height.IsAuto ? $"{layer.Width}" : $"{layer.Width} {layer.Height}",
    };

    private static Repeat? ReadRepeat(ValueReader reader) =>
        reader.Accept("repeat-x") ? new(BackgroundRepeat.Repeat, BackgroundRepeat.NoRepeat)
        : reader.Accept("repeat-y") ? new(BackgroundRepeat.NoRepeat, BackgroundRepeat.Repeat)
        : AxisRepeat.Read(reader) is { } x ? new(x, AxisRepeat.Read(reader) ?? x)
        : null;

    private string Write(ComputedStyle style, Func<BackgroundLayer, string> write) =>
        _layersOf(style.Box) is { Count: > 0 } layers ? string.Join(',', layers.Select(write)) : write(_initial);

    private readonly record struct Size(BackgroundFit Fit, Length Width, Length Height);

    private readonly record struct Repeat(BackgroundRepeat X, BackgroundRepeat Y);
}
