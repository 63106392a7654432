using System.Globalization;
using System.Text.RegularExpressions;
using AngleSharp.Html;

namespace Galley.Engine;

/// <summary>Gives XHTML the named entities of HTML, which its DTD would declare if that were fetched.</summary>
internal static partial class XhtmlEntities
{
    /// <summary>Writes the entities as character references, except those that the document declares itself.</summary>
    public static string Replace(string xml)
    {
        HashSet<string> declared = ["amp", "lt", "gt", "quot", "apos"];
        return Reference().Replace(xml, match =>
        {
            if (match.Groups["declared"] is { Success: true } declaration)
                declared.Add(declaration.Value);
            return match.Groups["name"] is { Success: true, Value: var name } && !declared.Contains(name)
                && HtmlEntityProvider.Resolver.GetSymbol(name + ";") is { } symbol
                ? string.Concat(symbol.EnumerateRunes().Select(rune => $"&#{rune.Value.ToString(CultureInfo.InvariantCulture)};"))
                : match.Value;
        });
    }

    /// <summary>CDATA, comments and instructions match too, so that what they hold is passed over.</summary>
    [GeneratedRegex(
        """&(?<name>[A-Za-z0-9]+);|<!ENTITY\s+(?<declared>\w+)|<!\[CDATA\[.*?(\]\]>|\z)|<!--.*?(-->|\z)|<\?.*?(\?>|\z)""",
        RegexOptions.Singleline | RegexOptions.ExplicitCapture)]
    private static partial Regex Reference();
}
