using System.Text.RegularExpressions;

namespace Galley.Engine;

/// <summary>Tells a document's language when the caller does not.</summary>
internal static partial class FormatDetector
{
    private const int HeadSize = 2048;

    public static MarkupFormat? FromExtension(string path) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".html" or ".htm" => MarkupFormat.Html,
        ".xhtml" or ".xht" => MarkupFormat.Xhtml,
        ".xml" or ".rss" or ".atom" or ".rdf" or ".opf" or ".ncx" or ".opml" or ".svg" => MarkupFormat.Xml,
        ".md" or ".markdown" or ".mdown" or ".text" => MarkupFormat.Markdown,
        _ => null,
    };

    public static MarkupFormat? FromMediaType(string? mediaType) => mediaType?.ToLowerInvariant() switch
    {
        "text/html" => MarkupFormat.Html,
        "application/xhtml+xml" => MarkupFormat.Xhtml,
        "text/markdown" => MarkupFormat.Markdown,
        [.., '/' or '+', 'x', 'm', 'l'] => MarkupFormat.Xml,
        _ => null,
    };

    /// <summary>XML if it has an XML declaration or is a feed; otherwise HTML.</summary>
    public static MarkupFormat FromContent(ReadOnlySpan<byte> bytes)
    {
        var head = TextDecoder.Decode(bytes[..Math.Min(bytes.Length, HeadSize)], TextSyntax.Plain).Text;
        return XmlStart().IsMatch(head) ? MarkupFormat.Xml : MarkupFormat.Html;
    }

    /// <summary>XML is XHTML if its doctype or its root element says so.</summary>
    public static MarkupFormat Refine(MarkupFormat format, ReadOnlySpan<char> head) =>
        format == MarkupFormat.Xml && XhtmlStart().IsMatch(head) ? MarkupFormat.Xhtml : format;

    [GeneratedRegex(
        """
        \A (?>\s+ | <\?.*?\?> | <!--.*?-->)*
        (<!DOCTYPE\s+html[\s>\[] | <(\w+:)?html[\s>] | <[^>]*\sxmlns=.http://www\.w3\.org/1999/xhtml)
        """,
        RegexOptions.Singleline | RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex XhtmlStart();

    [GeneratedRegex(@"\A\s*<(\?xml|rss|feed|rdf:RDF)[\s>]")]
    private static partial Regex XmlStart();
}
