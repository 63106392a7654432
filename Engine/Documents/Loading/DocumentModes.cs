using AngleSharp.Dom;
using AngleSharp.Html.Construction;
using AngleSharp.Html.Dom;

namespace Galley.Engine;

/// <summary>
/// A whole document gets the mode that a browser gives it. A fragment has no doctype to ask, and gets no quirks.
/// </summary>
internal static class DocumentModes
{
    private static readonly BoundedCache<string, DocumentMode> ByDoctype = new(capacity: 10_000);
    private static readonly string[] DocumentTags = ["html", "head", "body"];

    private static readonly string[] LimitedDoctypes =
    [
        "-//W3C//DTD XHTML 1.0 Frameset//", "-//W3C//DTD XHTML 1.0 Transitional//",
        "-//W3C//DTD HTML 4.01 Frameset//", "-//W3C//DTD HTML 4.01 Transitional//",
    ];

    /// <summary>
    /// Whether it has neither a doctype nor an <c>html</c>, <c>head</c> or <c>body</c> tag outside its comments.
    /// </summary>
    public static bool IsFragment(ReadOnlySpan<char> html)
    {
        while (html.IndexOf('<') is >= 0 and var open && open + 1 < html.Length)
        {
            html = html[(open + 1)..];
            if (html.StartsWith("!--"))
                html = html.IndexOf("-->") is >= 0 and var end ? html[end..] : [];
            else if (html[0] is '!' or 'h' or 'H' or 'b' or 'B' && StartsDocument(html))
                return false;
        }
        return true;
    }

    /// <summary>The mode of a whole document (HTML, section 13.2.6.4.1). AngleSharp misses some of the limited ones.</summary>
    public static DocumentMode Of(IDocument dom) =>
        dom is not IConstructableDocument parsed || dom is not IHtmlDocument ? DocumentMode.NoQuirks
        : parsed.QuirksMode == QuirksMode.On ? DocumentMode.Quirks
        : dom.Doctype?.PublicIdentifier is { } id
            && Array.Exists(LimitedDoctypes, start => id.StartsWith(start, StringComparison.OrdinalIgnoreCase))
            ? DocumentMode.LimitedQuirks
            : DocumentMode.NoQuirks;

    /// <summary>The mode that a doctype gives. AngleSharp has the list of the old ones.</summary>
    public static DocumentMode OfDoctype(ReadOnlySpan<char> doctype) =>
        doctype.Equals("<!doctype html>", StringComparison.OrdinalIgnoreCase) ? DocumentMode.NoQuirks
        : ByDoctype.TryGet(doctype, out var known) ? known
        : ByDoctype.Add(
            doctype.ToString(), HtmlTreeParser.ParseInFull(doctype.ToString(), false, MarkupOptions.Default, default).Mode, doctype.Length);

    /// <summary>The mode of a tree that the app has parsed.</summary>
    public static DocumentMode OfForeign(IDocument dom) =>
        dom.Doctype is null && IsFragment(dom.Source?.Text) ? DocumentMode.NoQuirks : Of(dom);

    private static bool StartsDocument(ReadOnlySpan<char> tag) =>
        tag.StartsWith("!doctype", StringComparison.OrdinalIgnoreCase)
        || (tag is [_, _, _, _, '>' or '/' or <= ' ', ..]
            && DocumentTags.Contains(tag[..4].ToString(), StringComparer.OrdinalIgnoreCase));
}
