using System.Text.RegularExpressions;

namespace Galley.Engine;

/// <summary>Tells a document's language when the caller does not.</summary>
internal static partial class FormatDetector
{
    private const int HeadSize = 2048;

    /// <summary>By a file's extension, or by the names that projects use without one. A final <c>.gz</c> is skipped.</summary>
    public static MarkupFormat? FromName(string path)
    {
        var name = Path.GetFileName(path).ToLowerInvariant();
        if (name.EndsWith(".gz", StringComparison.Ordinal))
            name = name[..^".gz".Length];
        return Path.GetExtension(name) switch
        {
            ".html" or ".htm" => MarkupFormat.Html,
            ".xhtml" or ".xht" => MarkupFormat.Xhtml,
            ".xml" or ".rss" or ".atom" or ".rdf" or ".opf" or ".ncx" or ".opml" or ".svg" or ".svgz" => MarkupFormat.Xml,
            ".md" or ".markdown" or ".mdown" or ".mdx" or ".mkd" or ".mkdn" or ".mdwn" or ".text" => MarkupFormat.Markdown,
            ".txt" or ".log" or ".csv" or ".tsv" or ".rst" or ".adoc" or ".json" or ".yaml" or ".yml" or ".toml" or ".ini" =>
                MarkupFormat.Text,
            ".eml" or ".mht" or ".mhtml" => MarkupFormat.Mail,
            ".epub" => MarkupFormat.Epub,
            _ when Path.GetFileNameWithoutExtension(name) == "readme" || name is "changelog" or "contributing" =>
                MarkupFormat.Markdown,
            _ when name.Split('-', '.')[0] is "license" or "licence" or "copying" or "notice" or "authors" or "changes" =>
                MarkupFormat.Text,
            _ => null,
        };
    }

    public static MarkupFormat? FromMediaType(string? mediaType) => mediaType?.ToLowerInvariant() switch
    {
        "text/html" => MarkupFormat.Html,
        "application/xhtml+xml" => MarkupFormat.Xhtml,
        "text/markdown" => MarkupFormat.Markdown,
        "message/rfc822" or "multipart/related" or "application/x-mimearchive" => MarkupFormat.Mail,
        "application/epub+zip" => MarkupFormat.Epub,
        [.., '/' or '+', 'x', 'm', 'l'] => MarkupFormat.Xml,
        _ => null,
    };

    /// <summary>
    /// XML if it has an XML declaration or is a feed, mail if it starts with a message's header; otherwise HTML.
    /// </summary>
    public static MarkupFormat FromContent(ReadOnlySpan<byte> bytes)
    {
        var head = TextDecoder.Decode(bytes[..Math.Min(bytes.Length, HeadSize)], TextSyntax.Plain).Text;
        return XmlStart().IsMatch(head) ? MarkupFormat.Xml : MailStart().IsMatch(head) ? MarkupFormat.Mail : MarkupFormat.Html;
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

    [GeneratedRegex(@"\A(?>\s+|<!--.*?-->)*<(\?xml|\?xml-stylesheet|rss|feed|rdf:RDF)[\s>]", RegexOptions.Singleline)]
    private static partial Regex XmlStart();

    /// <summary>Header fields (RFC 5322, section 2.2), up to one that only a program would write.</summary>
    [GeneratedRegex(
        """
        \A (From\ .*\n)? ([\w-]+:.*\n ([\ \t].*\n)*)*?
        (MIME-Version:\ *1 | Message-ID:\s*< | Received:\ (from|by)\b | Return-Path:\ *< | Content-Type:\ *multipart/
         | From:.*@.*\n(To|Subject|Date):)
        """,
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
            | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex MailStart();
}
