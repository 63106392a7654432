namespace Galley.Engine.Elements;

/// <summary>Properties that Galley lacks, and that are worth a report only where they win and would do something.</summary>
internal static class UnsupportedProperties
{
    public static Property[] All =>
    [
        Unless("transform", "none"), Unless("translate", "none"), Unless("rotate", "none"), Unless("scale", "none"),
        Unless("animation", "none"), Unless("animation-name", "none"), Unless("filter", "none"), Unless("clip-path", "none"),
        Unless("writing-mode", "horizontal-tb"), Unless("columns", "auto"), Unless("column-count", "auto"),
        Unless("column-width", "auto"), Unless("outline", "none"), Unless("border-image", "none"), Unless("zoom", "normal"),
    ];

    private static Longhand<bool> Unless(string name, string idle) => new(name, reader =>
    {
        var isIdle = reader.Current.Is(idle) || (name, reader.Current) is ("outline", { Kind: CssTokenKind.Number, Number: 0 })
            or ("zoom" or "column-count", { Kind: CssTokenKind.Number, Number: 1 });
        reader.TakeRest();
        return !isIdle && reader.Context.Unsupported(name, true);
    });
}
