using System.Text;

namespace Galley.Engine.Elements;

/// <summary>The properties of SVG. The image decoder draws them, so their computed values are CSS text.</summary>
internal static class SvgProperties
{
    /// <summary>Those that SVG inherits. Here each element keeps only its own, and the decoder hands them down.</summary>
    public static readonly Longhand[] Inherited = Declare(
        "marker-start marker-mid marker-end fill fill-opacity fill-rule clip-rule stroke stroke-opacity stroke-width"
        + " stroke-dasharray stroke-dashoffset stroke-linecap stroke-linejoin stroke-miterlimit paint-order text-anchor"
        + " dominant-baseline shape-rendering color-interpolation color-interpolation-filters");

    /// <summary>Those that are written as attributes.</summary>
    public static readonly Longhand[] Geometry = Declare("x y cx cy r rx ry d");

    private static readonly Longhand[] Others = Declare(
        "stop-color stop-opacity flood-color flood-opacity lighting-color vector-effect"
        + " alignment-baseline baseline-shift mask-type");

    /// <summary>Properties of boxes, which on the parts of a drawing are the decoder's too.</summary>
    private static readonly string[] Shared =
    [
        "opacity", "overflow-x", "transform", "translate", "rotate", "scale", "transform-origin", "transform-box",
        "clip-path", "mask-image", "filter", "mix-blend-mode", "isolation", "image-rendering", "writing-mode",
    ];

    public static Property[] All =>
    [
        .. Inherited, .. Geometry, .. Others,
        new Shorthand(
            "marker", Inherited[..3], reader => Inherited[0].ReadOne(reader) is { } marker ? [marker, marker, marker] : null),
    ];

    private static Longhand[] OfParts =>
        field ??= [.. Inherited, .. Geometry, .. Others, .. Shared.Select(PropertyTable.Find).OfType<Longhand>()];

    public static bool Includes(string name) => Array.Exists(OfParts, property => property.Name == name);

    /// <summary>Takes a drawing's properties out of the cascade of one of its parts, so that no box is made of them.</summary>
    public static ComputedStyle Apply(ComputedStyle style, DeclaredValues values)
    {
        if (values.Role != StyleRole.Svg)
            return style.SvgValues.Count == 0 ? style : style with { SvgValues = default };
        List<OwnValue> declared = [];
        foreach (var property in OfParts)
        {
            if (values.Take(property) is { } tokens && ReadText(new(tokens, values.Context)) is { } text)
                declared.Add(new(property, text));
        }
        return style with { SvgValues = [.. declared] };
    }

    private static Longhand[] Declare(string names) =>
    [
        .. names.Split(' ').Select(name => StyleParts.Element.Combined(
            name, Grammar.OfRecord(ReadText, text => text), style =>
                style.State.Find((Longhand)PropertyTable.Find(name)!) as string ?? "initial")),
    ];

    /// <summary>The rest of a value, with its colours in sRGB and its lengths in pixels.</summary>
    private static string? ReadText(ValueReader reader)
    {
        var text = new StringBuilder();
        while (!reader.IsAtEnd)
        {
            if (ReadPart(reader) is not { } part)
                return null;
            text.Append(text.Length == 0 || part == "," ? "" : " ").Append(part);
        }
        return text.ToString();
    }

    private static string? ReadPart(ValueReader reader)
    {
        // It stays a keyword, since it is inherited as one.
        if (reader.Accept("currentcolor"))
            return "currentColor";
        if (reader.ReadColor() is { } color)
            return CssValues.Color(color);
        if (reader.Try(NumericValues.ReadNumber) is { } number)
            return CssValues.Number(number);
        if (reader.Try(NumericValues.ReadLength) is { } length)
            return (length.IsFixed ? Length.FromPixels(length.Pixels / reader.Context.Zoom) : length).ToString();
        if (reader.Try(NumericValues.ReadAngle) is { } degrees)
            return CssValues.Number(degrees) + "deg";

        var token = reader.Current;
        if (token.Kind == CssTokenKind.Function)
            return ReadText(reader.Enter()) is { } arguments ? $"{token.Text}({arguments})" : null;
        reader.Next();
        return token.Kind switch
        {
            CssTokenKind.Name => CssValues.Identifier(token.Text),
            CssTokenKind.Url when token.Text.All(letter => char.IsLetterOrDigit(letter) || letter is '#' or '-' or '_') =>
                $"url({token.Text})",
            CssTokenKind.Url => $"url({CssText.Quote(token.Text)})",
            CssTokenKind.String => CssText.Quote(token.Text),
            CssTokenKind.Delimiter when token.Delimiter is ',' or '/' => $"{token.Delimiter}",
            _ => null,
        };
    }
}
