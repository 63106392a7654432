using System.Buffers;

namespace Galley.Engine;

/// <summary>A list whose array is lent by the shared pool.</summary>
/// <remarks>
/// A long <see cref="List{T}"/> leaves as much again on the large object heap as it grows, which brings on full collections.
/// </remarks>
internal sealed class PooledList<T>
{
    private const int LargestKept = 4_096;

    /// <summary>Past this it grows by itself, in small steps: the pool would keep its arrays all through a huge document.</summary>
    private const int LargestLent = 65_536;

    private T[] _items = [];

    public int Count { get; private set; }

    public ref T this[int index] => ref AsSpan()[index];

    public Span<T> AsSpan() => _items.AsSpan(0, Count);

    /// <summary>A copy of some items.</summary>
    public List<T> Slice(int start, int length) => [.. AsSpan().Slice(start, length)];

    public void Add(in T item)
    {
        if (Count == _items.Length)
            MoveTo(Count < LargestLent ? ArrayPool<T>.Shared.Rent(Math.Max(16, Count * 2)) : new T[Count + (Count / 4)]);
        _items[Count++] = item;
    }

    public void RemoveAt(int index) => RemoveRange(index, 1);

    public void RemoveRange(int index, int count)
    {
        AsSpan()[(index + count)..].CopyTo(_items.AsSpan(index));
        AsSpan()[^count..].Clear();
        Count -= count;
    }

    /// <summary>Empties it, and gives a large array back.</summary>
    public void Clear()
    {
        RemoveRange(0, Count);
        if (_items.Length > LargestKept)
            MoveTo([]);
    }

    private void MoveTo(T[] other)
    {
        AsSpan().CopyTo(other);
        AsSpan().Clear();
        if (_items.Length <= LargestLent)
            ArrayPool<T>.Shared.Return(_items);
        _items = other;
    }
}
