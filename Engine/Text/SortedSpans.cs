namespace Galley.Engine;

/// <summary>Binary search by a condition.</summary>
internal static class SortedSpans
{
    /// <summary>The index of the first item that passes a test which all later ones pass too; the length if none does.</summary>
    public static int FirstIndex<T, TKey>(this ReadOnlySpan<T> items, TKey key, Func<T, TKey, bool> test)
    {
        var (low, high) = (0, items.Length);
        while (low < high)
        {
            var middle = (low + high) >>> 1;
            if (test(items[middle], key))
                high = middle;
            else
                low = middle + 1;
        }
        return low;
    }
}
