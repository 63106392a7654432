namespace Galley.Engine.Elements;

/// <summary>CSS Box Alignment: the <c>justify-</c>, <c>align-</c> and <c>place-</c> properties, and gaps.</summary>
internal static class AlignmentProperties
{
    private static readonly StylePart<AlignmentStyle> Part =
        StyleParts.Box.Part(box => box.Alignment, (box, alignment) => box with { Alignment = alignment });

    private static readonly Grammar<AlignmentKeyword> Keywords = Grammar.Keywords<AlignmentKeyword>(
        "normal | auto | stretch | start | end | center | flex-start | flex-end | self-start | self-end | left | right"
        + " | space-between | space-around | space-evenly | baseline");

    private static readonly Grammar<Length> Gap = Grammar.Size.Or("normal", Length.Auto);

    private static readonly Longhand JustifyContent = Part.Value("justify-content", Taking(Takes.Distribution | Takes.Sides),
        part => part.JustifyContent, (part, value) => part with { JustifyContent = value });

    private static readonly Longhand AlignContent = Part.Value("align-content", Taking(Takes.Distribution | Takes.Baselines),
        part => part.AlignContent, (part, value) => part with { AlignContent = value });

    private static readonly Longhand JustifyItems = Part.Value("justify-items", Taking(Takes.Items | Takes.Sides | Takes.Legacy),
        part => part.JustifyItems, (part, value) => part with { JustifyItems = value });

    private static readonly Longhand AlignItems = Part.Value("align-items", Taking(Takes.Items),
        part => part.AlignItems, (part, value) => part with { AlignItems = value });

    private static readonly Longhand JustifySelf = Part.Value("justify-self", Taking(Takes.Items | Takes.Sides | Takes.Auto),
        part => part.JustifySelf, (part, value) => part with { JustifySelf = value });

    private static readonly Longhand AlignSelf = Part.Value("align-self", Taking(Takes.Items | Takes.Auto),
        part => part.AlignSelf, (part, value) => part with { AlignSelf = value });

    private static readonly Longhand RowGap = Part.Value("row-gap", Gap,
        part => part.RowGap, (part, value) => part with { RowGap = value });

    private static readonly Longhand ColumnGap = Part.Value("column-gap", Gap,
        part => part.ColumnGap, (part, value) => part with { ColumnGap = value });

    /// <summary>The groups of values that not every alignment property takes.</summary>
    [Flags]
    private enum Takes { Auto = 1, Distribution = 2, Sides = 4, Baselines = 8, SelfPositions = 16, Legacy = 32, Items = 24 }

    public static Property[] All =>
    [
        JustifyContent, AlignContent, JustifyItems, AlignItems, JustifySelf, AlignSelf, RowGap, ColumnGap,
        new Shorthand("place-content", [AlignContent, JustifyContent], ReadPlaceContent),
        new Shorthand("place-items", [AlignItems, JustifyItems], reader => Shorthand.ReadPair(reader, AlignItems, JustifyItems)),
        new Shorthand("place-self", [AlignSelf, JustifySelf], reader => Shorthand.ReadPair(reader, AlignSelf, JustifySelf)),
        Shorthand.Pair("gap", RowGap, ColumnGap),
    ];

    /// <summary>The initial <c>justify-items</c> is <c>legacy</c>, which takes a parent's legacy value (section 7.1).</summary>
    public static ComputedStyle Apply(ComputedStyle style, DeclaredValues values) =>
        !values.Has(JustifyItems) && values.Context.Parent.Box.Alignment.JustifyItems is { IsLegacy: true } legacy
            ? JustifyItems.Store(style, legacy)
            : style;

    private static Grammar<Alignment> Taking(Takes takes) => Grammar.Of(reader => Read(reader, takes), Write);

    private static Alignment? Read(ValueReader reader, Takes takes)
    {
        if (takes.HasFlag(Takes.Legacy) && reader.Accept("legacy"))
            return reader.IsAtEnd ? InheritLegacy(reader.Context) : AsLegacy(Keywords.Read(reader));
        if (reader.Choose("first", "last") is { } isLast)
        {
            return takes.HasFlag(Takes.Baselines) && reader.Accept("baseline")
                ? new(isLast ? AlignmentKeyword.LastBaseline : AlignmentKeyword.Baseline)
                : null;
        }

        var overflow = reader.Accept("safe") ? OverflowAlignment.Safe
            : reader.Accept("unsafe") ? OverflowAlignment.Unsafe
            : default;
        if (Keywords.Read(reader) is not { } keyword || !takes.HasFlag(GroupOf(keyword)))
            return null;
        if (overflow != default && keyword is < AlignmentKeyword.Start or > AlignmentKeyword.Right)
            return null;
        return takes.HasFlag(Takes.Legacy) && reader.Accept("legacy") ? AsLegacy(keyword) : new(keyword, overflow);
    }

    private static Takes GroupOf(AlignmentKeyword keyword) => keyword switch
    {
        AlignmentKeyword.Auto => Takes.Auto,
        AlignmentKeyword.SpaceBetween or AlignmentKeyword.SpaceAround or AlignmentKeyword.SpaceEvenly => Takes.Distribution,
        AlignmentKeyword.Left or AlignmentKeyword.Right => Takes.Sides,
        AlignmentKeyword.SelfStart or AlignmentKeyword.SelfEnd => Takes.SelfPositions,
        AlignmentKeyword.Baseline => Takes.Baselines,
        _ => default,
    };

    private static Alignment InheritLegacy(ValueContext context) =>
        context.Parent.Box.Alignment.JustifyItems is { IsLegacy: true } legacy ? legacy : default;

    private static Alignment? AsLegacy(AlignmentKeyword? keyword) =>
        keyword is AlignmentKeyword.Left or AlignmentKeyword.Right or AlignmentKeyword.Center
            ? new(keyword.Value, IsLegacy: true)
            : null;

    private static object?[]? ReadPlaceContent(ValueReader reader) =>
        Shorthand.ReadPair(reader, AlignContent, JustifyContent) switch
        {
            [var block, Alignment { Keyword: >= AlignmentKeyword.Baseline }] => [block, new Alignment(AlignmentKeyword.Start)],
            var values => values,
        };

    private static string Write(Alignment value) => CssValues.Words(
        value.IsLegacy ? "legacy" : null,
        value.Overflow switch { OverflowAlignment.Safe => "safe", OverflowAlignment.Unsafe => "unsafe", _ => null },
        value.Keyword == AlignmentKeyword.LastBaseline ? "last baseline" : Keywords.Write(value.Keyword));
}
