using static Galley.Engine.Elements.CssValues;

namespace Galley.Engine.Elements;

/// <summary>CSS Transforms.</summary>
internal static class TransformProperties
{
    private static readonly StylePart<TransformStyle> Part =
        StyleParts.Box.Part(box => box.Transform, (box, transform) => box with { Transform = transform });

    public static Property[] All =>
    [
        Part.Value("transform", Grammar.Of(TransformValues.ReadList, TransformValues.Write).Or("none", default),
            part => part.Functions, (part, value) => part with { Functions = value }),
        Part.Value("translate",
            Grammar.OfRecord<Translation?>(TransformValues.ReadTranslate, value => TransformValues.Write(value!))
                .Or("none", null),
            part => part.Translate, (part, value) => part with { Translate = value }),
        Part.Value("rotate",
            Grammar.OfRecord<Rotation?>(TransformValues.ReadRotate, value => TransformValues.Write(value!)).Or("none", null),
            part => part.Rotate, (part, value) => part with { Rotate = value }),
        Part.Value("scale",
            Grammar.OfRecord<Scaling?>(TransformValues.ReadScale, value => TransformValues.Write(value!)).Or("none", null),
            part => part.Scale, (part, value) => part with { Scale = value }),
        Part.Value("transform-origin", Grammar.OfRecord<Translation>(ReadOrigin, WriteOrigin),
            part => part.Origin, (part, value) => part with { Origin = value }),
        Part.Value("transform-box", Grammar.Of(ReadReferenceBox, box => box == BoxArea.Content ? "fill-box" : "view-box"),
            part => part.ReferenceBox, (part, value) => part with { ReferenceBox = value }),
        Part.Keyword("transform-style", "flat | preserve-3d",
            part => part.Preserves3D, (part, value) => part with { Preserves3D = value }),
        Part.Value("perspective", Grammar.Optional("none", Grammar.PixelSize),
            part => part.Perspective, (part, value) => part with { Perspective = value }),
        Part.Value("perspective-origin", Grammar.Position,
            part => part.PerspectiveOrigin, (part, value) => part with { PerspectiveOrigin = value }),
        Part.Keyword("backface-visibility", "visible | hidden",
            part => part.HidesBackface, (part, value) => part with { HidesBackface = value }),
    ];

    private static Translation? ReadOrigin(ValueReader reader) =>
        reader.ReadPosition(mostParts: 2) is var (x, y) ? new(x, y, reader.ReadPixels() ?? 0) : null;

    private static string WriteOrigin(Translation origin) =>
        Words(Measure(origin.X), Measure(origin.Y), origin.Z == 0 ? null : Pixels(origin.Z));

    /// <summary>On a CSS box, SVG's boxes stand for the content box and the border box.</summary>
    private static BoxArea? ReadReferenceBox(ValueReader reader) => reader.Keyword() switch
    {
        "content-box" or "fill-box" => BoxArea.Content,
        "border-box" or "stroke-box" or "view-box" => BoxArea.Border,
        _ => null,
    };
}
