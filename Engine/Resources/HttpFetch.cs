using System.IO.Compression;
using System.Net.Http.Headers;
using System.Text;

namespace Galley.Engine;

/// <summary>A response that has been read to its end. Documents and resources are both fetched in this way.</summary>
/// <param name="Url">Where it came from, after any redirects.</param>
/// <param name="Body">Its body without any content coding; null if that is larger than was allowed.</param>
internal sealed record HttpFetch(Uri Url, byte[]? Body)
{
    /// <summary>Timers take no more than this, so a longer wait is an endless one.</summary>
    private static readonly TimeSpan LongestTimeout = TimeSpan.FromMilliseconds(int.MaxValue);

    private static readonly ProductInfoHeaderValue UserAgent =
        new("Galley", typeof(HttpFetch).Assembly.GetName().Version!.ToString(2));

    public string? MediaType { get; private init; }

    public Encoding? Charset { get; private init; }

    public bool MayBeStored { get; private init; }

    /// <exception cref="GalleyException">It failed. The message is the end of a sentence about the URL.</exception>
    public static async Task<HttpFetch> GetAsync(
        HttpClient client, Uri url, int maxSize, TimeSpan timeout, CancellationToken cancellationToken)
    {
        // A client's own timeout ends with the headers when the body is streamed.
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        if (timeout <= LongestTimeout)
            deadline.CancelAfter(timeout);
        using var request = new HttpRequestMessage(HttpMethod.Get, url);
        if (!client.DefaultRequestHeaders.Contains("User-Agent"))
            request.Headers.UserAgent.Add(UserAgent);
        try
        {
            using var response =
                await client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, deadline.Token).ConfigureAwait(false);
            if (!response.IsSuccessStatusCode)
                throw new GalleyException($"the server answered {(int)response.StatusCode} {response.StatusCode}");
            var body = await ReadAsync(response.Content, maxSize, deadline.Token).ConfigureAwait(false);
            var type = response.Content.Headers.ContentType;
            return new(response.RequestMessage?.RequestUri ?? url, body)
            {
                MediaType = type?.MediaType,
                Charset = type?.CharSet is { } label ? EncodingLabels.Find(label.Trim('"')) : null,
                MayBeStored = response.Headers.CacheControl is not { NoStore: true },
            };
        }
        catch (OperationCanceledException fault) when (!cancellationToken.IsCancellationRequested)
        {
            throw new GalleyException("the server took too long, and the time ran out", fault);
        }
        catch (Exception fault) when (fault is HttpRequestException or IOException or UriFormatException)
        {
            throw new GalleyException(fault.Message, fault);
        }
    }

    private static async Task<byte[]?> ReadAsync(HttpContent content, int maxSize, CancellationToken cancellationToken)
    {
        if (content.Headers.ContentLength > maxSize)
            return null;
        try
        {
            // A client that decompresses by itself takes the codings that it handles out of the header.
            var received = await content.ReadAsStreamAsync(cancellationToken).ConfigureAwait(false);
            using var body = content.Headers.ContentEncoding.Reverse().Aggregate(received, Decompress);
            using var bytes = new MemoryStream();
            var buffer = new byte[16 * 1024];
            while (await body.ReadAsync(buffer, cancellationToken).ConfigureAwait(false) is > 0 and var count)
            {
                if (bytes.Length + count > maxSize)
                    return null;
                bytes.Write(buffer, 0, count);
            }

            return bytes.ToArray();
        }
        catch (Exception fault) when (fault is InvalidDataException or InvalidOperationException)
        {
            // The first is how gzip says so, and the second how Brotli does.
            throw new GalleyException("its compressed body is corrupt", fault);
        }
    }

    private static Stream Decompress(Stream body, string coding) => coding.ToLowerInvariant() switch
    {
        "gzip" or "x-gzip" => new GZipStream(body, CompressionMode.Decompress),
        "deflate" => new ZLibStream(body, CompressionMode.Decompress),
        "br" => new BrotliStream(body, CompressionMode.Decompress),
        _ => body,
    };
}
