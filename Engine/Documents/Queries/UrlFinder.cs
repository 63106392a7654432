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

    public static Uri? BaseOf(MarkupDocument document) =>
        DeclaredBase(document) is { } href
            && Uri.TryCreate(Urls.Parse(href, Urls.Of(document.Url)), UriKind.Absolute, out var url)
            ? url
            : document.Url;

    public static IEnumerable<string> Find(IGrouping<MarkupDocument, MarkupNode> elements, UrlSources sources, bool resolve)
    {
        var documentBase = resolve ? Combine(Urls.Of(elements.Key.Url), DeclaredBase(elements.Key)) : null;
        return from element in elements
               where Carriers.TryGetValue(element.Tag, out var carrier) && (carrier.Source & sources) != 0
               from attribute in Carriers[element.Tag].Attributes
               from url in UrlsIn(element[attribute] ?? "", isSet: attribute == "srcset")
               select resolve ? Urls.Parse(url, BaseAt(element, documentBase)) ?? Urls.Clean(url) : url;
    }

    private static string? DeclaredBase(MarkupDocument document) => document.Format == MarkupFormat.Xml
        ? null
        : document.Descendants().WithTag("base").WithAttribute("href").FirstOrDefault()?["href"];

    private static IEnumerable<string> UrlsIn(string value, bool isSet) => isSet
        ? SourceSetParser.Parse(value).Select(candidate => candidate.Url)
        : Urls.Clean(value) is { Length: > 0 } url ? [url] : [];

    /// <summary>In XML, each <c>xml:base</c> on the way down moves the base.</summary>
    private static string? BaseAt(MarkupNode element, string? documentBase) => element.Document.IsXml
        ? element.Ancestors().Prepend(element).Reverse()
            .Aggregate(documentBase, (outer, node) => Combine(outer, node["xml:base"]))
        : documentBase;

    private static string? Combine(string? outer, string? inner) => inner is null ? outer : Urls.Parse(inner, outer) ?? outer;
}

/// <summary>The elements that URLs are taken from.</summary>
[Flags]
public enum UrlSources
{
    /// <summary>No element.</summary>
    None = 0,

    /// <summary>The <c>href</c> of <c>a</c>.</summary>
    Anchor = 1,

    /// <summary>The <c>href</c> of <c>link</c>.</summary>
    Link = 2,

    /// <summary>The <c>src</c> and <c>srcset</c> of <c>img</c>.</summary>
    Image = 4,

    /// <summary>The <c>src</c> and <c>poster</c> of <c>video</c>.</summary>
    Video = 8,

    /// <summary>The <c>src</c> of <c>audio</c>.</summary>
    Audio = 16,

    /// <summary>The <c>src</c> and <c>srcset</c> of <c>source</c>.</summary>
    Source = 32,

    /// <summary>The <c>src</c> of <c>iframe</c>.</summary>
    Iframe = 64,

    /// <summary>The <c>src</c> of <c>script</c>.</summary>
    Script = 128,

    /// <summary>All of these.</summary>
    All = Anchor | Link | Image | Video | Audio | Source | Iframe | Script,
}
