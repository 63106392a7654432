using SkiaSharp;
using static System.FormattableString;

namespace Galley.Engine.Elements;

/// <summary>
/// Spells values as browsers do (CSSOM, "Serializing CSS values"), where <c>ToHtml()</c> prefers the shortest form.
/// </summary>
/// <param name="currentColor">
/// Null for a custom property, which has no type, so that its colours stay as they were written.
/// </param>
/// <param name="zeroIsLength">Whether a zero gets a unit.</param>
internal sealed class CssomText(SKColor? currentColor, bool zeroIsLength)
{
    public static string Of(Property property, string value, SKColor currentColor)
    {
        var tokens = CssTokenizer.Tokenize(value);
        var withUnits = new CssomText(currentColor, zeroIsLength: true).Write(tokens);
        return property.Read(new(CssTokenizer.Tokenize(withUnits), new())) is not null
            ? withUnits
            : new CssomText(currentColor, zeroIsLength: false).Write(tokens);
    }

    public static string OfVariable(CssToken[] tokens) => new CssomText(null, zeroIsLength: false).Write(tokens);

    private static string Quote(string text) =>
        '"' + text.Replace("\\", @"\\").Replace("\"", "\\\"").Replace("\n", @"\a ") + '"';

    private static string Color(SKColor color)
    {
        // Two decimals, unless they would be another byte.
        var alpha = Math.Round(color.Alpha / 255.0, 2) is var rough && Math.Round(rough * 255) == color.Alpha
            ? rough
            : Math.Round(color.Alpha / 255.0, 3);
        var channels = Invariant($"{color.Red}, {color.Green}, {color.Blue}");
        return alpha == 1 ? $"rgb({channels})" : Invariant($"rgba({channels}, {alpha})");
    }

    private string Write(CssToken[] tokens) => string.Concat(tokens.Select((token, index) =>
        (index > 0 && (token.FollowsSpace || (currentColor is not null && tokens[index - 1].Is(','))) ? " " : "")
        + Write(token)));

    private string Write(CssToken token) => token.Kind switch
    {
        _ when currentColor is not null && ColorOf(token) is { } color => Color(color),
        CssTokenKind.Function => $"{token.Text}({Write(token.Children)})",
        CssTokenKind.Hash => "#" + token.Text,
        CssTokenKind.String => Quote(token.Text),
        CssTokenKind.Url => $"url({Quote(token.Text)})",
        CssTokenKind.Number when zeroIsLength && token.Number == 0 => "0px",
        CssTokenKind.Number or CssTokenKind.Dimension => Invariant($"{token.Number}{token.Text}"),
        CssTokenKind.Percentage => Invariant($"{token.Number}%"),
        CssTokenKind.Delimiter => $"{token.Delimiter}",
        CssTokenKind.Parentheses => $"({Write(token.Children)})",
        CssTokenKind.Brackets => $"[{Write(token.Children)}]",
        CssTokenKind.Braces => $"{{{Write(token.Children)}}}",
        _ => token.Text,
    };

    private SKColor? ColorOf(CssToken token) => token.Is("currentcolor") ? currentColor
        : token.Kind == CssTokenKind.Hash || token.Is("transparent") || token.IsFunction("rgb") || token.IsFunction("rgba")
            ? new ValueReader(new[] { token }, new()).ReadColor()
            : null;
}
