using SkiaSharp;

namespace Galley.Engine.Elements;

/// <summary>Media queries, answered for a colour screen with a mouse, or for paper.</summary>
internal sealed class MediaQueries(StyleEnvironment environment) : FeatureQueries
{
    protected override ValueContext Context => new(environment, InitialStyles.For(environment));

    private SKSize Size => environment.MediaSize ?? new(environment.ViewportWidth, environment.ViewportHeight);

    /// <summary>Whether any query of a list holds. An empty list does.</summary>
    public static bool Match(CssToken[] list, StyleEnvironment environment) =>
        list.Length == 0 || list.SplitAt(',').Exists(query => new MediaQueries(environment).Evaluate(query) == true);

    private bool? Evaluate(ArraySegment<CssToken> query)
    {
        var negates = query.Count > 0 && query[0].Is("not");
        var typed = negates || (query.Count > 0 && query[0].Is("only")) ? query[1..] : query;
        if (typed is not [{ Kind: CssTokenKind.Name } type, .. var rest])
            return Conditions.Evaluate(query, TestTerm);
        bool? holds = type.Is("all") || type.Is(environment.IsPrint ? "print" : "screen");
        if (rest.Count > 0)
            holds &= rest[0].Is("and") ? Conditions.Evaluate(rest[1..], TestTerm) : null;
        return holds ^ negates;
    }

    private bool? TestTerm(CssToken term) => term.Kind == CssTokenKind.Parentheses ? TestFeature(term.Children) : null;

    protected override float? Measure(string? feature) => feature switch
    {
        "width" or "device-width" => Size.Width,
        "height" or "device-height" => Size.Height,
        "aspect-ratio" or "device-aspect-ratio" => Size.Width / Size.Height,
        "resolution" or "device-pixel-ratio" => 1,
        "color" => 8,
        "color-index" or "monochrome" or "grid" => 0,
        _ => null,
    };

    protected override string? State(string feature) => feature switch
    {
        "prefers-color-scheme" => environment.IsDark ? "dark" : "light",
        "orientation" => Size.Height >= Size.Width ? "portrait" : "landscape",
        "hover" or "any-hover" => environment.IsPrint ? "none" : "hover",
        "pointer" or "any-pointer" => environment.IsPrint ? "none" : "fine",
        "prefers-reduced-motion" or "prefers-reduced-transparency" or "prefers-contrast" => "no-preference",
        "forced-colors" or "scripting" => "none",
        "update" => environment.IsPrint ? "none" : "fast",
        "overflow-block" => environment.IsPrint ? "paged" : "scroll",
        "overflow-inline" => environment.IsPrint ? "none" : "scroll",
        "color-gamut" => "srgb",
        "dynamic-range" => "standard",
        "display-mode" => "browser",
        _ => null,
    };
}
