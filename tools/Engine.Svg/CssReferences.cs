using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Galley.Engine.Svg;

/// <summary>Takes the references to other files out of an SVG's attributes and sheets, by the tokens of CSS Syntax.</summary>
internal static partial class CssReferences
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Singleline
        | RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace;

    private const string Comment = @"/\*.*?(\*/|\z)";
    private const string Quoted = """ "(\\.|[^"\\\n])*"? | '(\\.|[^'\\\n])*'? """;
    private const string Escape = @"\\([0-9a-f]{1,6}\s?|.)";
    private const string Name = $@"(?>({Escape}|[\w-])+)";
    private const string Argument = $@"\( (?>{Quoted} | \\. | [^)])* \)?";

    /// <summary>The text without its references to other files, each of which is handed to <paramref name="removed"/>.</summary>
    public static string RemoveOuter(string css, Action<string> removed)
    {
        if (!css.AsSpan().ContainsAny('(', '@'))
            return css;
        var kept = new StringBuilder();
        var position = 0;
        var isInFontFace = false;
        while (Token().Match(css, position) is { Success: true } token)
        {
            kept.Append(css, position, token.Index - position);
            var name = Unescape(token.Groups["name"].Value).ToLowerInvariant();
            isInFontFace = name == "@font-face" || (isInFontFace && token.Value != "}");
            var rest = (name switch { "@import" => RuleRest(), "url" => UrlRest(), _ => null })?.Match(css, token.Index + token.Length);
            var whole = css.Substring(token.Index, token.Length + (rest?.Length ?? 0));
            position = token.Index + whole.Length;
            if (name == "@import" || (rest is { Success: true } && LeadsOutside(rest.Value, isInFontFace)))
            {
                removed(whole);
                whole = name == "url" ? "none" : "";
            }

            kept.Append(whole);
        }

        return kept.Append(css, position, css.Length - position).ToString();
    }

    /// <summary>Only a font may be embedded: any other data could be a second picture, which no guard has seen.</summary>
    private static bool LeadsOutside(string argument, bool isInFontFace) =>
        Unescape(argument).AsSpan(1).TrimStart(" \t\r\n\f'\"") is var url
        && !url.StartsWith('#') && !(isInFontFace && url.StartsWith("data:", StringComparison.OrdinalIgnoreCase));

    private static string Unescape(string text) => Escapes().Replace(text, escape =>
        int.TryParse(escape.ValueSpan[1..], NumberStyles.HexNumber, CultureInfo.InvariantCulture, out var code)
            ? $"{(char)Math.Min(code, char.MaxValue)}"
            : escape.Value[1..]);

    /// <summary>Comments and strings match too, so that what they hold is skipped.</summary>
    [GeneratedRegex($@"{Comment} | {Quoted} | (?<name>@?{Name}) | \}}", Options)]
    private static partial Regex Token();

    /// <summary>Up to the semicolon that ends an at-rule, which is none in a string or a URL.</summary>
    [GeneratedRegex($@"\G (?>{Comment} | {Quoted} | {Argument} | \\. | [^;])* ;?", Options)]
    private static partial Regex RuleRest();

    [GeneratedRegex($@"\G {Argument}", Options)]
    private static partial Regex UrlRest();

    [GeneratedRegex(Escape, Options)]
    private static partial Regex Escapes();
}
