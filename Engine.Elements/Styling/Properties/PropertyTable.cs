namespace Galley.Engine.Elements;

/// <summary>Every property that Galley knows. To add one, declare it in its topic's file and list it there.</summary>
internal static class PropertyTable
{
    private static readonly Dictionary<string, Property> ByName = [];

    static PropertyTable()
    {
        Property[] properties =
        [
            .. FontProperties.All, .. FontVariantProperties.All, .. TextProperties.All, .. WrappingProperties.All,
            .. DecorationProperties.All, .. ParagraphProperties.All, .. DisplayProperties.All, .. BoxProperties.All,
            .. BorderProperties.All, .. BackgroundProperties.All, .. FlexProperties.All, .. TableProperties.All,
            .. PagingProperties.All, .. ListProperties.All, .. ContentProperties.All, .. UnsupportedProperties.All,
            ZoomProperty.Factor,
        ];
        Longhands = [.. properties.OfType<Longhand>()];
        for (var index = 0; index < Longhands.Length; index++)
            Longhands[index].Index = index;
        foreach (var property in properties)
            ByName.Add(property.Name, property);
        var resettable = Array.FindAll(
            Longhands, longhand => longhand.Name is not ("direction" or "unicode-bidi" or "-galley-role"));
        ByName.Add("all", new Shorthand("all", resettable, _ => null));
    }

    public static Longhand[] Longhands { get; }

    /// <summary>The property with a lower-case name.</summary>
    public static Property? Find(string name) => ByName.GetValueOrDefault(name) ?? ByName.GetValueOrDefault(StandardName(name));

    /// <summary>Whether it is worth no report: another program's, or one with no effect on a still page.</summary>
    public static bool IsInert(string name) =>
        name.StartsWith('-')
        || name.Split('-')[0] is "mso" or "transition" or "animation" or "scroll" or "scrollbar" or "overscroll"
        || name is "cursor" or "pointer-events" or "user-select" or "touch-action" or "will-change" or "resize" or "caret-color"
            or "text-size-adjust" or "text-rendering" or "color-scheme" or "supported-color-schemes" or "speak" or "tab-stops";

    /// <summary>Only the prefixed names that Chromium honours, so that a sheet means the same here as there.</summary>
    private static string StandardName(string name) => name switch
    {
        "word-wrap" => "overflow-wrap",
        "grid-gap" or "grid-row-gap" or "grid-column-gap" => name["grid-".Length..],
        "-epub-caption-side" or "-epub-text-transform" or "-epub-word-break" or "-epub-writing-mode" => name["-epub-".Length..],
        _ when name.StartsWith("-webkit-", StringComparison.Ordinal) => WithoutWebKitPrefix(name["-webkit-".Length..]),
        _ => name,
    };

    private static string WithoutWebKitPrefix(string name) => name.Split('-') switch
    {
        [var box, "start" or "end", ..] => $"{box}-inline{name[box.Length..]}",
        [_, "before", ..] => name.Replace("before", "block-start", StringComparison.Ordinal),
        [_, "after", ..] => name.Replace("after", "block-end", StringComparison.Ordinal),
        ["flex" or "align" or "order" or "opacity" or "transform" or "animation" or "filter" or "columns" or "column", ..]
            or ["border", .., "radius"] or ["box", "shadow" or "sizing"] or ["background", "size" or "clip" or "origin"]
            or ["justify", "content"] or ["line", "break"] or ["writing", "mode"] or ["font", "feature", "settings"] => name,
        _ => "",
    };
}
