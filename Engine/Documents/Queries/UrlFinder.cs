namespace Galley.Engine;

/// <summary>Takes the URLs out of elements.</summary>
internal static class UrlFinder
{
    private static readonly Dictionary<string, (UrlSources Source, string[] Attributes)> Carriers = new()
    {
        ["a"] = (UrlSources.Anchor, ["href"]),
        ["link"] = (UrlSources.Link, ["href"]),
        ["img"] = (UrlSources.Image, ["src", "srcset"]),
        ["video"] = (UrlSources.Video, ["src", "poster"]),
        ["audio"] = (UrlSources.Audio, ["src"]),
        ["source"] = (UrlSources.Source, ["src", "srcset"]),
        ["iframe"] = (UrlSources.Iframe, ["src"]),
        ["script"] = (UrlSources.Script, ["src"]),
    };

    public static Uri? BaseOf(MarkupDocument document) => document.Format == MarkupFormat.Xml
        ? document.Url
        : Combine(document.Url, document.Descendants().WithTag("base").WithAttribute("href").FirstOrDefault()?["href"]);

    public static IEnumerable<string> Find(IGrouping<MarkupDocument, MarkupNode> elements, UrlSources sources, bool resolve)
    {
        var documentBase = resolve ? elements.Key.BaseUrl : null;
        return from element in elements
               where Carriers.TryGetValue(element.Tag, out var carrier) && (carrier.Source & sources) != 0
               from attribute in Carriers[element.Tag].Attributes
               from url in UrlsIn(element[attribute] ?? "", isSet: attribute == "srcset")
               select resolve ? Resolve(BaseAt(element, documentBase), url)?.AbsoluteUri ?? url : url;
    }

    private static IEnumerable<string> UrlsIn(string value, bool isSet) => isSet
        ? SourceSetParser.Parse(value).Select(candidate => candidate.Url)
        : value.Trim(Spacing.WhiteSpace) is { Length: > 0 } url ? [url] : [];

    /// <summary>In XML, each <c>xml:base</c> on the way down moves the base.</summary>
    private static Uri? BaseAt(MarkupNode element, Uri? documentBase) => element.Document.IsXml
        ? element.Ancestors().Prepend(element).Reverse()
            .Aggregate(documentBase, (outer, node) => Combine(outer, node["xml:base"]))
        : documentBase;

    private static Uri? Combine(Uri? outer, string? inner) => inner is null ? outer : Resolve(outer, inner) ?? outer;

    /// <summary>With no base, only a URL with a scheme is absolute: on Unix, <see cref="Uri"/> takes "/a" for a file.</summary>
    private static Uri? Resolve(Uri? baseUrl, string url) => baseUrl is { IsAbsoluteUri: true }
        ? Uri.TryCreate(baseUrl, url, out var resolved) ? resolved : null
        : !url.StartsWith('/') && Uri.TryCreate(url, UriKind.Absolute, out var absolute) ? absolute : null;
}
