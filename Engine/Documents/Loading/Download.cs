namespace Galley.Engine;

/// <summary>A fetched document, with the caller's options completed from the response.</summary>
internal sealed record Download(byte[] Bytes, MarkupOptions Options)
{
    public static async Task<Download> GetAsync(
        Uri url, HttpClient client, MarkupOptions options, CancellationToken cancellationToken)
    {
        // A client's own timeout ends with the headers when the body is streamed, so it is applied again here.
        using var timeout = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        timeout.CancelAfter(client.Timeout);
        try
        {
            using var response =
                await client.GetAsync(url, HttpCompletionOption.ResponseHeadersRead, timeout.Token).ConfigureAwait(false);
            response.EnsureSuccessStatusCode();
            options.Limits.CheckInputSize(response.Content.Headers.ContentLength ?? 0);
            var body = await response.Content.ReadAsStreamAsync(timeout.Token).ConfigureAwait(false);
            var bytes = await InputBytes.ReadAsync(body, options.Limits, timeout.Token).ConfigureAwait(false);
            return new Download(bytes, Complete(options, response, response.RequestMessage?.RequestUri ?? url));
        }
        catch (Exception fault) when (fault is HttpRequestException or IOException)
        {
            throw new GalleyException($"Cannot fetch {url}: {fault.Message}", fault);
        }
        catch (OperationCanceledException fault) when (!cancellationToken.IsCancellationRequested)
        {
            throw new GalleyException($"Cannot fetch {url}: the client's time ran out.", fault);
        }
    }

    private static MarkupOptions Complete(MarkupOptions options, HttpResponseMessage response, Uri url)
    {
        var type = response.Content.Headers.ContentType;
        return options with
        {
            Format = options.Format ?? FormatDetector.FromMediaType(type?.MediaType)
                ?? FormatDetector.FromExtension(url.AbsolutePath),
            Encoding = options.Encoding ?? (type?.CharSet is { } label ? EncodingLabels.Find(label) : null),
            BaseUrl = options.BaseUrl ?? url,
        };
    }
}
