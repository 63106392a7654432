namespace Galley.Engine;

/// <summary>Keeps the most recently used resources, up to a number of bytes. Safe for many threads.</summary>
internal sealed class ResourceCache
{
    /// <summary>Roughly what an entry costs beside its bytes and URL, so that empty ones count too.</summary>
    private const int EntryOverhead = 128;

    private readonly Dictionary<string, LinkedListNode<(string Url, byte[] Bytes)>> _entries = [];
    private readonly LinkedList<(string Url, byte[] Bytes)> _newestFirst = [];
    private long _size;

    public byte[]? Find(string url)
    {
        lock (_entries)
        {
            if (!_entries.TryGetValue(url, out var entry))
                return null;
            _newestFirst.Remove(entry);
            _newestFirst.AddFirst(entry);
            return entry.Value.Bytes;
        }
    }

    public void Add(string url, byte[] bytes, long capacity)
    {
        lock (_entries)
        {
            if (SizeOf((url, bytes)) > capacity || _entries.ContainsKey(url))
                return;
            _entries[url] = _newestFirst.AddFirst((url, bytes));
            _size += SizeOf((url, bytes));
            while (_size > capacity && _newestFirst.Last is { Value: var oldest })
            {
                _newestFirst.RemoveLast();
                _entries.Remove(oldest.Url);
                _size -= SizeOf(oldest);
            }
        }
    }

    private static long SizeOf((string Url, byte[] Bytes) entry) => entry.Bytes.Length + (2L * entry.Url.Length) + EntryOverhead;
}
