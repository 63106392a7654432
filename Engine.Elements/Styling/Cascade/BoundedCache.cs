using System.Collections.Concurrent;

namespace Galley.Engine.Elements;

/// <summary>A thread-safe cache that starts afresh when the weights of its entries pass a capacity.</summary>
internal sealed class BoundedCache<TKey, TValue>(long capacity) where TKey : notnull where TValue : class
{
    private readonly ConcurrentDictionary<TKey, TValue> _entries = new();
    private long _weight;

    public TValue? Find(TKey key) => _entries.TryGetValue(key, out var value) ? value : null;

    /// <summary>Gives the value to use, which is another thread's if that came first.</summary>
    public TValue Add(TKey key, TValue value, long weight)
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
