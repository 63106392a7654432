namespace Galley.Engine.Elements;

/// <summary>The rules whose subjects need one name.</summary>
internal sealed class RuleBucket
{
    /// <summary>Up to this many, trying each rule is quicker than a walk up the tree.</summary>
    private const int Crowded = 256;

    public List<IndexedRule> Rules { get; } = [];

    /// <summary>The rest of a crowded bucket, filed by a class or an id that they need of an ancestor.</summary>
    public RuleBuckets? ByAncestor { get; private set; }

    public void Add(IndexedRule rule)
    {
        if (Rules.Count >= Crowded && rule.Selector.AncestorKey is { } key)
            (ByAncestor ??= new()).For(key).Rules.Add(rule);
        else
            Rules.Add(rule);
    }
}
