namespace Galley.Engine.Elements;

/// <summary>Properties that Galley lacks, and that are worth a report only where they win and would do something.</summary>
internal static class UnsupportedProperties
{
    public static Property[] All =>
    [
        Lacking("transform"),
        Lacking("translate"),
        Lacking("rotate"),
        Lacking("scale"),
        Lacking("filter"),
        Lacking("clip-path"),
        Lacking("border-image"),
    ];

    private static Longhand<bool> Lacking(string name) => StyleParts.Element.Combined<bool>(
        name,
        reader => reader.TakeRest() is [var first, ..] && !first.Is("none") && reader.Context.Unsupported(name, true),
        _ => "none");
}
