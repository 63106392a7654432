using System.Buffers;
using System.Text;
using AngleSharp.Dom;

namespace Galley.Engine;

/// <summary>Reads URLs as browsers do, by the URL Standard. <see cref="Uri"/> follows other rules.</summary>
internal static class Urls
{
    private const int LongestInMessage = 200;
    private const string FileRoot = "file:///";

    private static readonly SearchValues<char> SchemeCharacters =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-.");

    private static readonly char[] ControlsAndSpace = [.. Enumerable.Range(0, ' ' + 1).Select(code => (char)code)];

    /// <summary>Makes a URL absolute. One that is plainly so already, or has no usable base, keeps its spelling.</summary>
    public static string Resolve(string url, string? baseUrl)
    {
        url = Clean(url);
        if (SchemeOf(url) is { } scheme && !HasDrive(url)
            && (!IsSpecial(scheme) || (url.AsSpan(scheme.Length).StartsWith("://") && !url.Contains('\\'))))
        {
            return url;
        }

        if (Parse(url, baseUrl) is { } absolute)
            return absolute;
        if (url.StartsWith("//", StringComparison.Ordinal))
            return "https:" + url;

        // Without a base URL, a sheet is known by a bare name, and what it refers to is beside it.
        return baseUrl is null || HasScheme(baseUrl) || HasScheme(url) || url.StartsWith('/')
            ? url
            : baseUrl[..(baseUrl.LastIndexOf('/') + 1)] + url;
    }

    /// <summary>The absolute URL in its one serialised form; null if it is not valid, or is relative without a base.</summary>
    public static string? Parse(string url, string? baseUrl = null)
    {
        url = Clean(url);
        if (HasDrive(url))
            url = FileRoot + url;

        // Under a file's base this would name a network share; documents mean the web by it.
        if (url is ['/', '/', not '/', ..] && baseUrl is not null && IsFile(baseUrl))
            url = "https:" + url;
        if (SchemeOf(url) is { } scheme)
        {
            if (!IsHierarchical(url))
                return scheme + Escape(url[scheme.Length..], "");
            if (baseUrl is null || scheme != SchemeOf(baseUrl))
                return Serialize(new Url(url));
        }

        if (baseUrl is null || !HasScheme(baseUrl))
            return null;
        if (!IsHierarchical(baseUrl))
            return url.StartsWith('#') ? WithoutFragment(baseUrl) + url : null;
        var resolved = Serialize(new Url(new Url(baseUrl), url));

        // A path cannot leave its Windows drive, which AngleSharp does not know.
        return resolved is not null && DriveOf(baseUrl) is { } drive && !HasScheme(url) && DriveOf(resolved) is null
            && resolved.StartsWith(FileRoot, StringComparison.Ordinal)
                ? resolved.Insert(FileRoot.Length, drive + "/")
                : resolved;
    }

    /// <summary>The text of an absolute <see cref="Uri"/>. In one that was made from a path, <c>%41</c> is no escape.</summary>
    public static string? Of(Uri? url) => url switch
    {
        null or { IsAbsoluteUri: false } => null,
        { IsFile: true, OriginalString: var path } when path.StartsWith('/') || HasDrive(path) => FromPath(path),
        _ => url.AbsoluteUri,
    };

    /// <summary>An absolute URL for an API that takes a <see cref="Uri"/>; null if it is not valid.</summary>
    public static Uri? ToUri(string url)
    {
        if (Parse(url) is not { } absolute)
            return null;
        if (Uri.TryCreate(absolute, UriKind.Absolute, out var uri) || SchemeOf(absolute) != "mailto")
            return uri;

        // Uri takes only one recipient before the question mark. RFC 6068 lets them all stand after it.
        var recipientsAndFields = absolute["mailto:".Length..].Split('?', 2);
        return Uri.TryCreate("mailto:?to=" + string.Join('&', recipientsAndFields), UriKind.Absolute, out uri) ? uri : null;
    }

    /// <summary>The URL of a file, from its full path.</summary>
    public static string FromPath(string path)
    {
        var escaped = Escape(path.StartsWith('/') ? path : path.Replace('\\', '/'), "% \"#<>?`{}\\");
        return (path.StartsWith('/') ? "file://" : HasDrive(path) ? FileRoot : "file:") + escaped;
    }

