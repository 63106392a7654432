namespace Galley.Engine.Elements;

/// <summary>Media queries, answered for a colour screen with a mouse, or for paper.</summary>
internal sealed class MediaQueries(StyleEnvironment environment)
{
    private const float PixelsPerInch = 96;

    /// <summary>Whether any query of a list holds. An empty list does.</summary>
    public static bool Match(CssToken[] list, StyleEnvironment environment) =>
        list.Length == 0 || list.SplitAt(',').Exists(query => new MediaQueries(environment).Evaluate(query) == true);

    private static bool? Compare(float? left, string comparison, float? right) => comparison switch
    {
        _ when left is null || right is null => null,
        "<" => left < right,
        "<=" => left <= right,
        "=" => left == right,
        ">=" => left >= right,
        ">" => left > right,
        _ => null,
    };

    private static string ReadComparison(ValueReader reader) =>
        (reader.Accept('<') ? "<" : reader.Accept('>') ? ">" : "") + (reader.Accept('=') ? "=" : "");

    private static float? ReadValue(ValueReader reader) => reader.ReadRatio() ?? reader.ReadPixels() ?? reader.Next() switch
    {
        { Kind: not CssTokenKind.Dimension } => null,
        { Text: "dppx" or "x" } density => density.Number,
        { Text: "dpi" } density => density.Number / PixelsPerInch,
        { Text: "dpcm" } density => density.Number * 2.54f / PixelsPerInch,
        _ => (float?)null,
    };

    private bool? Evaluate(ArraySegment<CssToken> query)
    {
        var negates = query.Count > 0 && query[0].Is("not");
        var typed = negates || (query.Count > 0 && query[0].Is("only")) ? query[1..] : query;
        if (typed is not [{ Kind: CssTokenKind.Name } type, .. var rest])
            return Conditions.Evaluate(query, TestFeature);
        bool? holds = type.Is("all") || type.Is(environment.IsPrint ? "print" : "screen");
        if (rest.Count > 0)
            holds &= rest[0].Is("and") ? Conditions.Evaluate(rest[1..], TestFeature) : null;
        return holds ^ negates;
    }

    private bool? TestFeature(CssToken term)
    {
        var reader = new ValueReader(term.Children, new(environment, InitialStyles.For(environment)));
        var result = term.Children switch
        {
            [{ Kind: CssTokenKind.Name }] => TestPresence(reader.Keyword()!),
            [{ Kind: CssTokenKind.Name }, { Delimiter: ':' }, ..] => TestValue(reader),
            _ => TestRange(reader),
        };
        return term.Kind == CssTokenKind.Parentheses && reader.IsAtEnd ? result : null;
    }

    private bool? TestPresence(string feature) =>
        Measure(feature) is { } value ? value != 0
        : State(feature) is { } state ? state is not ("none" or "no-preference")
        : null;

    private bool? TestValue(ValueReader reader)
    {
        var feature = reader.Keyword()!.Replace("-webkit-", "", StringComparison.Ordinal);
        reader.Accept(':');
        return feature switch
        {
            ['m', 'i', 'n', '-', .. var rest] => Compare(Measure(rest), ">=", ReadValue(reader)),
            ['m', 'a', 'x', '-', .. var rest] => Compare(Measure(rest), "<=", ReadValue(reader)),
            _ => State(feature) is { } state ? reader.Keyword() == state : Compare(Measure(feature), "=", ReadValue(reader)),
        };
    }

    /// <summary>Such as <c>width &lt; 40em</c>, or <c>20em &lt;= width &lt; 40em</c>.</summary>
    private bool? TestRange(ValueReader reader)
    {
        if (reader.Keyword() is { } feature)
            return Compare(Measure(feature), ReadComparison(reader), ReadValue(reader));
        var (bound, comparison, value) = (ReadValue(reader), ReadComparison(reader), Measure(reader.Keyword()));
        var holds = Compare(bound, comparison, value);
        return reader.IsAtEnd ? holds : holds & Compare(value, ReadComparison(reader), ReadValue(reader));
    }

    private float? Measure(string? feature) => feature switch
    {
        "width" or "device-width" => environment.ViewportWidth,
        "height" or "device-height" => environment.ViewportHeight,
        "aspect-ratio" or "device-aspect-ratio" => environment.ViewportWidth / environment.ViewportHeight,
        "resolution" or "device-pixel-ratio" => 1,
        "color" => 8,
        "color-index" or "monochrome" or "grid" => 0,
        _ => null,
    };

    private string? State(string feature) => feature switch
    {
        "prefers-color-scheme" => environment.IsDark ? "dark" : "light",
        "orientation" => environment.ViewportHeight >= environment.ViewportWidth ? "portrait" : "landscape",
        "hover" or "any-hover" => environment.IsPrint ? "none" : "hover",
        "pointer" or "any-pointer" => environment.IsPrint ? "none" : "fine",
        "prefers-reduced-motion" or "prefers-reduced-transparency" or "prefers-contrast" => "no-preference",
        "forced-colors" or "scripting" => "none",
        "color-gamut" => "srgb",
        "display-mode" => "browser",
        _ => null,
    };
}
