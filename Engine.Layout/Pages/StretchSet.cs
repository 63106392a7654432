namespace Galley.Engine.Layout;

/// <summary>Stretches, joined wherever they overlap.</summary>
internal sealed class StretchSet
{
    private readonly Chain[] _chains;

    public StretchSet(IEnumerable<Stretch> stretches)
    {
        var chains = new List<Chain>();
        foreach (var next in stretches.OrderBy(stretch => stretch.Top))
        {
            if (chains is [.., var (whole, longest)] && next.Top < whole.LeastCut)
                chains[^1] = new(whole with { Bottom = Math.Max(whole.Bottom, next.Bottom) }, Math.Max(longest, next.Height));
            else
                chains.Add(new(next, next.Height));
        }
        _chains = [.. chains];
    }

    public IEnumerable<Stretch> Joined => _chains.Select(chain => chain.Whole);

    /// <summary>The chain that a cut would go through, or along the top of.</summary>
    public Chain? At(float y)
    {
        var index = _chains.AsSpan().FirstIndex(y, static (chain, at) => chain.Whole.LeastCut > at);
        return index < _chains.Length && _chains[index].Whole.Top <= y + Stretch.Slack(y) ? _chains[index] : null;
    }

    /// <summary>Overlapping stretches as one, and the height of the longest of them.</summary>
    public readonly record struct Chain(Stretch Whole, float Longest);
}
