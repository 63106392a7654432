namespace Galley.Engine.Elements;

/// <summary>CSS Fragmentation: where pages and columns may break.</summary>
internal static class FragmentationProperties
{
    private const string Between =
        "auto | avoid-column | avoid-page | avoid | column | page always | left | right | recto | verso";

    private static readonly StylePart<FragmentationStyle> Part =
        StyleParts.Box.Part(box => box.Fragmentation, (box, part) => box with { Fragmentation = part });

    private static readonly Longhand Before = Part.Keyword("break-before", Between,
        part => part.BreakBefore, (part, value) => part with { BreakBefore = value });

    private static readonly Longhand After = Part.Keyword("break-after", Between,
        part => part.BreakAfter, (part, value) => part with { BreakAfter = value });

    private static readonly Longhand Inside = Part.Keyword("break-inside", "auto | avoid | avoid-page | avoid-column",
        part => part.BreakInside, (part, value) => part with { BreakInside = value });

    public static Property[] All =>
    [
        Before, After, Inside,
        Part.Inherited.Value("orphans", Grammar.Count,
            part => part.Orphans, (part, value) => part with { Orphans = value }),
        Part.Inherited.Value("widows", Grammar.Count,
            part => part.Widows, (part, value) => part with { Widows = value }),
        Part.Keyword("box-decoration-break", "slice | clone",
            part => part.ClonesDecorations, (part, value) => part with { ClonesDecorations = value }),
        Part.Value("page",
            Grammar.OfRecord<string?>(reader => reader.ReadCustomName(), name => CssValues.Identifier(name!)).Or("auto", null),
            part => part.PageName, (part, value) => part with { PageName = value }),
        Shorthand.Legacy("page-break-before", Before, Before.ReadOne),
        Shorthand.Legacy("page-break-after", After, After.ReadOne),
        Shorthand.Legacy("page-break-inside", Inside, Inside.ReadOne),
        Shorthand.Legacy("-webkit-column-break-before", Before, ReadColumnBreak),
        Shorthand.Legacy("-webkit-column-break-after", After, ReadColumnBreak),
        Shorthand.Legacy("-webkit-column-break-inside", Inside, Inside.ReadOne),
    ];

    private static object? ReadColumnBreak(ValueReader reader) =>
        reader.Accept("always") ? BreakBetween.Column : Before.ReadOne(reader);
}
