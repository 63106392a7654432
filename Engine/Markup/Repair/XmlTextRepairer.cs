using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;

namespace Galley.Engine;

/// <summary>Makes text and attribute values fit for XML, keeping the references that the reader can expand.</summary>
internal sealed partial class XmlTextRepairer(XmlRepairLog log)
{
    private readonly HashSet<string> _entities = ["amp", "lt", "gt", "quot", "apos"];

    public void DeclareEntities(string doctype) =>
        _entities.UnionWith(EntityDeclaration().Matches(doctype).Select(match => match.Groups["name"].Value));

    /// <summary>Replaces the characters that XML forbids.</summary>
    public string Characters(string text)
    {
        var allowed = XmlSyntax.Characters(text);
        if (allowed != text)
            log.Report("A character that XML forbids was replaced.");
        return allowed;
    }

    public string Escape(string text) => Special().Replace(Characters(text), match =>
    {
        if (match.Value == "]]>")
            return "]]&gt;";
        if (IsKnownReference(match))
            return match.Value;
        log.Report($"\"{match.Value}\" was kept as text.");
        return (match.Value[0] == '<' ? "&lt;" : "&amp;") + match.Value[1..];
    });

    private bool IsKnownReference(Match match)
    {
        if (match.Groups["name"] is { Success: true } name)
            return _entities.Contains(name.Value);
        var (digits, style) = match.Groups["hex"] is { Success: true } hex
            ? (hex, NumberStyles.AllowHexSpecifier)
            : (match.Groups["decimal"], NumberStyles.None);
        return uint.TryParse(digits.ValueSpan, style, CultureInfo.InvariantCulture, out var code)
            && (code <= char.MaxValue ? XmlConvert.IsXmlChar((char)code) : code <= 0x10FFFF);
    }

    [GeneratedRegex(@"&(#x(?<hex>[0-9A-Fa-f]+);|#(?<decimal>[0-9]+);|(?<name>[\w.:-]+);)?|<|\]\]>", RegexOptions.ExplicitCapture)]
    private static partial Regex Special();

    [GeneratedRegex(@"<!--.*?(-->|\z)|<!ENTITY\s+(?<name>[\w.:-]+)", RegexOptions.Singleline)]
    private static partial Regex EntityDeclaration();
}
