namespace Galley.Engine.Elements;

/// <summary>CSS Containment, and the properties that make a query container.</summary>
internal static class ContainmentProperties
{
    private const Contain Content = Contain.Layout | Contain.Style | Contain.Paint;

    private static readonly StylePart<Containment> Part =
        StyleParts.Box.Part(box => box.Containment, (box, containment) => box with { Containment = containment });

    private static readonly Longhand Type = Part.Keyword("container-type", "normal scroll-state | inline-size | size",
        part => part.ContainerType, (part, value) => part with { ContainerType = value });

    private static readonly Longhand Names = Part.Value("container-name",
        Grammar.Of(ReadNames, names => string.Join(' ', names.Select(CssValues.Identifier))).Or("none", default),
        part => part.ContainerNames, (part, value) => part with { ContainerNames = value });

    public static Property[] All =>
    [
        Type, Names,
        new Shorthand("container", [Names, Type], ReadContainer),
        Part.Value("contain",
            Grammar.Of(ReadContain, Write).Or("none", Contain.None).Or("content", Content).Or("strict", Content | Contain.Size),
            part => part.Contain, (part, value) => part with { Contain = value }),
        Part.Keyword("content-visibility", "visible | auto | hidden",
            part => part.ContentVisibility, (part, value) => part with { ContentVisibility = value }),
    ];

    public static string? ReadName(ValueReader reader) => reader.ReadCustomName("none", "and", "not", "or");

    private static ValueList<string>? ReadNames(ValueReader reader)
    {
        List<string> names = [];
        while (ReadName(reader) is { } name)
            names.Add(name);
        return names.Count > 0 ? new ValueList<string>([.. names]) : null;
    }

    private static object?[]? ReadContainer(ValueReader reader) =>
        Names.ReadOne(reader) is not { } names ? null
        : !reader.Accept('/') ? [names]
        : Type.ReadOne(reader) is { } type ? [names, type]
        : null;

    private static Contain? ReadContain(ValueReader reader)
    {
        var all = Contain.None;
        while (reader.Keyword() is { } keyword)
        {
            var kind = keyword switch
            {
                "size" => Contain.Size,
                "inline-size" => Contain.InlineSize,
                "layout" => Contain.Layout,
                "style" => Contain.Style,
                "paint" => Contain.Paint,
                _ => Contain.None,
            };
            if (kind == Contain.None || (all & kind) != 0)
                return null;
            all |= kind;
        }

        return all == Contain.None ? null : all;
    }

    private static string Write(Contain contain) => CssValues.Words(
        contain.HasFlag(Contain.Size) ? "size" : contain.HasFlag(Contain.InlineSize) ? "inline-size" : null,
        contain.HasFlag(Contain.Layout) ? "layout" : null,
        contain.HasFlag(Contain.Style) ? "style" : null,
        contain.HasFlag(Contain.Paint) ? "paint" : null);
}
