namespace Galley.Engine.Layout;

/// <summary>Shares extra room out by weight.</summary>
internal static class Shares
{
    /// <summary>Adds to the sizes that have a weight, evenly if all weights are zero. False if none has one.</summary>
    public static bool TryAdd(Span<float> sizes, float extra, ReadOnlySpan<float?> weights)
    {
        var (count, total) = (0, 0f);
        foreach (var weight in weights)
            (count, total) = (count + (weight is null ? 0 : 1), total + (weight ?? 0));

        for (var index = 0; index < sizes.Length; index++)
        {
            if (weights[index] is { } weight)
                sizes[index] += total > 0 ? extra * (weight / total) : extra / count;
        }
        return count > 0;
    }
}
