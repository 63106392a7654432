namespace Galley.Engine.Layout;

/// <summary>Grows or shrinks the items of one flex line to fill it (CSS Flexbox 1, 9.7).</summary>
internal static class FlexibleLengths
{
    public static void Resolve(List<FlexItem> items, float room)
    {
        room -= items.Sum(item => item.Margins);
        var grows = items.Sum(item => item.HypotheticalSize) < room;
        foreach (var item in items)
        {
            item.Size = item.HypotheticalSize;
            item.IsFrozen = Factor(item) == 0 || (grows ? item.BaseSize > item.Size : item.BaseSize < item.Size);
        }

        var firstSpare = Spare();
        var open = items.FindAll(item => !item.IsFrozen);
        while (open.Count > 0)
        {
            // Factors that add up to less than one take only that part of the spare room.
            var (spare, factors, weights) = (Spare(), open.Sum(Factor), open.Sum(Weight));
            if (factors < 1 && Math.Abs(firstSpare * factors) < Math.Abs(spare))
                spare = firstSpare * factors;

            var wanted = open.ConvertAll(item => item.BaseSize + (weights > 0 ? spare * (Weight(item) / weights) : 0));
            var violation = open.Select((item, index) => item.Limits.Clamp(wanted[index]) - wanted[index]).Sum();
            foreach (var (item, size) in open.Zip(wanted))
            {
                item.Size = item.Limits.Clamp(size);
                item.IsFrozen = violation switch
                {
                    > 0 => item.Size > size,
                    < 0 => item.Size < size,
                    _ => true,
                };
            }
            open.RemoveAll(item => item.IsFrozen);
        }

        float Factor(FlexItem item) => grows ? item.Style.Grow : item.Style.Shrink;

        float Weight(FlexItem item) => grows ? item.Style.Grow : item.Style.Shrink * (item.BaseSize - item.Inset);

        float Spare() => room - items.Sum(item => item.IsFrozen ? item.Size : item.BaseSize);
    }
}
