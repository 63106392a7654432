using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>The layers of a mask (CSS Masking, section 7).</summary>
internal static class MaskProperties
{
    private static readonly Grammar<BoxArea> Area =
        Grammar.Keywords<BoxArea>("border-box stroke-box view-box border | padding-box padding | content-box fill-box content");

    /// <summary>Whether it is <c>luminance</c>.</summary>
    private static readonly Grammar<bool> Mode = Grammar.Keywords<bool>("match-source alpha | luminance");

    private static readonly Grammar<SKBlendMode> Composite = new Grammar<SKBlendMode>(_ => null, _ => "add")
        .Or("add", SKBlendMode.SrcOver).Or("subtract", SKBlendMode.SrcOut)
        .Or("intersect", SKBlendMode.SrcIn).Or("exclude", SKBlendMode.Xor);

    private static readonly BackgroundLayer Initial = new(null) { Origin = BoxArea.Border };

    private static readonly LayerProperties Layers =
        new("mask", Initial, box => box.Effects.Masks, Area, Area.Or("no-clip", BoxArea.Unclipped));

    private static readonly Longhand<LayerValues> Modes =
        Layers.Declare("mode", Mode.ReadBoxed, layer => Mode.Write(layer.IsLuminance));

    private static readonly Longhand<LayerValues> Composites =
        Layers.Declare("composite", Composite.ReadBoxed, layer => Composite.Write(layer.Blend));

    public static Property[] All =>
    [
        .. Layers.Longhands, Layers.Position, Modes, Composites,
        new Shorthand("mask", [.. Layers.Longhands, Modes, Composites],
            reader => LayerValues.ReadColumns(reader, reader => Layers.ReadLayer(reader, Mode, Composite))),
        new Shorthand("-webkit-mask-composite", [Composites], reader => LayerValues.ReadColumns(reader, ReadLegacyComposite)),
    ];

    public static ComputedStyle Apply(ComputedStyle style, DeclaredValues values)
    {
        if (!values.Has(Layers.Images) && !values.Has(EffectProperties.ClipPath))
            return style;
        var (path, pathUrl) = values.Get(EffectProperties.ClipPath, default);
        var masks = Compute(values);
        if (pathUrl is not null && LoadElement(pathUrl, "clipPath", values.Context) is { } clip)
            masks.Insert(0, clip with { Blend = SKBlendMode.SrcIn });
        return path is null && masks.Count == 0
            ? style
            : style with { Box = style.Box with { Effects = style.Box.Effects with { ClipPath = path, Masks = [.. masks] } } };
    }

    /// <summary>A layer whose image is missing is transparent, so it is kept.</summary>
    private static List<BackgroundLayer> Compute(DeclaredValues values)
    {
        var images = values.Get(Layers.Images, default);
        List<BackgroundLayer> masks = [];
        if (images.Items.All(image => image is null || image.Equals(default(ImageValue))))
            return masks;
        for (var index = 0; index < images.Count; index++)
        {
            var image = images[index] as ImageValue? ?? default;
            var layer = image.Url is ['#', ..] url
                ? LoadElement(url, "mask", values.Context) ?? Initial
                : Layers.Place(image.Load(values.Context), index, values)
                    with
                { IsLuminance = values.Get(Modes)?[index] is true };
            masks.Add(layer with { Blend = values.Get(Composites)?[index] as SKBlendMode? ?? SKBlendMode.SrcOver });
        }

        return masks;
    }

    /// <summary>An SVG <c>mask</c> or <c>clipPath</c>, as a picture of what it leaves of the border box.</summary>
    private static BackgroundLayer? LoadElement(string url, string localName, ValueContext context)
    {
        if (url is not ['#', .. var id])
            return context.Unsupported<BackgroundLayer?>($"url() of a {localName} in another file", null);
        return context.LoadSvgMask(id, localName) is not { } picture ? null : Initial with
        {
            Image = new PictureBackground(picture),
            Width = Length.FromPercent(100),
            Height = Length.FromPercent(100),
            RepeatX = BackgroundRepeat.NoRepeat,
            RepeatY = BackgroundRepeat.NoRepeat,
        };
    }

    private static object?[]? ReadLegacyComposite(ValueReader reader) => reader.Keyword() switch
    {
        "source-over" or "destination-over" => [SKBlendMode.SrcOver],
        "source-out" => [SKBlendMode.SrcOut],
        "source-in" or "destination-in" => [SKBlendMode.SrcIn],
        "xor" => [SKBlendMode.Xor],

        // It equals xor where this layer lies inside those below, which is how it is used: to cut out a ring.
        "destination-out" => [SKBlendMode.Xor],
        _ => null,
    };
}