    /// <summary>The path that a <c>file:</c> URL names on this system; null if it names none.</summary>
    public static string? ToPath(string url)
    {
        if (Parse(url) is not { } parsed || !parsed.StartsWith("file://", StringComparison.Ordinal))
            return null;
        var hostAndPath = WithoutFragment(parsed).Split('?')[0]["file://".Length..].Split('/', 2);
        var path = Uri.UnescapeDataString(hostAndPath is [_, var rest] ? rest : "");
        if (hostAndPath[0] is not ("" or "localhost"))
            return OperatingSystem.IsWindows() ? $@"\\{hostAndPath[0]}\{path}" : null;
        return OperatingSystem.IsWindows() && HasDrive(path) ? path : "/" + path;
    }

    /// <summary>What the standard does first: it trims controls and spaces, and drops every tab and line end.</summary>
    public static string Clean(string url)
    {
        url = url.Trim(ControlsAndSpace);
        return url.AsSpan().ContainsAny('\t', '\n', '\r') ? string.Concat(url.Split('\t', '\n', '\r')) : url;
    }

    public static bool HasScheme(ReadOnlySpan<char> url) =>
        url.IndexOfAnyExcept(SchemeCharacters) is > 0 and var end && url[end] == ':' && char.IsAsciiLetter(url[0]);

    /// <summary>The scheme in lower case, without its colon.</summary>
    public static string? SchemeOf(string url) => HasScheme(url) ? url[..url.IndexOf(':')].ToLowerInvariant() : null;

    /// <summary>Whether its path is opaque, as that of <c>data:</c> or <c>cid:</c> is, so that it can be no base.</summary>
    public static bool IsOpaque(string url) => HasScheme(url) && !IsHierarchical(url);

    public static bool IsFile(string url) => url.StartsWith("file:", StringComparison.OrdinalIgnoreCase);

    public static string WithoutFragment(string url) => url.IndexOf('#') is >= 0 and var start ? url[..start] : url;

    /// <summary>Names a resource in one short line of a message.</summary>
    public static string Describe(string? url)
    {
        if (url is null || EmbeddedData.IsEmbedded(url))
            return "embedded in the document";
        var shown = url.Length > LongestInMessage ? url[..LongestInMessage] + "…" : url;
        return $"'{string.Concat(shown.Where(character => !char.IsControl(character)))}'";
    }

    private static bool IsSpecial(string scheme) => scheme is "http" or "https" or "file" or "ftp" or "ws" or "wss";

    private static bool IsHierarchical(string url) =>
        SchemeOf(url) is { } scheme && (IsSpecial(scheme) || url.AsSpan(scheme.Length).StartsWith(":/"));

    /// <summary>Whether it starts like <c>C:\</c>. Browsers on Windows take that for a file, and no scheme is so short.</summary>
    private static bool HasDrive(ReadOnlySpan<char> text) =>
        text is [var letter, ':', '\\' or '/', ..] && char.IsAsciiLetter(letter);

    private static string? DriveOf(string url) =>
        url.StartsWith(FileRoot, StringComparison.Ordinal) && HasDrive(url.AsSpan(FileRoot.Length))
            ? url.Substring(FileRoot.Length, 2)
            : null;

    /// <summary>AngleSharp accepts some hosts and ports that the standard does not, and escapes fewer characters.</summary>
    private static string? Serialize(Url url)
    {
        var isWeb = IsSpecial(url.Scheme) && url.Scheme != "file";
        if (url.IsInvalid || (isWeb && url.HostName.Length == 0) || (url.Port.Length > 0 && !ushort.TryParse(url.Port, out _)))
            return null;
        var href = url.Href;
        var fragment = WithoutFragment(href).Length;
        var query = href.IndexOf('?', 0, fragment) is >= 0 and var mark ? mark : fragment;
        return Escape(href[..query], " \"<>`{}") + Escape(href[query..fragment], IsSpecial(url.Scheme) ? " \"<>'" : " \"<>")
            + Escape(href[fragment..], " \"<>`");
    }

    /// <summary>Percent-encodes controls, all that is not ASCII, and the given characters.</summary>
    private static string Escape(string text, string also)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~') && !text.AsSpan().ContainsAny(also))
            return text;
        var escaped = new StringBuilder();
        foreach (var rune in text.EnumerateRunes())
        {
            if (rune.Value is >= ' ' and <= '~' && !also.Contains((char)rune.Value))
                escaped.Append((char)rune.Value);
            else
                escaped.Append(Uri.EscapeDataString(rune.ToString()));
        }

        return escaped.ToString();
    }
}
