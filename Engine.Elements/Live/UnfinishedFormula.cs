using System.Text.RegularExpressions;

namespace Galley.Engine.Elements;

/// <summary>
/// Shows a TeX formula that is cut off as far as it can be read, so that neither its source nor a fault flashes.
/// </summary>
internal static partial class UnfinishedFormula
{
    /// <summary>The most tokens that are taken back. Each try converts the formula, so this bounds the work.</summary>
    private const int MostTries = 24;

    public static string ClosingOf(string opening) => opening switch
    {
        @"\(" => @"\)",
        @"\[" => @"\]",
        ['$', ..] => opening,
        _ => opening.Replace(@"\begin", @"\end", StringComparison.Ordinal),
    };

    /// <summary>
    /// Reads the formula at a place: where it ends, or what to show for it if it is cut off. Null for anything else.
    /// </summary>
    public static (int Next, string? Ending)? Read(string text, int at, MarkdownOptions options)
    {
        if (!options.HasFormulas)
            return null;
        if (FormulaSyntax.Find(text.AsSpan(at), at == 0 ? ' ' : text[at - 1]) is { } whole)
            return (at + whole.Source.Length, null);
        if (OpenFormula().Match(text, at) is not { Success: true } open)
            return null;

        var opening = open.Groups["opening"].Value;
        var tex = open.Groups["tex"].Value.TrimEnd('$');
        for (var tries = 0; tries < MostTries && !string.IsNullOrWhiteSpace(tex); tries++)
        {
            var source = opening + Balanced(tex.TrimEnd()) + ClosingOf(opening);
            if (FormulaSyntax.Find(source, ' ') is { } formula && formula.Source.Length == source.Length && CanBeRead(formula))
                return (at, source);

            // Words after a dollar sign are prose, and stay as they are.
            if (opening == "$" && tex.AsSpan().IndexOfAny(@"\{^_") < 0)
                return null;
            tex = LastToken().Replace(tex, "", 1);
        }
        return (at, "");
    }

    /// <summary>Closes the groups, fences and environments that are open.</summary>
    private static string Balanced(string tex)
    {
        var closings = new Stack<string>();
        foreach (var token in Nesting().Matches(tex).Select(match => match.Value))
        {
            if (token is "}" or @"\right" || token.StartsWith(@"\end", StringComparison.Ordinal))
                closings.TryPop(out _);
            else if (token is "{" or @"\left" || token.StartsWith(@"\begin", StringComparison.Ordinal))
                closings.Push(token == "{" ? "}" : token == @"\left" ? @"\right." : ClosingOf(token));
        }
        return tex + string.Concat(closings);
    }

    private static bool CanBeRead(TexFormula formula)
    {
        try
        {
            return new TexConverter(Limits.Default).Convert(formula.Tex, formula.IsDisplay).Children.Count > 0;
        }
        catch (Exception fault) when (fault is TexException or GalleyException)
        {
            return false;
        }
    }

    /// <summary>An opening with no closing after it. A dollar sign before a digit or a space is taken for a price.</summary>
    [GeneratedRegex(
        @"\G(?:(?<opening>\$\$)(?<tex>[^$`]*\$?)|(?<![\w$])(?<opening>\$)(?!\s|\d[^\\^_$]*\z)(?<tex>[^$`\n]*)"
        + @"|(?<opening>\\[(\[])(?<tex>(?:[^\\`]|\\[^)\]]|\\\z)*)"
        + @"|(?<opening>\\begin\{\w+\*?\})(?<tex>[^`]*)|\\(?:be?g?i?n?|begin\{[\w*]*))\z")]
    private static partial Regex OpenFormula();

    [GeneratedRegex(@"(?:\\(?:begin|end)\{[\w*]*\}?|\\[a-zA-Z]+|\\?\S)\s*\z", RegexOptions.RightToLeft)]
    private static partial Regex LastToken();

    [GeneratedRegex(@"\\(?:begin|end)\{\w+\*?\}|\\[a-zA-Z]+|\\.|[{}]")]
    private static partial Regex Nesting();
}
