using System.Text;
using System.Text.RegularExpressions;

namespace Galley.Engine;

/// <summary>Finds the encoding that an XML declaration, a <c>meta</c> element or <c>@charset</c> names.</summary>
internal static partial class DeclaredEncoding
{
    /// <summary>Browsers scan 1,024 bytes, but start again at a later <c>meta</c> in the head, so look further.</summary>
    public const int MetaReach = 16 * 1024;

    private const int DeclarationReach = 256;

    public static Encoding? Find(ReadOnlySpan<byte> bytes, TextSyntax syntax, Action<Diagnostic>? report)
    {
        var label = syntax switch
        {
            TextSyntax.Html => Label(Meta(), bytes, MetaReach) ?? Label(XmlDeclaration(), bytes, DeclarationReach),
            TextSyntax.Xml => Label(XmlDeclaration(), bytes, DeclarationReach),
            TextSyntax.Css => Label(CharsetRule(), bytes, DeclarationReach),
            _ => null,
        };
        if (label is null)
            return null;
        var encoding = EncodingLabels.Find(label);
        if (encoding is null)
            report?.Invoke(new(DiagnosticKind.Markup, $"The declared encoding \"{label}\" is not known; it was ignored."));

        // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
        return encoding is UnicodeEncoding or UTF32Encoding ? null : encoding;
    }

    private static string? Label(Regex pattern, ReadOnlySpan<byte> bytes, int reach)
    {
        var head = Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, reach)]);
        for (var match = pattern.Match(head); match.Success; match = match.NextMatch())
        {
            if (match.Groups["label"] is { Success: true } label)
                return label.Value;
        }

        return null;
    }

    /// <summary>Comments match too, so that a <c>meta</c> inside one is passed over.</summary>
    [GeneratedRegex(
        """<!--.*?(-->|\z)|<meta\s[^<>]*?charset\s*=\s*(["']\s*)?(?<label>[\w.:-]+)""",
        RegexOptions.IgnoreCase | RegexOptions.Singleline | RegexOptions.CultureInvariant)]
    private static partial Regex Meta();

    [GeneratedRegex("""\A\s*<\?xml\s[^>]*?encoding\s*=\s*["'](?<label>[\w.:-]+)""")]
    private static partial Regex XmlDeclaration();

    [GeneratedRegex("""\A@charset\s*["'](?<label>[\w.:-]+)""")]
    private static partial Regex CharsetRule();
}
