using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>The colour and the layers of a background.</summary>
internal static class BackgroundProperties
{
    public static readonly Grammar<BoxArea> Area = Grammar.Keywords<BoxArea>("border-box | padding-box | content-box");

    /// <summary>Whether it is <c>fixed</c>.</summary>
    private static readonly Grammar<bool> Attachment = Grammar.Keywords<bool>("scroll local | fixed");

    private static readonly LayerProperties Layers =
        new("background", new(null), WrittenLayers, Area, Area.Or("text", BoxArea.Text));

    private static readonly Longhand<SKColor> Color =
        StyleParts.Box.Combined("background-color", Grammar.Color, style => style.Box.Background.Color);

    private static readonly Longhand<LayerValues> Attachments =
        Layers.Declare("attachment", Attachment.ReadBoxed, layer => Attachment.Write(layer.IsFixed));

    private static readonly Longhand<LayerValues> Blends =
        Layers.Declare(
            "blend-mode", EffectProperties.BlendMode.ReadBoxed, layer => EffectProperties.BlendMode.Write(layer.Blend));

    public static Property[] All =>
    [
        Color, .. Layers.Longhands, Layers.Position, Attachments, Blends,
        new Shorthand("background", [.. Layers.Longhands, Attachments, Color], ReadBackground),
    ];

    public static ComputedStyle Apply(ComputedStyle style, DeclaredValues values) =>
        Compute(values) is { IsVisible: true } background
            ? style with { Box = style.Box with { Background = background } }
            : style;

    private static Background Compute(DeclaredValues values)
    {
        var color = values.Get(Color, SKColor.Empty);
        var images = values.Get(Layers.Images, default);
        List<BackgroundLayer> layers = [];
        for (var index = 0; index < images.Count; index++)
        {
            if (images[index] is not ImageValue value || value.Load(values.Context) is not { } image)
                continue;
            layers.Add(Layers.Place(image, index, values) with
            {
                IsFixed = values.Get(Attachments)?[index] is true,
                Blend = values.Get(Blends)?[index] as SKBlendMode? ?? SKBlendMode.SrcOver,
            });
        }

        if (color.Alpha == 0 && layers.Count == 0)
            return Background.None;
        var clip = values.Get(Layers.Clips)?[Math.Max(0, images.Count - 1)] as BoxArea? ?? BoxArea.Border;
        return new(color) { Layers = [.. layers], Clip = clip };
    }

    /// <summary>The colour takes the clip of the last layer, so it may need one without an image.</summary>
    private static ValueList<BackgroundLayer> WrittenLayers(BoxStyle box) =>
        box.Background is { Layers: var layers, Clip: var clip }
            && clip == (layers is [.., var last] ? last.Clip : BoxArea.Border)
            ? layers
            : [.. box.Background.Layers, new(null) { Clip = box.Background.Clip }];

    /// <summary>Only the last layer has a colour.</summary>
    private static object?[]? ReadBackground(ValueReader reader) =>
        LayerValues.ReadColumns(reader, ReadLayer) is [.. var columns, LayerValues colors] ? [.. columns, colors[^1]] : null;

    private static object?[]? ReadLayer(ValueReader reader) =>
        Layers.ReadLayer(reader, Attachment, Grammar.Color) is [.., var color] layer && (color is null || reader.IsAtEnd)
            ? layer
            : null;
}
