using System.Buffers;

namespace Galley.Engine;

/// <summary>Reads URLs as documents write them.</summary>
internal static class Urls
{
    private const int LongestInMessage = 200;

    private static readonly SearchValues<char> SchemeCharacters =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-.");

    /// <summary>Makes a URL absolute. Without a usable base it stays as it was written.</summary>
    public static string Resolve(string url, string? baseUrl)
    {
        url = url.Trim();
        if (HasScheme(url))
            return url;

        // Under a file's base this would name a network share; documents mean the web by it.
        if (url.StartsWith("//", StringComparison.Ordinal) && (baseUrl is null || IsFile(baseUrl)))
            return "https:" + url;
        if (baseUrl is null)
            return url;
        if (!HasScheme(baseUrl))
            return url.StartsWith('/') ? url : baseUrl[..(baseUrl.LastIndexOf('/') + 1)] + url;
        return Uri.TryCreate(baseUrl, UriKind.Absolute, out var root) && Uri.TryCreate(root, url, out var resolved)
            ? resolved.AbsoluteUri
            : url;
    }

    public static bool HasScheme(ReadOnlySpan<char> url) =>
        url.IndexOfAnyExcept(SchemeCharacters) is > 0 and var end && url[end] == ':' && char.IsAsciiLetter(url[0]);

    public static bool IsFile(string url) => url.StartsWith("file:", StringComparison.OrdinalIgnoreCase);

    /// <summary>Names a resource in one short line of a message.</summary>
    public static string Describe(string? url)
    {
        if (url is null || EmbeddedData.IsEmbedded(url))
            return "embedded in the document";
        var shown = url.Length > LongestInMessage ? url[..LongestInMessage] + "…" : url;
        return $"'{string.Concat(shown.Where(character => !char.IsControl(character)))}'";
    }
}
