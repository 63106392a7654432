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

    /// <summary>
    /// The time that one resource may take, to its last byte, or <see cref="System.Threading.Timeout.InfiniteTimeSpan"/>.
    /// The default is 15 seconds.
    /// </summary>
    public TimeSpan Timeout
    {
        get;
        init => field = value > TimeSpan.Zero || value == System.Threading.Timeout.InfiniteTimeSpan
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Timeout));
    } = TimeSpan.FromSeconds(15);

    /// <summary>The bytes of recent resources that are kept, unless they say <c>no-store</c>. The default is 64 MB.</summary>
    public long CacheSize
    {
        get;
        init => field = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(CacheSize));
    } = 64 * 1024 * 1024;

    /// <summary>Decides which addresses may be asked for. By default, all.</summary>
    public Func<Uri, bool>? Allows { get; init; }

    /// <inheritdoc/>
    public async Task<byte[]?> LoadAsync(string url, ResourceKind kind, CancellationToken cancellationToken) =>
        (await LoadResourceAsync(url, kind, cancellationToken).ConfigureAwait(false))?.Data;

    /// <inheritdoc/>
    public async Task<Resource?> LoadResourceAsync(string url, ResourceKind kind, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(url);
        if (Urls.ToUri(url) is not { Scheme: "http" or "https" } address)
            throw new GalleyException("it is not an http or https URL");
        if (Allows?.Invoke(address) == false)
            throw new GalleyException("its address is not allowed");
        if (_cache.Find(url) is { } cached)
            return cached;

        var fetch = await HttpFetch.GetAsync(_client, address, MaxSize, Timeout, cancellationToken).ConfigureAwait(false);
        var resource = new Resource(fetch.Body ?? throw new GalleyException($"it is larger than {MaxSize} bytes"))
        {
            Url = fetch.Url == address ? null : fetch.Url.AbsoluteUri,
            Encoding = fetch.Charset,
        };
        if (fetch.MayBeStored)
            _cache.Add(url, resource, CacheSize);
        return resource;
    }
}

/// <summary>Keeps the most recently used resources, up to a number of bytes. Safe for many threads.</summary>
internal sealed class ResourceCache
{
    /// <summary>Roughly what an entry costs beside its bytes and URL, so that empty ones count too.</summary>
    private const int EntryOverhead = 128;

    private readonly Dictionary<string, LinkedListNode<(string Url, Resource Resource)>> _entries = [];
    private readonly LinkedList<(string Url, Resource Resource)> _newestFirst = [];
    private long _size;

    public Resource? Find(string url)
    {
        lock (_entries)
        {
            if (!_entries.TryGetValue(url, out var entry))
                return null;
            _newestFirst.Remove(entry);
            _newestFirst.AddFirst(entry);
            return entry.Value.Resource;
        }
    }

    public void Add(string url, Resource resource, long capacity)
    {
        lock (_entries)
        {
            if (SizeOf((url, resource)) > capacity || _entries.ContainsKey(url))
                return;
            _entries[url] = _newestFirst.AddFirst((url, resource));
            _size += SizeOf((url, resource));
            while (_size > capacity && _newestFirst.Last is { Value: var oldest })
            {
                _newestFirst.RemoveLast();
                _entries.Remove(oldest.Url);
                _size -= SizeOf(oldest);
            }
        }
    }

    private static long SizeOf((string Url, Resource Resource) entry) =>
        entry.Resource.Data.Length + (2L * entry.Url.Length) + EntryOverhead;
}
