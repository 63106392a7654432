using static Galley.Engine.Elements.StyleParts;

namespace Galley.Engine.Elements;

/// <summary>The markers of list items.</summary>
internal static class ListProperties
{
    private static readonly Longhand Type = Element.Inherited.Value("list-style-type", Grammar.Of(ReadType, Write),
        style => style.ListStyleType, (style, value) => style with { ListStyleType = value });

    private static readonly Longhand IsInside = Element.Inherited.Keyword("list-style-position", "outside | inside",
        style => style.IsMarkerInside, (style, value) => style with { IsMarkerInside = value });

    private static readonly Longhand<ImageValue> Image = Element.Inherited.Combined(
        "list-style-image",
        Grammar.Of(ImageValue.Read, image => image.Url is null ? "none" : $"url({CssText.Quote(image.Url)})"),
        style => new ImageValue(null, style.ListStyleImage is { } image ? WrittenUrls.Of(image) : null));

    public static Property[] All => [Type, Image, IsInside, new Shorthand("list-style", [IsInside, Image, Type], ReadListStyle)];

    public static ComputedStyle Apply(ComputedStyle style, DeclaredValues values) =>
        values.Get(Image) is { } image ? style with { ListStyleImage = image.LoadPicture(values.Context) } : style;

    public static string Write(ListStyleType type) => type.IsLiteral ? CssText.Quote(type.Name) : CssValues.Identifier(type.Name);

    public static ListStyleType? ReadType(ValueReader reader) =>
        reader.Read(CssTokenKind.String) is { } marker ? new(marker, IsLiteral: true)
        : reader.Keyword() is { } name ? new(name)
        : null;

    /// <summary>A <c>none</c> goes to whichever of the image and the type is not otherwise given.</summary>
    private static object?[]? ReadListStyle(ValueReader reader)
    {
        object? position = null, image = null, type = null;
        var nones = 0;
        while (!reader.IsAtEnd)
        {
            if (reader.Accept("none"))
                nones++;
            else if (!Fill(ref position, IsInside) && !Fill(ref image, Image) && !Fill(ref type, Type))
                return null;
        }
        if (nones > (image is null ? 1 : 0) + (type is null ? 1 : 0))
            return null;
        return [position, image, type ?? (nones > 0 ? new ListStyleType("none") : null)];

        bool Fill(ref object? value, Longhand part) => value is null && (value = part.ReadOne(reader)) is not null;
    }
}
