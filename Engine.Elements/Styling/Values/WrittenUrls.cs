namespace Galley.Engine.Elements;

/// <summary>Decides which URLs go into written HTML.</summary>
internal static class WrittenUrls
{
    /// <summary>The URL, or null if following it could run a script.</summary>
    public static string? Safe(string? url)
    {
        if (url is null || url.IndexOf(':') is not (> 0 and var colon))
            return url;

        // Browsers pass over white space and control characters in a scheme.
        var scheme = string.Concat(url[..colon].Where(character => character > ' ' && !char.IsControl(character)))
            .ToLowerInvariant();
        return scheme is "javascript" or "vbscript" or "livescript" or "data" ? null : url;
    }

    /// <summary>A picture on the web keeps its address. Any other is embedded, so that the HTML can be read anywhere.</summary>
    public static string? Of(ImageSource image)
    {
        var isOnWeb = Uri.TryCreate(image.Url, UriKind.Absolute, out var url) && url.Scheme is "http" or "https";
        return isOnWeb || image.Data.IsEmpty
            ? Safe(image.Url)
            : Embed(image.Data.Span, RasterFormats.MediaTypeOf(image.Data.Span) ?? "image/svg+xml");
    }

    public static string Embed(ReadOnlySpan<byte> data, string mediaType) =>
        $"data:{mediaType};base64,{Convert.ToBase64String(data)}";
}
