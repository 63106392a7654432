namespace Galley.Engine.Elements;

/// <summary>Where pages may break.</summary>
internal static class PagingProperties
{
    private static readonly Longhand<PageBreak> Before = new("break-before", ReadBreak);
    private static readonly Longhand<PageBreak> After = new("break-after", ReadBreak);
    private static readonly Longhand<bool> AvoidsInside = new("break-inside", ReadAvoidsInside);
    private static readonly Longhand<int> Orphans = new("orphans", NumericValues.ReadCount, rootValue: "2");
    private static readonly Longhand<int> Widows = new("widows", NumericValues.ReadCount, rootValue: "2");

    public static Property[] All =>
    [
        Before, After, AvoidsInside, Orphans, Widows, PageRules.Size,
        Shorthand.Logical("page-break-before", Before),
        Shorthand.Logical("page-break-after", After),
        Shorthand.Logical("page-break-inside", AvoidsInside),
    ];

    public static PagingStyle Compute(PagingStyle inherited, DeclaredValues values) => Sharing.Reuse(PagingStyle.Default, new()
    {
        Before = values.Get(Before) ?? PageBreak.Auto,
        After = values.Get(After) ?? PageBreak.Auto,
        AvoidsBreakInside = values.Get(AvoidsInside) ?? false,
        Orphans = values.Get(Orphans) ?? inherited.Orphans,
        Widows = values.Get(Widows) ?? inherited.Widows,
    });

    private static PageBreak? ReadBreak(ValueReader reader) => reader.Keyword() switch
    {
        "auto" or "column" or "avoid-column" => PageBreak.Auto,
        "avoid" or "avoid-page" => PageBreak.Avoid,
        "always" or "page" or "left" or "right" or "recto" or "verso" => PageBreak.Always,
        _ => null,
    };

    private static bool? ReadAvoidsInside(ValueReader reader) =>
        reader.Choose("auto", "avoid") ?? reader.Choose("avoid-column", "avoid-page");
}
