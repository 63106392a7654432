using System.Collections.Concurrent;

namespace Galley.Engine;

/// <summary>A map that reads without locks, and starts afresh when the weights of its entries pass its capacity.</summary>
internal sealed class BoundedCache<TKey, TValue>(int capacity, IEqualityComparer<TKey>? comparer = null)
    where TKey : notnull
{
    private readonly ConcurrentDictionary<TKey, TValue> _entries = new(concurrencyLevel: 1, capacity: 7, comparer);
    private long _weight;

    /// <summary>The default if it is not there.</summary>
    public TValue? Find(TKey key) => _entries.TryGetValue(key, out var value) ? value : default;

    public TValue GetOrAdd<TState>(TKey key, Func<TKey, TState, TValue> make, TState state) =>
        _entries.TryGetValue(key, out var value) ? value : Add(key, make(key, state));

    /// <summary>Looks a string key up without making a string.</summary>
    public bool TryGet(ReadOnlySpan<char> key, out TValue value) =>
        _entries.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(key, out value!);

    /// <summary>Stores a value if it can fit, and returns it or the one that another thread stored first.</summary>
    public TValue Add(TKey key, TValue value, long weight = 1)
    {
        if (weight > capacity)
            return value;
        if (Interlocked.Add(ref _weight, weight) > capacity)
        {
            Interlocked.Exchange(ref _weight, weight);
            _entries.Clear();
        }
        return _entries.GetOrAdd(key, value);
    }
}
