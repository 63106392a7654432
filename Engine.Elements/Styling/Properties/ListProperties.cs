namespace Galley.Engine.Elements;

/// <summary>The markers of list items.</summary>
internal static class ListProperties
{
    private static readonly Longhand<ListStyleType> Type = new("list-style-type", ReadType, rootValue: "disc");
    private static readonly Longhand<ImageValue> Image = new("list-style-image", ImageValue.Read, rootValue: "none");

    private static readonly Longhand<bool> IsInside =
        new("list-style-position", reader => reader.Choose("outside", "inside"), rootValue: "outside");

    public static Property[] All => [Type, Image, IsInside, new Shorthand("list-style", [IsInside, Image, Type], ReadListStyle)];

    public static ComputedStyle Apply(ComputedStyle style, DeclaredValues values) => style with
    {
        ListStyleType = values.Get(Type) ?? style.ListStyleType,
        IsMarkerInside = values.Get(IsInside) ?? style.IsMarkerInside,
        ListStyleImage = values.Get(Image) is { } image ? image.LoadPicture(values.Context) : style.ListStyleImage,
    };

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
