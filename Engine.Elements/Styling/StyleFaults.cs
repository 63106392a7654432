namespace Galley.Engine.Elements;

/// <summary>The wording of what the cascade reports.</summary>
internal static class StyleFaults
{
    private const int MaxQuoted = 80;

    public static Diagnostic Invalid(string what, ReadOnlySpan<char> css) =>
        new(DiagnosticKind.InvalidStyle, $"The CSS {what} '{Shorten(css)}' is not valid or not supported, and was dropped.");

    public static Diagnostic InvalidVariable(string property) =>
        new(DiagnosticKind.InvalidStyle, $"A CSS variable in {property} is missing or does not suit it, so it was unset.");

    public static Diagnostic Unsupported(string feature) =>
        new(DiagnosticKind.Unsupported, $"CSS {Shorten(feature)} is not supported and was ignored.");

    public static Diagnostic Clamped(string what, string limit) =>
        new(DiagnosticKind.Clamped, $"A CSS {what} was too large and was clamped (limit: {limit}).");

    private static string Shorten(ReadOnlySpan<char> css)
    {
        css = css.Trim();
        return (css.Length > MaxQuoted ? $"{css[..MaxQuoted]}…" : css.ToString()).ReplaceLineEndings(" ");
    }
}
