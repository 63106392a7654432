using System.Collections.Concurrent;

namespace Galley.Engine.Layout;

/// <summary>A map that reads without locks, and starts afresh when it is full.</summary>
internal sealed class BoundedCache<TKey, TValue>(int capacity, IEqualityComparer<TKey>? comparer = null)
    where TKey : notnull
{
    private readonly ConcurrentDictionary<TKey, TValue> _entries = new(concurrencyLevel: 1, capacity: 7, comparer);
    private int _added;

    public TValue GetOrAdd<TState>(TKey key, Func<TKey, TState, TValue> make, TState state) =>
        _entries.TryGetValue(key, out var value) ? value : Add(key, make(key, state));

    /// <summary>Looks a string key up without making a string.</summary>
    public bool TryGet(ReadOnlySpan<char> key, out TValue value) =>
        _entries.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(key, out value!);

    /// <summary>Stores a value, and returns it or the one that another thread stored first.</summary>
    public TValue Add(TKey key, TValue value)
    {
        if (Interlocked.Increment(ref _added) % capacity == 0)
            _entries.Clear();
        return _entries.GetOrAdd(key, value);
    }
}
