namespace Galley.Engine.Elements;

/// <summary>Every property that Galley knows, topic by topic.</summary>
internal static class PropertyTable
{
    private static readonly Dictionary<string, Property> ByName = [];

    static PropertyTable()
    {
        Property[][] topics =
        [
            WritingModeProperties.All,
            DisplayProperties.All,
            BoxProperties.All,
            BorderProperties.All,
            BackgroundProperties.All,
            BorderImageProperties.All, TransformProperties.All, EffectProperties.All, MaskProperties.All,
            FlexProperties.All,
            GridProperties.All,
            AlignmentProperties.All,
            ColumnProperties.All,
            ContainmentProperties.All,
            TableProperties.All,
            FragmentationProperties.All,
            FontProperties.All,
            FontVariantProperties.All,
            ColorSchemeProperties.All,
            TextProperties.All,
            WrappingProperties.All,
            DecorationProperties.All, EmphasisProperties.All,
            ParagraphProperties.All,
            InlineLayoutProperties.All,
            ListProperties.All,
            ContentProperties.All,
            MathProperties.All,
            AnimationProperties.All,
            QuirkyMargins.All,
            BookmarkProperties.All, PageProperties.All,
            FormProperties.All,
            SvgProperties.All, WebKitBoxProperties.All,
        ];
        foreach (var topic in topics)
            Array.ForEach(topic, Add);

        var resettable = Longhands.FindAll(longhand => longhand.Name is not ("direction" or "unicode-bidi" or ['-', 'g', ..]));
        Add(new Shorthand("all", [.. resettable], _ => null));
    }

    public static List<Longhand> Longhands { get; } = [];

    /// <summary>
    /// The shorthands that have a <see cref="Shorthand.Writer"/>. Of two that share a longhand, the wider is first.
    /// </summary>
    public static List<Shorthand> WrittenShorthands { get; } = [];

    /// <summary>
    /// A style starts as its parent's with a new box. These are the longhands for which that is wrong: the box's inherited
    /// ones, and the others' that are not inherited.
    /// </summary>
    public static List<Longhand> Restored { get; } = [];

    /// <summary>The property with a lower-case name.</summary>
    public static Property? Find(string name) => ByName.GetValueOrDefault(name) ?? ByName.GetValueOrDefault(StandardName(name));

    /// <summary>Whether it is worth no report: another program's, or one with no effect on a still page.</summary>
    public static bool IsInert(string name) => (Unprefixed(name) ?? name).Split('-') is
        ["" or "mso" or "transition" or "overscroll" or "cursor" or "speak" or "user" or "caret", ..]
        or ["scroll", "behavior" or "margin" or "padding" or "snap" or "timeline", ..] or ["scrollbar", not "gutter", ..]
        or ["pointer", "events"] or ["touch", "action" or "callout"] or ["tap", "highlight", "color"] or ["app", "region"]
        or ["text", "rendering"] or ["text", "size", "adjust"] or ["font", "smoothing"] or ["tab", "stops"] or ["nbsp", "mode"]
        or ["overflow", "anchor" or "scrolling"] or [.., "color", "adjust"] or ["supported", "color", "schemes"]
        or ["interpolate", "size"] or ["view", "transition", _];

    /// <summary>A name without a prefix that browsers or readers of books know; null if it has none.</summary>
    public static string? Unprefixed(string name) =>
        name.StartsWith("-webkit-", StringComparison.Ordinal) ? name["-webkit-".Length..]
        : name.StartsWith("-epub-", StringComparison.Ordinal) ? name["-epub-".Length..]
        : null;

    private static void Add(Property property)
    {
        ByName.Add(property.Name, property);
        if (property is Shorthand { Writer: not null } shorthand)
            WrittenShorthands.Add(shorthand);
        if (property is not Longhand longhand)
            return;

        longhand.Index = Longhands.Count;
        Longhands.Add(longhand);
        if (longhand.Setter is not null && longhand.IsInherited == (longhand.Place == StylePlace.Box))
            Restored.Add(longhand);
    }

    /// <summary>Only the prefixed names that Chromium honours, so that a sheet means the same here as there.</summary>
    private static string StandardName(string name) => name switch
    {
        "word-wrap" => "overflow-wrap",
        "grid-gap" or "grid-row-gap" or "grid-column-gap" => name["grid-".Length..],
        "-epub-caption-side" or "-epub-text-transform" or "-epub-word-break" or "-epub-writing-mode" => name["-epub-".Length..],
        _ when name.StartsWith("-epub-text-emphasis", StringComparison.Ordinal) => name["-epub-".Length..],
        "-epub-text-orientation" => "text-orientation",
        "-epub-text-combine" => "-webkit-text-combine",
        _ when name.StartsWith("-webkit-", StringComparison.Ordinal) => WithoutWebKitPrefix(name["-webkit-".Length..]),
        _ => name,
    };

    private static string WithoutWebKitPrefix(string name) => name.Split('-') switch
    {
        [.., "logical", "width"] => name.Replace("logical-width", "inline-size", StringComparison.Ordinal),
        [.., "logical", "height"] => name.Replace("logical-height", "block-size", StringComparison.Ordinal),
        [var box, "start" or "end", ..] => $"{box}-inline{name[box.Length..]}",
        [_, "before", ..] => name.Replace("before", "block-start", StringComparison.Ordinal),
        [_, "after", ..] => name.Replace("after", "block-end", StringComparison.Ordinal),
        ["appearance"]
            or ["flex" or "align" or "order" or "opacity" or "transform" or "animation" or "filter" or "columns" or "column", ..]
            or ["border", .., "radius"] or ["box", "shadow" or "sizing"] or ["background", "size" or "clip" or "origin"]
            or ["justify", "content"] or ["line", "break"] or ["writing", "mode"] or ["font", "feature", "settings"]
            or ["text", "orientation"]
            or ["mask" or "perspective", ..] or ["clip", "path"] or ["backface", "visibility"] or ["border", "image"]
            or ["box", "decoration", "break"] or ["hyphenate", "character"] or ["text", "emphasis", ..]
            or ["shape", "outside" or "margin"] => name,
        _ => "",
    };
}
