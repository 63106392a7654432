namespace Galley.Engine;

/// <summary>Loads <c>http</c> and <c>https</c> resources through the app's client. One loader can serve every document.</summary>
/// <remarks>
/// It asks for whatever address a document names. For strangers' documents on a server, give it a client that cannot
/// reach private addresses, or set <see cref="Allows"/> and turn the client's redirects off.
/// </remarks>
public sealed class HttpResourceLoader : IResourceLoader
{
    private readonly HttpClient _client;
    private readonly ResourceCache _cache = new();

    /// <summary>Makes a loader. The client stays the caller's to dispose.</summary>
    public HttpResourceLoader(HttpClient client)
    {
        ArgumentNullException.ThrowIfNull(client);
        _client = client;
    }

    /// <summary>The most bytes that one resource may have. The default is 16 MB.</summary>
    public int MaxSize
    {
        get;
        init => field = value > 0 ? value : throw new ArgumentOutOfRangeException(nameof(MaxSize));
    } = 16 * 1024 * 1024;

    /// <summary>The time that one resource may take, to its last byte. The default is 15 seconds.</summary>
    public TimeSpan Timeout
    {
        get;
        init => field = value > TimeSpan.Zero ? value : throw new ArgumentOutOfRangeException(nameof(Timeout));
    } = TimeSpan.FromSeconds(15);

    /// <summary>The bytes of recently used resources that are kept. The default is 64 MB; zero keeps none.</summary>
    public long CacheSize
    {
        get;
        init => field = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(CacheSize));
    } = 64 * 1024 * 1024;

    /// <summary>Decides which addresses may be asked for. By default, all.</summary>
    public Func<Uri, bool>? Allows { get; init; }

    /// <inheritdoc/>
    public async Task<byte[]?> LoadAsync(string url, ResourceKind kind, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(url);
        if (!Uri.TryCreate(url, UriKind.Absolute, out var address) || address.Scheme is not ("http" or "https"))
            throw new GalleyException("it is not an http or https URL");
        if (Allows?.Invoke(address) == false)
            throw new GalleyException("its address is not allowed");
        if (_cache.Find(url) is { } cached)
            return cached;

        var bytes = await DownloadAsync(address, cancellationToken).ConfigureAwait(false);
        _cache.Add(url, bytes, CacheSize);
        return bytes;
    }

    private async Task<byte[]> DownloadAsync(Uri address, CancellationToken cancellationToken)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        deadline.CancelAfter(Timeout);
        try
        {
            using var response =
                await _client.GetAsync(address, HttpCompletionOption.ResponseHeadersRead, deadline.Token).ConfigureAwait(false);
            if (!response.IsSuccessStatusCode)
                throw new GalleyException($"the server answered {(int)response.StatusCode} {response.StatusCode}");
            await response.Content.LoadIntoBufferAsync(MaxSize, deadline.Token).ConfigureAwait(false);
            return await response.Content.ReadAsByteArrayAsync(deadline.Token).ConfigureAwait(false);
        }
        catch (OperationCanceledException exception) when (!cancellationToken.IsCancellationRequested)
        {
            throw new GalleyException("the server took too long", exception);
        }
        catch (HttpRequestException exception) when (exception.HttpRequestError == HttpRequestError.ConfigurationLimitExceeded)
        {
            throw new GalleyException($"it is larger than {MaxSize} bytes", exception);
        }
        catch (Exception exception) when (exception is HttpRequestException or IOException or InvalidDataException)
        {
            throw new GalleyException(exception.Message, exception);
        }
    }
}
