namespace Galley.Engine.Elements;

/// <summary>Where pages may break.</summary>
internal static class PagingProperties
{
    private static readonly Longhand<PageBreak> _before = new("break-before", ReadBreak);
    private static readonly Longhand<PageBreak> _after = new("break-after", ReadBreak);
    private static readonly Longhand<bool> _avoidsInside = new("break-inside", ReadAvoidsInside);
    private static readonly Longhand<int> _orphans = new("orphans", NumericValues.ReadCount, rootValue: "2");
    private static readonly Longhand<int> _widows = new("widows", NumericValues.ReadCount, rootValue: "2");

    public static Property[] All =>
    [
        _before, _after, _avoidsInside, _orphans, _widows, PageRules.Size,
        Shorthand.Logical("page-break-before", _before),
        Shorthand.Logical("page-break-after", _after),
        Shorthand.Logical("page-break-inside", _avoidsInside),
    ];

    public static PagingStyle Compute(PagingStyle inherited, DeclaredValues values) => Sharing.Reuse(PagingStyle.Default, new PagingStyle
    {
        Before = values.Get(_before) ?? PageBreak.Auto,
        After = values.Get(_after) ?? PageBreak.Auto,
        AvoidsBreakInside = values.Get(_avoidsInside) ?? false,
        Orphans = values.Get(_orphans) ?? inherited.Orphans,
        Widows = values.Get(_widows) ?? inherited.Widows,
    });

    private static PageBreak? ReadBreak(ValueReader reader) => reader.Keyword() switch
    {
        "auto" or "column" or "avoid-column" => PageBreak.Auto,
        "avoid" or "avoid-page" => PageBreak.Avoid,
        "always" or "page" or "left" or "right" or "recto" or "verso" => PageBreak.Always,
        _ => null,
    };

    private static bool? ReadAvoidsInside(ValueReader reader) => reader.Choose("auto", "avoid") ?? reader.Choose("avoid-column", "avoid-page");
}
