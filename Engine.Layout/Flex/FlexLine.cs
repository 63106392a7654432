namespace Galley.Engine.Layout;

/// <summary>The items of a flex container that share a row or a column.</summary>
/// <param name="items">In order-modified document order.</param>
/// <param name="hypotheticalSize">Their outer hypothetical main sizes and the gaps between them.</param>
internal sealed class FlexLine(ArraySegment<FlexItem> items, float hypotheticalSize)
{
    public ReadOnlySpan<FlexItem> Items => items;

    public float HypotheticalSize { get; } = hypotheticalSize;

    public float CrossSize { get; set; }

    /// <summary>From the start of the container's border box.</summary>
    public float CrossOffset { get; set; }

    /// <summary>From its start to the baseline of the items that are aligned there.</summary>
    public float? StartBaseline { get; private set; }

    /// <summary>From its end to the baseline of the items that are aligned there.</summary>
    public float? EndBaseline { get; private set; }

    /// <summary>Grows or shrinks the items to fill a main size (CSS Flexbox 1, 9.7).</summary>
    public void ResolveFlexibleLengths(float mainSize, float gap)
    {
        var grows = HypotheticalSize < mainSize;
        double space = mainSize - (gap * (Items.Length - 1));
        foreach (var item in Items)
        {
            space -= item.MainMargins;
            item.TargetSize = item.HypotheticalSize;
            item.IsFrozen = Factor(item, grows) == 0
                || (grows ? item.BaseSize > item.TargetSize : item.BaseSize < item.TargetSize);
        }

        var initialFreeSpace = FreeSpace(space);
        while (SumOfFactors(grows) is ( > 0 and var factors, var weights))
        {
            // Factors that add up to less than one take only that part of the free space.
            var freeSpace = FreeSpace(space);
            if (factors < 1 && Math.Abs(initialFreeSpace * factors) < Math.Abs(freeSpace))
                freeSpace = initialFreeSpace * factors;
            Distribute(weights > 0 ? freeSpace / weights : 0, grows);
        }
    }

    /// <summary>Finds the cross size that the items ask for (9.4, step 8).</summary>
    public void FindCrossSize(Axis crossAxis)
    {
        var pastStartBaseline = float.NegativeInfinity;
        var pastEndBaseline = float.NegativeInfinity;
        foreach (var item in Items)
        {
            var size = item.Result.OuterSize(crossAxis);
            if (item.Baseline is (IsAtEnd: false, var fromStart))
            {
                StartBaseline = Math.Max(StartBaseline ?? fromStart, fromStart);
                pastStartBaseline = Math.Max(pastStartBaseline, size - fromStart);
                size = StartBaseline.Value + pastStartBaseline;
            }
            else if (item.Baseline is (IsAtEnd: true, var fromEnd))
            {
                EndBaseline = Math.Max(EndBaseline ?? fromEnd, fromEnd);
                pastEndBaseline = Math.Max(pastEndBaseline, size - fromEnd);
                size = EndBaseline.Value + pastEndBaseline;
            }

            CrossSize = Math.Max(CrossSize, size);
        }
    }

    private static double Factor(FlexItem item, bool grows) => grows ? item.Flex.Grow : item.Flex.Shrink;

    private static double Weight(FlexItem item, bool grows) => Factor(item, grows) * (grows ? 1 : item.InnerBaseSize);

    private double FreeSpace(double space)
    {
        foreach (var item in Items)
            space -= item.IsFrozen ? item.TargetSize : item.BaseSize;
        return space;
    }

    private (double Factors, double Weights) SumOfFactors(bool grows)
    {
        double factors = 0, weights = 0;
        foreach (var item in Items)
        {
            factors += item.IsFrozen ? 0 : Factor(item, grows);
            weights += item.IsFrozen ? 0 : Weight(item, grows);
        }

        return (factors, weights);
    }

    /// <summary>Shares free space out, fixes violations of the limits, and freezes at least one item.</summary>
    private void Distribute(double perWeight, bool grows)
    {
        var violation = 0d;
        foreach (var item in Items)
        {
            if (item.IsFrozen)
                continue;
            item.TargetSize = (float)(item.BaseSize + (perWeight * Weight(item, grows)));
            violation += item.Limits.Clamp(item.TargetSize) - item.TargetSize;
        }

        foreach (var item in Items)
        {
            if (item.IsFrozen)
                continue;
            var clamped = item.Limits.Clamp(item.TargetSize);
            item.IsFrozen = violation > 0 ? clamped > item.TargetSize : !(violation < 0) || clamped < item.TargetSize;
            item.TargetSize = clamped;
        }
    }
}
