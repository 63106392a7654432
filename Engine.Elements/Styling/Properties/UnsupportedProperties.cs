namespace Galley.Engine.Elements;

/// <summary>Properties that Galley lacks, and that are worth a report only where they win and would do something.</summary>
internal static class UnsupportedProperties
{
    public static Property[] All =>
    [
        Unless("transform", "none"), Unless("translate", "none"), Unless("rotate", "none"), Unless("scale", "none"),
        Unless("animation", "none"), Unless("animation-name", "none"), Unless("filter", "none"), Unless("clip-path", "none"),
        Unless("writing-mode", "horizontal-tb"), Unless("columns", "auto"), Unless("column-count", "auto"),
        Unless("column-width", "auto"), Unless("border-image", "none"),
    ];

    private static Longhand<bool> Unless(string name, string idle) => new(name, reader =>
    {
        var isIdle = reader.Current.Is(idle) || (name, reader.Current) is ("column-count", { IsInteger: true, Number: 1 });
        reader.TakeRest();
        return !isIdle && reader.Context.Unsupported(name, true);
    });
}
