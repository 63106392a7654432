namespace Galley.Engine.Elements;

/// <summary>
/// A font size with where it came from, since plain <c>monospace</c> text shrinks unless a length fixed its size.
/// </summary>
/// <param name="Pixels">The size before the minimum is applied.</param>
internal readonly record struct FontSize(float Pixels)
{
    private const int Medium = 3;
    private const float UsualSize = 16;
    private const float MonospaceFactor = 13 / UsualSize;
    private const float Step = 1.2f;

    /// <summary>Sizes that only follow from the default one stay readable.</summary>
    private const float MinimumDerivedSize = 6;

    private static readonly string[] Keywords =
        ["xx-small", "x-small", "small", "medium", "large", "x-large", "xx-large", "xxx-large"];

    /// <summary>Whether it comes from a length, here or in an ancestor, and not from the default size.</summary>
    public bool IsAbsolute { get; init; }

    /// <summary>The size that text is set in.</summary>
    public float Used => IsAbsolute || Pixels == 0 ? Pixels : Math.Max(Pixels, MinimumDerivedSize);

    /// <summary>Whether it is the keyword <c>math</c>, which still waits for <c>math-depth</c>.</summary>
    public bool IsMath { get; private init; }

    private int? Keyword { get; init; }

    private static ReadOnlySpan<byte> UsualSizes => [9, 10, 13, 16, 18, 24, 32, 48];

    private static ReadOnlySpan<byte> MonospaceSizes => [9, 10, 12, 13, 16, 20, 26, 39];

    private static ReadOnlySpan<byte> QuirkyMonospaceSizes => [9, 9, 10, 13, 16, 20, 26, 40];

    private static ReadOnlySpan<float> Factors => [0.6f, 0.75f, 0.89f, 1, 1.2f, 1.5f, 2, 3];

    public static FontSize Default(float pixels) => new(pixels) { Keyword = Medium };

    /// <summary>A style's size, as an app may have changed it.</summary>
    public static FontSize Of(ComputedStyle style) =>
        style.State.FontSize.Used * style.State.Zoom == style.Text.Font.Size
            ? style.State.FontSize
            : new(style.Text.Font.Size / style.State.Zoom) { IsAbsolute = true };

    public static FontSize? Read(ValueReader reader)
    {
        var token = reader.Current;
        if (reader.Keyword() is { } keyword)
            return FromKeyword(keyword, reader.Context);
        if (token.Kind == CssTokenKind.Percentage || (token.Kind == CssTokenKind.Dimension && token.Text == "em"))
            return reader.Next().Number < 0
                ? null
                : Of(reader.Context.Parent).Times(token.Number / (token.Text == "em" ? 1 : 100));
        if (token.Number < 0 || reader.ReadFontRelativePixels() is not { } pixels)
            return null;
        var isAbsolute = !Units.FollowsOwnFont(token.Text) || Of(reader.Context.Parent).IsAbsolute;
        return new(Math.Max(0, pixels)) { IsAbsolute = isAbsolute };
    }

    /// <summary>The size for an element with these families, within the limit.</summary>
    public FontSize ForFamilies(ValueList<string> families, ValueContext context, float zoom)
    {
        var environment = context.Environment;
        var pixels = Keyword is { } keyword ? KeywordSize(keyword, Shrinks(families, environment), environment)
            : IsAbsolute ? Pixels
            : Pixels * Factor(families, environment) / Factor(context.Parent.Text.Font.Families, environment);
        if (pixels * zoom > environment.Limits.MaxFontSize)
            context.Report(StyleFaults.Clamped("font size", nameof(Limits.MaxFontSize)));
        return this with { Pixels = Math.Min(pixels, environment.Limits.MaxFontSize / zoom) };
    }

    private static FontSize? FromKeyword(string keyword, ValueContext context) => keyword switch
    {
        "larger" => Of(context.Parent).Times(Step),
        "smaller" => Of(context.Parent).Times(1 / Step),
        "math" => new() { IsMath = true },
        "-webkit-xxx-large" => FromKeyword("xxx-large", context),
        _ => Array.IndexOf(Keywords, keyword) is >= 0 and var index ? new() { Keyword = index } : null,
    };

    private static bool Shrinks(ValueList<string> families, StyleEnvironment environment) =>
        families is ["monospace"] && environment.DefaultFont.Families is not ["monospace"];

    private static float Factor(ValueList<string> families, StyleEnvironment environment) =>
        Shrinks(families, environment) ? MonospaceFactor : 1;

    private static float KeywordSize(int keyword, bool shrinks, StyleEnvironment environment) =>
        environment.TextScale * (environment.DefaultFont.Size == UsualSize
            ? (!shrinks ? UsualSizes : environment.IsQuirks ? QuirkyMonospaceSizes : MonospaceSizes)[keyword]
            : environment.DefaultFont.Size * Factors[keyword] * (shrinks ? MonospaceFactor : 1));

    public FontSize Times(float factor) => new(Pixels * factor) { IsAbsolute = IsAbsolute };
}
