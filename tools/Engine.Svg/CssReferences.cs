using System.Text.RegularExpressions;

namespace Galley.Engine.Svg;

/// <summary>Finds <c>url()</c> and <c>@import</c> in an SVG's attributes and sheets.</summary>
internal static partial class CssReferences
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    [GeneratedRegex("""url\((?>[\s'"]*)#([^\s'"()]+)""", Options)]
    private static partial Regex Inner { get; }

    [GeneratedRegex("""@import[^;]*;?|url\((?>[\s'"]*)(?!#|data:)[^)]*\)?""", Options)]
    private static partial Regex Outer { get; }

    /// <summary>The ids that the text refers to within its own picture.</summary>
    public static IEnumerable<string> Ids(string css) => Inner.Matches(css).Select(match => match.Groups[1].Value);

    /// <summary>The text without its references to other files, each of which is handed to <paramref name="removed"/>.</summary>
    public static string RemoveOuter(string css, Action<string> removed) => Outer.Replace(css, match =>
    {
        removed(match.Value);
        return match.Value[0] == '@' ? "" : "none";
    });
}
