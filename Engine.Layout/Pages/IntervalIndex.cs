namespace Galley.Engine.Layout;

/// <summary>Finds, by binary search, which of many items with a start and an end lie in a range.</summary>
internal sealed class IntervalIndex<T>
{
    private readonly IReadOnlyList<T> _items;
    private readonly Entry[] _entries;

    public IntervalIndex(IReadOnlyList<T> items, Func<T, (double Start, double End)> intervalOf)
    {
        _items = items;
        var entries = items.Select(intervalOf).Select((span, index) => new Entry(span.Start, span.End, index));
        _entries = [.. entries.OrderBy(entry => entry.Start)];
        var reach = double.NegativeInfinity;
        foreach (ref var entry in _entries.AsSpan())
            entry.Reach = reach = Math.Max(reach, entry.End);
    }

    /// <summary>The items that end after a range's start and begin by its end, in the order given.</summary>
    public IEnumerable<T> Within(double start, double end) =>
        EndingAfter(start).TakeWhile(entry => entry.Start <= end)
            .Select(entry => entry.Index).Order().Select(index => _items[index]);

    /// <summary>The items that end after a point, by their starts.</summary>
    public IEnumerable<T> After(double point) => EndingAfter(point).Select(entry => _items[entry.Index]);

    private IEnumerable<Entry> EndingAfter(double point) =>
        _entries.Skip(_entries.AsSpan().FirstIndex(point, static (entry, at) => entry.Reach > at))
            .Where(entry => entry.End > point);

    private record struct Entry(double Start, double End, int Index)
    {
        /// <summary>The furthest end of it and all that start before it.</summary>
        public double Reach { get; set; }
    }
}
